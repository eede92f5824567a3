using System.Globalization;
using Conformance.Model.IO;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Valid;

namespace Conformance.Engine.Geometry;

/// <summary>Reads a scene's geometry relative to an origin nearby, so that national-grid coordinates cost no precision.</summary>
internal readonly record struct LocalFrame(Point2 Origin)
{
    /// <summary>The largest coordinate in plan, which leaves room for grids that put a zone number in front.</summary>
    public const double MaxCoordinate = 1e8;

    /// <summary>The largest elevation, up or down.</summary>
    public const double MaxElevation = 1e5;

    /// <summary>The frame whose origin is the whole kilometre nearest to a point, which is [x, y] or [x, y, z].</summary>
    public static LocalFrame Near(JsonField point) =>
        Near(default(LocalFrame).Plan(point.Items().Length == 2 ? point.Items() : Coordinates(point, 3)));

    public static LocalFrame Near(Point2 world) => new(new(Math.Round(world.X / 1000) * 1000, Math.Round(world.Y / 1000) * 1000));

    public static double Elevation(JsonField z) => z.Number(-MaxElevation, MaxElevation);

    public Point2 ToLocal(Point2 world) => world - Origin;

    public Point2 ToWorld(Point2 local) => local + Origin;

    /// <summary>A local point in the user's own coordinates, for a message.</summary>
    public string Describe(Point2 local) =>
        string.Create(CultureInfo.InvariantCulture, $"({ToWorld(local).X + 0.0:0.###}, {ToWorld(local).Y + 0.0:0.###})");

    /// <summary>Reads [x, y].</summary>
    public Point2 ReadPoint2(JsonField point) => Plan(Coordinates(point, 2));

    /// <summary>Reads [x, y, z].</summary>
    public Point3 ReadPoint3(JsonField point)
    {
        JsonField[] coordinates = Coordinates(point, 3);
        return new(Plan(coordinates), Elevation(coordinates[2]));
    }

    /// <summary>Reads a line of [x, y] points. A point that repeats the one before is dropped.</summary>
    public Point2[] ReadLine2(JsonField line) => RequireLine(line, WithoutRepeats(ReadPoints2(line), Apart));

    /// <summary>
    /// Reads a line of [x, y, z] points. A point that repeats the one before is dropped; a vertical step stays.
    /// </summary>
    public Point3[] ReadLine3(JsonField line)
    {
        Point3[] given = Array.ConvertAll(line.Items(), ReadPoint3);
        Point3[] points = WithoutRepeats(given, (a, b) => a.DistanceTo(b) > Point2.Tolerance);
        RequireLine(line, WithoutRepeats(Array.ConvertAll(points, point => point.Plan), Apart));
        return points;
    }

    /// <summary>Reads a polygon of [x, y] points, either way round, with or without the first repeated at the end.</summary>
    public Outline ReadOutline(JsonField polygon) => ToOutline(ReadPoints2(polygon), polygon);

    /// <summary>Makes an outline of local points. Complaints name <paramref name="place"/>.</summary>
    public Outline ToOutline(IEnumerable<Point2> points, JsonField place)
    {
        Point2[] corners = WithoutRepeats(points, Apart);
        if (corners.Length > 1 && !Apart(corners[0], corners[^1]))
        {
            corners = corners[..^1];
        }

        if (corners.Length < 3)
        {
            throw place.Error($"must have at least 3 different corners, not {corners.Length}.");
        }

        var firstEdge = new Segment(corners[0], corners[1]);
        if (Array.TrueForAll(corners, corner => Math.Abs(firstEdge.Offset(corner)) <= Point2.Tolerance))
        {
            throw place.Error("encloses no area: its corners lie on one line.");
        }

        return !IsConvexQuadrilateral(corners)
            && new IsValidOp(new LinearRing(Outline.Ring(corners))).ValidationError is { Coordinate: var at }
            ? throw place.Error(
                $"the outline crosses or touches itself at {Describe(new(at.X, at.Y))}. List its corners in order.")
            : new(corners);
    }

    // Most footprints are, and this is far quicker than the full check.
    private static bool IsConvexQuadrilateral(Point2[] corners) => corners is [var a, var b, var c, var d]
        && (c - a).Cross(b - a) * (c - a).Cross(d - a) < -Point2.Tolerance
        && (d - b).Cross(a - b) * (d - b).Cross(c - b) < -Point2.Tolerance;

    private static bool Apart(Point2 a, Point2 b) => a.DistanceTo(b) > Point2.Tolerance;

    private static JsonField[] Coordinates(JsonField point, int count) => point.Items() is var items && items.Length == count
        ? items
        : throw point.Error($"must be {(count == 2 ? "[x, y]" : "[x, y, z]")}, not a list of {items.Length}.");

    private static Point2[] RequireLine(JsonField line, Point2[] points) =>
        points.Length >= 2 ? points : throw line.Error("must have at least 2 points that differ in plan.");

    private static T[] WithoutRepeats<T>(IEnumerable<T> points, Func<T, T, bool> apart)
    {
        List<T> kept = [];
        foreach (T point in points)
        {
            if (kept.Count == 0 || apart(kept[^1], point))
            {
                kept.Add(point);
            }
        }

        return [.. kept];
    }

    private Point2[] ReadPoints2(JsonField list) => Array.ConvertAll(list.Items(), ReadPoint2);

    private Point2 Plan(JsonField[] coordinates) => ToLocal(
        new(coordinates[0].Number(-MaxCoordinate, MaxCoordinate), coordinates[1].Number(-MaxCoordinate, MaxCoordinate)));
}
