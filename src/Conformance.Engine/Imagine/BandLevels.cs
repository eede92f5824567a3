using Conformance.Model;

namespace Conformance.Engine.Imagine;

/// <summary>Levels by band number. A band without one is silent, −∞ dB, as §8.2.2 reads a blank. Immutable.</summary>
internal sealed class BandLevels
{
    private readonly int first;
    private readonly double[] levels;

    public BandLevels(int first, double[] levels)
    {
        (this.first, this.levels) = (first, levels);
        Bands = [.. Enumerable.Range(first, levels.Length).Where(Has)];
    }

    public static BandLevels Silence { get; } = new(0, []);

    /// <summary>The bands that have a level, rising.</summary>
    public IReadOnlyList<int> Bands { get; }

    public bool IsSilent => Bands.Count == 0;

    public double this[int band] =>
        band >= first && band < first + levels.Length ? levels[band - first] : double.NegativeInfinity;

    public static BandLevels Of(IEnumerable<int> bands, Func<int, double> level)
    {
        int[] sorted = [.. bands.Order()];
        if (sorted.Length == 0)
        {
            return Silence;
        }

        var levels = new double[sorted[^1] - sorted[0] + 1];
        Array.Fill(levels, double.NegativeInfinity);
        foreach (int band in sorted)
        {
            levels[band - sorted[0]] = level(band);
        }

        return new(sorted[0], levels);
    }

    /// <summary>The energy sum ⊕, band by band.</summary>
    public static BandLevels Sum(params IReadOnlyCollection<BandLevels> parts) => Of(
        parts.SelectMany(part => part.Bands).Distinct(),
        band => Decibels.FromEnergy(parts.Sum(part => Decibels.ToEnergy(part[band]))));

    /// <summary>
    /// The level of a band at a fractional band number. It takes energy from the two whole bands by how much it overlaps each.
    /// </summary>
    public static double Between(Func<int, double> level, double index)
    {
        // Rounding must not let a band leak into its neighbour.
        if (Math.Abs(index - Math.Round(index)) < 1e-9)
        {
            return level((int)Math.Round(index));
        }

        int below = (int)Math.Floor(index);
        return Decibels.FromEnergy(
            double.Lerp(Decibels.ToEnergy(level(below)), Decibels.ToEnergy(level(below + 1)), index - below));
    }

    public bool Has(int band) => double.IsFinite(this[band]);

    /// <summary>A level in every band, as roughness needs: the end values are held, and a gap is interpolated.</summary>
    public double Extended(int band)
    {
        if (IsSilent || Has(band))
        {
            return this[band];
        }

        if (band < Bands[0] || band > Bands[^1])
        {
            return this[Math.Clamp(band, Bands[0], Bands[^1])];
        }

        (int below, int above) = (Bands.Last(known => known < band), Bands.First(known => known > band));
        return double.Lerp(this[below], this[above], (double)(band - below) / (above - below));
    }

    public BandLevels Plus(double decibels) => Plus(_ => decibels);

    public BandLevels Plus(Func<int, double> decibels) => Of(Bands, band => this[band] + decibels(band));

    /// <summary>Over the model's bands.</summary>
    public double AWeighted() => Decibels.AWeightedSum([.. Domain.ModelBands.Select(band => this[band])], Model.Bands.Nord2000);

    public bool IsSameAs(BandLevels other) => Bands.SequenceEqual(other.Bands) && Bands.All(band => this[band] == other[band]);
}
