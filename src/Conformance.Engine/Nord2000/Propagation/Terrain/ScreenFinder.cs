using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>A screen reduced to three points of the profile, by their indices.</summary>
internal readonly record struct ScreenShape(int FootBefore, int Edge, int FootAfter);

/// <summary>
/// Chooses the edges that screen a path (300), (336). It uses straight rays, whatever the frequency and the weather.
/// </summary>
internal sealed class ScreenFinder
{
    private const double MinCorner = 0.0001;

    // These keep rounding from making a screen of flat ground, and from deciding between two equal edges.
    private const double MinHeight = Point.Tolerance;
    private const double Tie = 1e-9;

    /// <summary>The screen whose edge lengthens the path most.</summary>
    public ScreenShape Primary { get; private set; }

    /// <summary>The most important screen outside the primary one.</summary>
    public ScreenShape? Secondary { get; private set; }

    /// <summary>The most important other corner of the primary screen.</summary>
    public int? SecondEdge { get; private set; }

    /// <summary>The path difference Δℓ_0 of the primary edge in metres; negative under the line of sight.</summary>
    public double PrimaryDifference { get; private set; }

    /// <summary>The further path difference that the secondary screen adds.</summary>
    public double SecondaryDifference { get; private set; }

    /// <summary>The further path difference that the second edge adds.</summary>
    public double SecondEdgeDifference { get; private set; }

    /// <summary>Whether there is any screen.</summary>
    [MethodImpl(Compile.Scalar)]
    public bool Find(PathTerrain terrain)
    {
        if (terrain.MaxHeight <= MinHeight)
        {
            return false;
        }

        (int Point, double PathDifference) primary = (0, double.NegativeInfinity);
        for (int point = 1; point < terrain.Segments; point++)
        {
            if (IsCandidate(terrain, point))
            {
                KeepLarger(ref primary, point, PathDifference(terrain.Source, terrain[point], terrain.Receiver));
            }
        }

        if (primary.Point > 0)
        {
            (Primary, PrimaryDifference) = (Shape(terrain, primary.Point), primary.PathDifference);
            FindOthers(terrain);
        }

        return primary.Point > 0;
    }

    [MethodImpl(Compile.Scalar)]
    private void FindOthers(PathTerrain terrain)
    {
        // An edge under the line of sight is replaced by the point of that line above it.
        Point top = terrain[Primary.Edge];
        top = top with { Z = top.Z - Math.Min(top.Above(terrain.Source, terrain.Receiver), 0) };
        (int Point, double PathDifference) outside = (0, double.NegativeInfinity);
        (int Point, double PathDifference) inside = outside;
        for (int point = 1; point < terrain.Segments; point++)
        {
            if (point != Primary.Edge && IsCandidate(terrain, point))
            {
                double difference = point < Primary.Edge
                    ? PathDifference(terrain.Source, terrain[point], top)
                    : PathDifference(top, terrain[point], terrain.Receiver);
                KeepLarger(
                    ref point > Primary.FootBefore && point < Primary.FootAfter ? ref inside : ref outside, point, difference);
            }
        }

        (Secondary, SecondaryDifference) = (outside.Point > 0 ? Shape(terrain, outside.Point) : null, outside.PathDifference);
        (SecondEdge, SecondEdgeDifference) = (inside.Point > 0 ? inside.Point : null, inside.PathDifference);
    }

    private static void KeepLarger(ref (int Point, double PathDifference) best, int point, double difference) =>
        best = difference > best.PathDifference + Tie ? (point, difference) : best;

    [MethodImpl(Compile.Inline)]
    private static double PathDifference(Point from, Point over, Point to) =>
        Math.CopySign(from.DistanceTo(over) + over.DistanceTo(to) - from.DistanceTo(to), over.Above(from, to));

    [MethodImpl(Compile.Inline)]
    private static bool IsCandidate(PathTerrain terrain, int point) =>
        terrain.Baseline.Height(terrain[point]) > MinHeight && IsConvex(terrain, point);

    [MethodImpl(Compile.Inline)]
    private static bool IsConvex(PathTerrain terrain, int point) =>
        point > 0 && point < terrain.Segments && terrain[point].Above(terrain[point - 1], terrain[point + 1]) >= MinCorner;

    [MethodImpl(Compile.Scalar)]
    private static ScreenShape Shape(PathTerrain terrain, int edge)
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
