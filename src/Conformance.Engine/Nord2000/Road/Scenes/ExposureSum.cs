using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Adds up what reaches the receiver from a source point by all its paths. A workspace for one thread.</summary>
internal sealed class ExposureSum
{
    private readonly PathModel model = PathModel.ForThisThread;
    private readonly Scene scene;
    private readonly Reflections reflections;
    private readonly CancellationToken cancellation;
    private readonly ImageTree.Routes routes;
    private readonly ProfileCutter cutter;
    private readonly PathEffects effects;
    private readonly Point2[] corners = new Point2[Reflections.MaxOrder + 2];
    private readonly WallHit[] hits = new WallHit[Reflections.MaxOrder];
    private readonly double[] transfer = new double[SubSources.BufferLength];
    private readonly double[] spectrum = new double[BandMath.Count];

    public ExposureSum(Scene scene, Reflections reflections, CancellationToken cancellation)
    {
        (this.scene, this.reflections, this.cancellation) = (scene, reflections, cancellation);
        routes = reflections.NewSearch();
        cutter = new(scene);
        effects = new(scene, model);
    }

    /// <summary>Adds a day's sound exposure from one group of source points.</summary>
    /// <returns>The A-weighted energy of the loudest single vehicle there.</returns>
    public double Add(SourcePoint[] sources, Span<double> exposure)
    {
        double loudest = 0;
        effects.ClearCache();
        foreach (SourcePoint point in sources)
        {
            Array.Clear(transfer);
            AddPath(point, [], []);
            routes.StartFrom(point.Position.Plan);
            while (routes.MoveNext())
            {
                if (reflections.IsIncluded(point.Position.Plan, routes.Mirrors, routes.Points))
                {
                    AddPath(point, routes.Mirrors, routes.Points);
                }
            }

            loudest = Math.Max(loudest, AddTraffic(point, exposure));
        }

        return loudest;
    }

    private double AddTraffic(SourcePoint point, Span<double> exposure)
    {
        double loudest = 0;
        foreach ((Vehicle vehicle, double perDay) in point.Lane.Traffic)
        {
            PowerFactors factors = vehicle.At(scene.Atmosphere.Celsius, point.Gradient);
            Array.Clear(spectrum);
            foreach (SubSource source in vehicle.Sources)
            {
                vehicle.AddPower(source, factors, 1, source.In(transfer), spectrum);
            }

            BandMath.Add(exposure, perDay * point.Length / vehicle.MetresPerSecond, spectrum);
            loudest = Math.Max(loudest, BandMath.AWeighted(spectrum));
        }

        return loudest;
    }

    private void AddPath(SourcePoint point, ReadOnlySpan<int> mirrors, ReadOnlySpan<Point2> reflectionPoints)
    {
        cancellation.ThrowIfCancellationRequested();
        Span<Point2> path = corners.AsSpan(0, mirrors.Length + 2);
        path[0] = point.Position.Plan;
        reflectionPoints.CopyTo(path[1..]);
        path[^1] = scene.Receiver.Plan;
        Profile profile = effects.Next;
        bool hasObstacle = cutter.Cut(point, path, profile);
        if (!FindWallHits(mirrors, path, profile))
        {
            return;
        }

        // (295) weights the wind along each leg by its length. That sum equals the wind along the line from source to receiver,
        // times that line's share of the path's length.
        ProfileSimplifier.Simplify(profile, hasObstacle);
        Weather weather = scene.Atmosphere.Along(scene.WindDirection.Dot(path[^1] - path[0]) / profile.Length);
        Span<double> effect = effects.Calculate(point.Lane.Sources, weather);
        double receiver = scene.Receiver.Z + scene.ReceiverHeight;
        var directivity =
            new Directivity(point.Travel.Dot((path[1] - path[0]).Unit), profile.Length, receiver - point.Position.Z);
        foreach (SubSource source in point.Lane.Sources)
        {
            model.WriteDirectivity(source, directivity, spectrum);
            foreach (ref readonly WallHit hit in hits.AsSpan(0, mirrors.Length))
            {
                hit.Reflector.Apply(model, hit, weather, point.Position.Z + source.Height(), receiver, spectrum);
            }

            BandMath.Add(source.In(transfer), 1, spectrum, source.In(effect));
        }
    }

    // False if a wall is buried where the path meets it.
    private bool FindWallHits(ReadOnlySpan<int> mirrors, ReadOnlySpan<Point2> path, Profile profile)
    {
        double before = 0;
        Point2 heading = (path[1] - path[0]).Unit;
        for (int at = 0; at < mirrors.Length; at++)
        {
            before += path[at].DistanceTo(path[at + 1]);
            Reflector reflector = reflections.Reflectors[mirrors[at]];
            double ground = profile.ElevationAt(before);
            if (!reflector.RisesAbove(ground))
            {
                return false;
            }

            // The heading is mirrored in the wall. It cannot be taken from the next leg, which has no length in a corner.
            Point2 along = reflector.Line.Direction;
            heading = (2 * heading.Dot(along) * along) - heading;
            hits[at] = new(reflector, path[at + 1], heading, before, profile.Length - before, ground);
        }

        return true;
    }
}
