using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>
/// Finds the diffracting edges of a profile. It keeps its buffers from path to path, so each thread needs its own.
/// </summary>
internal sealed class EdgeSearch
{
    // A vertex that turns by less than this angle lies on a straight run.
    private const double MinTurn = 1e-6;

    private Point2[] corners = [];
    private Point2[] chain = [];
    private double[] differences = [];
    private int cornerCount;
    private int chainCount;
    private Point2 source;
    private Point2 receiver;

    public bool HasCorners => cornerCount > 0;

    /// <summary>The source, the edges that the last <see cref="FindUpperHull"/> touched, and the receiver.</summary>
    public ReadOnlySpan<Point2> Chain => chain.AsSpan(0, chainCount);

    /// <summary>Collects the corners: the vertices between source and receiver at which the profile turns downwards.</summary>
    public void Load(ReadOnlySpan<ProfilePoint> profile, Point2 from, Point2 to)
    {
        (source, receiver) = (from, to);
        if (corners.Length < profile.Length)
        {
            int size = 2 * profile.Length;
            (corners, chain, differences) = (new Point2[size], new Point2[size + 2], new double[size]);
        }

        Point2[] found = corners;
        int count = 0;
        for (int i = 1; i < profile.Length - 1; i++)
        {
            Point2 at = profile[i].Position;
            Point2 before = at - profile[i - 1].Position;
            Point2 after = profile[i + 1].Position - at;
            double turn = before.Cross(after);
            bool convex = turn < 0
                ? turn * turn > MinTurn * MinTurn * before.Dot(before) * after.Dot(after)
                : before.X + after.X == 0 && before.Y > 0 && after.Y < 0;
            if (convex && at.X > Point2.Tolerance && at.X < to.X - Point2.Tolerance)
            {
                found[count] = at;
                count++;
            }
        }

        cornerCount = count;
    }

    /// <summary>Finds the shortest chain of rays from source to receiver that passes over all corners.</summary>
    public void FindUpperHull(Rays rays)
    {
        Point2[] hull = chain;
        int count = 1;
        hull[0] = source;
        for (int i = 0; i <= cornerCount; i++)
        {
            Point2 next = i < cornerCount ? corners[i] : receiver;
            if (i == cornerCount || rays.IsAbove(next, hull[count - 1], receiver))
            {
                while (count > 1 && !rays.IsAbove(hull[count - 1], hull[count - 2], next))
                {
                    count--;
                }

                hull[count] = next;
                count++;
            }
        }

        chainCount = count;
    }

    /// <summary>Of the corners under a free ray, that with the greatest path difference.</summary>
    public Point2 NearestCorner(Rays rays)
    {
        (int nearest, double max) = (0, double.NegativeInfinity);
        rays.PathDifferences(source, corners.AsSpan(0, cornerCount), receiver, differences);
        for (int i = 0; i < cornerCount; i++)
        {
            // Of two that differ only by rounding, the first wins. Rotating the scene then changes nothing.
            if (differences[i] > max + 1e-9)
            {
                (nearest, max) = (i, differences[i]);
            }
        }

        return corners[nearest];
    }
}
