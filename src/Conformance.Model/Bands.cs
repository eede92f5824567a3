namespace Conformance.Model;

/// <summary>The nominal centre frequencies, in Hz, that the methods' spectra are given at.</summary>
public static class Bands
{
    /// <summary>Nord2000's 27 third octaves, 25 Hz to 10 kHz.</summary>
    public static IReadOnlyList<double> Nord2000 { get; } =
    [
        25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500,
        630, 800, 1000, 1250, 1600, 2000, 2500, 3150, 4000, 5000, 6300, 8000, 10000,
    ];

    /// <summary>CNOSSOS rail's 24 third octaves, 50 Hz to 10 kHz.</summary>
    public static IReadOnlyList<double> RailThirdOctaves { get; } = [.. Nord2000.Skip(3)];

    /// <summary>CNOSSOS's 8 octaves, 63 Hz to 8 kHz.</summary>
    public static IReadOnlyList<double> Octaves { get; } = [63, 125, 250, 500, 1000, 2000, 4000, 8000];

    /// <summary>The 27 third octaves, for code that knows no method.</summary>
    internal static IReadOnlyList<double> ThirdOctaves => Nord2000;
}
