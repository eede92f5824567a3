namespace Conformance.Engine.Geometry;

/// <summary>Joins pieces of lines that continue each other in a straight line, so that a point in line changes nothing.</summary>
internal static class StraightRuns
{
    // Each joint of a finely drawn bend may be straight within rounding, so the whole run is tested too.
    private const double MaxSag = 0.001;

    /// <summary>The runs, each with the number of one of its pieces, whose direction it has.</summary>
    /// <param name="areAlike">Whether the pieces with two numbers may be joined. They may run in opposite directions.</param>
    public static List<(Point3 Start, Point3 End, int Piece)> Join(
        IReadOnlyList<(Point3 Start, Point3 End)> pieces, Func<int, int, bool> areAlike)
    {
        // Piece n has the ends 2n and 2n + 1.
        var ends = new Point3[2 * pieces.Count];
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            (ends[2 * piece], ends[(2 * piece) + 1]) = pieces[piece];
        }

        int[] partners = Partners(ends, areAlike);
        var isTaken = new bool[pieces.Count];
        List<(Point3, Point3, int)> runs = [];
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            if (isTaken[piece])
            {
                continue;
            }

            isTaken[piece] = true;
            List<int> members = [piece];
            (Point3 start, Point3 end) = (Follow(2 * piece, members), Follow((2 * piece) + 1, members));
            if (members.TrueForAll(member => ends[2 * member].DistanceTo(start, end) <= MaxSag))
            {
                runs.Add((start, end, piece));
            }
            else
            {
                members.ForEach(member => runs.Add((pieces[member].Start, pieces[member].End, member)));
            }
        }

        return runs;

        Point3 Follow(int end, List<int> members)
        {
            for (; partners[end] >= 0 && !isTaken[partners[end] / 2]; end = partners[end] ^ 1)
            {
                isTaken[partners[end] / 2] = true;
                members.Add(partners[end] / 2);
            }

            return ends[end];
        }
    }

    // For each end, the one that continues it, or -1.
    private static int[] Partners(Point3[] ends, Func<int, int, bool> areAlike)
    {
        var tree = new BoxTree(Array.ConvertAll(ends, end => Box.Around(end.Plan)));
        int[] partners = Array.ConvertAll(ends, _ => -1);
        for (int end = 0; end < ends.Length; end++)
        {
            BoxTree.Query<Box> near = tree.Find(Box.Around(ends[end].Plan, Point2.Tolerance));
            while (partners[end] < 0 && near.MoveNext())
            {
                int other = near.Current;
                if (other / 2 != end / 2 && partners[other] < 0
                    && ends[end].DistanceTo(ends[other]) <= Point2.Tolerance
                    && ends[end].DistanceTo(ends[end ^ 1], ends[other ^ 1]) <= Point2.Tolerance
                    && areAlike(end / 2, other / 2))
                {
                    (partners[end], partners[other]) = (other, end);
                }
            }
        }

        return partners;
    }
}
