using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>The bare ground as plane triangles. Immutable and thread-safe.</summary>
internal sealed class Terrain
{
    /// <summary>How far outside the triangles, or the ground areas, a point still counts as on their border.</summary>
    public const double BorderTolerance = 1e-3;

    private readonly IReadOnlyList<Point3> vertices;
    private readonly Triangle[] triangles;
    private readonly BoxTree tree;
    private readonly Edge[] edges;

    public Terrain(IReadOnlyList<Point3> vertices, IEnumerable<Triangle> triangles)
    {
        this.vertices = vertices;

        // Rounding leaves slivers along a straight border. A sliver's long edge would pass under the vertices that lie on it.
        this.triangles = [.. triangles.Where(each => !IsSliver(each))];
        tree = new(Array.ConvertAll(this.triangles, each => Side(each.A, each.B).Bounds.With(vertices[each.C].Plan)));
        edges = EdgesOf(this.triangles);
        Edges = new(Array.ConvertAll(edges, edge => Side(edge.From, edge.To)));
    }

    public SegmentIndex Edges { get; }

    public bool IsBorder(int edge) => edges[edge].IsBorder;

    public double ElevationAt(Crossing crossing) =>
        double.Lerp(vertices[edges[crossing.Segment].From].Z, vertices[edges[crossing.Segment].To].Z, crossing.Fraction);

    public Crests ToCrests() =>
        new(Edges, Array.ConvertAll(edges, edge => (vertices[edge.From].Z, vertices[edge.To].Z)), AreGround: true);

    /// <summary>An elevation that the ground does not exceed within a box.</summary>
    public double HighestNear(Box box)
    {
        double highest = double.NegativeInfinity;
        foreach (int index in tree.Find(box))
        {
            (int a, int b, int c) = triangles[index];
            highest = Math.Max(Math.Max(highest, vertices[a].Z), Math.Max(vertices[b].Z, vertices[c].Z));
        }

        return highest;
    }

    /// <summary>The elevation at a point, or null outside the triangles.</summary>
    public double? ElevationAt(Point2 point)
    {
        (double nearest, double? elevation) = (BorderTolerance, null);
        foreach (int index in tree.Find(Box.Around(point, BorderTolerance)))
        {
            (Point3 a, Point3 b, Point3 c) =
                (vertices[triangles[index].A], vertices[triangles[index].B], vertices[triangles[index].C]);
            double area = (b.Plan - a.Plan).Cross(c.Plan - a.Plan);
            double towardsB = (point - a.Plan).Cross(c.Plan - a.Plan) / area;
            double towardsC = (b.Plan - a.Plan).Cross(point - a.Plan) / area;
            if (towardsB >= 0 && towardsC >= 0 && towardsB + towardsC <= 1)
            {
                return a.Z + (towardsB * (b.Z - a.Z)) + (towardsC * (c.Z - a.Z));
            }

            foreach ((Point3 from, Point3 to) in (ReadOnlySpan<(Point3, Point3)>)[(a, b), (b, c), (c, a)])
            {
                var side = new Segment(from.Plan, to.Plan);
                if (side.DistanceTo(point) is var distance && distance <= nearest)
                {
                    (nearest, elevation) = (distance, double.Lerp(from.Z, to.Z, Math.Clamp(side.FractionOf(point), 0, 1)));
                }
            }
        }

        return elevation;
    }

    // An edge that only one triangle has is on the border.
    private static Edge[] EdgesOf(Triangle[] triangles)
    {
        Dictionary<(int, int), int> uses = [];
        foreach ((int a, int b, int c) in triangles)
        {
            foreach ((int one, int other) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
            {
                (int, int) ends = (Math.Min(one, other), Math.Max(one, other));
                uses[ends] = uses.TryGetValue(ends, out int before) ? before + 1 : 1;
            }
        }

        List<Edge> edges = new(uses.Count);
        foreach (((int from, int to), int count) in uses)
        {
            edges.Add(new(from, to, IsBorder: count == 1));
        }

        return [.. edges];
    }

    private Segment Side(int from, int to) => new(vertices[from].Plan, vertices[to].Plan);

    private bool IsSliver(Triangle triangle)
    {
        (Segment ab, Segment bc, Segment ca) =
            (Side(triangle.A, triangle.B), Side(triangle.B, triangle.C), Side(triangle.C, triangle.A));
        double longest = Math.Max(ab.Length, Math.Max(bc.Length, ca.Length));
        return Math.Abs((ab.End - ab.Start).Cross(bc.End - bc.Start)) <= Point2.Tolerance * longest;
    }

    private readonly record struct Edge(int From, int To, bool IsBorder);
}
