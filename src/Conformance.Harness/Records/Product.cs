namespace Conformance.Harness.Records;

/// <summary>The software under test, as it named itself or its vendor named it.</summary>
/// <param name="Name">The product.</param>
/// <param name="Version">Its version, or <see cref="NotStated"/>.</param>
/// <param name="Adapter">The <c>--adapter</c> spec.</param>
/// <param name="Settings">What the adapter says changes its results.</param>
/// <param name="FacadeCorrection">The dB taken off its answers to the city cases (RL 18-18 §4); 0 for none.</param>
internal sealed record Product(
    string Name, string Version, string Adapter, IReadOnlyDictionary<string, string> Settings, double FacadeCorrection = 0)
{
    public const string NotStated = "not stated";

    /// <summary>A rigid wall doubles the pressure, which adds 6.02 dB; no façade adds more.</summary>
    public const double MaxFacadeCorrection = 6.1;

    public string Label => Version == NotStated ? Name : $"{Name} {Version}";
}
