using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Source;

/// <summary>One entry of the traffic: a type of vehicle at one speed, in one operating condition.</summary>
/// <param name="Name">What a warning calls it.</param>
/// <param name="Speed">km/h.</param>
/// <param name="PerHour">Vehicles an hour.</param>
internal sealed record Flow(
    string Name, Vehicle Vehicle, OperatingCondition Condition, double Speed, double PerHour, InputPlace Place)
{
    /// <summary>§4.1: a stationary train counts as passing at this speed, km/h.</summary>
    public const double StationarySpeed = 40;

    /// <summary>Whether it runs through a curve, whose radius the track must then have.</summary>
    public bool IsCurving { get; init; }

    public bool HasBrakesOn { get; init; }

    public NamedSpectrum? TotalRoughness { get; init; }

    public NamedSpectrum? TotalTransfer { get; init; }

    public bool IsMoving => Condition != OperatingCondition.Idling;

    /// <summary>The second term of (4.3): the share of the time for which a metre of track has a vehicle on it, in dB.</summary>
    public double FlowTerm => Decibels.FromEnergy(PerHour * Vehicle.Length / (1000 * Speed));
}
