using System.Runtime.CompilerServices;

namespace Conformance.Engine.Acoustics;

/// <summary>Elementary functions in every lane, for finite arguments.</summary>
/// <remarks>
/// The coefficients are those of polynomials that interpolate each function at Chebyshev nodes. The runtime's vector functions
/// are not used: they have no arctangent or inverse hyperbolic sine, and are slow until the JIT has optimised them.
/// </remarks>
internal static class LaneMath
{
    /// <summary>2^52. From here up a double holds whole numbers only, which turns its low bits into an integer.</summary>
    public const double TwoTo52 = 4503599627370496;

    /// <summary>The smallest divisor, for where a true one may be 0.</summary>
    public const double Tiny = 1e-300;

    /// <summary>Stands for infinity, which the lanes' functions do not handle.</summary>
    public const double Huge = 1e30;

    /// <summary>-300 dB, which stands for silence where a level must be finite.</summary>
    public const double MinEnergy = 1e-30;

    /// <summary>10 / ln 10: from the natural logarithm of an energy to decibels.</summary>
    public const double DecibelsPerLog = 4.342944819032518;

    private const double Ln2 = 0.6931471805599453;
    private const double Sqrt2 = 1.4142135623730951;
    private const double ExponentBias = 1023;
    private const double MaxExponent = 700;
    private const double AsinhSeriesEnd = 0.25;
    private const double RoundingShift = 1.5 * TwoTo52; // Adding this leaves no bits for a fraction.

    [MethodImpl(Compile.Inline)]
    public static T Clamp01<T>(T x)
        where T : struct, ILanes<T> => T.Min(T.Max(x, 0), 1);

    /// <summary>0 up to <paramref name="from"/>, 1 from <paramref name="to"/>, and straight between.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Ramp<T>(T x, double from, double to)
        where T : struct, ILanes<T> => Clamp01((x - from) * (1 / (to - from)));

    [MethodImpl(Compile.Inline)]
    public static bool AllLess<T>(T a, T b)
        where T : struct, ILanes<T> => T.WhereLess(a, b) == (1u << T.Count) - 1;

    /// <summary>10 lg of an energy; -300 dB stands for anything less.</summary>
    [MethodImpl(Compile.Inline)]
    public static T ToDecibels<T>(T energy)
        where T : struct, ILanes<T> => Log(T.Max(energy, MinEnergy)) * DecibelsPerLog;

    [MethodImpl(Compile.Inline)]
    public static T ToEnergy<T>(T decibels)
        where T : struct, ILanes<T> => Exp(decibels * (1 / DecibelsPerLog));

    /// <summary>Within 1e-13 relative. The argument is limited to ±700.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>
    {
        x = T.Min(T.Max(x, -MaxExponent), MaxExponent);
        if (T.Count == 1)
        {
            return Math.Exp(x.First);
        }

        // exp x = 2^n exp r, where n is the whole number nearest to x / ln 2 and r is what is left.
        T biased = T.MultiplyAdd(x, 1 / Ln2, RoundingShift + ExponentBias);
        T r = T.MultiplyAdd(biased - (RoundingShift + ExponentBias), -Ln2, x);
        T p = Horner(r, 2.7633044220165155e-06, 2.4884488062686878e-05, 0.00019841189219821522, 0.0013888801684341114);
        p = Horner(r, p, 0.00833333336895297, 0.041666667041034104, 0.1666666666660881);
        return Horner(r, p, 0.4999999999943738, 1.0000000000000022, 1.0000000000000135) * T.BitsToExponent(biased);
    }

    /// <summary>The natural logarithm of a number from 1e-300 to 1e300, within 1e-15 relative.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>
    {
        if (T.Count == 1)
        {
            return Math.Log(x.First);
        }

        // ln x = n ln 2 + 2 atanh s, where 2^n is the power of two nearest to x and s = (x - 2^n) / (x + 2^n).
        T biased = T.ExponentToBits(x * Sqrt2);
        T power = T.BitsToExponent(biased);
        T s = (x - power) / (x + power);
        T q = s * s;
        T p = Horner(q, 0.06434781766676731, 0.0776541521434565, 0.09086832260014255, 0.11111216599665609);
        p = T.MultiplyAdd(Horner(q, p, 0.1428571283930071, 0.20000000010476818, 0.3333333333329776), q, 1);
        return T.MultiplyAdd(biased - (TwoTo52 + ExponentBias), Ln2, (s + s) * p);
    }

    /// <summary>exp(jπx), within 1e-13.</summary>
    [MethodImpl(Compile.Kernel)]
    public static ComplexLanes<T> CisPi<T>(T x)
        where T : struct, ILanes<T>
    {
        // exp(jπx) = (-1)^n exp(jπr), where n is the whole number nearest to x and r is what is left.
        T whole = x + RoundingShift - RoundingShift;
        T half = whole * 0.5;
        T sign = T.MultiplyAdd(T.Abs(half - (half + RoundingShift - RoundingShift)), -4, 1);
        T r = x - whole;
        T q = r * r;
        T sin = Horner(q, 0.0004474934381686936, -0.007364006541981863, 0.08214479499404836, -0.599264433982011);
        sin = Horner(q, sin, 2.5501640359098485, -5.167712779988037, 3.141592653589635);
        T cos = Horner(q, -0.00010042005055998123, 0.0019278729358208114, -0.0258065328777862, 0.23533058845223592);
        cos = T.MultiplyAdd(Horner(q, cos, -1.3352627661928451, 4.058712126333731, -4.934802200543692), q, 1);
        return new(cos * sign, sin * r * sign);
    }

    /// <summary>sin(πx)/(πx) for |x| below 1 and 0 beyond, within 1e-10.</summary>
    [MethodImpl(Compile.Inline)]
    public static T SincLobe<T>(T x)
        where T : struct, ILanes<T>
    {
        T q = T.Min(x * x, 1);
        T p = Horner(q, 5.919975185996217e-06, -0.00014060772737572148, 0.0022036453936888764, -0.023943209221129122);
        return Horner(q, p, 0.1668083158221212, -0.6449340641890237, 1) * (1 - q);
    }

    /// <summary>atan(x)/x for |x| up to 1, within 2e-12.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T AtanRatio<T>(T x)
        where T : struct, ILanes<T>
    {
        T q = x * x;
        T q2 = q * q;
        T odd = Horner(q2, -0.0002666008689971518, -0.008241879540745184, -0.035267684193519104, -0.06366090893258504);
        odd = Horner(q2, odd, -0.09076798770161439, -0.1428559239290015, -0.333333332624784);
        T even = Horner(q2, 0.002162787317016779, 0.019937408843965623, 0.050455550768122935, 0.0761424973713067);
        even = Horner(q2, even, 0.11109428348593355, 0.1999999534032093, 0.9999999999981967);
        return T.MultiplyAdd(odd, q, even);
    }

    /// <summary>atan(y/x) for x from 0 up; not both 0.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Atan<T>(T y, T x)
        where T : struct, ILanes<T>
    {
        // Twice the half angle, whose tangent is never above 1.
        T half = y / (x + T.Sqrt((x * x) + (y * y)));
        return (half + half) * AtanRatio(half);
    }

    /// <summary>
    /// asinh(x)/x for x from 0 up. It is within 1e-14, because travel times that use it are subtracted from each other.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static T AsinhRatio<T>(T x)
        where T : struct, ILanes<T>
    {
        T q = x * x;
        T p = Horner(q, -0.011505135704990982, 0.017126010270586092, -0.022361283378761598, 0.0303816628558001);
        p = T.MultiplyAdd(Horner(q, p, -0.044642853382304185, 0.07499999997705054, -0.16666666666660715), q, 1);
        return AllLess(x, AsinhSeriesEnd) ? p : T.IfLess(x, AsinhSeriesEnd, p, Log(x + T.Sqrt(q + 1)) / x);
    }

    /// <summary>a x³ + b x² + c x + d. Pass the result as <paramref name="a"/> to go on.</summary>
    [MethodImpl(Compile.Inline)]
    public static T Horner<T>(T x, T a, double b, double c, double d)
        where T : struct, ILanes<T> => T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(a, x, b), x, c), x, d);
}
