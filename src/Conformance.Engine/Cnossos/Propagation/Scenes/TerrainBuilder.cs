using System.Globalization;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>Makes a terrain from its triangles, or from its break lines and spot heights.</summary>
internal sealed class TerrainBuilder
{
    public const int MaxVertices = 200_000;

    // Elevations at one place may differ by the rounding of survey data.
    private const double SameElevation = 0.05;

    // Coordinates may be in whole millimetres, so a line that ends on another can miss it by this much.
    private const double SnapDistance = 0.002;

    private readonly LocalFrame frame;
    private readonly InputProblems problems;
    private readonly CancellationToken cancellation;
    private readonly List<Point3> vertices = [];
    private readonly int[] vertexOf;
    private readonly BoxTree tree;

    // Points at one place in plan become one vertex.
    private TerrainBuilder(
        InputPlace terrain, Spot[] points, LocalFrame frame, InputProblems problems, CancellationToken cancellation)
    {
        (this.frame, this.problems, this.cancellation) = (frame, problems, cancellation);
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

    /// <param name="problems">Gets the errors of its points and lines. The result then means nothing.</param>
    public static Terrain? Build(TerrainInput terrain, LocalFrame frame, InputProblems problems, CancellationToken cancellation)
    {
        Terrain? result = (terrain.Triangles.Length > 0 ? FromTriangles(terrain, frame, problems, cancellation) : null)
            ?? FromLines(terrain, frame, problems, cancellation);
        return result is not { Edges.Count: 0 }
            ? result
            : throw terrain.Place.Error(
                "covers no area: it needs three points that are not on one line. Leave it out for level ground.");
    }

    // Overlapping triangles are no surface. The result is then null if there are break lines to use instead.
    private static Terrain? FromTriangles(
        TerrainInput terrain, LocalFrame frame, InputProblems problems, CancellationToken cancellation)
    {
        Spot[] corners = [.. terrain.Triangles.SelectMany(triangle => triangle).Select(corner => ToSpot(corner, frame))];
        var builder = new TerrainBuilder(terrain.Place, corners, frame, problems, cancellation);
        var result = new Terrain(builder.vertices, terrain.Triangles.Select((_, at) => builder.TriangleAt(3 * at)));
        return builder.Crossings(result.Edges).Take(1).ToArray() is not [var overlap] ? result
            : terrain.Survey.Value.BreakLines.Length > 0 ? null
            : throw terrain.Place["derived_triangles"].Error($"two triangles overlap at {frame.Describe(overlap.At)}.");
    }

    private static Terrain? FromLines(
        TerrainInput terrain, LocalFrame frame, InputProblems problems, CancellationToken cancellation)
    {
        int errors = problems.ErrorCount;
        List<Spot> points = [];
        List<Piece> given = [];
        foreach (LineInput line in terrain.Survey.Value.BreakLines)
        {
            Point3[] along = problems.Try(() => frame.ToLine(line)) ?? [];
            given.AddRange(Enumerable.Range(points.Count, Math.Max(0, along.Length - 1))
                .Select(at => new Piece(at, at + 1, line.Place)));
            points.AddRange(Array.ConvertAll(along, point => new Spot(point, line.Place)));
        }

        points.AddRange(terrain.Survey.Value.SpotHeights.Select(point => ToSpot(point, frame)));
        var builder = new TerrainBuilder(terrain.Place, [.. points], frame, problems, cancellation);
        Piece[] pieces =
            [.. given.SelectMany(each => builder.Split(builder.vertexOf[each.From], builder.vertexOf[each.To], each.Line))];
        Point2[] plan = builder.Plan();
        const string Crosses = "crosses another break line, without a vertex there,";
        Segment[] segments = Array.ConvertAll(pieces, piece => new Segment(plan[piece.From], plan[piece.To]));
        foreach ((int segment, Point2 at) in builder.Crossings(new(segments)))
        {
            problems.Add(pieces[segment].Line.Error($"{Crosses} at {frame.Describe(at)}."));
        }

        if (problems.ErrorCount > errors)
        {
            return null;
        }

        var triangulation = new Triangulation(plan, cancellation);
        foreach ((int from, int to, InputPlace line) in triangulation.IsEmpty ? [] : pieces)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!triangulation.TryConstrain(from, to))
            {
                throw line.Error($"{Crosses} after {frame.Describe(plan[from])}.");
            }
        }

        return new(builder.vertices, triangulation.Finish());
    }

    private static Spot ToSpot(PointInput point, LocalFrame frame) => new(frame.ToLocal(point.Position), point.Place);

    private Triangle TriangleAt(int first) => new(vertexOf[first], vertexOf[first + 1], vertexOf[first + 2]);

    private Point2[] Plan() => Array.ConvertAll([.. vertices], vertex => vertex.Plan);

    // A line is cut wherever another vertex lies on it.
    private IEnumerable<Piece> Split(int from, int to, InputPlace place)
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

    // Each is listed once, with the first of its two segments.
    private IEnumerable<(int Segment, Point2 At)> Crossings(SegmentIndex segments)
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
                if (crossing.Side == 0 && crossing.Segment > index
                    && Math.Min(other.DistanceTo(segment.Start), other.DistanceTo(segment.End)) > Point2.Tolerance)
                {
                    yield return (index, other.At(crossing.Fraction));
                }
            }
        }
    }

    private void RequireElevation(Point3 vertex, double z, InputPlace place)
    {
        if (Math.Abs(z - vertex.Z) > SameElevation)
        {
            problems.Add(place.Error(string.Create(
                CultureInfo.InvariantCulture,
                $"gives the terrain two elevations at {frame.Describe(vertex.Plan)}: {vertex.Z:0.###} and {z:0.###} m.")));
        }
    }

    // A local point of the terrain, and where it was given.
    private sealed record Spot(Point3 Point, InputPlace Place);

    // A straight part of a break line, between two points or vertices.
    private sealed record Piece(int From, int To, InputPlace Line);
}
