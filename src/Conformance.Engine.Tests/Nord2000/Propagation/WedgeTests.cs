using System.Numerics;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

internal sealed class WedgeTests
{
    private const double Rigid = 1e24;

    [TestCase(125, 2.50817e-3, -3.16710e-5)]
    [TestCase(250, 1.68608e-3, -9.12687e-4)]
    [TestCase(500, 1.50796e-5, -1.40959e-3)]
    [TestCase(1000, -8.16193e-4, 5.98194e-4)]
    [TestCase(2000, -2.85126e-4, -6.59894e-4)]
    [TestCase(4000, -3.45751e-6, 5.08946e-4)]
    public void Coefficient_ThinHardScreen_MatchesEnvi(double hertz, double re, double im)
    {
        const double Length = 50.2493781;
        Complex pressure = Pressure(new(6.282556988648868, 4.8120576328758515, 1.4711276743037345, 0), Length, Length, hertz);
        (pressure - new Complex(re, im)).Magnitude.ShouldBeLessThan(2e-8);
    }

    [TestCase(25, -6.705)]
    [TestCase(63, -8.678)]
    [TestCase(250, -12.633)]
    [TestCase(1000, -17.957)]
    [TestCase(4000, -23.881)]
    [TestCase(10000, -27.853)]
    public void Coefficient_HalfPlane_MatchesFloden(double hertz, double expected)
    {
        (Point source, Point edge, Point receiver) = (new(0, 0.5), new(10, 3), new(30, 1.5));
        WedgeAngles angles = WedgeAngles.At(edge, new(10, 0), new(10, 0), source, 0, receiver, 0);
        Complex pressure = Pressure(angles, source.DistanceTo(edge), edge.DistanceTo(receiver), hertz);
        (20 * Math.Log10(pressure.Magnitude * source.DistanceTo(receiver))).ShouldBe(expected, 0.006);
    }

    // The boundaries of the direct ray, and of its reflections in the receiver's face and in the source's.
    [TestCase(1.2, 0.2)]
    [TestCase(0.8, 0.2)]
    [TestCase(1.4, 0.8)]
    public void Coefficient_IsContinuousAcrossABoundary(double source, double receiver)
    {
        Complex At(double step) =>
            Pressure(new(1.6 * Math.PI, (source * Math.PI) + step, receiver * Math.PI, 0), 7, 11, 500, 200, 20000);
        ((At(1e-7) / At(-1e-7)) - 1).Magnitude.ShouldBeLessThan(2.5e-4);
        ((At(0) / At(1e-7)) - 1).Magnitude.ShouldBeLessThan(2.5e-4);
    }

    [TestCase(4.5, 0.4)]
    [TestCase(2.0, 0.4)]
    [TestCase(5.4, -0.3)]
    public void Coefficient_IsReciprocal(double source, double receiver) =>
        (Pressure(new(5, source, receiver, 0), 7, 11, 500, 200, 20000)
            - Pressure(new(5, 5 - receiver, 5 - source, 0), 11, 7, 500, 20000, 200))
            .Magnitude.ShouldBeLessThan(1e-12);

    [Test]
    public void Coefficient_HardPlane_IsTheDirectRayAndItsImage()
    {
        static Complex Ray(double angle)
        {
            double length = Math.Sqrt(49 + 121 - (154 * Math.Cos(angle)));
            return Complex.FromPolarCoordinates(1 / length, 2 * Math.PI * 500 * length / Rig.Still.C);
        }

        (Pressure(new(Math.PI, 2.5, 0.3, 0), 7, 11, 500) - Ray(2.2) - Ray(2.8)).Magnitude.ShouldBeLessThan(1e-6);
    }

    // pwedge at any frequency: the 1 kHz band, with the times scaled to give the same fτ.
    private static Complex Pressure(
        WedgeAngles angles, double before, double after, double hertz, double sourceFace = Rigid, double receiverFace = Rigid)
    {
        double slowness = hertz / 1000 / Rig.Still.C;
        (LegPerBand<OneLane> first, LegPerBand<OneLane> second, Wedge<OneLane> wedge) = (new(), new(), new());
        first.Fill(new(before * slowness, before, 0), BandSet.All);
        second.Fill(new(after * slowness, after, 0), BandSet.All);
        wedge.SourceFace.SetSurface(GroundSurface.Of(sourceFace));
        wedge.ReceiverFace.SetSurface(GroundSurface.Of(receiverFace));
        ComplexPerBand<OneLane> result = default;
        wedge.Coefficient(angles, first, second, BandSet.All, ref result);
        return new Complex(result.Re[Rig.Band(1000)], result.Im[Rig.Band(1000)])
            * Complex.FromPolarCoordinates(1 / (before + after), 2 * Math.PI * 1000 * (before + after) * slowness);
    }
}
