namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// The incoherent point sources that stand for a vehicle (SP 2006:12). Propagation depends on these, not on the category.
/// </summary>
internal enum SubSource
{
    /// <summary>0.01 m above the road, in every category.</summary>
    Tyres,

    /// <summary>0.30 m, in category 1.</summary>
    LightEngine,

    /// <summary>0.75 m, in categories 2 and 3.</summary>
    HeavyEngine,

    /// <summary>3.5 m, on heavy vehicles with a high exhaust.</summary>
    Exhaust,
}

internal static class SubSources
{
    public const int Count = 4;

    /// <summary>The length of a buffer with one spectrum for each sub-source.</summary>
    public const int BufferLength = Count * BandMath.Count;

    private static readonly double[] Heights = [0.01, 0.30, 0.75, 3.5];

    /// <summary>Metres above the road surface.</summary>
    public static double Height(this SubSource source) => Heights[(int)source];

    /// <summary>This sub-source's part of a buffer of <see cref="BufferLength"/> values.</summary>
    public static Span<double> In(this SubSource source, Span<double> spectra) =>
        spectra.Slice((int)source * BandMath.Count, BandMath.Count);
}
