using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The factors of the coherence between two rays (110)-(114).</summary>
internal static class Coherence
{
    // A third octave's width over its centre frequency.
    private const double RelativeBandwidth = 0.23;
    private const double TurbulenceConstant = 5.3888;

    // Where the two branches of g(X) in (114) begin.
    private const double SlightRoughness = 0.026686;
    private const double StrongRoughness = 0.115448;

    /// <summary>
    /// F_f F_Δτ = sinc(0.23 π f Δτ) sinc(2π f (Δτ+ - Δτ)) (111), (112). The first averages over the band, the second over the
    /// fluctuation of the delay.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static T OfDelay<T>(int band, T delay, T spread)
        where T : struct, ILanes<T>
    {
        T hertz = ThirdOctaves.Hertz<T>(band);
        T averaged = LaneMath.SincLobe(hertz * RelativeBandwidth * delay);
        return T.WhereLess(0, T.Abs(spread)) == 0 ? averaged : averaged * LaneMath.SincLobe((hertz + hertz) * spread);
    }

    /// <summary>
    /// -5.3888 ρ^(5/3) d, the part of (113) that does not depend on frequency. ρ is the rays' separation (119). It is 0 without
    /// turbulence.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static double TurbulenceGeometry(in Weather weather, in PlaneGeometry plane) => weather.IsTurbulent
        ? -TurbulenceConstant * plane.D * Math.Pow(2 * plane.Hs * plane.Hr / (plane.Hs + plane.Hr), 5.0 / 3)
        : 0;

    /// <summary>
    /// F_c = Exp'(-5.3888 (Ct²/T² + 22/3 Cv²/c²) (f/c)² ρ^(5/3) d) (113), where the slowness is 1/c. The report prints T
    /// unsquared.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static T OfTurbulence<T>(int band, in Weather weather, double turbulence, T slowness)
        where T : struct, ILanes<T>
    {
        T waves = ThirdOctaves.Hertz<T>(band) * slowness;
        T strength = T.MultiplyAdd(slowness * slowness, 22.0 / 3 * weather.Cv2, weather.Ct2 / (weather.Kelvin * weather.Kelvin));
        return Decay(strength * turbulence * waves * waves);
    }

    /// <summary>F_r = Exp'(g(X)/2) (114), with X = k σ sin ψ for the roughness σ.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T OfRoughness<T>(int band, double speed, T sine, double roughness)
        where T : struct, ILanes<T>
    {
        T x = ThirdOctaves.Hertz<T>(band) * (2 * Math.PI * roughness / speed) * sine;
        T rough = T.MultiplyAdd(LaneMath.Horner(x, -0.83, 4.71, -8.543, 1.066), x, -0.066);
        T slight = ((StrongRoughness - x) * 0.55988) - 0.049696;
        return Decay(T.IfLess(SlightRoughness, x, T.IfLess(x, StrongRoughness, slight, rough), 0) * 0.5);
    }

    // Exp' (337): the exponential down to -1, then straight to 0 at -2.
    [MethodImpl(Compile.Inline)]
    private static T Decay<T>(T x)
        where T : struct, ILanes<T> => LaneMath.Exp(T.Max(x, -1)) * LaneMath.Clamp01(x + 2);
}
