using Conformance.Engine.Cnossos.Source.Input;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>The two line sources of a track.</summary>
internal enum RailSource
{
    /// <summary>0.5 m above the rail head.</summary>
    A,

    /// <summary>4 m above the rail head.</summary>
    B,
}

internal enum RunningCondition
{
    Constant,
    Accelerating,
    Decelerating,
    Idling,
}

/// <summary>A record that has a part for each source height.</summary>
internal sealed record BySource<T>(T A, T B)
{
    public T this[RailSource source] => source == RailSource.A ? A : B;
}

/// <summary>The sound power of a vehicle's traction in each running condition.</summary>
internal sealed record Traction(TableRow Constant, TableRow Accelerating, TableRow Decelerating, TableRow Idling)
{
    /// <summary>The law has one spectrum for all conditions.</summary>
    public TableRow In(RunningCondition condition, Edition edition) => (edition, condition) switch
    {
        (Edition.Reference, RunningCondition.Accelerating) => Accelerating,
        (Edition.Reference, RunningCondition.Decelerating) => Decelerating,
        (Edition.Reference, RunningCondition.Idling) => Idling,
        _ => Constant,
    };
}

/// <summary>Aerodynamic sound power at the speed <paramref name="V0"/> in km/h, which is 0 for a vehicle that has none.</summary>
internal sealed record Aerodynamic(double V0, double Alpha, TableRow Power);

/// <summary>A constant on rolling noise before 2021, and from then a transfer function of its own.</summary>
internal sealed record Bridge(double Constant, TableRow? Transfer);

/// <summary>A vehicle of the catalogue. It keeps the fields that name its records, so that a message can point at them.</summary>
internal sealed record VehicleDefinition(
    double Axles, InputField Transfer, InputField WheelRoughness, InputField ContactFilter,
    InputField Traction, InputField Aerodynamic);
