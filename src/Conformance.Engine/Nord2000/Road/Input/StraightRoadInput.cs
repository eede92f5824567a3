using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The terrain at right angles to a straight road, from the source to the receiver, and the road's vehicle.</summary>
/// <param name="X">Increasing, m.</param>
/// <param name="Z">The elevation at each x.</param>
/// <param name="Ground">One for each segment.</param>
internal sealed record CrossSectionInput(
    double[] X, double[] Z, GroundSurface[] Ground, double ReceiverHeight, VehicleInput Vehicle, SurfaceInput Surface)
{
    public ForestBelt? Forest { get; init; }

    /// <summary>The road's rise over run in the direction of travel.</summary>
    public double Gradient { get; init; }
}

/// <summary>The input of <c>nord2000/straight</c>.</summary>
internal sealed record StraightRoadInput(CrossSectionInput Section, WeatherInput Weather)
{
    /// <summary>phi, in degrees. At 0 the wind blows from the road to the receiver.</summary>
    public double WindAngle { get; init; }

    /// <summary>How many pass in <see cref="Hours"/>.</summary>
    public double Vehicles { get; init; } = 10_000;

    public double Hours { get; init; } = 24;

    /// <summary>Asks for the maximum level that this share of the vehicles exceeds.</summary>
    public double? MaxExceededBy { get; init; }
}
