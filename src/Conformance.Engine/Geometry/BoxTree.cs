namespace Conformance.Engine.Geometry;

/// <summary>A spatial index of boxes: immutable, thread-safe, and searched without allocation.</summary>
/// <remarks>
/// NetTopologySuite's trees can only be searched by rectangle, and the rectangle round a long oblique ray holds most of a town.
/// The nodes lie in depth-first order, and each knows where its subtree ends, so a search needs no stack.
/// </remarks>
internal sealed class BoxTree
{
    private readonly Node[] nodes;

    public BoxTree(IReadOnlyList<Box> boxes)
    {
        nodes = new Node[Math.Max(0, (2 * boxes.Count) - 1)];
        if (boxes.Count > 0)
        {
            Build(boxes as Box[] ?? [.. boxes], [.. Enumerable.Range(0, boxes.Count)], new double[boxes.Count], 0);
        }
    }

    /// <summary>For a search that needs more than the boxes. A node's first child follows it.</summary>
    public ReadOnlySpan<Node> Nodes => nodes;

    /// <summary>The indices of the boxes that may touch a region, for a <c>foreach</c>.</summary>
    public Query<TRegion> Find<TRegion>(TRegion region)
        where TRegion : struct, IRegion => new(this, region);

    private Box Build(Box[] boxes, Span<int> items, Span<double> keys, int at)
    {
        if (items.Length == 1)
        {
            nodes[at] = new(boxes[items[0]], at + 1, items[0]);
            return nodes[at].Bounds;
        }

        (Point2 least, Point2 most) = (boxes[items[0]].Centre, boxes[items[0]].Centre);
        foreach (int item in items)
        {
            Point2 centre = boxes[item].Centre;
            least = new(double.MinNative(least.X, centre.X), double.MinNative(least.Y, centre.Y));
            most = new(double.MaxNative(most.X, centre.X), double.MaxNative(most.Y, centre.Y));
        }

        bool wide = most.X - least.X >= most.Y - least.Y;
        for (int i = 0; i < items.Length; i++)
        {
            keys[i] = wide ? boxes[items[i]].Centre.X : boxes[items[i]].Centre.Y;
        }

        keys.Sort(items);
        int half = items.Length / 2;
        Box bounds =
            Build(boxes, items[..half], keys[..half], at + 1).With(Build(boxes, items[half..], keys[half..], at + (2 * half)));
        nodes[at] = new(bounds, at + (2 * items.Length) - 1, -1);
        return bounds;
    }

    internal struct Query<TRegion>(BoxTree tree, TRegion region)
        where TRegion : struct, IRegion
    {
        private readonly Node[] nodes = tree.nodes;
        private TRegion region = region;
        private int next;

        public int Current { get; private set; }

        /// <summary>How many boxes have been looked at: the work done so far.</summary>
        public int Work { get; private set; }

        public readonly Query<TRegion> GetEnumerator() => this;

        public bool MoveNext()
        {
            while (next < nodes.Length)
            {
                ref readonly Node node = ref nodes[next];
                Work++;
                if (!region.MayTouch(in node.Bounds))
                {
                    next = node.After;
                    continue;
                }

                next++;
                if (node.Item >= 0)
                {
                    Current = node.Item;
                    return true;
                }
            }

            return false;
        }
    }

    /// <param name="after">The first node past this one's subtree.</param>
    /// <param name="item">The index of a leaf's box; otherwise -1.</param>
    internal readonly struct Node(Box bounds, int after, int item)
    {
        public readonly Box Bounds = bounds;
        public readonly int After = after;
        public readonly int Item = item;
    }
}
