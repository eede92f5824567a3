using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Whether a segment is concave, convex or in between, as one end of the path sees it (136)-(139).</summary>
internal struct RelativeHeight<T>
    where T : struct, ILanes<T>
{
    /// <summary>
    /// 1 where the end is high enough over the segment's line for a plain reflection, 0 where it is under the line.
    /// </summary>
    public PerBand<T> Value;

    /// <summary>The end's height over the line, raised to the least that counts as concave.</summary>
    public PerBand<T> Raised;

    /// <summary>
    /// MinConcaveHeight (373)-(375): the height h of one end that puts the ground at <paramref name="x"/> on the edge of the
    /// Fresnel zone. It solves √(x² + h²) + g - √(d² + (h + otherHeight)²) = extra, where g is the distance from that ground to
    /// the other end.
    /// It is huge if the ground is inside the zone at every height, and 0 if it is always outside.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T MinConcave(double otherHeight, double x, double d, T extra)
    {
        double g = Point.Hypot(d - x, otherHeight);
        T e = extra * ((2 * g) - extra);
        T linear = e + (2 * x * (d - x));
        T radicand = e * (e + (4 * x * d));
        T height = ((linear * otherHeight) + ((g - extra) * T.Sqrt(T.Max(radicand, 0)))) / ((((d - x) * (d - x)) - e) * 2);

        // Squaring twice gives a quadratic. For x outside 0..d its root may be complex, negative or no true solution.
        T validity = T.Min(T.Min(radicand, height), T.MultiplyAdd(height, 2 * otherHeight, linear));
        return T.IfLess(extra, g - otherHeight, T.IfLess(validity, 0, 0, height), LaneMath.Huge);
    }

    /// <summary>Classifies the segment in each band.</summary>
    /// <param name="height">Of this end over the segment's line.</param>
    /// <param name="clearance">Of this end over the ground under it.</param>
    /// <param name="straight">The straightened geometry, with this end as its source.</param>
    /// <param name="x">From this end's foot to the nearer end of the segment, in that geometry.</param>
    /// <param name="speed">The sound speed.</param>
    /// <param name="bands">The bands to classify.</param>
    [MethodImpl(Compile.Kernel)]
    public void Classify(double height, double clearance, in PlaneGeometry straight, double x, double speed, BandSet bands)
    {
        // Upwind the straightened height shrinks, down to 0 in a shadow zone. That must not make level ground convex.
        double effective = Math.Max(height, straight.Hs);

        // The tolerance keeps rounding from turning flat ground into a transition.
        bool isPlain = height <= 0 || height >= clearance - Point.Tolerance;
        foreach (int band in bands.Groups<T>())
        {
            if (isPlain)
            {
                Value[band] = height > 0 ? 1 : 0;
                Raised[band] = height;
                continue;
            }

            T extra = ThirdOctaves.InverseHertz<T>(band) * (speed / 16);
            T min = T.Min(MinConcave(Math.Max(straight.Hr, PlaneGeometry.MinHeight), x, straight.D, extra), clearance);
            Value[band] = T.IfLess(effective, min - Point.Tolerance, effective / min, 1);
            Raised[band] = T.Max(min, height);
        }
    }
}
