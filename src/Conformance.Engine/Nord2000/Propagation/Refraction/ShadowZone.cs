using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// ShadowZoneShielding (384)-(387): the shadow as a flat wedge, as high as the direct ray dips under the ground.
/// </summary>
internal static class ShadowZone
{
    private const double Log20Hertz = 1.3010299956639813;

    /// <summary>ΔL_SZ in dB, for the frequency-independent profile.</summary>
    [MethodImpl(Compile.Kernel)]
    public static T Shielding<T>(int band, in PlaneGeometry plane, in LinearProfile profile)
        where T : struct, ILanes<T>
    {
        T share = T.Min((ThirdOctaves.LogHertz<T>(band) - Log20Hertz) * 0.5, 1); // (385): lg(f/20)/2
        double before = plane.D / (1 + Math.Sqrt(plane.Hr / plane.Hs));
        double after = plane.D - before;
        T depth = -CircularRay.Height<T>(plane, share * -profile.Xi, upward: true, before); // (386)
        if (T.WhereLess(0, depth) == 0)
        {
            return 0;
        }

        // With source and receiver on its faces, only one term of the wedge solution (105) is left:
        // |p| = ν sin a √((f(b)² + g(b)²)/2) / (qℓ), where a = νπ/2, q² = ν² + (2 R_S R_R/ℓ² + ½) cos² a and b = √(8f R_S R_R/(c0
        // ℓ)) cos a / q. The level is 20 lg(2 d |p|).
        T toSource = T.Sqrt(T.MultiplyAdd(depth, depth, before * before));
        T toReceiver = T.Sqrt(T.MultiplyAdd(depth, depth, after * after));
        T nu = Math.PI / (Math.PI + LaneMath.Atan<T>(depth, before) + LaneMath.Atan<T>(depth, after));
        ComplexLanes<T> angle = LaneMath.CisPi(nu * 0.5);
        T inverse = 1 / (toSource + toReceiver);
        T reduced = toSource * toReceiver * inverse;
        T inverseNormSquared = 1 / ((nu * nu) + (T.MultiplyAdd(reduced * inverse, 2, 0.5) * angle.Re * angle.Re));
        T argument = T.Sqrt(ThirdOctaves.Hertz<T>(band) * (8 / profile.C0) * reduced * inverseNormSquared) * T.Abs(angle.Re);
        T amplitude = nu * angle.Im * inverse * plane.D;
        T energy = amplitude * amplitude * inverseNormSquared * FresnelIntegral.Auxiliary(argument).Norm() * 2; // (387)
        return T.IfLess(0, depth, LaneMath.ToDecibels(energy), 0);
    }
}
