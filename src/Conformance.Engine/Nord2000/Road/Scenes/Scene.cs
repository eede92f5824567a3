using Conformance.Engine.Geometry;
using Conformance.Model.IO;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>What sets the curved road and the city street apart, and what the engine's options choose.</summary>
/// <param name="IsCity">
/// In the city a source point must also be within its road's reach as the crow flies; and unless the input says otherwise, paths
/// have up to two reflections and end walls do not reflect.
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

    public Scene(JsonField input, SceneRules rules, CancellationToken cancellation)
    {
        Input = input.Only(
            "roads", "region", "receiver", "ground", "screens", "buildings", "embankments", "forest", "weather",
            "reflection_order", "longest_reflected_path", "end_walls_reflect");
        Rules = rules;
        JsonField receiver = input["receiver"].Only("name", "x", "y", "height", "z_ground");
        var frame = new LocalFrame(new(Coordinate(receiver["x"]), Coordinate(receiver["y"])));
        ReceiverHeight = receiver["height"].ReceiverHeight();

        JsonField weather = input["weather"].Only([.. Atmosphere.Fields, "wind_from"]);
        Atmosphere = new(weather);
        double windFrom = (Atmosphere.HasWind ? weather["wind_from"] : weather.Optional("wind_from"))?.Number(-360, 360) ?? 0;
        WindDirection = new(-double.SinPi(windFrom / 180), -double.CosPi(windFrom / 180));

        Outline[] outlines =
            input.List("buildings", each => frame.ReadOutline(each.Only("name", "outline", "z_roof", "reflection")["outline"]));
        (Buildings, Roofs) = (new(outlines), input.List("buildings", building => building["z_roof"].Elevation()));
        Point3[][] screens = input.List("screens", screen => frame.ReadLine3(screen.Only("name", "top", "reflection")["top"]));
        Screens = new(screens);
        Landscape = new(input, frame);
        cancellation.ThrowIfCancellationRequested();

        Point2 position = MoveOutOfBuilding(outlines, receiver);
        Carriageway[] roads = Array.ConvertAll(
            input["roads"].Items(1, 10_000), road => new Carriageway(road, input.Optional("region"), frame, position));
        Roads = new(roads);
        Receiver = new(position, receiver.Optional("z_ground")?.Elevation() ?? (Landscape.HasContours
            ? throw receiver.Error("needs z_ground, the level of the ground under it, since the ground has contours.")
            : roads.MinBy(road => road.Distance)!.Nearest.Z));
        SourceGroups = PlaceSources(roads);
        cancellation.ThrowIfCancellationRequested();

        double[] buildingReflections = input.List("buildings", Reflection);
        double[] screenReflections = input.List("screens", Reflection);
        bool endWallsReflect = input.Optional("end_walls_reflect")?.Boolean() ?? !rules.IsCity;
        endWallsReflect = rules.EndWallsReflect ?? endWallsReflect;
        Face[] facades = [.. outlines.SelectMany((outline, at) => Face.Of(outline, Roofs[at], buildingReflections[at]))];
        OwnFacades = [.. facades.Select(face => face.Line).Where(line => line.DistanceTo(position) <= FacadeDistance)];
        Faces =
        [
            .. facades.Where(face => face.Reflectance > 0 && (endWallsReflect || !IsEndWall(face.Line))),
            .. screens.SelectMany((top, at) => Face.Of(top, screenReflections[at])).Where(face => face.Reflectance > 0),
        ];
    }

    public JsonField Input { get; }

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

    private static double Coordinate(JsonField field) => field.Number(-LocalFrame.MaxCoordinate, LocalFrame.MaxCoordinate);

    private static double Reflection(JsonField owner) => owner.NumberOr("reflection", 1, 0, 1);

    // Rounded coordinates can put a receiver just behind its facade.
    private static Point2 MoveOutOfBuilding(Outline[] buildings, JsonField receiver)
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

    private bool IsEndWall(Segment wall) =>
        Math.Abs(wall.Direction.Dot(Roads.DirectionNear(wall.At(0.5)))) < Math.Sqrt(0.5) - 1e-6;

    private SourcePoint[][] PlaceSources(Carriageway[] roads)
    {
        Lane[] lanes = [.. roads.SelectMany(road => road.Lanes)];
        if (lanes.Sum(lane => lane.MaxPointCount) > MaxSourcePoints)
        {
            throw lanes.MaxBy(lane => lane.MaxPointCount)!.Road.Field.Error(
                $"gives the scene more than {MaxSourcePoints} source points. Raise source_spacing or lower source_range.");
        }

        SourcePoint[][] groups = [.. lanes.SelectMany(lane => lane.SourceGroups(Receiver.Plan))
            .Select(sources => Array.FindAll(sources, IsIncluded))
            .Where(sources => sources.Length > 0)];
        return groups.Length > 0
            ? groups
            : throw Input["roads"].Error("no source point with any vehicles is in range and outside the buildings.");
    }

    // A road under a building is taken to be covered.
    private bool IsIncluded(SourcePoint point)
    {
        double distance = point.Position.Plan.DistanceTo(Receiver.Plan);
        return distance < MinSourceDistance
            ? throw point.Lane.Road.Field.Error("has a source point less than 0.1 m from the receiver in plan.")
            : (!Rules.IsCity || distance < point.Lane.Road.Reach - Point2.Tolerance)
                && !Buildings.Covers(point.Position.Plan);
    }
}
