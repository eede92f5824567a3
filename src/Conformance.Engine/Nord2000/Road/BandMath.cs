using System.Numerics;
using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Sums of spectra in the 27 bands, with vector instructions where there are any.</summary>
internal static class BandMath
{
    public const int Count = ThirdOctaves.Count;
    public const double SecondsPerDay = 86400;

    private static readonly double[] AWeights = [.. Bands.Nord2000.Select(hertz => Decibels.ToEnergy(Decibels.AWeight(hertz)))];

    /// <summary>sum += factor × a.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Add(Span<double> sum, double factor, ReadOnlySpan<double> a)
    {
        int band = 0;
        for (; Vector.IsHardwareAccelerated && band + Vector<double>.Count <= Count; band += Vector<double>.Count)
        {
            (new Vector<double>(sum[band..]) + (factor * new Vector<double>(a[band..]))).CopyTo(sum[band..]);
        }

        for (; band < Count; band++)
        {
            sum[band] += factor * a[band];
        }
    }

    /// <summary>sum += factor × a × b.</summary>
    [MethodImpl(Compile.Kernel)]
    public static void Add(Span<double> sum, double factor, ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        int band = 0;
        for (; Vector.IsHardwareAccelerated && band + Vector<double>.Count <= Count; band += Vector<double>.Count)
        {
            (new Vector<double>(sum[band..]) + (factor * new Vector<double>(a[band..]) * new Vector<double>(b[band..])))
                .CopyTo(sum[band..]);
        }

        for (; band < Count; band++)
        {
            sum[band] += factor * a[band] * b[band];
        }
    }

    /// <summary>The A-weighted sum of energies.</summary>
    [MethodImpl(Compile.Kernel)]
    public static double AWeighted(ReadOnlySpan<double> energy)
    {
        Vector<double> sums = default;
        int band = 0;
        for (; Vector.IsHardwareAccelerated && band + Vector<double>.Count <= Count; band += Vector<double>.Count)
        {
            sums += new Vector<double>(energy[band..]) * new Vector<double>(AWeights, band);
        }

        double sum = Vector.IsHardwareAccelerated ? Vector.Sum(sums) : 0;
        for (; band < Count; band++)
        {
            sum += energy[band] * AWeights[band];
        }

        return sum;
    }

    /// <summary>The A-weighted level of factor × energy.</summary>
    public static Level Total(ReadOnlySpan<double> energy, double factor = 1) =>
        Level.Total(Decibels.FromEnergy(factor * AWeighted(energy)));

    /// <summary>The unweighted levels of factor × energy.</summary>
    public static Level Spectrum(ReadOnlySpan<double> energy, double factor = 1)
    {
        var levels = new double[Count];
        for (int band = 0; band < Count; band++)
        {
            levels[band] = Decibels.FromEnergy(factor * energy[band]);
        }

        return Level.Spectrum(levels);
    }
}
