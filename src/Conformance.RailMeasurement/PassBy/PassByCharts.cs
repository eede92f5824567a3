using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Model;
using Conformance.Reports.Charts;

namespace Conformance.RailMeasurement.PassBy;

/// <summary>
/// The plots of CEN/TR 16891 §15: decay rates on a logarithmic axis, roughness from long waves to short, transfer by band.
/// </summary>
internal static class PassByCharts
{
    // More curves than this cannot be told apart; their range is shaded instead.
    private const int MaxCurves = 5;
    private const int MaxHistoryPoints = 1200;

    public static IEnumerable<LineChart> Decay(PassByResult result, string direction, ByMethod<Averaged> rates)
    {
        if (!rates.EnergyIteration.HasValues)
        {
            return [];
        }

        ChartAxis y = ChartAxis.Logarithmic("Track decay rate, dB/m") with { Includes = [0.1, 10] };
        return
        [
            OfAverage(
                $"{direction} decay rate by energy iteration", Frequency(result), y, rates.EnergyIteration, values => values),
            new(
                $"{direction} decay rate by method", Frequency(result), y,
                [.. ResultTables.Methods(rates).Select(method => Series.OfBands(method.Name, method.Rates.Mean))]),
        ];
    }

    public static IEnumerable<LineChart> Roughness(PassByResult result) => !result.Roughness.HasValues ? [] :
    [
        OfAverage(
            "Combined roughness",
            ChartAxis.Bands("Wavelength, cm", [.. result.Wavelengths.Select(band => band.Nominal).Reverse()]),
            ChartAxis.Linear("LRtot, dB re 1 µm"),
            result.Roughness,
            values => [.. Enumerable.Reverse(values)]),
    ];

    public static IEnumerable<LineChart> Transfer(PassByResult result) => !result.Transfer.HasValues ? [] :
    [
        OfAverage(
            "Sound pressure at 7.5 m, formula (13)", Frequency(result), ChartAxis.Linear("LHpRtot,nl, dB re 20 Pa/√m"),
            result.Transfer, values => values),
        new(
            "Sound power an axle, formula (14)", Frequency(result), ChartAxis.Linear("LHWRtot,n, dB re 1 W/m²"),
            [Series.OfBands("Average", result.PowerTransfer)]),
    ];

    /// <summary>The unfiltered level with the axles on it, to check where they were placed.</summary>
    public static LineChart Axles(SinglePassBy pass, int number)
    {
        History history = pass.Loudness;
        double step = Math.Max(4 * History.Cell, history.Extent.Length / MaxHistoryPoints), speed = pass.Recording.Speed;
        double[] places =
            [.. Enumerable.Range(0, (int)(history.Extent.Length / step)).Select(at => history.Extent.From + ((at + 0.5) * step))];
        return new LineChart(
            $"Pass-by {number}",
            ChartAxis.Linear("Time, s"),
            ChartAxis.Linear("Acceleration, dB re 1 µm/s²"),
            [At("Vertical rail vibration", places), At("Axles", pass.Passage.Wheels) with { HasLine = false }])
        {
            Width = 980,
            Height = 240,
        };

        Series At(string name, double[] positions) => new(
            name,
            Array.ConvertAll(positions, position => position / speed),
            Array.ConvertAll(positions, at => Decibels.FromEnergy(history.Mean(Stretch.Around(at, step / 2)) / 1e-12)));
    }

    private static ChartAxis Frequency(PassByResult result) =>
        ChartAxis.Bands("Frequency, Hz", [.. result.Bands.Select(band => band.Nominal)]);

    private static LineChart OfAverage(string title, ChartAxis x, ChartAxis y, Averaged average, Func<double[], double[]> order)
    {
        Series mean = Series.OfBands("Average", order(average.Mean));
        if (average.Each.Length <= MaxCurves)
        {
            IEnumerable<Series> each = average.Each.Select((values, at) => Series.OfBands($"Pass-by {at + 1}", order(values)));
            return new(title, x, y, [mean, .. each.Select(series => series with { HasLine = false })]);
        }

        var range = new Ribbon("Range of the pass-bys", mean.X, Extreme(Enumerable.Min), Extreme(Enumerable.Max));
        return new(title, x, y, [mean]) { Ribbons = [range] };

        double?[] Extreme(Func<IEnumerable<double>, double> pick) =>
            [.. order([.. average.Mean.Select((_, band) => pick(Known(band).DefaultIfEmpty(double.NaN)))])];

        IEnumerable<double> Known(int band) => average.Each.Select(values => values[band]).Where(double.IsFinite);
    }
}
