using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Rays in a linear sound speed profile, which are arcs of circles (29)-(50).</summary>
/// <remarks>
/// These closed forms give the report's arcs without its branches, and without subtracting nearly equal numbers. They keep the
/// sign of ξ in upward refraction.
/// </remarks>
internal static class CircularRay
{
    /// <summary>A receiver counts as in the shadow zone from this share of the distance to it.</summary>
    public const double ShadowOnset = 0.95;

    private const int MaxNewtonSteps = 60;
    private const double NewtonTolerance = 1e-6;
    private const double MinXi = 1e-30;

    /// <summary>Limits ξ, so that the sound speed at each end is at least half of that at the ground.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Limit<T>(in PlaneGeometry plane, T xi)
        where T : struct, ILanes<T> => T.Max(xi, -0.5 / T.Max(T.Max(plane.Hs, plane.Hr), PlaneGeometry.MinHeight));

    /// <summary>The distance to the shadow zone (43) for a limited ξ; very great unless ξ is negative.</summary>
    [MethodImpl(Compile.Inline)]
    public static T ShadowDistance<T>(in PlaneGeometry plane, T xi)
        where T : struct, ILanes<T>
    {
        T diameter = 2 / T.Max(-xi, MinXi);
        return T.Sqrt((diameter - plane.Hs) * plane.Hs) + T.Sqrt((diameter - plane.Hr) * plane.Hr);
    }

    [MethodImpl(Compile.Kernel)]
    public static bool IsShadowed(in PlaneGeometry plane, double xi) =>
        xi < 0 && plane.D > ShadowOnset * ShadowDistance(plane, Limit<OneLane>(plane, xi)).First;

    /// <summary>DirectRay (35)-(40): c0 τ = s asinh(y)/y, where s = chord / √((1 + ξ h1)(1 + ξ h2)) and y = |ξ| s / 2.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Path<T>(T chord, double h1, double h2, T xi)
        where T : struct, ILanes<T>
    {
        T straight = chord / T.Sqrt(T.MultiplyAdd(xi, h1, 1) * T.MultiplyAdd(xi, h2, 1));
        return straight * LaneMath.AsinhRatio(straight * T.Abs(xi) * 0.5);
    }

    /// <summary>
    /// DirectRay (33), (34): the length of the arc, R = chord Δθ / sin Δθ. Δθ comes from the tangent of its half.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T Length<T>(T chord, T d, double heightSum, T xi)
        where T : struct, ILanes<T>
    {
        T tangent = BendTangent(d, heightSum, xi);
        T secant = T.Sqrt(T.MultiplyAdd(tangent, tangent, 1));
        T half = 1 / (secant + 1);
        return chord * secant * (half + half) * LaneMath.AtanRatio(tangent * half);
    }

    /// <summary>tan Δθ (41): the angle between the arc and its chord, positive when the ray arches upwards.</summary>
    [MethodImpl(Compile.Inline)]
    public static T BendTangent<T>(T d, double heightSum, T xi)
        where T : struct, ILanes<T> => xi * d / T.MultiplyAdd(xi, heightSum, 2);

    /// <summary>
    /// ReflectedRay (49): the distance x of the reflection point from the lower end. It is the root of ξ (2x³ - 3dx² + d²x) +
    /// (b_low + b_high) x - b_low d, where b = h (2 + ξh).
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static T ReflectionPoint<T>(double d, double low, double high, T xi)
        where T : struct, ILanes<T>
    {
        if (high - low <= Point.Tolerance)
        {
            return d / 2;
        }

        // Up to d/2 the cubic is concave for ξ > 0 and convex for ξ < 0, so from these ends Newton's steps never pass the root.
        T lower = T.MultiplyAdd(xi, low, 2) * low;
        T linear = lower + (T.MultiplyAdd(xi, high, 2) * high) + (xi * (d * d));
        T constant = lower * d;
        T x = T.IfLess(xi, 0, d / 2, constant / linear);
        for (int iteration = 0; iteration < MaxNewtonSteps; iteration++)
        {
            T curved = xi * x;
            T next = T.MultiplyAdd(curved * x, T.MultiplyAdd(x, 4, -3 * d), constant) / T.MultiplyAdd(curved * 6, x - d, linear);
            bool settled = LaneMath.AllLess(T.Abs(next - x), x * NewtonTolerance);
            x = next;
            if (settled)
            {
                break;
            }
        }

        return x;
    }

    /// <summary>
    /// The tangent of the grazing angle of a ray that rises from the ground to a height within a distance (32).
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T GrazingTangent<T>(T d, double height, T xi)
        where T : struct, ILanes<T> => T.MultiplyAdd(xi, T.MultiplyAdd(d, d, height * height), 2 * height) / (d + d);

    /// <summary>HeightOfCircularRay (355)-(367): the height at <paramref name="x"/> of the ray from (0, h1) to (d, h2).</summary>
    /// <remarks>Here upward refraction mirrors the downward ray, as in the report.</remarks>
    [MethodImpl(Compile.Inline)]
    public static T Height<T>(in PlaneGeometry ends, T curvature, bool upward, T x)
        where T : struct, ILanes<T>
    {
        bool fromSource = upward ? ends.Hs >= ends.Hr : ends.Hs <= ends.Hr;
        T run = fromSource ? x : ends.D - x;

        // The circle's height over its start is (√(1 + κg) - 1)/κ. This form of it also holds for a straight ray, κ = 0.
        T g = run * ((GrazingTangent<T>(ends.D, Math.Abs(ends.Hs - ends.Hr), curvature) * 2) - (curvature * run));
        T offset = g / (T.Sqrt(T.MultiplyAdd(curvature, g, 1)) + 1);
        return (fromSource ? ends.Hs : ends.Hr) + (upward ? -offset : offset);
    }

    /// <summary>
    /// The length (368) of a part of that ray: chord asin(s)/s, where s is half the part's chord over the radius.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static T PartLength<T>(in PlaneGeometry ends, double curvature, T chord)
        where T : struct, ILanes<T>
    {
        T tangent = GrazingTangent<T>(ends.D, Math.Abs(ends.Hs - ends.Hr), curvature);
        T sine = T.Min(chord * (curvature / 2) / T.Sqrt(T.MultiplyAdd(tangent, tangent, 1)), 1);
        T half = 1 / (T.Sqrt(1 - (sine * sine)) + 1);
        return chord * (half + half) * LaneMath.AtanRatio(sine * half);
    }
}
