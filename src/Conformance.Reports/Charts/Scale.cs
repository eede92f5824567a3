using System.Globalization;

namespace Conformance.Reports.Charts;

/// <summary>A labelled value of an axis.</summary>
internal sealed record Tick(double Value, string Label);

/// <summary>Places an axis's values on the page, and chooses round ones to label.</summary>
internal sealed class Scale
{
    // Far beyond any real value, and small enough that no difference or product overflows.
    private const double Largest = 1e15;

    private readonly bool isLogarithmic;
    private readonly double start;
    private readonly double end;
    private readonly double low;
    private readonly double high;

    /// <param name="axis">The kind of scale.</param>
    /// <param name="values">What it must span.</param>
    /// <param name="start">The coordinate of its low end.</param>
    /// <param name="end">The coordinate of its high end.</param>
    /// <param name="spacing">The least room that a label needs.</param>
    public Scale(ChartAxis axis, List<double> values, double start, double end, double spacing)
    {
        isLogarithmic = axis.Kind == AxisKind.Logarithmic;
        (this.start, this.end) = axis.IsReversed ? (end, start) : (start, end);
        int max = Math.Max(2, (int)(Math.Abs(end - start) / spacing));
        (low, high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double value in (List<double>)[.. values, .. axis.Includes])
        {
            if (CanPlace(value))
            {
                (low, high) = (Math.Min(low, Transform(value)), Math.Max(high, Transform(value)));
            }
        }

        (low, high) = low > high ? (0, 1) : (low, high);
        if (axis.Kind == AxisKind.Bands)
        {
            (low, high) = (-0.5, Math.Max(axis.BandValues.Count, 1) - 0.5);
            AddBandTicks(axis.BandValues, max);
        }
        else if (isLogarithmic)
        {
            double margin = Math.Max(0.02 * (high - low), (0.7 - (high - low)) / 2);
            (low, high) = (low - margin, high + margin);
            AddDecadeTicks(max);
        }
        else
        {
            double margin = high - low > 1e-9 * Math.Max(1e-3, Math.Abs(high)) ? 0 : Math.Max(1, Math.Abs(high) * 1e-3);
            double step = RoundUp((high - low + (2 * margin)) / max);
            (low, high) =
                (Math.Floor(((low - margin) / step) + 1e-9) * step, Math.Ceiling(((high + margin) / step) - 1e-9) * step);
            for (int index = 0; index <= Math.Round((high - low) / step); index++)
            {
                double value = (Math.Round(low / step) + index) * step;
                Ticks.Add(new(value, Label(value)));
            }
        }
    }

    public List<Tick> Ticks { get; } = [];

    public double this[double value] => start + ((Transform(value) - low) / (high - low) * (end - start));

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not below the value.</summary>
    public static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * ((value / power) switch { <= 1 => 1, <= 2 => 2, <= 5 => 5, _ => 10 });
    }

    /// <summary>A band as acousticians write it: 31.5, 800, 1.25k.</summary>
    public static string Short(double value) => value is >= 1000 and < 1e6 ? $"{Label(value / 1000)}k" : Label(value);

    public static string Label(double value) => (value + 0)
        .ToString(value == 0 || Math.Abs(value) is >= 1e-5 and < 1e8 ? "0.######" : "0.###e0", CultureInfo.InvariantCulture)
        .Replace('-', '−');

    public bool CanPlace(double? value) => value is { } number && double.IsFinite(number) && (!isLogarithmic || number > 0);

    private double Transform(double value) =>
        isLogarithmic ? Math.Log10(Math.Clamp(value, 1 / Largest, Largest)) : Math.Clamp(value, -Largest, Largest);

    // Where third octaves are too many to label, the octaves among them are labelled.
    private void AddBandTicks(IReadOnlyList<double> bands, int max)
    {
        int every = bands.Count <= max ? 1 : 3 * (int)Math.Ceiling(bands.Count / (3.0 * max));
        for (int index = Math.Max(0, Array.IndexOf([.. bands], 1000.0)) % every; index < bands.Count; index += every)
        {
            Ticks.Add(new(index, Short(bands[index])));
        }
    }

    private void AddDecadeTicks(int max)
    {
        double[] factors = (high - low) * 3 <= max ? [1, 2, 5] : [1];
        for (int decade = (int)Math.Floor(low); decade <= high; decade += (int)Math.Ceiling((high - low) / max))
        {
            foreach (double factor in factors)
            {
                double value = factor * Math.Pow(10, decade);
                if (Math.Log10(value) >= low && Math.Log10(value) <= high)
                {
                    Ticks.Add(new(value, Short(value)));
                }
            }
        }
    }
}
