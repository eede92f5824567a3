using System.Globalization;
using System.Runtime.Intrinsics;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Geometry;
using Conformance.Model.IO;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>All of a scene but its sources and receivers, in local coordinates. Immutable and thread-safe.</summary>
internal sealed class Site
{
    private readonly JsonField scene;

    public Site(JsonField scene, LocalFrame frame, CancellationToken cancellation)
    {
        this.scene = scene;
        Frame = frame;
        Air = ReadAir(scene["atmosphere"]);
        Terrain = scene.Optional("terrain") is { } terrain ? TerrainReader.Read(terrain, frame, cancellation) : null;
        JsonField ground = scene["ground"].Only("default_G", "areas");
        Ground = new(
            ground.List("areas", area => (frame.ReadOutline(area.Only("G", "polygon")["polygon"]), area["G"].Number(0, 1))),
            ground.Optional("default_G")?.Number(0, 1));
        Obstacles = new(
            [.. scene.List("buildings", item => item).Select(ReadBuilding)],
            [.. scene.List("barriers", item => item).Select(ReadBarrier)]);
    }

    /// <summary>The fields of a scene that a site reads.</summary>
    public static string[] Fields { get; } = ["atmosphere", "ground", "terrain", "buildings", "barriers"];

    public LocalFrame Frame { get; }

    public Air Air { get; }

    /// <summary>Null for level ground at z = 0.</summary>
    public Terrain? Terrain { get; }

    public GroundCover Ground { get; }

    public Obstacles Obstacles { get; }

    /// <summary>Reads eight numbers within limits.</summary>
    public static OctaveVector ReadOctaves(JsonField list, double min, double max) =>
        list.Items() is { Length: Octaves.Count } bands
            ? Vector512.Create(Array.ConvertAll(bands, band => band.Number(min, max)))
            : throw list.Error($"must have {Octaves.Count} numbers, for 63 Hz to 8 kHz, not {list.Items().Length}.");

    /// <summary>The elevation of the bare ground, or null outside the terrain.</summary>
    public double? TryElevationAt(Point2 point) => Terrain is null ? 0 : Terrain.ElevationAt(point);

    /// <summary>The elevation of the bare ground at a point that a path passes.</summary>
    public double ElevationAt(Point2 point) => TryElevationAt(point)
        ?? throw scene["terrain"].Error($"does not reach {Frame.Describe(point)}, where a path runs. Extend it.");

    /// <summary>G at a point that a path passes.</summary>
    public double GroundAt(Point2 point) => Ground.At(point)
        ?? throw scene["ground"].Error($"no area covers {Frame.Describe(point)}, where a path runs. Add one, or give default_G.");

    private static Air ReadAir(JsonField atmosphere) => new(new AirAbsorption(
        atmosphere.Only("temperature_C", "relative_humidity_percent", "pressure_kPa")["temperature_C"].Number(-60, 60),
        atmosphere["relative_humidity_percent"].Number(0, 100),
        atmosphere.Optional("pressure_kPa")?.Number(30, 200) ?? AirAbsorption.StandardPressureKilopascals));

    private static OctaveVector? ReadReflection(JsonField obstacle) =>
        obstacle.Optional("absorption") is { } absorption
            ? Octaves.ToDecibels(OctaveVector.One - ReadOctaves(absorption, 0, 1))
            : null;

    private Obstacle ReadBuilding(JsonField building, int index)
    {
        Outline footprint = Frame.ReadOutline(building.Only("footprint", "roof_z", "absorption")["footprint"]);
        double roof = LocalFrame.Elevation(building["roof_z"]);
        if (footprint.Corners.All(corner => roof < TryElevationAt(corner) - Scenes.Terrain.BorderTolerance))
        {
            throw building["roof_z"].Error(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground, which is at {TryElevationAt(footprint.Corners[0]):G6} m. Give it as an elevation."));
        }

        Point3[] top = [.. footprint.Corners.Append(footprint.Corners[0]).Select(corner => new Point3(corner, roof))];
        return new($"buildings[{index}]", top, footprint, ReadReflection(building));
    }

    private Obstacle ReadBarrier(JsonField barrier, int index) =>
        new($"barriers[{index}]", Frame.ReadLine3(barrier.Only("top", "absorption")["top"]), null, ReadReflection(barrier));
}
