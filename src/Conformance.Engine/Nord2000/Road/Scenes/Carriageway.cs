using System.Globalization;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>One road of a scene: its surface, its lanes, and how it is cut into source points. Immutable.</summary>
internal sealed class Carriageway
{
    private const double DefaultRange = 20; // RL 18-18 sections 4 and 6.
    private const double MaxDistance = 50_000;
    private const double MaxReach = 1e6;

    public Carriageway(CarriagewayInput road, LocalFrame frame, Point2 receiver)
    {
        Place = road.Place;
        CentreLine = RoadLine.Create(road.CentreLine, frame, road.IsInfinite ? MaxReach + (2 * MaxDistance) : 0);
        HalfWidth = road.Width / 2;
        Ground = GroundSurface.Of(road.FlowResistivity);
        SourceOffset = road.SourceOffset;
        Nearest = CentreLine.At(CentreLine.ChainageNearest(receiver)).Position;
        Distance = Nearest.Plan.DistanceTo(receiver);
        if (Distance < HalfWidth - Point2.Tolerance || Distance > MaxDistance)
        {
            string remedy = Distance > MaxDistance ? "at most 50 km away. Are both in the same grid?" : "off the road.";
            throw road.CentreLine.Place.Error(
                string.Create(CultureInfo.InvariantCulture, $"is {Distance:0.##} m from the receiver, which must be {remedy}"));
        }

        Spacing = road.SourceSpacing ?? Math.Max(Distance / 5, 0.5);
        Reach = Math.Min(Distance * (road.SourceRange ?? (road.IsInfinite ? DefaultRange : double.PositiveInfinity)), MaxReach);
        var surface = new RoadSurface(road.Surface);
        Lanes = Array.ConvertAll(road.Lanes, lane => new Lane(lane, this, surface));
    }

    /// <summary>Where the road stands in the input.</summary>
    public InputPlace Place { get; }

    public RoadLine CentreLine { get; }

    public double HalfWidth { get; }

    public GroundSurface Ground { get; }

    public Lane[] Lanes { get; }

    /// <summary>The point of the centre line that is nearest to the receiver.</summary>
    public Point3 Nearest { get; }

    /// <summary>From <see cref="Nearest"/> to the receiver, in plan.</summary>
    public double Distance { get; }

    /// <summary>From the lane centre to the sources.</summary>
    public double SourceOffset { get; }

    /// <summary>Between source points.</summary>
    public double Spacing { get; }

    /// <summary>How much of a lane counts on each side of its nearest point.</summary>
    public double Reach { get; }
}
