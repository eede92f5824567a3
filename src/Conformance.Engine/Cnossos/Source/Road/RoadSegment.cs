namespace Conformance.Engine.Cnossos.Source.Road;

/// <summary>One direction of one road segment, checked, with the records of the catalogue that it uses.</summary>
internal sealed record RoadSegment
{
    public required Edition Edition { get; init; }

    /// <summary>Of the source line above the road, m.</summary>
    public required double Height { get; init; }

    /// <summary>km/h.</summary>
    public required double ReferenceSpeed { get; init; }

    /// <summary>°C.</summary>
    public required double ReferenceTemperature { get; init; }

    /// <summary>°C.</summary>
    public required double Temperature { get; init; }

    /// <summary>%, positive uphill.</summary>
    public required double Slope { get; init; }

    public required string SurfaceId { get; init; }

    public required double StuddedMonths { get; init; }

    /// <summary>0 none, 1 traffic lights, 2 roundabout.</summary>
    public required int JunctionType { get; init; }

    /// <summary>m, of either sign.</summary>
    public required double JunctionDistance { get; init; }

    /// <summary>
    /// Every category of the catalogue, in its order, also those with no flow. One that is repeated is there twice.
    /// </summary>
    public required RoadTraffic[] Traffic { get; init; }

    /// <summary>The categories that enter the sum.</summary>
    public IEnumerable<RoadTraffic> Emitting => Traffic.Where(traffic => traffic.Emits(Edition));
}

/// <summary>One entry of the traffic: its flow an hour, its speed in km/h and the share that has studded tyres.</summary>
internal sealed record RoadTraffic(
    string Id,
    RoadCategory Category,
    SurfaceCorrection Surface,
    JunctionCoefficients? Junction,
    double Flow,
    double Speed,
    double StuddedFraction)
{
    // The reference program lets a category with no coefficients radiate 0 dB a vehicle.
    public bool Emits(Edition edition) =>
        Flow > 0 && Speed > 0 && (edition == Edition.Reference || Category is not { Rolling: null, Propulsion: null });
}
