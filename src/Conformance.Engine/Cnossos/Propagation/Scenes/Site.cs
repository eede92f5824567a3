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
    // Nearer crossings of the terrain's edges count as one. A gradient over less would be mostly rounding.
    private const double MinGroundStep = 1e-3;

    private readonly InputPlace place;

    /// <param name="problems">Gets every error. The site then lacks those parts, and serves only to check the others.</param>
    public Site(SiteInput input, LocalFrame frame, InputProblems problems, CancellationToken cancellation)
    {
        place = input.Place;
        Frame = frame;
        Air = new(new AirAbsorption(input.Air.Celsius, input.Air.Humidity, input.Air.Kilopascals));
        Terrain = input.Terrain is null
            ? null
            : problems.Try(() => TerrainBuilder.Build(input.Terrain, frame, problems, cancellation));
        KnowsElevations = !input.HasFaultyTerrain && (input.Terrain is null || Terrain is not null);
        Ground = new(problems.Each(input.Areas, area => (frame.ToOutline(area.Outline), area.G)), input.DefaultG);
        Obstacles = new(problems.Each(input.Buildings, ToObstacle), problems.Each(input.Barriers, ToObstacle), cancellation);
    }

    public LocalFrame Frame { get; }

    public Air Air { get; }

    /// <summary>Null for level ground at z = 0.</summary>
    public Terrain? Terrain { get; }

    /// <summary>False if the terrain has an error. Nothing can then be checked against the ground.</summary>
    public bool KnowsElevations { get; }

    public GroundCover Ground { get; }

    public Obstacles Obstacles { get; }

    /// <summary>The elevation of the bare ground, or null outside the terrain.</summary>
    public double? TryElevationAt(Point2 point) => Terrain is null ? 0 : Terrain.ElevationAt(point);

    /// <summary>The elevation of the bare ground at a point that a path passes.</summary>
    public double ElevationAt(Point2 point) => TryElevationAt(point)
        ?? throw place["terrain"].Error($"does not reach {Frame.Describe(point)}, where a path runs. Extend it.");

    /// <summary>
    /// The vertices of the bare ground under a line, with its two ends: the fraction of the line, and the elevation, which is
    /// null outside the terrain.
    /// </summary>
    public List<(double Fraction, double? Z)> GroundUnder(Segment line)
    {
        List<(double Fraction, double? Z)> ground = [(0, TryElevationAt(line.Start))];
        if (Terrain is not null)
        {
            List<Crossing> crossings = [];
            Terrain.Edges.Cross(line, crossings);
            double length = line.Length;
            foreach (Crossing crossing in crossings)
            {
                if (crossing.Distance > (ground[^1].Fraction * length) + MinGroundStep
                    && crossing.Distance < length - MinGroundStep)
                {
                    ground.Add((crossing.Distance / length, Terrain.ElevationAt(crossing)));
                }
            }
        }

        ground.Add((1, TryElevationAt(line.End)));
        return ground;
    }

    /// <summary>G at a point that a path passes.</summary>
    public double GroundAt(Point2 point) => Ground.At(point)
        ?? throw place["ground"].Error($"no area covers {Frame.Describe(point)}, where a path runs. Add one, or give default_G.");

    private static OctaveVector? Reflection(double[]? absorption) =>
        absorption is null ? null : Octaves.ToDecibels(OctaveVector.One - Vector512.Create(absorption));

    private Obstacle ToObstacle(BuildingInput building)
    {
        (Outline footprint, double roof) = (Frame.ToOutline(building.Footprint, building.Courtyards), building.RoofZ);
        if (KnowsElevations && footprint.Corners.All(corner => roof < TryElevationAt(corner) - Scenes.Terrain.BorderTolerance))
        {
            throw building.Place["roof_z"].Error(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground, which is at {TryElevationAt(footprint.Corners[0]):G6} m. Give it as an elevation."));
        }

        var top = new (Point3, Point3)[footprint.Edges.Count];
        for (int edge = 0; edge < top.Length; edge++)
        {
            top[edge] = (new(footprint.Edge(edge).Start, roof), new(footprint.Edge(edge).End, roof));
        }

        return new(building.Place, top, footprint, Reflection(building.Absorption));
    }

    private Obstacle ToObstacle(BarrierInput barrier) =>
        Point3.Pieces(Frame.ToLine(barrier.Top)).ToArray() is { Length: > 0 } top
            ? new(barrier.Place, top, null, Reflection(barrier.Absorption))
            : throw barrier.Top.Place.Error("must have at least 2 points that differ in plan.");
}
