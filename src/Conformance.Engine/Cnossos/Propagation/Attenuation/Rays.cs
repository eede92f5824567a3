using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The two states of the atmosphere.</summary>
internal enum Condition
{
    /// <summary>Straight rays.</summary>
    Homogeneous,

    /// <summary>Rays bent down towards the ground.</summary>
    Favourable,
}

/// <summary>The rays of one path in its vertical plane, where X is the distance from the source and Y the elevation.</summary>
/// <param name="Curvature">0 for straight rays; else one over the radius of arcs that bulge upwards.</param>
/// <remarks>The loops are optimised at once: tuned by the JIT to flat profiles, they ran at a third of the speed.</remarks>
internal readonly record struct Rays(double Curvature)
{
    // Up to here the series of asin(x)/x below is within 1e-13. That covers a chord of an eighth of the radius, and so nearly
    // all.
    private const double SeriesEnd = 0.07;
    private const double Term2 = 1.0 / 6;
    private const double Term4 = 3.0 / 40;
    private const double Term6 = 15.0 / 336;
    private const double Term8 = 105.0 / 3456;

    /// <summary>
    /// The rays of a path whose ends are <paramref name="distance"/> apart. All its parts have the same radius (2.5.24).
    /// </summary>
    public static Rays In(Condition condition, double distance) =>
        new(condition == Condition.Favourable ? 1 / Math.Max(1000, 8 * distance) : 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Length(Point2 from, Point2 to) => Length(from.DistanceTo(to));

    /// <summary>The length of the rays from each point to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Length(ReadOnlySpan<Point2> points)
    {
        double length = 0;
        for (int i = 1; i < points.Length; i++)
        {
            length += Length(points[i - 1], points[i]);
        }

        return length;
    }

    /// <summary>The length of the ray over a chord, 2Γ asin(chord / 2Γ) (2.5.25).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Length(double chord)
    {
        if (Curvature == 0)
        {
            return chord;
        }

        double x = chord * Curvature * 0.5;
        double x2 = x * x;
        return x < SeriesEnd
            ? chord + (chord * x2 * (Term2 + (x2 * (Term4 + (x2 * (Term6 + (x2 * Term8)))))))
            : chord * Math.Asin(Math.Min(x, 1)) / Math.Min(x, 1);
    }

    /// <summary>Whether a point between the ends of a ray stands above it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsAbove(Point2 point, Point2 from, Point2 to)
    {
        Point2 chord = to - from;
        Point2 before = point - from;
        Point2 after = to - point;
        double twiceArea = chord.Cross(before) - (Point2.Tolerance * chord.X);

        // It is above the arc if the circle through all three points, of curvature 4 area / (a b c), is tighter.
        return twiceArea > 0 && (before.Dot(after) <= 0
            || 4 * twiceArea * twiceArea > Curvature * Curvature * chord.Dot(chord) * before.Dot(before) * after.Dot(after));
    }

    /// <summary>The path difference over one edge, which is negative for an edge under the ray (2.5.26), (2.5.27).</summary>
    /// <param name="chord">The straight distance between the ends.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double PathDifference(Point2 from, Point2 edge, Point2 to, double chord)
    {
        double detour = Length(from, edge) + Length(edge, to);
        if (from.X < edge.X && edge.X < to.X && (to - from).Cross(edge - from) < 0)
        {
            double first = chord * (edge.X - from.X) / (to.X - from.X);
            return (2 * (Length(first) + Length(chord - first))) - detour - Length(chord);
        }

        return detour - Length(chord);
    }

    /// <summary><see cref="PathDifference"/> for each of many edges between the ends, four at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PathDifferences(Point2 from, ReadOnlySpan<Point2> edges, Point2 to, Span<double> differences)
    {
        Point2 span = to - from;
        (double chord, double ray) = (span.Length, Length(span.Length));
        int i = 0;
        for (; Vector256.IsHardwareAccelerated && i + 4 <= edges.Length; i += 4)
        {
            Vector256<double> u =
                Vector256.Create(edges[i].X, edges[i + 1].X, edges[i + 2].X, edges[i + 3].X) - Vector256.Create(from.X);
            Vector256<double> z =
                Vector256.Create(edges[i].Y, edges[i + 1].Y, edges[i + 2].Y, edges[i + 3].Y) - Vector256.Create(from.Y);
            Vector256<double> restU = Vector256.Create(span.X) - u;
            Vector256<double> restZ = Vector256.Create(span.Y) - z;
            Vector256<double> before = Vector256.Sqrt((u * u) + (z * z));
            Vector256<double> after = Vector256.Sqrt((restU * restU) + (restZ * restZ));
            if (Vector256.GreaterThanOrEqualAny(Vector256.MaxNative(before, after) * Curvature, Vector256.Create(2 * SeriesEnd)))
            {
                break;
            }

            Vector256<double> detour = Lengths(before) + Lengths(after);
            Vector256<double> straight = Lengths(u * (chord / span.X)) + Lengths(restU * (chord / span.X));
            Vector256<double> under = Vector256.LessThan(z * span.X, u * span.Y);
            (Vector256.ConditionalSelect(under, (straight * 2) - detour, detour) - Vector256.Create(ray))
                .CopyTo(differences[i..]);
        }

        for (; i < edges.Length; i++)
        {
            differences[i] = PathDifference(from, edges[i], to, chord);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<double> Lengths(Vector256<double> chords)
    {
        Vector256<double> x2 = chords * chords * (Curvature * Curvature / 4);
        Vector256<double> tail = Vector256.Create(Term4) + (x2 * (Vector256.Create(Term6) + (x2 * Term8)));
        return chords + (chords * x2 * (Vector256.Create(Term2) + (x2 * tail)));
    }
}
