using System.Globalization;
using Conformance.Engine.Geometry;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>Reads a terrain from its triangles, or makes them from its break lines and spot heights.</summary>
internal sealed class TerrainReader
{
    public const int MaxVertices = 200_000;

    // Elevations at one place may differ by the rounding of survey data.
    private const double SameElevation = 0.05;

    // With coordinates in whole millimetres, a line that ends on another misses it by up to this.
    private const double SnapDistance = 0.002;

    private readonly LocalFrame frame;
    private readonly CancellationToken cancellation;
    private readonly List<Point3> vertices = [];
    private readonly int[] vertexOf;
    private readonly BoxTree tree;

    // Points at one place in plan become one vertex.
    private TerrainReader(JsonField terrain, Spot[] points, LocalFrame frame, CancellationToken cancellation)
    {
        (this.frame, this.cancellation) = (frame, cancellation);
        var all = new BoxTree(Array.ConvertAll(points, each => Box.Around(each.Point.Plan)));
        vertexOf = Array.ConvertAll(points, _ => -1);
        foreach (int first in Enumerable.Range(0, points.Length).Where(index => vertexOf[index] < 0))
        {
            foreach (int same in all.Find(Box.Around(points[first].Point.Plan, Point2.Tolerance)))
            {
                RequireElevation(points[first].Point, points[same].Point.Z, points[same].Place);
                vertexOf[same] = vertices.Count;
            }

            vertices.Add(points[first].Point);
        }

        tree = vertices.Count <= MaxVertices
            ? new(Array.ConvertAll(Plan(), vertex => Box.Around(vertex)))
            : throw terrain.Error($"has {vertices.Count} vertices; the most is {MaxVertices}.");
    }

    public static Terrain Read(JsonField terrain, LocalFrame frame, CancellationToken cancellation)
    {
        terrain.Only("lines", "points", "derived_triangles");
        Terrain result = terrain.Optional("derived_triangles")?.Items() is { Length: > 0 } triangles
            ? FromTriangles(terrain, triangles, frame, cancellation) ?? FromLines(terrain, frame, cancellation)
            : FromLines(terrain, frame, cancellation);
        return result.Edges.Count > 0
            ? result
            : throw terrain.Error(
                "covers no area: it needs three points that are not on one line. Leave it out for level ground.");
    }

    // Triangles that overlap are no surface. Null in that case, if the lines that they were derived from can stand in.
    private static Terrain? FromTriangles(
        JsonField terrain, JsonField[] triangles, LocalFrame frame, CancellationToken cancellation)
    {
        Spot[] corners = [.. triangles.SelectMany(triangle => triangle.Items() is { Length: 3 } items
            ? items.Select(corner => new Spot(frame.ReadPoint3(corner), corner))
            : throw triangle.Error("must be three points [x, y, z]."))];
        var reader = new TerrainReader(terrain, corners, frame, cancellation);
        var result = new Terrain(reader.vertices, triangles.Select((_, at) => reader.TriangleAt(3 * at)));
        return reader.FirstCrossing(result.Edges) is not { } overlap ? result
            : terrain.Optional("lines")?.Items().Length > 0 ? null
            : throw terrain["derived_triangles"].Error($"two triangles overlap at {frame.Describe(overlap.At)}.");
    }

    private static Terrain FromLines(JsonField terrain, LocalFrame frame, CancellationToken cancellation)
    {
        List<Spot> points = [];
        List<Piece> given = [];
        foreach (JsonField line in terrain.List("lines", line => line))
        {
            Point3[] along = frame.ReadLine3(line);
            given.AddRange(Enumerable.Range(points.Count, along.Length - 1).Select(start => new Piece(start, start + 1, line)));
            points.AddRange(Array.ConvertAll(along, point => new Spot(point, line)));
        }

        points.AddRange(terrain.List("points", point => new Spot(frame.ReadPoint3(point), point)));
        var reader = new TerrainReader(terrain, [.. points], frame, cancellation);
        Piece[] pieces =
            [.. given.SelectMany(each => reader.Split(reader.vertexOf[each.From], reader.vertexOf[each.To], each.Line))];
        Point2[] plan = reader.Plan();
        const string Crosses = "crosses another break line, without a vertex there,";
        Segment[] segments = Array.ConvertAll(pieces, piece => new Segment(plan[piece.From], plan[piece.To]));
        if (reader.FirstCrossing(new(segments)) is { } crossing)
        {
            throw pieces[crossing.Segment].Line.Error($"{Crosses} at {frame.Describe(crossing.At)}.");
        }

        var triangulation = new Triangulation(plan, cancellation);
        foreach ((int from, int to, JsonField line) in triangulation.IsEmpty ? [] : pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!triangulation.TryConstrain(from, to))
            {
                throw line.Error($"{Crosses} after {frame.Describe(plan[from])}.");
            }
        }

        return new(reader.vertices, triangulation.Finish());
    }

    private Triangle TriangleAt(int first) => new(vertexOf[first], vertexOf[first + 1], vertexOf[first + 2]);

    private Point2[] Plan() => Array.ConvertAll([.. vertices], vertex => vertex.Plan);

    // A line is cut wherever another vertex lies on it.
    private IEnumerable<Piece> Split(int from, int to, JsonField place)
    {
        cancellation.ThrowIfCancellationRequested();
        var line = new Segment(vertices[from].Plan, vertices[to].Plan);
        List<int> stops = [];
        foreach (int index in tree.Find(line.Bounds.Widened(SnapDistance)))
        {
            Point3 vertex = vertices[index];
            double distance = from == to ? double.PositiveInfinity : line.DistanceTo(vertex.Plan);
            double z = double.Lerp(vertices[from].Z, vertices[to].Z, line.FractionOf(vertex.Plan));
            if (distance <= Point2.Tolerance)
            {
                RequireElevation(vertex, z, place);
                stops.Add(index);
            }
            else if (distance <= SnapDistance && Math.Abs(z - vertex.Z) <= SameElevation
                && Math.Min(vertex.Plan.DistanceTo(line.Start), vertex.Plan.DistanceTo(line.End)) > 10 * SnapDistance)
            {
                stops.Add(index);
            }
        }

        stops.Sort((one, other) => line.FractionOf(vertices[one].Plan).CompareTo(line.FractionOf(vertices[other].Plan)));
        return Enumerable.Range(1, Math.Max(0, stops.Count - 1)).Select(end => new Piece(stops[end - 1], stops[end], place));
    }

    private (int Segment, Point2 At)? FirstCrossing(SegmentIndex segments)
    {
        List<Crossing> crossings = [];
        for (int index = 0; index < segments.Count; index++)
        {
            cancellation.ThrowIfCancellationRequested();
            Segment segment = segments[index];
            segments.Cross(segment, crossings);
            foreach (Crossing crossing in crossings)
            {
                Segment other = segments[crossing.Segment];
                if (crossing.Side == 0
                    && Math.Min(other.DistanceTo(segment.Start), other.DistanceTo(segment.End)) > Point2.Tolerance)
                {
                    return (index, other.At(crossing.Fraction));
                }
            }
        }

        return null;
    }

    private void RequireElevation(Point3 vertex, double z, JsonField place)
    {
        if (Math.Abs(z - vertex.Z) > SameElevation)
        {
            throw place.Error(string.Create(
                CultureInfo.InvariantCulture,
                $"gives the terrain two elevations at {frame.Describe(vertex.Plan)}: {vertex.Z:0.###} and {z:0.###} m."));
        }
    }

    // A point of the terrain, and the field that gave it.
    private sealed record Spot(Point3 Point, JsonField Place);

    // A straight part of a break line, between two points or vertices.
    private sealed record Piece(int From, int To, JsonField Line);
}
