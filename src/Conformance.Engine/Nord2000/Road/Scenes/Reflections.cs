using Conformance.Engine.Geometry;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Finds the reflected paths of a scene from the receiver's mirror images. Immutable and thread-safe.</summary>
internal sealed class Reflections
{
    public const int MaxOrder = 2;

    private const double MaxPaths = 1e6;
    private const double MaxTrials = 4e9;
    private const int Samples = 32;

    private readonly Scene scene;
    private readonly ImageTree images;

    public Reflections(Scene scene, CancellationToken cancellation)
    {
        this.scene = scene;
        int order = scene.Input.ReflectionOrder ?? (scene.Rules.IsCity ? 2 : 1);
        double maxLength = scene.Input.MaxReflectedLength;
        Reflectors = order == 0 ? [] : Reflector.Merge(scene.Faces);
        Mirror[] mirrors = Array.ConvertAll(Reflectors, reflector => reflector.Mirror);
        Point2[] sources = [.. scene.SourceGroups.SelectMany(sources => sources).Select(point => point.Position.Plan)];
        try
        {
            images = new(new MirrorIndex(mirrors), scene.Receiver.Plan, Box.Around(sources), order, maxLength, cancellation);
        }
        catch (InputException)
        {
            throw TooMany();
        }

        double trials = (double)images.Count * sources.Length;
        if (trials > MaxTrials || (trials > MaxPaths && EstimatePaths(sources) > MaxPaths))
        {
            throw TooMany();
        }
    }

    public Reflector[] Reflectors { get; }

    /// <summary>A new search for routes, for one thread. A route's mirrors are indices of <see cref="Reflectors"/>.</summary>
    public ImageTree.Routes NewSearch() => new(images);

    /// <summary>Whether a route belongs in the free-field level of a receiver on a facade (RL 18-18 section 4).</summary>
    public bool IsIncluded(Point2 source, ReadOnlySpan<int> mirrors, ReadOnlySpan<Point2> points)
    {
        if (mirrors.Length == 2 && mirrors[0] > mirrors[1] && points[0].DistanceTo(points[1]) <= Point2.Tolerance)
        {
            return false; // A ray into a corner is found in both orders.
        }

        // The receiver's own wall may be the first of two reflectors, but not the last. A reflection from behind that wall is
        // left out too: it comes back over the roof, and is negligible beside the direct sound.
        return Reflectors[mirrors[^1]].Line.DistanceTo(scene.Receiver.Plan) > Scene.FacadeDistance
            && (!IsBehindFacade(points[^1]) || IsBehindFacade(source));
    }

    private bool IsBehindFacade(Point2 point)
    {
        foreach (Segment facade in scene.OwnFacades)
        {
            if (facade.Offset(point) >= -Scene.FacadeDistance)
            {
                return false;
            }
        }

        return scene.OwnFacades.Length > 0;
    }

    private double EstimatePaths(Point2[] sources)
    {
        ImageTree.Routes routes = NewSearch();
        double found = 0;
        for (int sample = 0; sample < Samples; sample++)
        {
            routes.StartFrom(sources[sample * sources.Length / Samples]);
            while (routes.MoveNext())
            {
                found++;
            }
        }

        return sources.Length * found / Samples;
    }

    private InputException TooMany() => scene.Input.Place.Error(
        "the scene has too many reflected paths. "
        + "Set or lower longest_reflected_path, lower reflection_order, or raise source_spacing.");
}
