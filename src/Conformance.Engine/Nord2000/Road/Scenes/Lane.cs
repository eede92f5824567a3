using Conformance.Engine.Geometry;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>A place where the sub-sources of every vehicle in a lane stand.</summary>
/// <param name="Position">On the road surface.</param>
/// <param name="Travel">The unit vector in which the vehicles drive.</param>
/// <param name="Gradient">Rise over run in that direction.</param>
/// <param name="Length">The length of lane that the point stands for.</param>
internal sealed record SourcePoint(Lane Lane, Point3 Position, Point2 Travel, double Gradient, double Length);

/// <summary>A lane with its traffic. Immutable.</summary>
internal sealed class Lane
{
    private readonly RoadLine line;
    private readonly double travelSign;

    public Lane(LaneInput lane, Carriageway road, RoadSurface surface)
    {
        Road = road;
        line = road.CentreLine.ShiftedRight(lane.Offset);
        if (line.Segments == 0)
        {
            throw lane.Place["offset"].Error("leaves nothing of the lane inside the bend.");
        }

        travelSign = lane.IsBackward ? -1 : 1;
        Traffic =
            [.. lane.Traffic.Where(flow => flow.PerDay > 0).Select(flow => (new Vehicle(flow.Vehicle, surface), flow.PerDay))];
        Sources = [.. Traffic.SelectMany(flow => flow.Vehicle.Sources).Distinct()];
    }

    public Carriageway Road { get; }

    public (Vehicle Vehicle, double PerDay)[] Traffic { get; }

    /// <summary>The heights that any of its vehicles has.</summary>
    public SubSource[] Sources { get; }

    /// <summary>An upper bound on the number of its source points.</summary>
    public double MaxPointCount => Traffic.Length == 0 ? 0 : (Math.Min(2 * Road.Reach, line.Length) / Road.Spacing) + 2;

    /// <summary>
    /// The source points in groups: first the one nearest to the receiver, then the pair at each further spacing. The paths of a
    /// pair are often alike.
    /// </summary>
    public IEnumerable<SourcePoint[]> SourceGroups(Point2 receiver)
    {
        double nearest = line.ChainageNearest(receiver);
        double reach = Math.Min(Road.Reach, Math.Max(nearest, line.Length - nearest) + Road.Spacing) + Point2.Tolerance;
        for (int step = 0; Traffic.Length > 0 && step * Road.Spacing <= reach; step++)
        {
            double[] chainages = step == 0 ? [nearest] : [nearest + (step * Road.Spacing), nearest - (step * Road.Spacing)];
            yield return [.. chainages.Select(chainage => PointAt(chainage, receiver)).OfType<SourcePoint>()];
        }
    }

    // Null beyond the end of the lane. The last piece before it is shorter than the spacing.
    private SourcePoint? PointAt(double chainage, Point2 receiver)
    {
        double from = Math.Max(chainage - (Road.Spacing / 2), 0);
        double to = Math.Min(chainage + (Road.Spacing / 2), line.Length);
        if (to - from < Point2.Tolerance)
        {
            return null;
        }

        (Point3 centre, Point2 direction, double gradient) = line.At((from + to) / 2);
        double across = direction.Cross(receiver - centre.Plan);
        double side = Math.Abs(across) > Point2.Tolerance ? Math.Sign(across) : 0;
        var wheels = new Point3(centre.Plan + (direction.Left * (side * Road.SourceOffset)), centre.Z);
        return new(this, wheels, direction * travelSign, gradient * travelSign, to - from);
    }
}
