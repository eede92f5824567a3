namespace Conformance.Engine.Geometry;

/// <summary>A part of a line, in fractions of it.</summary>
/// <param name="Building">The number of a building that covers it, or -1 in the open.</param>
internal readonly record struct LinePart(double From, double To, int Building)
{
    public bool IsOpen => Building < 0;
}

/// <summary>Buildings with flat roofs in a spatial index, to tell what lies inside them. Immutable and thread-safe.</summary>
internal sealed class Footprints(Outline[] outlines, double[] roofs)
{
    // Far enough from a wall to be clearly on one side of it.
    private const double SideStep = 10 * Point2.Tolerance;

    /// <summary>The buildings' bounds, in their order.</summary>
    public BoxTree Tree { get; } = new(Array.ConvertAll(outlines, outline => outline.Bounds));

    /// <summary>Whether no other building comes near one.</summary>
    public bool IsDetached(int building)
    {
        foreach (int other in Tree.Find(outlines[building].Bounds.Widened(SideStep)))
        {
            if (other != building)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Divides a straight line into its parts in the open and those inside buildings, under their roofs. Along a façade it is in
    /// the open, and along a wall that two buildings share it is inside.
    /// </summary>
    public List<LinePart> Divide(Point3 start, Point3 end) => Divide(start, end, bothSides: true, except: -1);

    /// <summary>
    /// Divides the top edge of a wall into the parts whose left face is in the open, and those that another building hides up to
    /// the top.
    /// </summary>
    /// <param name="owner">The number of the wall's own building, or -1.</param>
    public List<LinePart> DivideFace(Point3 start, Point3 end, int owner)
    {
        const double Below = 2 * Point2.Tolerance;
        return Divide(start with { Z = start.Z - Below }, end with { Z = end.Z - Below }, bothSides: false, owner);
    }

    private List<LinePart> Divide(Point3 start, Point3 end, bool bothSides, int except)
    {
        var line = new Segment(start.Plan, end.Plan);
        List<double>? cuts = null;
        foreach (int building in Tree.Find(line.Bounds.Widened(SideStep)))
        {
            if (building != except && roofs[building] > Math.Min(start.Z, end.Z))
            {
                cuts ??= [];
                outlines[building].AddCrossings(line, cuts);
                if (roofs[building] < Math.Max(start.Z, end.Z))
                {
                    cuts.Add((roofs[building] - start.Z) / (end.Z - start.Z));
                }
            }
        }

        if (cuts is null)
        {
            return [new(0, 1, -1)];
        }

        double least = SideStep / line.Length;
        cuts.RemoveAll(cut => cut >= 1 - least);
        cuts.Sort();
        cuts.Add(1);
        Point2 left = line.Direction.Left * SideStep;
        List<LinePart> parts = [];
        double from = 0;
        foreach (double to in cuts.Where(cut => cut > from + least || cut == 1))
        {
            Point3 middle = Point3.Lerp(start, end, (from + to) / 2);
            int building = BuildingOver(middle.Plan + left, middle.Z, except);
            building = building >= 0 && bothSides && BuildingOver(middle.Plan - left, middle.Z, except) < 0 ? -1 : building;
            if (parts.Count > 0 && parts[^1].Building == building)
            {
                parts[^1] = parts[^1] with { To = to };
            }
            else
            {
                parts.Add(new(from, to, building));
            }

            from = to;
        }

        return parts;
    }

    private int BuildingOver(Point2 point, double z, int except)
    {
        foreach (int building in Tree.Find(Box.Around(point)))
        {
            if (building != except && z < roofs[building] - Point2.Tolerance && outlines[building].Contains(point))
            {
                return building;
            }
        }

        return -1;
    }
}
