using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reduces a profile to the few segments that the propagation model is meant for (AV 1106/07).</summary>
internal static class ProfileSimplifier
{
    private const int MaxPlainPoints = 12;
    private const int MinFreePoints = 4;
    private const int OpenSegments = 10;
    private const int ScreenedSegments = 20;
    private const double StraightTolerance = 1e-7;

    /// <summary>Keeps the fixed points and every change of ground, and then the points that matter most to the shape.</summary>
    public static void Simplify(Profile profile, bool hasObstacle)
    {
        CollectionsMarshal.SetCount(profile.Points, DropJoints(CollectionsMarshal.AsSpan(profile.Points)));
        if (profile.Points.Count <= MaxPlainPoints)
        {
            return;
        }

        Span<Vertex> points = CollectionsMarshal.AsSpan(profile.Points);
        int segments = 0;
        for (int at = 1; at < points.Length; at++)
        {
            points[at].IsFixed |= !points[at].Surface.IsSameAs(points[at - 1].Surface);
            segments += points[at].IsFixed ? 1 : 0;
        }

        double tolerance = Math.Clamp(0.002 * profile.Length, 0.1, 1);
        int max = Math.Max(hasObstacle ? ScreenedSegments : OpenSegments, segments + MinFreePoints);
        for (; segments < max && Farthest(points, tolerance) is > 0 and var next; segments++)
        {
            points[next].IsFixed = true;
        }

        profile.Points.RemoveAll(static point => !point.IsFixed);
    }

    // The free point farthest from the line through the fixed ones, or 0 if none is beyond the tolerance.
    private static int Farthest(ReadOnlySpan<Vertex> points, double tolerance)
    {
        (int farthest, double maxDistance) = (0, tolerance);
        for (int start = 0, end = 1; end < points.Length; end++)
        {
            if (!points[end].IsFixed)
            {
                continue;
            }

            for (int at = start + 1; at < end; at++)
            {
                double distance = Deviation(points[start], points[at], points[end]);
                if (distance > maxDistance + StraightTolerance)
                {
                    (farthest, maxDistance) = (at, distance);
                }
            }

            start = end;
        }

        return farthest;
    }

    // Drops the points that change neither slope nor ground, and returns how many are left. Such a point still moves the model's
    // result by tenths of a dB, and the level must not depend on how a road or a row of houses was divided. The terrain's own
    // points stay.
    private static int DropJoints(Span<Vertex> points)
    {
        int count = 1;
        foreach (Vertex point in points[1..])
        {
            bool continues = count > 1
                && !points[count - 1].IsTerrain
                && points[count - 2].Surface.IsSameAs(points[count - 1].Surface)
                && Deviation(points[count - 2], points[count - 1], point) < StraightTolerance;
            count += continues ? 0 : 1;
            points[count - 1] = point;
        }

        return count;
    }

    [MethodImpl(Compile.Inline)]
    private static double Deviation(in Vertex start, in Vertex point, in Vertex end)
    {
        (double run, double rise) = (end.S - start.S, end.Z - start.Z);
        return Math.Abs((run * (point.Z - start.Z)) - (rise * (point.S - start.S))) / Math.Sqrt((run * run) + (rise * rise));
    }
}
