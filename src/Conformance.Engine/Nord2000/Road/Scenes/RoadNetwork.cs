using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>A part of a path that runs over one segment of a road.</summary>
/// <param name="Sine">Of the angle in plan between the path and the road.</param>
/// <param name="Number">The segment's place among those of all roads.</param>
internal readonly record struct RoadInterval(
    double From, double To, double FromElevation, double ToElevation, double Sine, Carriageway Road, int Number);

/// <summary>The surfaces of all roads in a spatial index. Immutable and thread-safe.</summary>
internal sealed class RoadNetwork
{
    private readonly Slab[] slabs;
    private readonly BoxTree tree;

    public RoadNetwork(IEnumerable<Carriageway> roads)
    {
        slabs = [.. roads.SelectMany(
            road => Enumerable.Range(0, road.CentreLine.Segments).Select(segment => new Slab(road, segment)))];
        tree = new(Array.ConvertAll(slabs, slab => slab.Bounds));
    }

    /// <summary>Adds the stretches of a leg, which starts <paramref name="offset"/> metres along its path, in no order.</summary>
    public void Cross(Segment leg, double offset, List<RoadInterval> roadIntervals)
    {
        double length = leg.Length;
        Point2 direction = leg.Direction;
        foreach (int at in tree.Find(leg.Bounds))
        {
            Slab slab = slabs[at];
            (double from, double to) = slab.Clip(leg.Start, direction, length);
            if (to - from > Point2.Tolerance)
            {
                roadIntervals.Add(new(
                    offset + from,
                    offset + to,
                    slab.Road.CentreLine.ElevationAt(slab.Segment, leg.Start + (direction * from)),
                    slab.Road.CentreLine.ElevationAt(slab.Segment, leg.Start + (direction * to)),
                    Math.Abs(direction.Cross(slab.Direction)),
                    slab.Road,
                    at));
            }
        }
    }

    /// <summary>
    /// The direction of the nearest centre line. Of equally near segments the first counts, whatever the rounding.
    /// </summary>
    public Point2 DirectionNear(Point2 point)
    {
        for (double radius = 50; ; radius *= 4)
        {
            (double min, int nearest) = (radius, -1);
            foreach (int at in tree.Find(Box.Around(point, radius + 1)))
            {
                double distance = slabs[at].Road.CentreLine.Plan(slabs[at].Segment).DistanceTo(point);
                if (distance < min - Point2.Tolerance || (distance <= min + Point2.Tolerance && at < nearest))
                {
                    (min, nearest) = (distance, at);
                }
            }

            if (nearest >= 0)
            {
                return slabs[nearest].Direction;
            }
        }
    }

    // The surface along one segment of a centre line: between the two edges, and between the bisectors of its corners.
    private sealed class Slab
    {
        private readonly Segment plan;
        private readonly Point2 startMitre;
        private readonly Point2 endMitre;

        public Slab(Carriageway road, int segment)
        {
            (Road, Segment, plan) = (road, segment, road.CentreLine.Plan(segment));
            (startMitre, endMitre, Direction) =
                (road.CentreLine.Mitre(segment), road.CentreLine.Mitre(segment + 1), plan.Direction);
            Bounds = plan.Bounds.Widened(road.HalfWidth * Math.Max(startMitre.Length, endMitre.Length));
        }

        public Carriageway Road { get; }

        public int Segment { get; }

        public Point2 Direction { get; }

        public Box Bounds { get; }

        public (double From, double To) Clip(Point2 start, Point2 direction, double length)
        {
            (double from, double to) = (0, length);
            double across = Direction.Cross(start - plan.Start);
            double drift = Direction.Cross(direction);
            Keep(Road.HalfWidth - across, -drift, ref from, ref to);
            Keep(Road.HalfWidth + across, drift, ref from, ref to);
            Keep((start - plan.Start).Cross(startMitre) + (Point2.Tolerance / 2), direction.Cross(startMitre), ref from, ref to);
            Keep(endMitre.Cross(start - plan.End) + (Point2.Tolerance / 2), endMitre.Cross(direction), ref from, ref to);
            return (from, to);
        }

        // Narrows an interval to where value + slope × distance is not negative.
        [MethodImpl(Compile.Inline)]
        private static void Keep(double value, double slope, ref double from, ref double to)
        {
            if (slope > 0)
            {
                from = Math.Max(from, -value / slope);
            }
            else if (slope < 0)
            {
                to = Math.Min(to, -value / slope);
            }
            else if (value < 0)
            {
                to = -1;
            }
        }
    }
}
