using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The diffraction formulas. A loss is given as 10^(dB / 10), so it is 1 or more and energy is divided by it.</summary>
internal static class Diffraction
{
    /// <summary>25 dB, the limit of diffraction over the top.</summary>
    public const double MaxLoss = 316.22776601683796;

    // Edges that are nearer to each other than this, in metres, count as one.
    private const double MinEdgeSpacing = 0.3;

    /// <summary>
    /// 40 C''/λ, the factor on the path difference. C'' = (1 + (5λ/e)²) / (1/3 + (5λ/e)²) (2.5.23), where e is the distance from
    /// the first edge to the last.
    /// </summary>
    public static OctaveVector DifferenceFactor(double e)
    {
        OctaveVector single = Octaves.PerWavelength * 40;
        if (e <= MinEdgeSpacing)
        {
            return single;
        }

        OctaveVector ratio = Octaves.Wavelength * Octaves.Wavelength * (25 / (e * e));
        return single * (OctaveVector.One + ratio) / (Octaves.All(1.0 / 3) + ratio);
    }

    /// <summary>Δdif = 10 lg(3 + 40 C'' δ/λ), and at least 0 (2.5.21). For a negative δ it is also Δretrodif (2.5.37).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OctaveVector Loss(OctaveVector factor, double pathDifference) =>
        Vector512.MaxNative(OctaveVector.One, Octaves.All(3) + (factor * pathDifference));

    /// <summary>
    /// 10^(-Δground/10), where Δground = -20 lg(1 + (10^(-Aground/20) - 1) 10^(-(Δdif' - Δdif)/20)) (2.5.31), (2.5.32). Δdif' is
    /// that of the image.
    /// </summary>
    /// <param name="ground">10^(-Aground/10) of that side. It is also the result where the logarithm has no value.</param>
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
