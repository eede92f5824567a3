using System.Text.Json;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Input;
using Conformance.Model.IO;
using static Conformance.Engine.Input.GeometryReader;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Reads what <c>cnossos/propagation</c> and <c>cnossos/lines</c> have in common.</summary>
/// <remarks>
/// A value with an error gets a stand-in, so that the site can be built and its errors listed too. Nothing is calculated then.
/// </remarks>
internal static class SiteReader
{
    private const int MaxReflectionOrder = 100;
    private const int MaxSectors = 360;

    /// <summary>The fields of a scene that <see cref="Read"/> reads.</summary>
    public static string[] Fields { get; } = ["atmosphere", "ground", "terrain", "buildings", "barriers"];

    public static SiteInput Read(FieldReader scene)
    {
        AirInput air = scene.Required("atmosphere", field => ReadAir(field, scene.Problems)) ?? new(15, 70, 100);
        TerrainInput? terrain = scene.Optional<TerrainInput?>("terrain", field => ReadTerrain(field, scene.Problems), null);
        FieldReader? ground = scene.Part("ground", "default_G", "areas");
        return new(air, scene.Place)
        {
            Terrain = terrain,
            HasFaultyTerrain = terrain is null && scene.Has("terrain"),
            Areas = ground?.Parts("areas", ["G", "polygon"], ReadArea) ?? [],
            DefaultG = ground?.OptionalNumber("default_G", 0, 1),
            Buildings = scene.Parts("buildings", ["footprint", "courtyards", "roof_z", "absorption"], ReadBuilding),
            Barriers = scene.Parts("barriers", ["top", "absorption"], ReadBarrier),
        };
    }

    /// <summary>A required object, which is read on even if one of its fields is unknown. Null if it is no object.</summary>
    public static FieldReader? Part(this FieldReader owner, string name, params string[] known)
    {
        FieldReader? part = null;
        owner.Required(name, field => part = new(field, owner.Problems, known));
        return part;
    }

    /// <summary>An optional list of objects. One with an error is kept for further checks, unless it is read as null.</summary>
    public static T[] Parts<T>(this FieldReader owner, string name, string[] known, Func<FieldReader, T?> read)
        where T : class
    {
        List<T?> parts = [];
        owner.List(name, item =>
        {
            parts.Add(read(new(item, owner.Problems, known)));
            return item;
        });
        return [.. parts.OfType<T>()];
    }

    public static PathSettings ReadSettings(FieldReader? settings, bool lateralDiffraction) => new(
        lateralDiffraction,
        settings?.Required("reflection_order", order => order.Integer(0, MaxReflectionOrder)) ?? 0,
        settings?.Optional<double?>("max_reflected_length", length => length.Positive(), null) ?? double.PositiveInfinity,
        settings?.Place ?? new(() => "settings"));

    /// <summary>Reads one number, or a list by direction.</summary>
    public static FavourableShare ReadShare(JsonField share) =>
        share.Kind != JsonValueKind.Array ? new(share.Number(0, 1))
        : share.Items() is { Length: >= 4 and <= MaxSectors } sectors ? new(Array.ConvertAll(sectors, each => each.Number(0, 1)))
        : throw share.Error($"must be one number, or a list for 4 to {MaxSectors} directions, not {share.Items().Length}.");

    public static double[] ReadOctaves(JsonField list, double min, double max) => list.Items() is { Length: Octaves.Count } bands
        ? Array.ConvertAll(bands, band => band.Number(min, max))
        : throw list.Error($"must have {Octaves.Count} numbers, for 63 Hz to 8 kHz, not {list.Items().Length}.");

    private static AirInput ReadAir(JsonField field, InputProblems problems)
    {
        var air = new FieldReader(field, problems, "temperature_C", "relative_humidity_percent", "pressure_kPa");
        return new(
            air.Number("temperature_C", -60, 60),
            air.Number("relative_humidity_percent", 0, 100),
            air.OptionalNumber("pressure_kPa", 30, 200) ?? AirAbsorption.StandardPressureKilopascals);
    }

    private static TerrainInput ReadTerrain(JsonField field, InputProblems problems)
    {
        var terrain = new FieldReader(field, problems, "lines", "points", "derived_triangles");
        return new(
            terrain.List("derived_triangles", ReadTriangle),
            new(() => new(terrain.List("lines", ReadLine), terrain.List("points", ReadPoint))),
            terrain.Place);
    }

    private static PointInput[] ReadTriangle(JsonField triangle) => triangle.Items() is { Length: 3 } corners
        ? Array.ConvertAll(corners, ReadPoint)
        : throw triangle.Error("must be three points [x, y, z].");

    private static GroundAreaInput? ReadArea(FieldReader area) =>
        (area.Required("polygon", ReadPolygon), area.Number("G", 0, 1)) is ({ } polygon, var ground)
            ? new(polygon, ground)
            : null;

    // With an error in its roof or a courtyard, the roof is not a number. No receiver then seems to be inside.
    private static BuildingInput? ReadBuilding(FieldReader building)
    {
        PolygonInput? footprint = building.Required("footprint", ReadPolygon);
        int errors = building.Problems.ErrorCount;
        PolygonInput[] courtyards = building.List("courtyards", ReadPolygon);
        double roof = building.Required("roof_z", Elevation);
        roof = building.Problems.ErrorCount == errors ? roof : double.NaN;
        double[]? absorption = ReadAbsorption(building);
        return footprint is null
            ? null
            : new(footprint, roof, absorption, building.Place) { Courtyards = courtyards, IsAbsorptionNull = IsNull(building) };
    }

    private static BarrierInput? ReadBarrier(FieldReader barrier) =>
        (barrier.Required("top", ReadLine), ReadAbsorption(barrier)) is ({ } top, var absorption)
            ? new(top, absorption, barrier.Place) { IsAbsorptionNull = IsNull(barrier) }
            : null;

    private static double[]? ReadAbsorption(FieldReader obstacle) =>
        obstacle.Optional<double[]?>("absorption", static absorption => ReadOctaves(absorption, 0, 1), null);

    private static bool IsNull(FieldReader obstacle) =>
        obstacle.Owner.Element.TryGetProperty("absorption", out JsonElement value) && value.ValueKind == JsonValueKind.Null;
}
