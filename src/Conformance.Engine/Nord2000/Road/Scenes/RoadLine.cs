using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>A centre line or a lane line, measured in plan from its first point. Immutable.</summary>
internal sealed class RoadLine
{
    // Beyond this turn, the corner of a parallel line runs off towards infinity.
    private const double MinTurnCosine = -0.9;

    private readonly Point3[] points;
    private readonly double[] chainages;

    private RoadLine(Point3[] points)
    {
        this.points = points;
        chainages = new double[points.Length];
        for (int at = 1; at < points.Length; at++)
        {
            chainages[at] = chainages[at - 1] + Plan(at - 1).Length;
        }
    }

    public int Segments => points.Length - 1;

    public double Length => chainages[^1];

    /// <param name="prolongation">Metres of level road to add at both ends.</param>
    public static RoadLine Create(LineInput input, LocalFrame frame, double prolongation)
    {
        var line = new RoadLine(frame.ToLine(input));
        for (int at = 0; at < line.Segments; at++)
        {
            if (Math.Abs(line.points[at + 1].Z - line.points[at].Z) > line.Plan(at).Length / 2)
            {
                throw input.Place.Error($"is steeper than 50 % after {frame.Describe(line.points[at].Plan)}.");
            }

            if (at > 0 && line.Plan(at - 1).Direction.Dot(line.Plan(at).Direction) < MinTurnCosine)
            {
                throw input.Place.Error(
                    $"turns back on itself at {frame.Describe(line.points[at].Plan)}. Round the corner with more points.");
            }
        }

        (Point3 first, Point3 last) = (line.points[0], line.points[^1]);
        return prolongation == 0 ? line : new(
        [
            new(first.Plan - (prolongation * line.Plan(0).Direction), first.Z),
            .. line.points,
            new(last.Plan + (prolongation * line.Plan(line.Segments - 1).Direction), last.Z),
        ]);
    }

    public Segment Plan(int segment) => new(points[segment].Plan, points[segment + 1].Plan);

    /// <summary>The elevation of the point of one segment that is nearest to a given one.</summary>
    public double ElevationAt(int segment, Point2 point) =>
        points[segment].Z + ((points[segment + 1].Z - points[segment].Z) * Math.Clamp(Plan(segment).FractionOf(point), 0, 1));

    /// <summary>The step from a point of the line to the corner of the parallel line one metre to its left.</summary>
    public Point2 Mitre(int point)
    {
        Point2 before = Plan(Math.Max(point - 1, 0)).Direction;
        Point2 after = Plan(Math.Min(point, Segments - 1)).Direction;
        return (before + after).Left / (1 + before.Dot(after));
    }

    /// <summary>The parallel line, whose segments meet where they intersect.</summary>
    public RoadLine ShiftedRight(double offset)
    {
        List<Point3> shifted = [];
        for (int at = 0; at < points.Length; at++)
        {
            // Inside a tight bend a short segment vanishes or would run backwards.
            var corner = new Point3(points[at].Plan - (offset * Mitre(at)), points[at].Z);
            if (at == 0 || (corner.Plan - shifted[^1].Plan).Dot(Plan(at - 1).Direction) > Point2.Tolerance / 2)
            {
                shifted.Add(corner);
            }
        }

        return new([.. shifted]);
    }

    /// <summary>
    /// The distance along the line of its point nearest to a given one. Of equally near points, the first counts.
    /// </summary>
    public double ChainageNearest(Point2 point)
    {
        (double min, double chainage) = (double.PositiveInfinity, 0);
        for (int at = 0; at < Segments; at++)
        {
            Point2 foot = Plan(at).NearestTo(point);
            if (foot.DistanceTo(point) < min - (Point2.Tolerance / 100))
            {
                (min, chainage) = (foot.DistanceTo(point), chainages[at] + foot.DistanceTo(points[at].Plan));
            }
        }

        return chainage;
    }

    /// <summary>The line at a distance from its start. A corner belongs to the segment after it.</summary>
    public (Point3 Position, Point2 Direction, double Gradient) At(double chainage)
    {
        int found = Array.BinarySearch(chainages, chainage + Point2.Tolerance);
        int at = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Segments - 1);
        double length = Plan(at).Length;
        return (
            Point3.Lerp(points[at], points[at + 1], (chainage - chainages[at]) / length),
            Plan(at).Direction,
            (points[at + 1].Z - points[at].Z) / length);
    }
}
