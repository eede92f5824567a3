using System.Runtime.InteropServices;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>A point of a profile, with the ground of the segment that starts there.</summary>
/// <param name="S">Metres from the source along the unfolded path.</param>
/// <param name="IsFixed">Whether it is an end, a road edge or part of an obstacle, which simplifying must keep.</param>
/// <param name="IsTerrain">Whether it is a height of the terrain, such as a contour's.</param>
internal record struct Vertex(double S, double Z, GroundSurface Surface, bool IsFixed, bool IsTerrain = false);

/// <summary>The terrain under one path while it is put together. It is used again from path to path.</summary>
internal sealed class Profile
{
    /// <summary>Points nearer to each other than this are one.</summary>
    public const double Resolution = 0.001;

    /// <summary>The width of a vertical face, as in the straight-road cases.</summary>
    public const double FaceWidth = 0.01;

    private const double SameDistance = 1e-8;

    public List<Vertex> Points { get; } = [];

    /// <summary>Where the path runs through forest, in order.</summary>
    public List<(double Start, double End)> Belts { get; } = [];

    public double Length => Points[^1].S;

    public double ElevationAt(double s)
    {
        int at = SegmentAt(s);
        (Vertex a, Vertex b) = (Points[at], Points[at + 1]);
        return a.Z + ((b.Z - a.Z) * (s - a.S) / (b.S - a.S));
    }

    /// <summary>Changes the kind of ground between two distances.</summary>
    public void Cover(double from, double to, GroundSurface surface)
    {
        int first = Split(from);
        foreach (ref Vertex point in Between(first, Split(to)))
        {
            point.Surface = surface;
        }
    }

    /// <summary>Puts an obstacle on the profile. It has two feet and a level top, which may be a single point.</summary>
    /// <returns>False if it is nowhere above the ground.</returns>
    public bool AddObstacle(double firstFoot, double from, double to, double lastFoot, double top, GroundSurface surface)
    {
        // The profile's ends must not move, so an obstacle that reaches one is cut back.
        from = Math.Max(from, FaceWidth);
        to = Math.Min(to, Length - FaceWidth);
        if (to < from || Math.Min(ElevationAt(from), ElevationAt(to)) >= top - SameDistance)
        {
            return false;
        }

        var near = new Vertex(from, Math.Max(top, ElevationAt(from)), surface, IsFixed: true);
        var far = new Vertex(to, Math.Max(top, ElevationAt(to)), surface, IsFixed: true);
        int first = Split(Math.Clamp(firstFoot, 0, from - FaceWidth));
        int last = Split(Math.Min(Math.Max(lastFoot, to + FaceWidth), Length));
        Points[first] = Points[first] with { Surface = surface, IsFixed = true };
        Points[last] = Points[last] with { IsFixed = true };
        Points.RemoveRange(first + 1, last - first - 1);
        Points.Insert(first + 1, near);
        if (to - from >= Resolution)
        {
            Points.Insert(first + 2, far);
        }

        return true;
    }

    /// <summary>
    /// Whether the model would give the same for both, as it does for paths that are each other's mirror image.
    /// </summary>
    public bool IsSameAs(Profile other)
    {
        if (Math.Abs(Length - other.Length) > SameDistance || Points.Count != other.Points.Count
            || Belts.Count + other.Belts.Count > 0)
        {
            return false;
        }

        for (int at = 0; at < Points.Count; at++)
        {
            (Vertex a, Vertex b) = (Points[at], other.Points[at]);
            if (Math.Abs(a.S - b.S) > SameDistance || Math.Abs(a.Z - b.Z) > SameDistance || !a.Surface.IsSameAs(b.Surface))
            {
                return false;
            }
        }

        return true;
    }

    private Span<Vertex> Between(int first, int last) => CollectionsMarshal.AsSpan(Points)[first..last];

    private int SegmentAt(double s)
    {
        int low = 0;
        for (int high = Points.Count - 1; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = Points[middle].S <= s ? (middle, high) : (low, middle);
        }

        return low;
    }

    // The number of the point at a distance, which is added if there is none.
    private int Split(double s)
    {
        int at = SegmentAt(s);
        if (s - Points[at].S < Resolution)
        {
            return at;
        }

        if (Points[at + 1].S - s >= Resolution)
        {
            Points.Insert(at + 1, new(s, ElevationAt(s), Points[at].Surface, IsFixed: false));
        }

        return at + 1;
    }
}
