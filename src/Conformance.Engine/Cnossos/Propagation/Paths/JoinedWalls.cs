using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>The walls that a lateral path must go round: those that the direct ray pierces, and all that touch them.</summary>
/// <remarks>
/// It goes from wall to wall, so it does not matter how they were grouped into objects. Sound passes over a low link: walls that
/// meet under the lateral plane are joined only if their tops meet too, as the pieces of one barrier or one roof do. The search
/// does not go on round the back of the source or the receiver: a wall that gets there closes its side.
/// </remarks>
internal sealed class JoinedWalls
{
    private const double MaxGap = StraightWall.Tolerance + Point2.Tolerance;

    private readonly Obstacles obstacles;
    private readonly Route direct;
    private readonly Segment line;
    private readonly List<Part> parts = [];
    private readonly HashSet<(int Wall, int Side)> found = [];

    public JoinedWalls(Obstacles obstacles, Route direct, List<int> pierced)
    {
        (this.obstacles, this.direct, line) = (obstacles, direct, new(direct.Points[0], direct.Points[1]));
        pierced.ForEach(wall => Add(wall, joinedTo: null));
        for (int next = 0; next < parts.Count; next++)
        {
            BoxTree.Query<Box> near = obstacles.WallIndex.Tree.Find(parts[next].Wall.Line.Bounds.Widened(MaxGap));
            while (near.MoveNext())
            {
                Add(near.Current, parts[next]);
            }

            Work += near.Work;
        }
    }

    /// <summary>The work that it took, in boxes looked at.</summary>
    public long Work { get; }

    /// <summary>Whether the walls curl round the source or the receiver on one side: 1 for the left, -1 for the right.</summary>
    public bool Closes(int side)
    {
        return parts.Exists(part => part.Side == side && (IsInTheWay(part.Wall.Start) || IsInTheWay(part.Wall.End)));

        bool IsInTheWay(Point3 top) =>
            SideOf(top.Plan) == 0 && !IsAlongside(top.Plan) && HeightAbovePlane(top) > Endpoint.Clearance;
    }

    /// <summary>The corners on one side of what reaches up to the lateral plane.</summary>
    public List<Point2> CornersAbovePlane(int side)
    {
        List<Point2> corners = [];
        foreach ((_, Point3 start, Point3 end) in parts.Where(part => part.Side == side).Select(part => part.Wall))
        {
            (double first, double last) = (HeightAbovePlane(start), HeightAbovePlane(end));
            if (Math.Max(first, last) >= 0)
            {
                corners.Add(Point2.Lerp(start.Plan, end.Plan, first >= 0 ? 0 : first / (first - last)));
                corners.Add(Point2.Lerp(end.Plan, start.Plan, last >= 0 ? 0 : last / (last - first)));
            }
        }

        corners.RemoveAll(corner => SideOf(corner) != side);
        return corners;
    }

    // A wall that crosses the line has a part on each side.
    private void Add(int number, Part? joinedTo)
    {
        Wall wall = obstacles.Walls[number];
        (int first, int last) = (SideOf(wall.Start.Plan), SideOf(wall.End.Plan));
        if (first * last < 0)
        {
            double crossing = line.FractionWhereMet(wall.Line)!.Value;
            AddIfJoined(new(wall.Part(0, crossing), first));
            AddIfJoined(new(wall.Part(crossing, 1), last));
        }
        else if (first + last != 0)
        {
            AddIfJoined(new(wall, Math.Sign(first + last)));
        }

        void AddIfJoined(Part part)
        {
            if (!found.Contains((number, part.Side)) && (joinedTo is null || AreJoined(joinedTo, part)))
            {
                found.Add((number, part.Side));
                parts.Add(part);
            }
        }
    }

    private bool AreJoined(Part one, Part other)
    {
        (Wall first, Wall second) = (one.Wall, other.Wall);
        return IsJoint(first.Start.Plan) || IsJoint(first.End.Plan) || IsJoint(second.Start.Plan) || IsJoint(second.End.Plan)
            || (first.Line.FractionWhereMet(second.Line) is { } crossing && IsJoint(second.Line.At(crossing)));

        bool IsJoint(Point2 point)
        {
            if (first.Line.DistanceTo(point) > MaxGap || second.Line.DistanceTo(point) > MaxGap)
            {
                return false;
            }

            (double top, double otherTop) = (first.TopNear(point), second.TopNear(point));
            return HeightAbovePlane(new(point, Math.Min(top, otherTop))) >= 0
                ? one.Side == other.Side || IsAlongside(point)
                : first.IsFacade == second.IsFacade && Math.Abs(top - otherTop) <= MaxGap;
        }
    }

    private int SideOf(Point2 point) =>
        line.Offset(point) is var offset && Math.Abs(offset) > Point2.Tolerance ? Math.Sign(offset) : 0;

    private bool IsAlongside(Point2 point) => (Math.Abs(line.FractionOf(point) - 0.5) - 0.5) * line.Length <= Point2.Tolerance;

    private double HeightAbovePlane(Point3 point) =>
        point.Z - direct.OnLateralPlane(point.Plan).Z is var height && Math.Abs(height) > Point2.Tolerance ? height : 0;

    private sealed record Part(Wall Wall, int Side);
}
