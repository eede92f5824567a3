using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The diffraction formulas. A loss is given as 10^(dB / 10), so it is 1 or more and energy is divided by it.</summary>
internal static class Diffraction
{
    /// <summary>The 25 dB that diffraction over the top takes at most.</summary>
    public const double MaxLoss = 316.22776601683796;

    /// <summary>40 C'' / λ, for edges that are <paramref name="e"/> apart from first to last (2.5.23).</summary>
    public static OctaveVector DifferenceFactor(double e)
    {
        OctaveVector single = Octaves.PerWavelength * 40;
        if (e <= 0.3)
        {
            return single;
        }

        OctaveVector ratio = Octaves.Wavelength * Octaves.Wavelength * (25 / (e * e));
        return single * (OctaveVector.One + ratio) / (Octaves.All(1.0 / 3) + ratio);
    }

    /// <summary>Δdif for a path difference (2.5.21), and Δretrodif for a negative one (2.5.37).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OctaveVector Loss(OctaveVector factor, double pathDifference) =>
        Vector512.MaxNative(OctaveVector.One, Octaves.All(3) + (factor * pathDifference));

    /// <summary>The share of one side's ground effect that counts, 10^(-Δground / 10) (2.5.31), (2.5.32).</summary>
    /// <param name="ground">That side's own factor, which also stands in where the formula has no value.</param>
    public static OctaveVector GroundShare(OctaveVector ground, OctaveVector loss, OctaveVector imageLoss)
    {
        OctaveVector amplitude =
            OctaveVector.One + ((Vector512.Sqrt(ground) - OctaveVector.One) * Vector512.Sqrt(loss / imageLoss));
        return Vector512.ConditionalSelect(Vector512.GreaterThan(amplitude, OctaveVector.Zero), amplitude * amplitude, ground);
    }

    /// <summary>The bands in which an edge under the ray diffracts: within λ/20 of it, and by Rayleigh's criterion.</summary>
    public static OctaveVector BandsUnderRay(double pathDifference, double imagesPathDifference) =>
        Vector512.GreaterThan(Octaves.All(pathDifference), Octaves.Wavelength * -0.05)
        & Vector512.GreaterThan(Octaves.All(pathDifference + imagesPathDifference), Octaves.Wavelength * 0.25);
}
