using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>A building with a flat roof, or a thin barrier.</summary>
/// <param name="top">The top edges of its walls.</param>
/// <param name="footprint">Null for a barrier.</param>
/// <param name="reflection">10 lg(1 - absorption) in dB, or null if it only screens.</param>
internal sealed class Obstacle(InputPlace place, (Point3 Start, Point3 End)[] top, Outline? footprint, OctaveVector? reflection)
{
    public InputPlace Place => place;

    /// <summary>Its place in the scene, such as <c>buildings[2]</c>.</summary>
    public string Name => field ??= place.ToString().Split("scene.")[^1];

    public (Point3 Start, Point3 End)[] Top => top;

    public Outline? Footprint => footprint;

    public OctaveVector? Reflection => reflection;

    public double RoofZ { get; } = top[0].Start.Z;
}

/// <summary>One straight, vertical piece of an obstacle, given by its top edge.</summary>
internal readonly record struct Wall(Obstacle Owner, Point3 Start, Point3 End)
{
    public Segment Line => new(Start.Plan, End.Plan);

    public bool IsFacade => Owner.Footprint is not null;

    public double TopAt(double fraction) => double.Lerp(Start.Z, End.Z, fraction);

    /// <summary>The elevation of its top at the point of it that is nearest to a given one.</summary>
    public double TopNear(Point2 point) => Start.Z == End.Z ? Start.Z : TopAt(Math.Clamp(Line.FractionOf(point), 0, 1));

    public Wall Part(double from, double to) =>
        new(Owner, from == 0 ? Start : Point3.Lerp(Start, End, from), to == 1 ? End : Point3.Lerp(Start, End, to));
}

/// <summary>A scene's buildings and barriers, indexed for search. Immutable and thread-safe.</summary>
internal sealed class Obstacles
{
    private readonly Lazy<Reflectors> reflectors;

    public Obstacles(Obstacle[] buildings, Obstacle[] barriers, CancellationToken cancellation)
    {
        (Buildings, Barriers) = (buildings, barriers);
        Footprints = new(Array.ConvertAll(buildings, each => each.Footprint!), Array.ConvertAll(buildings, each => each.RoofZ));
        List<Wall> walls = [];
        foreach (Obstacle owner in buildings.Concat(barriers))
        {
            foreach ((Point3 start, Point3 end) in owner.Top)
            {
                walls.Add(new(owner, start, end));
            }
        }

        Walls = [.. walls];
        WallIndex = new(Array.ConvertAll(Walls, wall => wall.Line));
        reflectors = new(() => new(this, cancellation));
    }

    public Obstacle[] Buildings { get; }

    public Obstacle[] Barriers { get; }

    /// <summary>In the order of <see cref="Buildings"/>.</summary>
    public Footprints Footprints { get; }

    public Wall[] Walls { get; }

    public SegmentIndex WallIndex { get; }

    /// <summary>They are worked out when first asked for.</summary>
    public Reflectors Reflectors => reflectors.Value;

    public Crests ToCrests() => new(WallIndex, Array.ConvertAll(Walls, wall => (wall.Start.Z, wall.End.Z)), AreGround: false);

    /// <summary>The highest building that a point is strictly inside of.</summary>
    /// <param name="work">Counts the work, in boxes looked at.</param>
    public Obstacle? BuildingAt(Point2 point, ref long work)
    {
        Obstacle? highest = null;
        BoxTree.Query<Box> search = Footprints.Tree.Find(Box.Around(point));
        while (search.MoveNext())
        {
            Obstacle building = Buildings[search.Current];
            if ((highest is null || building.RoofZ > highest.RoofZ) && building.Footprint!.Contains(point))
            {
                highest = building;
            }
        }

        work += search.Work;
        return highest;
    }

    public Obstacle? BuildingAt(Point2 point)
    {
        long work = 0;
        return BuildingAt(point, ref work);
    }

    /// <summary>The building that a point is inside of, below its roof.</summary>
    public Obstacle? Enclosing(Point3 point) =>
        BuildingAt(point.Plan) is { } building && point.Z < building.RoofZ - Point2.Tolerance ? building : null;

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
