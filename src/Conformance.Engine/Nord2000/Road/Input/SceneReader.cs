using Conformance.Engine.Input;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;
using static Conformance.Engine.Input.GeometryReader;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reads the form of schemas/methods/nord2000-curved.schema.json, which the city street shares.</summary>
internal static class SceneReader
{
    private const int MaxRoads = 10_000;
    private const int MaxLanes = 100;
    private const int MaxFlows = 100;

    public static SceneInput Read(JsonField input)
    {
        input.Only(
            "roads", "region", "receiver", "ground", "screens", "buildings", "embankments", "forest", "weather",
            "reflection_order", "longest_reflected_path", "end_walls_reflect");
        ReceiverInput receiver = ReadReceiver(input["receiver"]);
        JsonField weatherField = input["weather"].Only([.. WeatherReader.Fields, "wind_from"]);
        WeatherInput weather = WeatherReader.Read(weatherField);
        JsonField? windFrom = weather.WindSpeed != 0 ? weatherField["wind_from"] : weatherField.Optional("wind_from");
        JsonField ground = input["ground"].Only("flow_resistivity", "roughness", "contours", "areas");
        CarriagewayInput[] roads =
            Array.ConvertAll(input["roads"].Items(1, MaxRoads), road => ReadRoad(road, input.Optional("region")));
        return new(roads, receiver, ReadGround(ground), weather, InputPlace.Of(input))
        {
            WindFrom = windFrom?.Number(-360, 360) ?? 0,
            Buildings = input.List("buildings", ReadBuilding),
            Screens = input.List("screens", ReadScreen),
            Contours = ground.List("contours", ReadLine),
            Areas = ground.List("areas", ReadArea),
            Embankments = input.List("embankments", ReadEmbankment),
            Forest = input.Optional("forest") is { } forest ? ReadForest(forest) : null,
            EndWallsReflect = input.Optional("end_walls_reflect")?.Boolean(),
            ReflectionOrder = input.Optional("reflection_order")?.Integer(0, Reflections.MaxOrder),
            MaxReflectedLength = input.NumberOr("longest_reflected_path", double.PositiveInfinity, 1, 1e6),
        };
    }

    private static ReceiverInput ReadReceiver(JsonField receiver)
    {
        receiver.Only("name", "x", "y", "height", "z_ground");
        return new(
            new(Coordinate(receiver["x"]), Coordinate(receiver["y"])),
            receiver["height"].ReceiverHeight(),
            receiver.Optional("z_ground")?.Elevation(),
            InputPlace.Of(receiver));
    }

    private static CarriagewayInput ReadRoad(JsonField road, JsonField? region)
    {
        road.Only(
            "name", "centre_line", "infinite", "width", "flow_resistivity", "surface", "source_spacing", "source_offset",
            "source_range", "lanes");
        bool isInfinite = road["infinite"].Boolean();
        LineInput centreLine = ReadLine(road["centre_line"]);
        double width = road["width"].Number(0.1, 200);
        SurfaceInput surface = VehicleReader.ReadSurface(road.Optional("surface"), region);
        LaneInput[] lanes = Array.ConvertAll(road["lanes"].Items(1, MaxLanes), lane => ReadLane(lane, width / 2));
        var defaults = new CarriagewayInput(centreLine, isInfinite, width, lanes, surface, InputPlace.Of(road));
        return defaults with
        {
            FlowResistivity = road.Optional("flow_resistivity")?.FlowResistivity() ?? defaults.FlowResistivity,
            SourceOffset = road.NumberOr("source_offset", defaults.SourceOffset, 0, 5),
            SourceSpacing = road.Optional("source_spacing")?.Number(0.01, 1e4),
            SourceRange = road.Optional("source_range")?.Number(1, 1e4),
        };
    }

    private static LaneInput ReadLane(JsonField lane, double halfWidth)
    {
        lane.Only("offset", "direction", "traffic");
        return new(
            lane["offset"].Number(-halfWidth, halfWidth),
            lane.Optional("direction")?.OneOf("forward", "backward") == "backward",
            Array.ConvertAll(lane["traffic"].Items(1, MaxFlows), ReadTraffic),
            InputPlace.Of(lane));
    }

    private static TrafficInput ReadTraffic(JsonField flow)
    {
        flow.Only([.. VehicleReader.Fields, "vehicles"]);
        return new(VehicleReader.Read(flow), flow["vehicles"].Number(0, RoadFields.MaxVehicles));
    }

    private static BuildingInput ReadBuilding(JsonField building)
    {
        building.Only("name", "outline", "z_roof", "reflection");
        return new(ReadPolygon(building["outline"]), building["z_roof"].Elevation(), ReadReflectance(building));
    }

    private static ScreenInput ReadScreen(JsonField screen)
    {
        screen.Only("name", "top", "reflection");
        return new(ReadLine(screen["top"]), ReadReflectance(screen));
    }

    private static GroundAreaInput ReadArea(JsonField area)
    {
        area.Only("name", "outline", "flow_resistivity", "roughness");
        return new(ReadPolygon(area["outline"]), ReadGround(area));
    }

    private static EmbankmentInput ReadEmbankment(JsonField bank)
    {
        bank.Only("name", "top", "z_top", "base", "flow_resistivity");
        return new(
            Top: ReadPolygon(bank["top"]),
            Base: ReadPolygon(bank["base"]),
            TopElevation: bank["z_top"].Elevation(),
            Ground: bank.Optional("flow_resistivity") is { } own ? GroundSurface.Of(own.FlowResistivity()) : null);
    }

    private static ForestInput ReadForest(JsonField forest)
    {
        forest.Only(["outlines", .. RoadFields.ForestFields]);
        return new(RoadFields.ReadForest(forest), Array.ConvertAll(forest["outlines"].Items(), ReadPolygon));
    }

    private static GroundSurface ReadGround(JsonField owner) =>
        GroundSurface.Of(owner["flow_resistivity"].FlowResistivity(), owner.Optional("roughness").Roughness());

    private static double ReadReflectance(JsonField owner) => owner.NumberOr("reflection", 1, 0, 1);
}
