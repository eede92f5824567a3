using System.Runtime.InteropServices;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// Runs the propagation model on profiles, and reuses the result for an equal profile. A workspace for one thread.
/// </summary>
/// <remarks>Beside a straight road, the paths from the two source points of a group are often mirror images.</remarks>
internal sealed class PathEffects(Scene scene, PathModel model)
{
    private const int MaxCached = 32;

    private readonly List<Entry> entries = [new()];
    private readonly List<double> distances = [];
    private readonly List<double> elevations = [];
    private readonly List<GroundSurface> surfaces = [];
    private int cached;

    /// <summary>The profile to fill before the next <see cref="Calculate"/>.</summary>
    public Profile Next => entries[cached].Profile;

    /// <summary>
    /// Call this before each group of source points, so that its result does not depend on what the thread did before.
    /// </summary>
    public void ClearCache() => cached = 0;

    /// <summary>
    /// Spreading, air and terrain over <see cref="Next"/> as factors on energy: a spectrum for each sub-source.
    /// </summary>
    public Span<double> Calculate(SubSource[] sources, in Weather weather)
    {
        Entry entry = entries[cached];
        for (int at = 0; at < cached; at++)
        {
            if (Math.Abs(entries[at].Wind - weather.A) < 1e-12 && entries[at].Profile.IsSameAs(entry.Profile))
            {
                return entries[at].Energy;
            }
        }

        Load(entry.Profile);
        Span<double> effect = stackalloc double[BandMath.Count];
        Array.Clear(entry.Energy);
        entry.Wind = weather.A;
        foreach (SubSource source in sources)
        {
            double distance = model.Propagate(source, scene.ReceiverHeight, weather, scene.Atmosphere.Air, effect);
            BandMath.Add(source.In(entry.Energy), Transfer.Spreading(distance), effect);
        }

        cached = Math.Min(cached + 1, MaxCached);
        if (cached == entries.Count)
        {
            entries.Add(new());
        }

        return entry.Energy;
    }

    private void Load(Profile profile)
    {
        distances.Clear();
        elevations.Clear();
        surfaces.Clear();
        foreach (Vertex point in profile.Points)
        {
            distances.Add(point.S);
            elevations.Add(point.Z);
            surfaces.Add(point.Surface);
        }

        Span<GroundSurface> bySegment = CollectionsMarshal.AsSpan(surfaces)[..^1];
        model.SetProfile(CollectionsMarshal.AsSpan(distances), CollectionsMarshal.AsSpan(elevations), bySegment);
        if (profile.Belts.Count > 0)
        {
            model.SetForest(scene.Landscape.Forest!, CollectionsMarshal.AsSpan(profile.Belts));
        }
    }

    private sealed class Entry
    {
        public Profile Profile { get; } = new();

        public double[] Energy { get; } = new double[SubSources.BufferLength];

        public double Wind { get; set; }
    }
}
