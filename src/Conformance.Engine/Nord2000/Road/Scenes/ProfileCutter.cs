using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// Cuts the terrain profile of a path, unfolded at its reflections, out of a scene. A workspace for one thread.
/// </summary>
/// <remarks>RL 18-18 leaves this step to the implementer, which is why the curved road has wider limits.</remarks>
internal sealed class ProfileCutter(Scene scene)
{
    private static readonly GroundSurface Hard = GroundSurface.Of(GroundSurface.HardFlowResistivity);

    private readonly Landscape landscape = scene.Landscape;
    private readonly GroundCutter ground = new(scene);
    private readonly List<Crossing> crossings = [];
    private readonly List<PathInterval> intervals = [];
    private readonly List<PathInterval> bases = [];
    private readonly List<LineCrossing> screens = [];
    private readonly List<(double Top, double From, double To)> obstacles = [];

    /// <param name="path">The source, the reflection points and the receiver.</param>
    /// <returns>Whether anything stands on the ground.</returns>
    public bool Cut(SourcePoint source, ReadOnlySpan<Point2> path, Profile profile)
    {
        double roadEdge = ground.Cut(source, path, profile);
        FindForest(path, profile.Belts);
        return AddEmbankments(path, roadEdge, profile) | AddObstacles(path, profile);
    }

    private bool AddEmbankments(ReadOnlySpan<Point2> path, double roadEdge, Profile profile)
    {
        bool any = false;
        landscape.EmbankmentTops.Cross(path, crossings, intervals);
        if (intervals.Count > 0)
        {
            landscape.EmbankmentBases.Cross(path, crossings, bases);
        }

        foreach (PathInterval top in intervals)
        {
            (double firstFoot, double lastFoot) = (top.From, top.To);
            foreach (PathInterval foot in bases)
            {
                if (foot.Owner == top.Owner && foot.From < top.To && foot.To > top.From)
                {
                    (firstFoot, lastFoot) = (Math.Min(firstFoot, foot.From), Math.Max(lastFoot, foot.To));
                }
            }

            // An embankment must not bury the source's road, nor lower a part of its top that the path has already crossed.
            firstFoot = Math.Max(firstFoot, roadEdge);
            foreach (PathInterval earlier in intervals)
            {
                firstFoot = earlier.Owner == top.Owner && earlier.To <= top.From ? Math.Max(firstFoot, earlier.To) : firstFoot;
            }

            (double elevation, GroundSurface surface) = landscape.Embankments[top.Owner];
            any |= profile.AddObstacle(
                firstFoot, Math.Max(top.From, firstFoot + Profile.FaceWidth), top.To, lastFoot, elevation, surface);
        }

        return any;
    }

    private bool AddObstacles(ReadOnlySpan<Point2> path, Profile profile)
    {
        obstacles.Clear();
        scene.Screens.Cross(path, Profile.FaceWidth, crossings, screens);
        foreach (LineCrossing screen in screens)
        {
            obstacles.Add((screen.Elevation, screen.Distance, screen.Distance));
        }

        scene.Buildings.Cross(path, crossings, intervals);
        foreach (PathInterval building in intervals)
        {
            obstacles.Add((scene.Roofs[building.Owner], building.From, building.To));
        }

        // The lowest first, so that where two touch or overlap the higher one stands on the lower.
        obstacles.Sort();
        bool any = false;
        foreach ((double top, double from, double to) in obstacles)
        {
            any |= profile.AddObstacle(from, from, to, to, top, Hard);
        }

        return any;
    }

    private void FindForest(ReadOnlySpan<Point2> path, List<(double Start, double End)> belts)
    {
        belts.Clear();
        landscape.ForestOutlines.Cross(path, crossings, intervals);
        intervals.Sort(static (a, b) => a.From.CompareTo(b.From));
        foreach (PathInterval forest in intervals)
        {
            if (belts.Count > 0 && forest.From <= belts[^1].End + Profile.Resolution)
            {
                belts[^1] = (belts[^1].Start, Math.Max(belts[^1].End, forest.To));
            }
            else
            {
                belts.Add((forest.From, forest.To));
            }
        }
    }
}
