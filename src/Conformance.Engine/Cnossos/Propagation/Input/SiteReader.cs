using Conformance.Engine.Acoustics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Input;
using Conformance.Model.IO;
using static Conformance.Engine.Input.GeometryReader;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Reads what <c>cnossos/propagation</c> and <c>cnossos/lines</c> have in common.</summary>
internal static class SiteReader
{
    private const int MaxReflectionOrder = 100;

    /// <summary>The fields of a scene that <see cref="Read"/> reads.</summary>
    public static string[] Fields { get; } = ["atmosphere", "ground", "terrain", "buildings", "barriers"];

    public static SiteInput Read(JsonField scene) => new(ReadAir(scene["atmosphere"]), InputPlace.Of(scene))
    {
        Terrain = scene.Optional("terrain") is { } terrain ? ReadTerrain(terrain) : null,
        Areas = scene["ground"].Only("default_G", "areas").List("areas", ReadArea),
        DefaultG = scene["ground"].Optional("default_G")?.Number(0, 1),
        Buildings = scene.List("buildings", ReadBuilding),
        Barriers = scene.List("barriers", ReadBarrier),
    };

    public static PathSettings ReadSettings(JsonField settings, bool lateralDiffraction) => new(
        lateralDiffraction,
        settings["reflection_order"].Integer(0, MaxReflectionOrder),
        settings.Optional("max_reflected_length")?.Positive() ?? double.PositiveInfinity,
        InputPlace.Of(settings));

    public static double[] ReadOctaves(JsonField list, double min, double max) => list.Items() is { Length: Octaves.Count } bands
        ? Array.ConvertAll(bands, band => band.Number(min, max))
        : throw list.Error($"must have {Octaves.Count} numbers, for 63 Hz to 8 kHz, not {list.Items().Length}.");

    private static AirInput ReadAir(JsonField atmosphere)
    {
        atmosphere.Only("temperature_C", "relative_humidity_percent", "pressure_kPa");
        return new(
            atmosphere["temperature_C"].Number(-60, 60),
            atmosphere["relative_humidity_percent"].Number(0, 100),
            atmosphere.Optional("pressure_kPa")?.Number(30, 200) ?? AirAbsorption.StandardPressureKilopascals);
    }

    private static TerrainInput ReadTerrain(JsonField terrain)
    {
        terrain.Only("lines", "points", "derived_triangles");
        return new(
            terrain.List("derived_triangles", ReadTriangle),
            new(() => new(terrain.List("lines", ReadLine), terrain.List("points", ReadPoint))),
            InputPlace.Of(terrain));
    }

    private static PointInput[] ReadTriangle(JsonField triangle) => triangle.Items() is { Length: 3 } corners
        ? Array.ConvertAll(corners, ReadPoint)
        : throw triangle.Error("must be three points [x, y, z].");

    private static GroundAreaInput ReadArea(JsonField area)
    {
        area.Only("G", "polygon");
        return new(ReadPolygon(area["polygon"]), area["G"].Number(0, 1));
    }

    private static BuildingInput ReadBuilding(JsonField building)
    {
        building.Only("footprint", "roof_z", "absorption");
        return new(
            ReadPolygon(building["footprint"]), Elevation(building["roof_z"]), ReadAbsorption(building), InputPlace.Of(building));
    }

    private static BarrierInput ReadBarrier(JsonField barrier)
    {
        barrier.Only("top", "absorption");
        return new(ReadLine(barrier["top"]), ReadAbsorption(barrier));
    }

    private static double[]? ReadAbsorption(JsonField obstacle) =>
        obstacle.Optional("absorption") is { } absorption ? ReadOctaves(absorption, 0, 1) : null;
}
