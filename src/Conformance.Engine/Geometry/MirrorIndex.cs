namespace Conformance.Engine.Geometry;

/// <summary>Mirrors in a spatial index that also knows which way the walls of each box run. Immutable and thread-safe.</summary>
/// <remarks>
/// Measured along its wall, a reflection point lies between the two ends of the ray. That test rules out whole districts whose
/// houses are aligned. Directions at right angles count as the same, so a rectangular house has only one.
/// </remarks>
internal sealed class MirrorIndex
{
    // Far wider than any tolerance of Mirror.Trace, which makes the exact test.
    private const double Margin = 0.001;

    private readonly Point2 axis;
    private readonly (double Min, double Max)[] slopes;

    /// <param name="tree">The bounds of the mirrors in their order, if they are already indexed.</param>
    public MirrorIndex(Mirror[] mirrors, BoxTree? tree = null)
    {
        Mirrors = mirrors;
        Tree = tree ?? new(Array.ConvertAll(mirrors, mirror => mirror.Line.Bounds));
        axis = mirrors is [{ Line.Length: > 0 } first, ..] ? first.Line.Direction : new(1, 0);
        ReadOnlySpan<BoxTree.Node> nodes = Tree.Nodes;
        slopes = new (double, double)[nodes.Length];
        for (int at = nodes.Length - 1; at >= 0; at--)
        {
            if (nodes[at].Item >= 0)
            {
                double slope = Slope(mirrors[nodes[at].Item].Line);
                slopes[at] = (slope, slope);
            }
            else
            {
                var (one, other) = (slopes[at + 1], slopes[nodes[at + 1].After]);
                slopes[at] = (Math.Min(one.Min, other.Min), Math.Max(one.Max, other.Max));
            }
        }
    }

    public Mirror[] Mirrors { get; }

    public BoxTree Tree { get; }

    /// <summary>False only if no wall under a node of the tree reflects a ray from a point to any of the targets.</summary>
    public bool MayReflect(int node, Point2 from, in Box targets)
    {
        // What holds for the two outermost directions holds for all between them.
        ref readonly Box walls = ref Tree.Nodes[node].Bounds;
        Point2 first = axis + (axis.Left * slopes[node].Min);
        Point2 last = axis + (axis.Left * slopes[node].Max);
        return Side(walls, first, from, targets) * Side(walls, last, from, targets) <= 0
            || Side(walls, first.Left, from, targets) * Side(walls, last.Left, from, targets) <= 0;
    }

    // 1 if the walls lie beyond both ends of every ray in a direction, -1 if they lie before both, and otherwise 0.
    private static int Side(in Box walls, Point2 direction, Point2 from, in Box targets) =>
        walls.Extent(from, -direction) + Math.Max(targets.Extent(from, direction), 0) < -Margin ? 1
        : walls.Extent(from, direction) + Math.Max(targets.Extent(from, -direction), 0) < -Margin ? -1
        : 0;

    // From -1 to 1: the tangent of the least angle from the axis to the wall or to its normal.
    private double Slope(Segment wall)
    {
        (double along, double across) = (axis.Dot(wall.End - wall.Start), axis.Cross(wall.End - wall.Start));
        return Math.Abs(along) > Math.Abs(across) ? across / along : across == 0 ? 0 : -along / across;
    }
}
