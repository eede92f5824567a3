using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>What sets the curved road and the city street apart, and what the engine's options choose.</summary>
/// <param name="IsCity">
/// In the city, a source point must also be within its road's reach in a straight line. By default, paths there have up to two
/// reflections and end walls do not reflect.
/// </param>
/// <param name="HasShoulders">Whether the ground leaves the road edge at 45°.</param>
/// <param name="EndWallsReflect">Overrules the input, unless it is null.</param>
internal sealed record SceneRules(bool IsCity, bool HasShoulders, bool? EndWallsReflect);

/// <summary>
/// Roads, terrain, screens and buildings round one receiver, in coordinates that start at the receiver. Immutable.
/// </summary>
internal sealed class Scene
{
    /// <summary>A receiver this near to a wall is on it.</summary>
    public const double FacadeDistance = 0.05;

    private const int MaxSourcePoints = 200_000;
    private const double MinSourceDistance = 0.1;

    public Scene(SceneInput input, SceneRules rules, CancellationToken cancellation)
    {
        (Input, Rules) = (input, rules);
        var frame = new LocalFrame(input.Receiver.Position);
        ReceiverHeight = input.Receiver.Height;
        Atmosphere = new(input.Weather);
        WindDirection = new(-double.SinPi(input.WindFrom / 180), -double.CosPi(input.WindFrom / 180));

        Outline[] outlines = Array.ConvertAll(input.Buildings, building => frame.ToOutline(building.Outline));
        Buildings = new(outlines);
        Roofs = Array.ConvertAll(input.Buildings, building => building.RoofElevation);
        Point3[][] screens = Array.ConvertAll(input.Screens, screen => frame.ToLine(screen.Top));
        Screens = new(screens);
        Landscape = new(input, frame);
        cancellation.ThrowIfCancellationRequested();

        Point2 position = MoveOutOfBuilding(outlines, input.Receiver.Place);
        Carriageway[] roads = Array.ConvertAll(input.Roads, road => new Carriageway(road, frame, position));
        Roads = new(roads);
        Receiver = new(position, input.Receiver.GroundElevation ?? DefaultGroundElevation(roads));
        SourceGroups = PlaceSources(roads);
        cancellation.ThrowIfCancellationRequested();

        bool endWallsReflect = rules.EndWallsReflect ?? input.EndWallsReflect ?? !rules.IsCity;
        Face[] facades = [.. outlines.SelectMany((outline, at) => Face.Of(outline, Roofs[at], input.Buildings[at].Reflectance))];
        OwnFacades = [.. facades.Select(face => face.Line).Where(line => line.DistanceTo(position) <= FacadeDistance)];
        Faces =
        [
            .. facades.Where(face => face.Reflectance > 0 && (endWallsReflect || !IsEndWall(face.Line))),
            .. screens.SelectMany((top, at) => Face.Of(top, input.Screens[at].Reflectance)).Where(face => face.Reflectance > 0),
        ];
    }

    public SceneInput Input { get; }

    public SceneRules Rules { get; }

    /// <summary>The ground under the receiver.</summary>
    public Point3 Receiver { get; }

    public double ReceiverHeight { get; }

    public Atmosphere Atmosphere { get; }

    /// <summary>The unit vector in which a positive wind blows.</summary>
    public Point2 WindDirection { get; }

    public RoadNetwork Roads { get; }

    /// <summary>All source points, in groups of one or two.</summary>
    public SourcePoint[][] SourceGroups { get; }

    public Landscape Landscape { get; }

    public LineSet Screens { get; }

    public OutlineSet Buildings { get; }

    public double[] Roofs { get; }

    /// <summary>The vertical faces that reflect.</summary>
    public Face[] Faces { get; }

    /// <summary>The walls that the receiver is on, with the outside to their left: two at a corner.</summary>
    public Segment[] OwnFacades { get; }

    // Rounded coordinates can put a receiver just behind its facade.
    private static Point2 MoveOutOfBuilding(Outline[] buildings, InputPlace receiver)
    {
        Point2 position = default;
        if (Array.Find(buildings, building => building.Contains(default)) is { } own
            && own.Locate(default, FacadeDistance) == Location.Boundary)
        {
            position = own.Edges.MinBy(edge => edge.DistanceTo(default)).NearestTo(default);
        }

        return Array.FindIndex(buildings, building => building.Contains(position)) is >= 0 and var inside
            ? throw receiver.Error($"is inside buildings[{inside}]. Put it on a facade or outside.")
            : position;
    }

    private double DefaultGroundElevation(Carriageway[] roads) => Input.Contours.Length == 0
        ? roads.MinBy(road => road.Distance)!.Nearest.Z
        : throw Input.Receiver.Place.Error("needs z_ground, the level of the ground under it, since the ground has contours.");

    private bool IsEndWall(Segment wall) =>
        Math.Abs(wall.Direction.Dot(Roads.DirectionNear(wall.At(0.5)))) < Math.Sqrt(0.5) - 1e-6;

    private SourcePoint[][] PlaceSources(Carriageway[] roads)
    {
        Lane[] lanes = [.. roads.SelectMany(road => road.Lanes)];
        if (lanes.Sum(lane => lane.MaxPointCount) > MaxSourcePoints)
        {
            throw lanes.MaxBy(lane => lane.MaxPointCount)!.Road.Place.Error(
                $"gives the scene more than {MaxSourcePoints} source points. Raise source_spacing or lower source_range.");
        }

        SourcePoint[][] groups = [.. lanes.SelectMany(lane => lane.SourceGroups(Receiver.Plan))
            .Select(sources => Array.FindAll(sources, IsIncluded))
            .Where(sources => sources.Length > 0)];
        return groups.Length > 0
            ? groups
            : throw Input.Place["roads"].Error("no source point with any vehicles is in range and outside the buildings.");
    }

    // A road under a building is taken to be covered.
    private bool IsIncluded(SourcePoint point)
    {
        double distance = point.Position.Plan.DistanceTo(Receiver.Plan);
        return distance < MinSourceDistance
            ? throw point.Lane.Road.Place.Error("has a source point less than 0.1 m from the receiver in plan.")
            : (!Rules.IsCity || distance < point.Lane.Road.Reach - Point2.Tolerance)
                && !Buildings.Covers(point.Position.Plan);
    }
}
