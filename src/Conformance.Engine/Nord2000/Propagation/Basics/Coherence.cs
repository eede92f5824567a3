using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The factors of the coherence between two rays (110)-(114).</summary>
internal static class Coherence
{
    /// <summary>F_f F_Δτ (111), (112): averaging over the band, and over the fluctuation of the delay.</summary>
    [MethodImpl(Compile.Inline)]
    public static T OfDelay<T>(int band, T delay, T spread)
        where T : struct, ILanes<T>
    {
        T hertz = ThirdOctaves.Hertz<T>(band);
        T averaged = LaneMath.SincLobe(hertz * 0.23 * delay);
        return T.WhereLess(0, T.Abs(spread)) == 0 ? averaged : averaged * LaneMath.SincLobe((hertz + hertz) * spread);
    }

    /// <summary>
    /// The part of (113) that the geometry gives, with the rays' transversal separation (119); 0 without turbulence.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static double TurbulenceGeometry(in Weather weather, in PlaneGeometry plane) =>
        weather.IsTurbulent ? -5.3888 * plane.D * Math.Pow(2 * plane.Hs * plane.Hr / (plane.Hs + plane.Hr), 5.0 / 3) : 0;

    /// <summary>F_c (113). The temperature is squared; the report prints it unsquared.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T OfTurbulence<T>(int band, in Weather weather, double turbulence, T slowness)
        where T : struct, ILanes<T>
    {
        T waves = ThirdOctaves.Hertz<T>(band) * slowness;
        T strength = T.MultiplyAdd(slowness * slowness, 22.0 / 3 * weather.Cv2, weather.Ct2 / (weather.Kelvin * weather.Kelvin));
        return Decay(strength * turbulence * waves * waves);
    }

    /// <summary>F_r (114).</summary>
    [MethodImpl(Compile.Kernel)]
    public static T OfRoughness<T>(int band, double speed, T sine, double roughness)
        where T : struct, ILanes<T>
    {
        T x = ThirdOctaves.Hertz<T>(band) * (2 * Math.PI * roughness / speed) * sine;
        T rough = T.MultiplyAdd(LaneMath.Horner(x, -0.83, 4.71, -8.543, 1.066), x, -0.066);
        T slight = ((0.115448 - x) * 0.55988) - 0.049696;
        return Decay(T.IfLess(0.026686, x, T.IfLess(x, 0.115448, slight, rough), 0) * 0.5);
    }

    // Exp' (337): the exponential down to -1, then straight to 0 at -2.
    [MethodImpl(Compile.Inline)]
    private static T Decay<T>(T x)
        where T : struct, ILanes<T> => LaneMath.Exp(T.Max(x, -1)) * LaneMath.Clamp01(x + 2);
}
