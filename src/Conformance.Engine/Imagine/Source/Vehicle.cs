using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;

namespace Conformance.Engine.Imagine.Source;

/// <summary>
/// A vehicle, or a fixed train, and its sources. What is null was neither given nor follows from the descriptor.
/// </summary>
/// <param name="Length">m.</param>
/// <param name="AxleDensity">Axles a metre.</param>
internal sealed record Vehicle(Descriptor Descriptor, double Length, double AxleDensity, InputPlace Place)
{
    public NamedSpectrum? Transfer { get; init; }

    /// <summary>Effective or direct, as its kind says.</summary>
    public NamedSpectrum? Roughness { get; init; }

    public NamedSpectrum? ContactFilter { get; init; }

    public TractionPart[]? Traction { get; init; }

    public SpeedSource? Braking { get; init; }

    public BrakeSqueal? BrakeSqueal { get; init; }

    public required CurveSqueal SquealInPoints { get; init; }

    public required CurveSqueal SquealInCurves { get; init; }

    public SpeedSource[]? Aerodynamic { get; init; }

    public bool IsPowered => Descriptor[VehicleCode.TrainType] == "L" || Descriptor[VehicleCode.VehicleType] is "M" or "d" or "e";
}
