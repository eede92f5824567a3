using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>One entry of the traffic: a type of vehicle at one speed, in one operating condition.</summary>
internal sealed class Flow
{
    // §4.1: a stationary train counts as passing at this speed, km/h.
    private const double StationarySpeed = 40;

    public Flow(JsonField field, JsonField track, string? period, SourceData data)
    {
        Field = field.Only(
            "description", "vehicle", "per_hour", "speed_kmh", "condition", "brakes_applied", "total_roughness",
            "total_transfer");
        field.Optional("description")?.Text();
        Vehicle = new(field["vehicle"], data);
        string condition = field.Optional("condition")?.OneOf("constant", "accelerating", "braking", "curving", "stationary")
            ?? "constant";
        IsCurving = condition == "curving";
        Condition = condition switch
        {
            "accelerating" => Condition.Accelerating,
            "braking" => Condition.Decelerating,
            "stationary" => Condition.Idling,
            _ => Condition.Constant,
        };
        Speed = IsMoving ? field["speed_kmh"].Speed()
            : field.Optional("speed_kmh") is { } speed && speed.Number() != 0
                ? throw speed.Error("must be left out when stationary.")
            : StationarySpeed;

        // Table 4.1: brakes are also heard at constant speed down a gradient, and in curves.
        HasBrakesOn = field.Optional("brakes_applied")?.Boolean() ?? condition == "braking";
        if (HasBrakesOn && condition is "accelerating" or "stationary")
        {
            throw field["brakes_applied"].Error($"cannot be true when {condition}.");
        }

        JsonField count = field["per_hour"];
        PerHour = (count.Kind == JsonValueKind.Object ? count.Optional(period!) : count)?.Number(0, 100_000) ?? 0;

        JsonField? combination = field["vehicle"].IsName() && track.IsName()
            ? data.FindDefinition(Definition.Combination, Definition.CombinationName(field["vehicle"].Text(), track.Text()))
            : null;
        NamedSpectrum? Total(string name, SpectrumKind kind) =>
            (field.Optional(name) ?? combination?.Optional(name)) is { } given ? data.Read(given, kind) : null;
        TotalRoughness = Total("total_roughness", SpectrumKind.TotalRoughness);
        TotalTransfer = Total("total_transfer", SpectrumKind.TotalTransfer);
    }

    public JsonField Field { get; }

    public Vehicle Vehicle { get; }

    public Condition Condition { get; }

    public bool IsMoving => Condition != Condition.Idling;

    public bool IsCurving { get; }

    public bool HasBrakesOn { get; }

    /// <summary>km/h.</summary>
    public double Speed { get; }

    /// <summary>Vehicles an hour.</summary>
    public double PerHour { get; }

    public NamedSpectrum? TotalRoughness { get; }

    public NamedSpectrum? TotalTransfer { get; }

    /// <summary>The second term of (4.3): the share of the time for which a metre of track has a vehicle on it, in dB.</summary>
    public double FlowTerm => Decibels.FromEnergy(PerHour * Vehicle.Length / (1000 * Speed));
}
