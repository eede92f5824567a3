using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>Arithmetic on the 24 third octaves from 50 Hz to 10 kHz.</summary>
internal static class RailBands
{
    /// <summary>The method uses the nominal frequencies as they are.</summary>
    public static double[] Hertz { get; } = [.. Bands.RailThirdOctaves];

    public static double[] Filled(double level)
    {
        var levels = new double[BandCount.ThirdOctaves];
        Array.Fill(levels, level);
        return levels;
    }

    public static double[] Plus(this double[] levels, double decibels, double[]? byBand = null)
    {
        var sums = new double[levels.Length];
        for (int band = 0; band < sums.Length; band++)
        {
            sums[band] = levels[band] + (byBand?[band] ?? 0) + decibels;
        }

        return sums;
    }

    /// <summary>The energy sum, band by band, of those terms that are present.</summary>
    public static double[] Sum(params ReadOnlySpan<double[]?> terms)
    {
        var sums = new double[BandCount.ThirdOctaves];
        foreach (double[]? term in terms)
        {
            AddEnergy(sums, term, 0);
        }

        return ToLevels(sums);
    }

    /// <summary>Adds a term, if present, to energies after raising it by a number of decibels.</summary>
    public static void AddEnergy(double[] energies, double[]? term, double decibels)
    {
        for (int band = 0; band < term?.Length; band++)
        {
            energies[band] += Decibels.ToEnergy(term[band] + decibels);
        }
    }

    /// <summary>Turns energies into levels, in place.</summary>
    public static double[] ToLevels(double[] energies)
    {
        foreach (ref double value in energies.AsSpan())
        {
            value = Decibels.FromEnergy(value);
        }

        return energies;
    }
}
