namespace Conformance.Engine.Geometry;

/// <summary>A position in plan with its absolute elevation, in metres.</summary>
internal readonly record struct Point3(double X, double Y, double Z)
{
    public Point3(Point2 plan, double z)
        : this(plan.X, plan.Y, z)
    {
    }

    public Point2 Plan => new(X, Y);

    public Point3 Raised(double height) => this with { Z = Z + height };

    public static Point3 Lerp(Point3 a, Point3 b, double fraction) =>
        new(Point2.Lerp(a.Plan, b.Plan, fraction), a.Z + ((b.Z - a.Z) * fraction));

    /// <summary>A line's straight pieces, without its vertical steps.</summary>
    public static IEnumerable<(Point3 Start, Point3 End)> Pieces(Point3[] line)
    {
        for (int end = 1; end < line.Length; end++)
        {
            if (line[end - 1].Plan.DistanceTo(line[end].Plan) > Point2.Tolerance)
            {
                yield return (line[end - 1], line[end]);
            }
        }
    }

    public double DistanceTo(Point3 other) => new Point2(Plan.DistanceTo(other.Plan), other.Z - Z).Length;

    /// <summary>The distance to the nearest point of a straight piece.</summary>
    public double DistanceTo(Point3 start, Point3 end)
    {
        double along = (end.Plan - start.Plan).Dot(Plan - start.Plan) + ((end.Z - start.Z) * (Z - start.Z));
        double length = start.DistanceTo(end);
        return DistanceTo(length > 0 ? Lerp(start, end, Math.Clamp(along / (length * length), 0, 1)) : start);
    }
}
