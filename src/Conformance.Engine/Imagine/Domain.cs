using System.Globalization;
using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.Imagine;

/// <summary>What a spectrum runs over. A band is known by its number, 10 lg of its exact centre in this unit.</summary>
internal sealed record Domain(string Name, string Unit, int First, int Last)
{
    // In bands. The document itself prints 12 cm for 12.5 and 32 Hz for 31.5.
    private const double NominalTolerance = 0.22;

    /// <summary>20 Hz to 25 kHz, as in §8.2.2.</summary>
    public static Domain Frequency { get; } = new("Frequency", "Hz", 13, 44);

    /// <summary>0.02 cm to 800 cm.</summary>
    public static Domain Wavelength { get; } = new("Wavelength", "cm", -17, 29);

    /// <summary>The bands of table 4.2, and so of every sound power: 25 Hz to 10 kHz.</summary>
    public static IReadOnlyList<int> ModelBands { get; } = [.. Enumerable.Range(14, 27)];

    public string Expectation => $"a third octave from {Label(First)} to {Label(Last)}";

    public static double Nominal(int band) => new ThirdOctave(band).Nominal;

    /// <summary>
    /// λ = v/f in band numbers: the wavelength of a frequency band at a speed in km/h, or the frequency of a wavelength band.
    /// </summary>
    public static double ConvertAtSpeed(int band, double speed) => (10 * Math.Log10(100 * speed / 3.6)) - band;

    /// <summary>The band that a nominal value names; null if it names none in this domain.</summary>
    public int? Band(double nominal)
    {
        double index = 10 * Math.Log10(nominal), band = Math.Round(index);
        return Math.Abs(index - band) <= NominalTolerance && band >= First && band <= Last ? (int)band : null;
    }

    public string Label(int band) => string.Create(CultureInfo.InvariantCulture, $"{Nominal(band)} {Unit}");
}
