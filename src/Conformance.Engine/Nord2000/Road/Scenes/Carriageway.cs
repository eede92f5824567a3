using System.Globalization;
using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>One road of a scene: its surface, its lanes, and how it is cut into source points. Immutable.</summary>
internal sealed class Carriageway
{
    private const double DefaultRange = 20; // RL 18-18 sections 4 and 6.
    private const double MaxDistance = 50_000;
    private const double MaxReach = 1e6;

    public Carriageway(JsonField road, JsonField? region, LocalFrame frame, Point2 receiver)
    {
        Field = road.Only(
            "name", "centre_line", "infinite", "width", "flow_resistivity", "surface", "source_spacing", "source_offset",
            "source_range", "lanes");
        bool isInfinite = road["infinite"].Boolean();
        CentreLine = RoadLine.Read(road["centre_line"], frame, isInfinite ? MaxReach + (2 * MaxDistance) : 0);
        HalfWidth = road["width"].Number(0.1, 200) / 2;
        Ground = GroundSurface.Of(road.Optional("flow_resistivity")?.FlowResistivity() ?? 20_000);
        SourceOffset = road.NumberOr("source_offset", 1, 0, 5);
        Nearest = CentreLine.At(CentreLine.ChainageNearest(receiver)).Position;
        Distance = Nearest.Plan.DistanceTo(receiver);
        if (Distance < HalfWidth - Point2.Tolerance || Distance > MaxDistance)
        {
            string remedy = Distance > MaxDistance ? "at most 50 km away. Are both in the same grid?" : "off the road.";
            throw road["centre_line"].Error(
                string.Create(CultureInfo.InvariantCulture, $"is {Distance:0.##} m from the receiver, which must be {remedy}"));
        }

        Spacing = road.NumberOr("source_spacing", Math.Max(Distance / 5, 0.5), 0.01, 1e4);
        Reach = Math.Min(
            Distance * road.NumberOr("source_range", isInfinite ? DefaultRange : double.PositiveInfinity, 1, 1e4), MaxReach);
        var surface = new RoadSurface(road.Optional("surface"), region);
        Lanes = Array.ConvertAll(road["lanes"].Items(1, 100), lane => new Lane(lane, this, surface));
    }

    /// <summary>Where the road stands in the input.</summary>
    public JsonField Field { get; }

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
