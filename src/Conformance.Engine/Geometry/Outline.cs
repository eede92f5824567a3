using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Geometry;

/// <summary>A simple polygon in plan. Its first corner is not repeated, and it may run either way round.</summary>
internal sealed class Outline
{
    // Up to this many edges it is quicker to look at all than to search an index.
    private const int MaxEdgesWithoutIndex = 32;

    private readonly Point2[] corners;
    private readonly BoxTree? edgeTree;

    public Outline(IEnumerable<Point2> corners)
    {
        this.corners = [.. corners];
        Bounds = Box.Around(this.corners);
        OutsideIsLeft = !Orientation.IsCCW(Ring(this.corners));
        edgeTree = this.corners.Length > MaxEdgesWithoutIndex ? new([.. Edges.Select(edge => edge.Bounds)]) : null;
    }

    public IReadOnlyList<Point2> Corners => corners;

    public IEnumerable<Segment> Edges => Enumerable.Range(0, corners.Length).Select(Edge);

    public Box Bounds { get; }

    /// <summary>Whether the outside lies to the left of every edge, as it does when the corners run clockwise.</summary>
    public bool OutsideIsLeft { get; }

    /// <summary>The corners as a closed ring, for NetTopologySuite.</summary>
    public static Coordinate[] Ring(Point2[] corners) =>
        Array.ConvertAll([.. corners, corners[0]], corner => new Coordinate(corner.X, corner.Y));

    public Segment Edge(int index) => new(corners[index], corners[index + 1 == corners.Length ? 0 : index + 1]);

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
            for (int edge = 0; edge < corners.Length; edge++)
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
