namespace Conformance.Engine.Geometry;

/// <summary>Decides which faces make one <see cref="StraightWall"/>.</summary>
/// <remarks>
/// Neighbours are joined, the straightest pair first, for as long as they fit in one strip. Pairs that are equally straight are
/// joined all at once or in a symmetric pattern, so that neither their order nor rounding decides.
/// </remarks>
internal sealed class FaceGroups
{
    private const double MaxWidth = (2 * StraightWall.Tolerance) + Point2.Tolerance;

    // Where more faces than this lie on top of each other, some of their links are enough to join them.
    private const int MaxLinks = 64;

    // Faces that differ by more than 50° are never one wall, however short they are.
    private const double MinCosine = 0.64;

    private readonly Segment[] faces;
    private readonly Group?[] groupOf;
    private readonly PriorityQueue<Link, double> links = new();

    private FaceGroups(Segment[] faces) => (this.faces, groupOf) = (faces, new Group?[faces.Length]);

    /// <summary>The numbers of each wall's faces, and its <see cref="Group.Stretch"/>.</summary>
    public static (int[] Faces, double Stretch)[] Of(Segment[] faces, BoxTree tree, CancellationToken cancellation)
    {
        var groups = new FaceGroups(faces);
        for (int face = 0; face < faces.Length; face++)
        {
            cancellation.ThrowIfCancellationRequested();
            groups.LinkNeighbours(face, tree);
        }

        while (groups.links.Count > 0)
        {
            cancellation.ThrowIfCancellationRequested();
            groups.JoinStraightest();
        }

        List<(int[], double)> result = new(faces.Length);
        HashSet<Group> listed = [];
        for (int face = 0; face < faces.Length; face++)
        {
            if (groups.groupOf[face] is not { } group)
            {
                result.Add(([face], 0));
            }
            else if (listed.Add(group))
            {
                result.Add(([.. group.Faces], group.Stretch));
            }
        }

        return [.. result];
    }

    private static bool Adjoin(Segment one, Segment other)
    {
        (Point2 first, Point2 second) = (one.Direction, other.Direction);
        Point2 along = (first + second).Unit;
        const double MaxGap = StraightWall.Tolerance + Point2.Tolerance;
        return first.Dot(second) > MinCosine
            && along.Dot(other.Start - one.End) <= MaxGap
            && along.Dot(one.Start - other.End) <= MaxGap
            && Math.Min(
                Math.Min(one.DistanceTo(other.Start), one.DistanceTo(other.End)),
                Math.Min(other.DistanceTo(one.Start), other.DistanceTo(one.End))) <= MaxWidth + MaxGap;
    }

    private static Point2[] CornersOf(List<Group> groups) => [.. groups.SelectMany(group => group.Corners)];

    private static Point2 HeadingOf(List<Group> groups) => groups.Aggregate(default(Point2), (sum, group) => sum + group.Heading);

    private static double WidthOf(List<Group> groups) => Hull.Width(CornersOf(groups), HeadingOf(groups).Unit);

    // The faces of a small ring may fit in a strip, but they face every way.
    private static bool IsStraight(List<Group> groups) =>
        HeadingOf(groups).Unit is var heading && groups.TrueForAll(group => group.Heading.Unit.Dot(heading) > MinCosine)
        && WidthOf(groups) <= MaxWidth;

    // The groups that can be reached from one, in the order found.
    private static List<Group> Reached(Group first, Dictionary<Group, List<Group>> tied)
    {
        List<Group> reached = [first];
        HashSet<Group> seen = [first];
        for (int at = 0; at < reached.Count; at++)
        {
            reached.AddRange(tied[reached[at]].Where(seen.Add));
        }

        return reached;
    }

    private void LinkNeighbours(int face, BoxTree tree)
    {
        BoxTree.Query<Box> near = tree.Find(faces[face].Bounds.Widened(MaxWidth + StraightWall.Tolerance));
        for (int count = 0; count < MaxLinks && near.MoveNext();)
        {
            int other = near.Current;
            if (other > face && Adjoin(faces[face], faces[other]))
            {
                Connect(groupOf[face] ??= Alone(face), groupOf[other] ??= Alone(other));
                count++;
            }
        }
    }

    private Group Alone(int face) => new([face], [faces[face].Start, faces[face].End], faces[face].End - faces[face].Start);

    private void Connect(Group one, Group other)
    {
        if (WidthOf([one, other]) is <= MaxWidth and var width)
        {
            one.Neighbours.Add(other);
            other.Neighbours.Add(one);
            links.Enqueue(new(one, other), width);
        }
    }

    private void JoinStraightest()
    {
        Dictionary<Group, List<Group>> tied = [];
        double limit = double.PositiveInfinity;
        while (links.TryPeek(out Link? link, out double width) && width <= limit)
        {
            links.Dequeue();
            if (!link.One.IsJoined && !link.Other.IsJoined)
            {
                limit = Math.Min(limit, width + Point2.Tolerance);
                Tie(link.One, link.Other);
                Tie(link.Other, link.One);
            }
        }

        HashSet<Group> done = [];
        List<Group> joined = [];
        foreach (Group first in tied.Keys.Where(group => !done.Contains(group)))
        {
            // Walking from the far end lists a chain in its order.
            List<Group> cluster = Reached(Reached(first, tied)[^1], tied);
            done.UnionWith(cluster);
            bool isChain = tied[cluster[0]].Count == 1 && cluster.TrueForAll(group => tied[group].Count <= 2);
            Join(cluster, isChain, joined);
        }

        foreach (Group group in joined)
        {
            Group[] around = [.. group.Formerly.Select(neighbour => groupOf[neighbour.Faces[0]]!).Distinct()];
            group.Formerly.Clear();
            foreach (Group neighbour in around.Where(each => each != group && !group.Neighbours.Contains(each)))
            {
                Connect(group, neighbour);
            }
        }

        void Tie(Group group, Group neighbour)
        {
            tied.TryAdd(group, []);
            tied[group].Add(neighbour);
        }
    }

    // A chain that is too curved for one wall, such as a regular arc, is halved, or cut in three if it has a middle piece.
    private void Join(List<Group> cluster, bool isChain, List<Group> joined)
    {
        if (cluster.Count < 2)
        {
            return;
        }

        if (IsStraight(cluster))
        {
            var whole = new Group([.. cluster.SelectMany(group => group.Faces)], Hull.Of(CornersOf(cluster)), HeadingOf(cluster));
            cluster.ForEach(group => group.IsJoined = true);
            whole.Faces.ForEach(face => groupOf[face] = whole);
            whole.Formerly.AddRange(cluster.SelectMany(group => group.Neighbours));
            joined.Add(whole);
        }
        else if (isChain)
        {
            int outer = cluster.Count % 2 == 0 ? cluster.Count / 2 : (cluster.Count + 1) / 3;
            Join(cluster[..outer], isChain, joined);
            Join(cluster[outer..^outer], isChain, joined);
            Join(cluster[^outer..], isChain, joined);
        }
        else
        {
            // A regular ring has no place to start from, so its faces stay apart. It is listed outwards from one of them.
            int count = 1;
            while (count + 1 + (count / 8) < cluster.Count && IsStraight(cluster[..(count + 1 + (count / 8))]))
            {
                count += 1 + (count / 8);
            }

            double stretch = HeadingOf(cluster[..count]).Length;
            cluster.ForEach(group => group.Stretch = stretch);
        }
    }

    private sealed record Link(Group One, Group Other);

    private sealed class Group(List<int> faces, Point2[] corners, Point2 heading)
    {
        public List<int> Faces => faces;

        /// <summary>Those of its convex hull.</summary>
        public Point2[] Corners => corners;

        /// <summary>The sum of its faces as vectors.</summary>
        public Point2 Heading => heading;

        /// <summary>Those that it could be joined with.</summary>
        public HashSet<Group> Neighbours { get; } = [];

        /// <summary>The neighbours of its parts, until it has been linked to them itself.</summary>
        public List<Group> Formerly { get; } = [];

        /// <summary>If it is part of a regular ring, the length over which that is straight; otherwise 0.</summary>
        public double Stretch { get; set; }

        /// <summary>Whether it has become part of a larger group.</summary>
        public bool IsJoined { get; set; }
    }
}
