using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Geometry;

/// <summary>
/// A polygon in plan, which may have courtyards. A ring's first corner is not repeated, and it may run either way round.
/// </summary>
internal sealed class Outline
{
    // Up to this many edges it is quicker to look at all than to search an index.
    private const int MaxEdgesWithoutIndex = 32;

    private readonly Point2[][] rings;
    private readonly Segment[] edges;
    private readonly BoxTree? edgeTree;

    public Outline(IEnumerable<Point2> corners, params Point2[][] courtyards)
    {
        Point2[] outer = [.. corners];
        Bounds = Box.Around(outer);
        OutsideIsLeft = !Orientation.IsCCW(Ring(outer));
        rings = [outer, .. Array.ConvertAll(courtyards, ring =>
            Orientation.IsCCW(Ring(ring)) == OutsideIsLeft ? ring : [.. Enumerable.Reverse(ring)])];
        edges = new Segment[rings.Sum(ring => ring.Length)];
        int count = 0;
        foreach (Point2[] ring in rings)
        {
            for (int at = 0; at < ring.Length; at++)
            {
                edges[count++] = new(ring[at], ring[(at + 1) % ring.Length]);
            }
        }

        edgeTree = count > MaxEdgesWithoutIndex ? new(Array.ConvertAll(edges, edge => edge.Bounds)) : null;
    }

    /// <summary>Those of the outer ring.</summary>
    public IReadOnlyList<Point2> Corners => rings[0];

    /// <summary>The outer ring, and then each courtyard, which runs the other way round.</summary>
    public IReadOnlyList<Point2[]> Rings => rings;

    /// <summary>Those of all rings.</summary>
    public IReadOnlyList<Segment> Edges => edges;

    public Box Bounds { get; }

    /// <summary>Whether the outside lies to the left of every edge, as it does when the corners run clockwise.</summary>
    public bool OutsideIsLeft { get; }

    /// <summary>The corners as a closed ring, for NetTopologySuite.</summary>
    public static Coordinate[] Ring(Point2[] corners) =>
        Array.ConvertAll([.. corners, corners[0]], corner => new Coordinate(corner.X, corner.Y));

    public Segment Edge(int index) => edges[index];

    /// <summary>Adds the fractions of a line, inside or beyond it, at which it meets the edges near it.</summary>
    public void AddCrossings(Segment line, List<double> fractions)
    {
        if (edgeTree is null)
        {
            Array.ForEach(edges, Add);
            return;
        }

        foreach (int edge in edgeTree.Find(line.Bounds.Widened(Point2.Tolerance)))
        {
            Add(edges[edge]);
        }

        void Add(Segment edge)
        {
            if (line.FractionWhereMet(edge) is { } along)
            {
                fractions.Add(line.FractionOf(edge.At(along)));
            }
        }
    }

    /// <summary>Whether a point is inside, and more than <see cref="Point2.Tolerance"/> from the outline.</summary>
    public bool Contains(Point2 point) => Locate(point) == Location.Interior;

    /// <summary>Inside, outside, or within <paramref name="tolerance"/> of the outline.</summary>
    public Location Locate(Point2 point, double tolerance = Point2.Tolerance)
    {
        Box near = Box.Around(point, tolerance);
        if (!Bounds.MayTouch(in near))
        {
            return Location.Exterior;
        }

        bool inside = false;
        if (edgeTree is null)
        {
            for (int edge = 0; edge < edges.Length; edge++)
            {
                if (IsOn(Edge(edge), point, tolerance, ref inside))
                {
                    return Location.Boundary;
                }
            }
        }
        else
        {
            foreach (int edge in edgeTree.Find(near with { MaxX = double.PositiveInfinity }))
            {
                if (IsOn(Edge(edge), point, tolerance, ref inside))
                {
                    return Location.Boundary;
                }
            }
        }

        return inside ? Location.Interior : Location.Exterior;
    }

    // Also toggles `inside` if the edge crosses the ray from the point to the east.
    private static bool IsOn(Segment edge, Point2 point, double tolerance, ref bool inside)
    {
        Point2 along = edge.End - edge.Start;
        double cross = along.Cross(point - edge.Start);
        if (edge.Start.Y > point.Y != edge.End.Y > point.Y && cross > 0 == along.Y > 0)
        {
            inside = !inside;
        }

        return cross * cross <= tolerance * tolerance * along.Dot(along) && edge.DistanceTo(point) <= tolerance;
    }
}
