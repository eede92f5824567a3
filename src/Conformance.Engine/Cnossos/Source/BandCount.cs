namespace Conformance.Engine.Cnossos.Source;

/// <summary>How many bands the source models have.</summary>
internal static class BandCount
{
    /// <summary>63 Hz to 8 kHz.</summary>
    public const int Octaves = 8;

    /// <summary>50 Hz to 10 kHz.</summary>
    public const int ThirdOctaves = 24;
}
