using System.Globalization;
using System.Runtime.Intrinsics;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>All of a scene but its sources and receivers, in local coordinates. Immutable and thread-safe.</summary>
internal sealed class Site
{
    private readonly InputPlace place;

    public Site(SiteInput input, LocalFrame frame, CancellationToken cancellation)
    {
        place = input.Place;
        Frame = frame;
        Air = new(new AirAbsorption(input.Air.Celsius, input.Air.Humidity, input.Air.Kilopascals));
        Terrain = input.Terrain is null ? null : TerrainBuilder.Build(input.Terrain, frame, cancellation);
        Ground = new(Array.ConvertAll(input.Areas, area => (frame.ToOutline(area.Outline), area.G)), input.DefaultG);
        Obstacles = new([.. input.Buildings.Select(ToObstacle)], [.. input.Barriers.Select(ToObstacle)]);
    }

    public LocalFrame Frame { get; }

    public Air Air { get; }

    /// <summary>Null for level ground at z = 0.</summary>
    public Terrain? Terrain { get; }

    public GroundCover Ground { get; }

    public Obstacles Obstacles { get; }

    /// <summary>The elevation of the bare ground, or null outside the terrain.</summary>
    public double? TryElevationAt(Point2 point) => Terrain is null ? 0 : Terrain.ElevationAt(point);

    /// <summary>The elevation of the bare ground at a point that a path passes.</summary>
    public double ElevationAt(Point2 point) => TryElevationAt(point)
        ?? throw place["terrain"].Error($"does not reach {Frame.Describe(point)}, where a path runs. Extend it.");

    /// <summary>G at a point that a path passes.</summary>
    public double GroundAt(Point2 point) => Ground.At(point)
        ?? throw place["ground"].Error($"no area covers {Frame.Describe(point)}, where a path runs. Add one, or give default_G.");

    private static OctaveVector? Reflection(double[]? absorption) =>
        absorption is null ? null : Octaves.ToDecibels(OctaveVector.One - Vector512.Create(absorption));

    private Obstacle ToObstacle(BuildingInput building, int index)
    {
        (Outline footprint, double roof) = (Frame.ToOutline(building.Footprint), building.RoofZ);
        if (footprint.Corners.All(corner => roof < TryElevationAt(corner) - Scenes.Terrain.BorderTolerance))
        {
            throw building.Place["roof_z"].Error(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground, which is at {TryElevationAt(footprint.Corners[0]):G6} m. Give it as an elevation."));
        }

        var top = new Point3[footprint.Corners.Count + 1];
        for (int at = 0; at < top.Length; at++)
        {
            top[at] = new(footprint.Corners[at % footprint.Corners.Count], roof);
        }

        return new($"buildings[{index}]", top, footprint, Reflection(building.Absorption));
    }

    private Obstacle ToObstacle(BarrierInput barrier, int index) =>
        new($"barriers[{index}]", Frame.ToLine(barrier.Top), null, Reflection(barrier.Absorption));
}
