using System.Globalization;
using Conformance.Engine.Input;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace Conformance.Engine.Geometry;

/// <summary>Moves a scene's geometry to an origin nearby, so that national-grid coordinates cost no precision.</summary>
internal readonly record struct LocalFrame(Point2 Origin)
{
    /// <summary>The largest coordinate in plan, which leaves room for grids that put a zone number in front.</summary>
    public const double MaxCoordinate = 1e8;

    /// <summary>The largest elevation, up or down.</summary>
    public const double MaxElevation = 1e5;

    /// <summary>The frame whose origin is the whole kilometre nearest to a point.</summary>
    public static LocalFrame Near(Point2 world) => new(new(Math.Round(world.X / 1000) * 1000, Math.Round(world.Y / 1000) * 1000));

    public Point2 ToLocal(Point2 world) => world - Origin;

    public Point3 ToLocal(Point3 world) => new(ToLocal(world.Plan), world.Z);

    public Point2 ToWorld(Point2 local) => local + Origin;

    /// <summary>A local point in the user's own coordinates, for a message.</summary>
    public string Describe(Point2 local) =>
        string.Create(CultureInfo.InvariantCulture, $"({ToWorld(local).X + 0.0:0.###}, {ToWorld(local).Y + 0.0:0.###})");

    /// <summary>The line's local points. A point that repeats the one before is dropped; a vertical step stays.</summary>
    public Point3[] ToLine(LineInput line)
    {
        Point3[] points = WithoutRepeats(Array.ConvertAll(line.Points, ToLocal), (a, b) => a.DistanceTo(b) > Point2.Tolerance);
        return Array.Exists(points, point => AreApart(points[0].Plan, point.Plan))
            ? points
            : throw line.Place.Error("must have at least 2 points that differ in plan.");
    }

    /// <summary>The polygon's local outline. One that encloses no area or crosses itself is refused.</summary>
    public Outline ToOutline(PolygonInput polygon) => new(ToRing(polygon));

    /// <summary>The same with courtyards. One that reaches outside the polygon or into another is refused.</summary>
    public Outline ToOutline(PolygonInput polygon, PolygonInput[] courtyards)
    {
        Point2[] outer = ToRing(polygon);
        Point2[][] inner = Array.ConvertAll(courtyards, ToRing);
        LinearRing[] holes = Array.ConvertAll(inner, Closed);
        if (holes.Length > 0 && new IsValidOp(new Polygon(Closed(outer), holes)).ValidationError is { Coordinate: var at })
        {
            int nearest = Enumerable.Range(0, holes.Length).MinBy(hole => holes[hole].Distance(new Point(at)));
            throw courtyards[nearest].Place.Error(
                $"must lie inside the building and apart from its other courtyards. Look at {Describe(new(at.X, at.Y))}.");
        }

        return new(outer, inner);

        static LinearRing Closed(Point2[] corners) => new(Outline.Ring(corners));
    }

    private Point2[] ToRing(PolygonInput polygon)
    {
        Point2[] corners = WithoutRepeats(Array.ConvertAll(polygon.Corners, ToLocal), AreApart);
        if (corners.Length > 1 && !AreApart(corners[0], corners[^1]))
        {
            corners = corners[..^1];
        }

        if (corners.Length < 3)
        {
            throw polygon.Place.Error($"must have at least 3 different corners, not {corners.Length}.");
        }

        var firstEdge = new Segment(corners[0], corners[1]);
        if (Array.TrueForAll(corners, corner => Math.Abs(firstEdge.Offset(corner)) <= Point2.Tolerance))
        {
            throw polygon.Place.Error("encloses no area: its corners lie on one line.");
        }

        if (!IsConvexQuadrilateral(corners)
            && new IsValidOp(new LinearRing(Outline.Ring(corners))).ValidationError is { Coordinate: var at })
        {
            throw polygon.Place.Error(
                $"the outline crosses or touches itself at {Describe(new(at.X, at.Y))}. List its corners in order.");
        }

        return corners;
    }

    // Most footprints are convex quadrilaterals, and this test is far quicker than the full one.
    private static bool IsConvexQuadrilateral(Point2[] corners) =>
        corners is [var a, var b, var c, var d]
        && (c - a).Cross(b - a) * (c - a).Cross(d - a) < -Point2.Tolerance
        && (d - b).Cross(a - b) * (d - b).Cross(c - b) < -Point2.Tolerance;

    private static bool AreApart(Point2 a, Point2 b) => a.DistanceTo(b) > Point2.Tolerance;

    private static T[] WithoutRepeats<T>(T[] points, Func<T, T, bool> areApart)
    {
        var kept = new List<T>(points.Length);
        foreach (T point in points)
        {
            if (kept.Count == 0 || areApart(kept[^1], point))
            {
                kept.Add(point);
            }
        }

        return kept.Count == points.Length ? points : [.. kept];
    }
}
