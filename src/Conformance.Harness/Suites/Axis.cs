using Conformance.Model;

namespace Conformance.Harness.Suites;

/// <summary>What a spectrum's values are given at: nominal frequencies in Hz, or wavelengths.</summary>
internal sealed record Axis(string Unit, IReadOnlyList<double> Values)
{
    private static readonly Axis[] Known =
        [new("Hz", Bands.ThirdOctaves), new("Hz", Bands.RailThirdOctaves), new("Hz", Bands.Octaves)];

    /// <summary>The bands that a spectrum of 27, 24 or 8 values has unless its case says otherwise.</summary>
    public static Axis? Standard(Level level) =>
        Array.Find(Known, axis => level.IsSpectrum && axis.Values.Count == level.Values.Count);

    public string Label(int index) => $"{Words.Number(Values[index])} {Unit}";
}
