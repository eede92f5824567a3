namespace Conformance.Model;

/// <summary>The value of one quantity in dB: a single total, or a spectrum in the order of its method's bands.</summary>
/// <remarks>Immutable. A band is null where the value is not known or was not answered.</remarks>
public sealed class Level
{
    private readonly double?[] values;

    private Level(double?[] values, bool isSpectrum)
    {
        this.values = values;
        IsSpectrum = isSpectrum;
    }

    /// <summary>Whether this is a spectrum rather than a total.</summary>
    public bool IsSpectrum { get; }

    /// <summary>One value a band, or the one value of a total.</summary>
    public IReadOnlyList<double?> Values => values;

    /// <summary>A single level.</summary>
    public static Level Total(double decibels) => new([decibels], isSpectrum: false);

    /// <summary>A spectrum with a level in every band.</summary>
    public static Level Spectrum(ReadOnlySpan<double> decibels)
    {
        var bands = new double?[decibels.Length];
        for (int band = 0; band < bands.Length; band++)
        {
            bands[band] = decibels[band];
        }

        return new(bands, isSpectrum: true);
    }

    /// <summary>A spectrum that may have gaps.</summary>
    public static Level PartialSpectrum(IEnumerable<double?> decibels) => new([.. decibels], isSpectrum: true);

    /// <summary>A spectrum that keeps the array, which must not change afterwards.</summary>
    internal static Level OfBands(double?[] decibels) => new(decibels, isSpectrum: true);

    internal Level Plus(double decibels) => new(Array.ConvertAll(values, value => value + decibels), IsSpectrum);
}
