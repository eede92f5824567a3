using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>
/// A length of track that is the same all along. What is null was neither given nor follows from the descriptor.
/// </summary>
/// <param name="Roughness">Effective or direct, as its kind says.</param>
/// <param name="CurveRadius">m; null on straight track.</param>
internal sealed record Track(
    Descriptor Descriptor, NamedSpectrum? Transfer, NamedSpectrum? Roughness, double? CurveRadius, Joints Joints,
    InputPlace Place);

/// <param name="Roughness">For one joint in 100 m.</param>
/// <param name="Density">Joints a metre.</param>
/// <param name="Severity">The step's height over that of the spectrum's joint.</param>
internal sealed record Joints(BandLevels Roughness, double Density, double Severity)
{
    private const double ReferenceDensity = 0.01;

    /// <summary>(4.13), plus 20 lg of the severity.</summary>
    public BandLevels ImpactRoughness() =>
        Roughness.Plus(Decibels.FromEnergy(Density / ReferenceDensity) + (20 * Math.Log10(Severity)));
}
