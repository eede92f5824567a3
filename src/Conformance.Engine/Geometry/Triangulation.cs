using NetTopologySuite.Shape.Fractal;

namespace Conformance.Engine.Geometry;

/// <summary>Three corners, by their indices.</summary>
internal sealed record Triangle(int A, int B, int C);

/// <summary>The constrained Delaunay triangulation of the convex hull of distinct points.</summary>
/// <remarks>
/// NetTopologySuite constrains edges only by adding points, which would change a terrain's shape. Where four points lie on a
/// circle, as in any grid, the diagonal goes to the point listed first. Rotating the points then does not change it.
/// </remarks>
internal sealed class Triangulation
{
    private const double SameAngle = 1e-7;
    private const double GridPerMetre = 1e9;

    private readonly Point2[] points;
    private readonly (long X, long Y)[] grid;

    // The third corner of the anticlockwise triangle on each directed edge. Every triangle is here three times.
    private readonly Dictionary<(int, int), int> thirdCorner = [];
    private readonly int[] neighbour;
    private readonly HashSet<(int, int)> constrained = [];
    private readonly Stack<(int, int)> edgesToCheck = [];

    /// <summary>Triangulates the points. There are no triangles if they lie on one line.</summary>
    public Triangulation(Point2[] points, CancellationToken cancellation)
    {
        this.points = points;
        neighbour = new int[points.Length];
        grid = Array.ConvertAll(points, point => (OnGrid(point.X), OnGrid(point.Y)));
        int[] eastwards = [.. Enumerable.Range(0, points.Length)];
        Array.Sort(eastwards, (a, b) => grid[a].X != grid[b].X ? grid[a].X.CompareTo(grid[b].X) : grid[a].Y.CompareTo(grid[b].Y));
        int[] hull = [.. HalfHull(eastwards), .. HalfHull(Enumerable.Reverse(eastwards))];
        if (hull.Length < 3)
        {
            return;
        }

        for (int i = 2; i < hull.Length; i++)
        {
            Add(hull[0], hull[i - 1], hull[i]);
        }

        FlipToDelaunay(breakTies: false);
        int last = hull[0];
        foreach (int point in InsertionOrder([.. Enumerable.Range(0, points.Length).Except(hull)]))
        {
            cancellation.ThrowIfCancellationRequested();
            Insert(point, last);
            FlipToDelaunay(breakTies: false);
            last = point;
        }
    }

    public bool IsEmpty => thirdCorner.Count == 0;

    /// <summary>Makes a-b an edge. False if it runs through a third point or crosses an earlier constraint.</summary>
    public bool TryConstrain(int a, int b)
    {
        Queue<(int, int)> crossed = [];
        if (!thirdCorner.ContainsKey((a, b)) && !thirdCorner.ContainsKey((b, a)) && !FindCrossed(a, b, crossed))
        {
            return false;
        }

        // Sloan (1993): flip the crossed edges, putting off each whose quadrilateral is not convex yet.
        while (crossed.TryDequeue(out (int From, int To) edge))
        {
            (int c, int d) = (thirdCorner[edge], thirdCorner[(edge.To, edge.From)]);
            if (!TryFlip(edge.From, edge.To, c, d))
            {
                crossed.Enqueue(edge);
            }
            else if (Turn(a, b, c) * Turn(a, b, d) < 0)
            {
                crossed.Enqueue((c, d));
            }
        }

        constrained.UnionWith([(a, b), (b, a)]);
        return true;
    }

    /// <summary>The triangles, anticlockwise. Call it after the last constraint.</summary>
    public List<Triangle> Finish()
    {
        FlipToDelaunay(breakTies: false);
        foreach ((int, int) edge in thirdCorner.Keys)
        {
            edgesToCheck.Push(edge);
        }

        FlipToDelaunay(breakTies: true);
        List<Triangle> triangles = [];
        foreach (((int a, int b), int c) in thirdCorner)
        {
            if (a < Math.Min(b, c))
            {
                triangles.Add(new(a, b, c));
            }
        }

        return triangles;
    }

    private static long OnGrid(double metres) => (long)Math.Round(metres * GridPerMetre);

    // One side of the convex hull. Its last corner is left out, since the other side begins there.
    private List<int> HalfHull(IEnumerable<int> sorted)
    {
        List<int> chain = [];
        foreach (int point in sorted)
        {
            while (chain.Count > 1 && Turn(chain[^2], chain[^1], point) <= 0)
            {
                chain.RemoveAt(chain.Count - 1);
            }

            chain.Add(point);
        }

        return chain[..Math.Max(0, chain.Count - 1)];
    }

    // The points are shuffled and split into rounds of doubling size, which keeps flips few. Each round follows a Hilbert curve,
    // which keeps the walk from one point to the next short.
    private int[] InsertionOrder(int[] inner)
    {
        const int Level = 12;
        Box box = Box.Around(points);
        double scale = HilbertCode.MaxOrdinate(Level) / Math.Max(box.MaxX - box.MinX, box.MaxY - box.MinY);
        new Random(1).Shuffle(inner);
        int[] keys = Array.ConvertAll(inner, point => HilbertCode.Encode(
            Level, (int)((points[point].X - box.MinX) * scale), (int)((points[point].Y - box.MinY) * scale)));
        for (int round = 2; round < inner.Length; round *= 2)
        {
            Array.Sort(keys, inner, round, Math.Min(round, inner.Length - round));
        }

        return inner;
    }

    private void Insert(int point, int near)
    {
        (int a, int b, int c) = (near, neighbour[near], thirdCorner[(near, neighbour[near])]);
        for (int edgesPassed = 0; edgesPassed < 3;)
        {
            bool beyond = Turn(a, b, point) < 0;
            (a, b, c) = beyond ? (a, thirdCorner[(b, a)], b) : (b, c, a);
            edgesPassed = beyond ? 1 : edgesPassed + 1;
        }

        Remove(a, b, c);
        foreach ((int from, int to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, c), (c, a)])
        {
            if (Turn(from, to, point) > 0)
            {
                Add(from, to, point);
            }
            else if (thirdCorner.TryGetValue((to, from), out int far))
            {
                Remove(to, from, far);
                Add(from, far, point);
                Add(far, to, point);
            }
        }
    }

    private bool FindCrossed(int a, int b, Queue<(int, int)> crossed)
    {
        // Go round a, clockwise as far as the hull and then back, to the triangle through which a-b leaves it.
        int right = neighbour[a];
        while (thirdCorner.TryGetValue((right, a), out int before) && before != neighbour[a])
        {
            right = before;
        }

        int first = right;
        int left = thirdCorner[(a, right)];
        while (Turn(a, b, right) >= 0 || Turn(a, b, left) <= 0)
        {
            right = left;
            if (right == first || !thirdCorner.TryGetValue((a, right), out left))
            {
                return false;
            }
        }

        while (!constrained.Contains((left, right)))
        {
            crossed.Enqueue((left, right));
            int next = thirdCorner[(left, right)];
            int side = Turn(a, b, next);
            if (side == 0)
            {
                return next == b;
            }

            (left, right) = side > 0 ? (next, right) : (left, next);
        }

        return false;
    }

    // Lawson's flips: an edge goes if the two angles that face it add up to more than 180 degrees.
    private void FlipToDelaunay(bool breakTies)
    {
        while (edgesToCheck.TryPop(out (int, int) edge))
        {
            (int a, int b) = edge;
            if (!thirdCorner.TryGetValue(edge, out int c) || !thirdCorner.TryGetValue((b, a), out int d)
                || constrained.Contains(edge))
            {
                continue;
            }

            (Point2 one, Point2 other) = (Angle(a, c, b), Angle(b, d, a));
            double sine = (one.Y * other.X) + (one.X * other.Y);
            double cosine = (one.X * other.X) - (one.Y * other.Y);
            if (breakTies
                ? Math.Abs(sine) <= SameAngle && cosine < 0 && Math.Min(c, d) < Math.Min(a, b)
                : sine < -SameAngle || (one.X < -0.5 && other.X < -0.5))
            {
                TryFlip(a, b, c, d);
            }
        }
    }

    // The cosine and sine of the angle at a corner.
    private Point2 Angle(int from, int corner, int to)
    {
        (Point2 one, Point2 other) = (points[from] - points[corner], points[to] - points[corner]);
        return new Point2(one.Dot(other), one.Cross(other)).Unit;
    }

    private bool TryFlip(int a, int b, int c, int d)
    {
        if (Turn(a, d, c) <= 0 || Turn(d, b, c) <= 0)
        {
            return false;
        }

        Remove(a, b, c);
        Remove(b, a, d);
        Add(a, d, c);
        Add(d, b, c);
        return true;
    }

    private void Add(int a, int b, int c)
    {
        foreach ((int from, int to, int third) in (ReadOnlySpan<(int, int, int)>)[(a, b, c), (b, c, a), (c, a, b)])
        {
            thirdCorner[(from, to)] = third;
            neighbour[from] = to;
            edgesToCheck.Push((from, to));
        }
    }

    private void Remove(int a, int b, int c)
    {
        thirdCorner.Remove((a, b));
        thirdCorner.Remove((b, c));
        thirdCorner.Remove((c, a));
    }

    // 1 for a left turn, -1 for a right turn, 0 for none. It is exact, so that the answers never contradict each other.
    private int Turn(int a, int b, int c) => Int128.Sign(
        Math.BigMul(grid[b].X - grid[a].X, grid[c].Y - grid[a].Y) - Math.BigMul(grid[b].Y - grid[a].Y, grid[c].X - grid[a].X));
}
