using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>A building with a flat roof, or a thin barrier.</summary>
/// <param name="Name">Its place in the scene, such as <c>buildings[2]</c>.</param>
/// <param name="Top">The top edge of its walls; a building's returns to where it began.</param>
/// <param name="Footprint">Null for a barrier.</param>
/// <param name="Reflection">10 lg(1 - absorption) in dB, or null if it only screens.</param>
internal sealed record Obstacle(string Name, Point3[] Top, Outline? Footprint, OctaveVector? Reflection)
{
    public double RoofZ => Top[0].Z;
}

/// <summary>One straight, vertical wall of an obstacle, given by its top edge.</summary>
internal readonly record struct Wall(Obstacle Owner, Point3 Start, Point3 End)
{
    public Segment Line => new(Start.Plan, End.Plan);

    public bool IsFacade => Owner.Footprint is not null;

    public ReflectingSide Side =>
        Owner.Footprint is null ? ReflectingSide.Both
        : Owner.Footprint.OutsideIsLeft ? ReflectingSide.Left
        : ReflectingSide.Right;

    public double TopAt(double fraction) => double.Lerp(Start.Z, End.Z, fraction);
}

/// <summary>A scene's buildings and barriers, indexed for search. Immutable and thread-safe.</summary>
internal sealed class Obstacles
{
    private readonly Obstacle[] buildings;
    private readonly BoxTree footprints;

    public Obstacles(Obstacle[] buildings, Obstacle[] barriers)
    {
        this.buildings = buildings;
        footprints = new(Array.ConvertAll(buildings, building => building.Footprint!.Bounds));
        List<Wall> walls = [];
        foreach (Obstacle owner in buildings.Concat(barriers))
        {
            foreach ((Point3 start, Point3 end) in Point3.Pieces(owner.Top))
            {
                walls.Add(new(owner, start, end));
            }
        }

        Walls = [.. walls];
        WallIndex = new(Array.ConvertAll(Walls, wall => wall.Line));
        Reflectors = Array.FindAll(Walls, wall => wall.Owner.Reflection is not null);
        Mirror[] mirrors = Array.ConvertAll(Reflectors, wall => new Mirror(wall.Line, wall.Side));
        Mirrors = new(mirrors, mirrors.Length == Walls.Length ? WallIndex.Tree : null);
    }

    public Wall[] Walls { get; }

    public SegmentIndex WallIndex { get; }

    /// <summary>The walls that reflect, in the order of <see cref="Mirrors"/>.</summary>
    public Wall[] Reflectors { get; }

    public MirrorIndex Mirrors { get; }

    /// <summary>
    /// The highest building that a point is strictly inside of. <paramref name="all"/> gets every such building.
    /// </summary>
    /// <param name="work">Counts the work, in boxes looked at.</param>
    public Obstacle? BuildingAt(Point2 point, List<Obstacle>? all, ref long work)
    {
        Obstacle? highest = null;
        BoxTree.Query<Box> search = footprints.Find(Box.Around(point));
        while (search.MoveNext())
        {
            if (buildings[search.Current] is var building && building.Footprint!.Contains(point))
            {
                all?.Add(building);
                highest = highest is null || building.RoofZ > highest.RoofZ ? building : highest;
            }
        }

        work += search.Work;
        return highest;
    }

    /// <summary>The building that a point is inside of, below its roof.</summary>
    public Obstacle? Enclosing(Point3 point)
    {
        long work = 0;
        return BuildingAt(point.Plan, null, ref work) is { } building && point.Z < building.RoofZ - Point2.Tolerance
            ? building
            : null;
    }

    public List<Wall> WallsNear(Point2 point, double distance)
    {
        List<Wall> near = [];
        foreach (int wall in WallIndex.Tree.Find(Box.Around(point, distance)))
        {
            if (WallIndex[wall].DistanceTo(point) <= distance)
            {
                near.Add(Walls[wall]);
            }
        }

        return near;
    }
}
