namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>One track section with its traffic, checked, with the records of the catalogue that it uses.</summary>
internal sealed record RailSection
{
    /// <summary>h. The law counts only idling that lasts longer (2.3.2).</summary>
    public const double MinIdlingTime = 0.5;

    public required Edition Edition { get; init; }

    /// <summary>Of the two sources above the rail head, m.</summary>
    public required BySource<double> Heights { get; init; }

    /// <summary>The source that the input asks for.</summary>
    public required RailSource Source { get; init; }

    /// <summary>Whether the input asks for the idling vehicles, rather than the moving ones.</summary>
    public required bool Idling { get; init; }

    /// <summary>h.</summary>
    public required double ReferenceTime { get; init; }

    /// <summary>m.</summary>
    public required double Length { get; init; }

    /// <summary>Psi in degrees, positive above the source.</summary>
    public required double VerticalAngle { get; init; }

    /// <summary>Phi in degrees; 90 is square to the track.</summary>
    public required double HorizontalAngle { get; init; }

    /// <summary>m; infinite for straight track.</summary>
    public required double CurveRadius { get; init; }

    /// <summary>Of the whole curve, m; infinite if it is not given.</summary>
    public required double CurveLength { get; init; }

    /// <summary>Whether the curve is the branch of a switch.</summary>
    public required bool IsTurnout { get; init; }

    /// <summary>Null if no vehicle moves.</summary>
    public required RailTrack? Track { get; init; }

    public required RailVehicle[] Vehicles { get; init; }

    public RailReadings Readings { get; init; }

    /// <summary>The direction that the input asks for, as one source sees it.</summary>
    public RailDirectivity Directivity(RailSource source) => new(this, source, VerticalAngle, HorizontalAngle);

    public bool IdlesTooBriefly(RailVehicle vehicle) =>
        vehicle.IsIdling && Edition != Edition.Reference && vehicle.IdlingTime <= MinIdlingTime;
}

/// <summary>What the track brings to rolling noise. The joint density is per 100 m.</summary>
internal sealed record RailTrack(
    TableRow Transfer,
    TableRow StructureTransfer,
    TableRow Roughness,
    TableRow ImpactRoughness,
    double JointDensity,
    Bridge Bridge);

/// <summary>One entry of the traffic. Flow and speed are 0 for an idling vehicle, and the idling time for a moving one.</summary>
internal sealed record RailVehicle
{
    public required string Id { get; init; }

    public required string Description { get; init; }

    public required RunningCondition Condition { get; init; }

    public required bool IsTram { get; init; }

    /// <summary>Vehicles an hour.</summary>
    public required double Flow { get; init; }

    /// <summary>km/h.</summary>
    public required double Speed { get; init; }

    /// <summary>h.</summary>
    public required double IdlingTime { get; init; }

    public required BySource<Traction> Traction { get; init; }

    /// <summary>Null for an idling vehicle.</summary>
    public required RunningGear? Gear { get; init; }

    public bool IsIdling => Condition == RunningCondition.Idling;
}

/// <summary>The records of a vehicle that matter only when it moves.</summary>
internal sealed record RunningGear(
    double Axles, TableRow Transfer, TableRow WheelRoughness, TableRow ContactFilter, BySource<Aerodynamic> Aerodynamic);
