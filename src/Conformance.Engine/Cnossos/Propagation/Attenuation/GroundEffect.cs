using System.Runtime.Intrinsics;
using Conformance.Engine.Geometry;
using Conformance.Model;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>Aground over one mean plane, as the factor 10^(-Aground/10) on energy. That form needs no logarithm.</summary>
internal static class GroundEffect
{
    // exp(-60) is already nothing beside 1.
    private const double MaxDecayExponent = 60;

    // The parts of (2.5.17) and (2.5.15) that depend on frequency alone.
    private static readonly OctaveVector Power25 = Octaves.Of(hertz => 0.0185 * Math.Pow(hertz, 2.5));
    private static readonly OctaveVector Power15 = Octaves.Of(hertz => Math.Pow(hertz, 1.5));
    private static readonly OctaveVector Power075 = Octaves.Of(hertz => 1300 * Math.Pow(hertz, 0.75));
    private static readonly OctaveVector PerWavenumber = Octaves.Wavelength / Math.Tau;
    private static readonly OctaveVector FourWavenumbersSquared = Octaves.All(4) / (PerWavenumber * PerWavenumber);

    /// <param name="nearGround">G'path for a plane that starts at the source, and Gpath for one that starts at an edge.</param>
    /// <param name="record">Gets w and Cf.</param>
    public static OctaveVector Gain(in MeanPlane meanPlane, double nearGround, Condition condition, Intermediates? record = null)
    {
        (double zs, double zr, double dp) = (meanPlane.Zs, meanPlane.Zr, meanPlane.Distance);
        bool favourable = condition == Condition.Favourable;
        bool hard = meanPlane.Ground == 0;
        double maxDecibels = hard && !favourable ? 3 : 3 * (1 - nearGround); // (2.5.18)
        if (favourable && meanPlane.DistanceRatio is > 1 and var q)
        {
            maxDecibels *= 3 - (2 / q); // (2.5.20)
        }

        OctaveVector max = Octaves.All(Decibels.ToEnergy(maxDecibels));
        bool atLimit = hard || dp < Point2.Tolerance || (favourable && zs + zr < Point2.Tolerance);
        if (atLimit && record is null)
        {
            return max;
        }

        double g13 = Math.Pow(favourable ? meanPlane.Ground : nearGround, 1.3);
        OctaveVector w = Power25 * (g13 * g13) / ((Power15 * (g13 * g13)) + (Power075 * g13) + Octaves.All(1.16e6)); // (2.5.17)
        OctaveVector wd = w * dp;
        OctaveVector decay = Vector512.Exp(-Vector512.MinNative(Vector512.Sqrt(wd), Octaves.All(MaxDecayExponent)));
        OctaveVector cf = (OctaveVector.One + (wd * decay * 3)) * dp / (OctaveVector.One + wd); // (2.5.16)
        record?.Add("w", w);
        record?.Add("Cf", cf);
        if (atLimit)
        {
            return max;
        }

        if (favourable)
        {
            // (2.5.19): curved rays and turbulence act as greater heights.
            double ratio = dp / (zs + zr);
            double bend = 1e-4 * ratio * ratio;
            (zs, zr) = (zs + (bend * zs * zs) + (6e-3 * ratio), zr + (bend * zr * zr) + (6e-3 * ratio));
        }

        // (2.5.15) prints -10 lg(4k²/dp² (zs² - √(2Cf/k) zs + Cf/k)(zr² - √(2Cf/k) zr + Cf/k)), with a lower limit.
        OctaveVector c = cf * PerWavenumber;
        OctaveVector root = Vector512.Sqrt(c + c);
        OctaveVector ends = (Octaves.All(zs * zs) - (root * zs) + c) * (Octaves.All(zr * zr) - (root * zr) + c);
        return Vector512.MinNative(FourWavenumbersSquared * ends * (1 / (dp * dp)), max); // (2.5.15)
    }

    /// <summary>The factor of a whole path from source to receiver.</summary>
    public static OctaveVector OfPath(in MeanPlane meanPlane, double sourceGround, Condition condition, Intermediates? record)
    {
        double nearGround = meanPlane.GroundNear(sourceGround);
        record?.Add("plane_SR", meanPlane, nearGround);
        OctaveVector gain = Gain(meanPlane, nearGround, condition, record);
        record?.AddLoss("Aground", gain);
        return gain;
    }
}
