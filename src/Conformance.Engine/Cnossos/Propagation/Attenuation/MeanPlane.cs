using System.Runtime.CompilerServices;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>A vertex of the surface under a path. Roofs are part of it; a façade or a barrier repeats the same U.</summary>
/// <param name="U">The distance from the source in plan, along the route.</param>
/// <param name="Z">The elevation.</param>
/// <param name="G">The ground factor from here to the next vertex.</param>
internal readonly record struct ProfilePoint(double U, double Z, double G)
{
    public Point2 Position => new(U, Z);
}

/// <summary>The mean plane z = Slope u + Intercept of a part of a profile, and where that part's two ends are above it.</summary>
/// <param name="StartHeight">At right angles to the plane; negative below it.</param>
/// <param name="Distance">dp, between the ends' feet on the plane.</param>
/// <param name="Ground">Gpath.</param>
internal readonly record struct MeanPlane(
    double Slope, double Intercept, double StartHeight, double EndHeight, double Distance, double Ground)
{
    public double Zs => Math.Max(StartHeight, 0);

    public double Zr => Math.Max(EndHeight, 0);

    /// <summary>dp / (30 (zs + zr)): above 1 the ends are far apart for their height.</summary>
    public double DistanceRatio => Zs + Zr > 0 ? Distance / (30 * (Zs + Zr)) : double.PositiveInfinity;

    /// <summary>
    /// Fits the least-squares line (2.5.1)-(2.5.4). It is fitted to the whole surface, not only to the vertices.
    /// </summary>
    public static MeanPlane Fit(ReadOnlySpan<ProfilePoint> profile, Point2 start, Point2 end)
    {
        int first = 0;
        while (profile[first + 1].U <= start.X)
        {
            first++;
        }

        // The sums are relative to the start. Otherwise rounding would swamp a short part far from the source.
        double level = profile[first].Z;
        double u1 = 0;
        double z1 = Elevation(profile[first], profile[first + 1], start.X) - level;
        double width = end.X - start.X;
        (double area, double moment, double ground) = (0, 0, 0);
        for (int i = first + 1; i < profile.Length && u1 < width; i++)
        {
            double u2 = profile[i].U - start.X;
            double z2 = profile[i].Z - level;
            if (u2 > width)
            {
                (u2, z2) = (width, Elevation(profile[i - 1], profile[i], end.X) - level);
            }

            double step = u2 - u1;
            double sum = z1 + z2;
            area += step * sum;
            moment += step * ((u1 * (z1 + sum)) + (u2 * (z2 + sum)));
            ground += step * profile[i - 1].G;
            (u1, z1) = (u2, z2);
        }

        double perWidth = 1 / width;
        double slope = ((2 * moment * perWidth) - (3 * area)) * perWidth * perWidth;
        double atStart = level + (((area * perWidth) - (slope * width)) / 2);
        double cosine = 1 / Math.Sqrt(1 + (slope * slope));
        return new(
            slope,
            atStart - (slope * start.X),
            (start.Y - atStart) * cosine,
            (end.Y - atStart - (slope * width)) * cosine,
            Math.Abs(width + (slope * (end.Y - start.Y))) * cosine,
            ground * perWidth);
    }

    /// <summary>G'path (2.5.14). The shorter the distance, the more the ground at the source counts.</summary>
    public double GroundNear(double sourceGround) =>
        DistanceRatio is <= 1 and var q ? (Ground * q) + (sourceGround * (1 - q)) : Ground;

    /// <summary>The mirror image of a point in the mean plane.</summary>
    public Point2 Image(Point2 point)
    {
        double twice = 2 * (point.Y - (Slope * point.X) - Intercept) / (1 + (Slope * Slope));
        return new(point.X + (twice * Slope), point.Y - twice);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Elevation(in ProfilePoint a, in ProfilePoint b, double u) =>
        a.Z + ((b.Z - a.Z) * (u - a.U) / (b.U - a.U));
}
