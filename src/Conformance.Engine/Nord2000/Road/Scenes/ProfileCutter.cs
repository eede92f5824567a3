using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// Cuts the terrain profile of a path, unfolded at its reflections, out of a scene. A workspace for one thread.
/// </summary>
/// <remarks>RL 18-18 leaves this step to the implementer, which is why the curved road has wider limits.</remarks>
internal sealed class ProfileCutter(Scene scene)
{
    private static readonly GroundSurface Hard = GroundSurface.Of(20_000);

    private readonly Landscape landscape = scene.Landscape;
    private readonly GroundCutter ground = new(scene);
    private readonly List<Crossing> crossings = [];
    private readonly List<Passage> passages = [];
    private readonly List<Passage> bases = [];
    private readonly List<Spot> screens = [];
    private readonly List<(double Top, double From, double To)> obstacles = [];

    /// <param name="path">The source, the reflection points and the receiver.</param>
    /// <returns>Whether anything stands on the ground.</returns>
    public bool Cut(SourcePoint source, ReadOnlySpan<Point2> path, Profile profile)
    {
        double roadEdge = ground.Cut(source, path, profile);
        FindForest(path, profile.Belts);
        return RaiseBanks(path, roadEdge, profile) | RaiseObstacles(path, profile);
    }

    private bool RaiseBanks(ReadOnlySpan<Point2> path, double roadEdge, Profile profile)
    {
        bool any = false;
        landscape.BankTops.Cross(path, crossings, passages);
        if (passages.Count > 0)
        {
            landscape.BankBases.Cross(path, crossings, bases);
        }

        foreach (Passage top in passages)
        {
            (double firstFoot, double lastFoot) = (top.From, top.To);
            foreach (Passage foot in bases)
            {
                if (foot.Owner == top.Owner && foot.From < top.To && foot.To > top.From)
                {
                    (firstFoot, lastFoot) = (Math.Min(firstFoot, foot.From), Math.Max(lastFoot, foot.To));
                }
            }

            // A bank neither buries the road that the source is on, nor lowers a top that the path has already crossed.
            firstFoot = Math.Max(firstFoot, roadEdge);
            foreach (Passage earlier in passages)
            {
                firstFoot = earlier.Owner == top.Owner && earlier.To <= top.From ? Math.Max(firstFoot, earlier.To) : firstFoot;
            }

            (double level, GroundSurface surface) = landscape.Banks[top.Owner];
            any |= profile.Raise(firstFoot, Math.Max(top.From, firstFoot + Profile.FaceWidth), top.To, lastFoot, level, surface);
        }

        return any;
    }

    private bool RaiseObstacles(ReadOnlySpan<Point2> path, Profile profile)
    {
        obstacles.Clear();
        scene.Screens.Cross(path, Profile.FaceWidth, crossings, screens);
        foreach (Spot screen in screens)
        {
            obstacles.Add((screen.Elevation, screen.Distance, screen.Distance));
        }

        scene.Buildings.Cross(path, crossings, passages);
        foreach (Passage building in passages)
        {
            obstacles.Add((scene.Roofs[building.Owner], building.From, building.To));
        }

        // The lowest first, so that where two touch or overlap the higher one stands on the lower.
        obstacles.Sort();
        bool any = false;
        foreach ((double top, double from, double to) in obstacles)
        {
            any |= profile.Raise(from, from, to, to, top, Hard);
        }

        return any;
    }

    private void FindForest(ReadOnlySpan<Point2> path, List<(double Start, double End)> belts)
    {
        belts.Clear();
        landscape.Woods.Cross(path, crossings, passages);
        passages.Sort(static (a, b) => a.From.CompareTo(b.From));
        foreach (Passage wood in passages)
        {
            if (belts.Count > 0 && wood.From <= belts[^1].End + Profile.Resolution)
            {
                belts[^1] = (belts[^1].Start, Math.Max(belts[^1].End, wood.To));
            }
            else
            {
                belts.Add((wood.From, wood.To));
            }
        }
    }
}
