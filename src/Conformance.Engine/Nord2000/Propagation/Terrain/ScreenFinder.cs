using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A screen reduced to three points of the profile, by their indices.</summary>
internal readonly record struct ScreenShape(int FootBefore, int Edge, int FootAfter);

/// <summary>
/// Chooses the edges that screen a path (300), (336): with straight lines, whatever the frequency and the weather.
/// </summary>
internal sealed class ScreenFinder
{
    private const double LeastCorner = 0.0001;

    // Rounding must neither raise a screen from flat ground nor decide between two equal edges.
    private const double LeastHeight = Point.Tolerance;
    private const double Tie = 1e-9;

    /// <summary>The screen whose edge lengthens the path most.</summary>
    public ScreenShape Primary { get; private set; }

    /// <summary>The most important screen outside the primary one.</summary>
    public ScreenShape? Secondary { get; private set; }

    /// <summary>The most important other corner of the primary screen.</summary>
    public int? SecondEdge { get; private set; }

    /// <summary>The path difference Δℓ_0 of the primary edge in metres; negative under the line of sight.</summary>
    public double PrimaryDetour { get; private set; }

    /// <summary>The further path difference that the secondary screen adds.</summary>
    public double SecondaryDetour { get; private set; }

    /// <summary>The further path difference that the second edge adds.</summary>
    public double SecondEdgeDetour { get; private set; }

    /// <summary>Whether there is any screen.</summary>
    [MethodImpl(Compile.Scalar)]
    public bool Find(Terrain terrain)
    {
        if (terrain.Highest <= LeastHeight)
        {
            return false;
        }

        (int Point, double Detour) primary = (0, double.NegativeInfinity);
        for (int point = 1; point < terrain.Segments; point++)
        {
            if (IsCandidate(terrain, point))
            {
                Compete(ref primary, point, Detour(terrain.Source, terrain[point], terrain.Receiver));
            }
        }

        if (primary.Point > 0)
        {
            (Primary, PrimaryDetour) = (Shape(terrain, primary.Point), primary.Detour);
            FindOthers(terrain);
        }

        return primary.Point > 0;
    }

    [MethodImpl(Compile.Scalar)]
    private void FindOthers(Terrain terrain)
    {
        // An edge under the line of sight is replaced by the point of that line above it.
        Point top = terrain[Primary.Edge];
        top = top with { Z = top.Z - Math.Min(top.Above(terrain.Source, terrain.Receiver), 0) };
        (int Point, double Detour) outside = (0, double.NegativeInfinity);
        (int Point, double Detour) inside = outside;
        for (int point = 1; point < terrain.Segments; point++)
        {
            if (point != Primary.Edge && IsCandidate(terrain, point))
            {
                double detour = point < Primary.Edge
                    ? Detour(terrain.Source, terrain[point], top)
                    : Detour(top, terrain[point], terrain.Receiver);
                Compete(ref point > Primary.FootBefore && point < Primary.FootAfter ? ref inside : ref outside, point, detour);
            }
        }

        (Secondary, SecondaryDetour) = (outside.Point > 0 ? Shape(terrain, outside.Point) : null, outside.Detour);
        (SecondEdge, SecondEdgeDetour) = (inside.Point > 0 ? inside.Point : null, inside.Detour);
    }

    private static void Compete(ref (int Point, double Detour) best, int point, double detour) =>
        best = detour > best.Detour + Tie ? (point, detour) : best;

    [MethodImpl(Compile.Inline)]
    private static double Detour(Point from, Point over, Point to) =>
        Math.CopySign(from.DistanceTo(over) + over.DistanceTo(to) - from.DistanceTo(to), over.Above(from, to));

    [MethodImpl(Compile.Inline)]
    private static bool IsCandidate(Terrain terrain, int point) =>
        terrain.Baseline.Height(terrain[point]) > LeastHeight && IsConvex(terrain, point);

    [MethodImpl(Compile.Inline)]
    private static bool IsConvex(Terrain terrain, int point) =>
        point > 0 && point < terrain.Segments && terrain[point].Above(terrain[point - 1], terrain[point + 1]) >= LeastCorner;

    [MethodImpl(Compile.Scalar)]
    private static ScreenShape Shape(Terrain terrain, int edge)
    {
        (int before, int after) = (edge - 1, edge + 1);
        while (IsConvex(terrain, before))
        {
            before--;
        }

        while (IsConvex(terrain, after))
        {
            after++;
        }

        return new(before, edge, after);
    }
}
