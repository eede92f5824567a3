using System.Numerics;
using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

/// <summary>
/// No official values exist for single functions. Those here are from the unit tests of ENVI and the notes of floden, two public
/// programs, and from a separate implementation of the method's equations; so too in the other fixtures of this folder.
/// </summary>
internal sealed class BasicsTests
{
    private static readonly PlaneGeometry Plane = new(97.5, 0.5, 1.5);
    private static readonly double Sine = 2 / Plane.Reflected;

    [Test]
    public void Hertz_IsTheExactCentre() =>
        Rig.Values(band => ThirdOctaves.Hertz(band))
            .ShouldBeAt([25, 40, 1000, 8000, 10000], [25.119, 39.811, 1000, 7943.282, 10000], 0.001);

    [Test]
    public void Weather_GivesSoundSpeedAndProfile()
    {
        Rig.Still.C.ShouldBe(340.348, 0.001);
        new Weather(15, 0.025).FromWind(1.5, 10).ShouldBe(0.2503, 1e-4);
        Rig.Still.FromGradient(0.1).ShouldBe(0.0591, 1e-4);
    }

    [TestCase(10, -9.89, 0.005)]
    [TestCase(20, -19.38918, 1e-5)]
    [TestCase(100, -81.9, 0.05)]
    [TestCase(315.33, -146.2, 0.05)]
    [TestCase(8000, -146.2, 0.05)]
    public void FromPureTone_CorrectsForTheBandAndNeverFalls(double attenuation, double expected, double tolerance) =>
        BandAbsorption.FromPureTone<OneLane>(attenuation).First.ShouldBe(expected, tolerance);

    [TestCase(1000, 200, 3.715553, 3.675351)]
    [TestCase(1000, 12.5, 1.339444, 0.485614)]
    [TestCase(100, 200, 16.270679, 19.737805)]
    [TestCase(1000, 20000, 86.873338, 105.998290)]
    public void Impedance_IsDelanyBazley(double hertz, double flowResistivity, double re, double im) =>
        (GroundSurface.Impedance(hertz, flowResistivity) - new Complex(re, im)).Magnitude.ShouldBeLessThan(1e-6);

    [Test]
    public void Impedance_StaysInTheSectorOfTheFaddeevaFunction()
    {
        for (double ratio = 1e-13; ratio < 1e7; ratio *= 1.5)
        {
            double.RadiansToDegrees(GroundSurface.Impedance(ratio, 1).Phase).ShouldBeInRange(0, 51);
        }
    }

    // ENVI's values are at the nominal frequencies, so the resistivity and the time are scaled to give the same f/σ and fτ.
    [TestCase(12.5, 1000, -0.947630, 0.020506)]
    [TestCase(200, 250, -0.838688, 0.936625)]
    [TestCase(200, 1000, -0.873836, 0.135191)]
    [TestCase(200, 4000, -0.922626, 0.051218)]
    [TestCase(20000, 1000, 0.797560, 0.416202)]
    [TestCase(20000, 4000, -0.004250, 0.608435)]
    public void Spherical_MatchesEnvi(double flowResistivity, double hertz, double re, double im)
    {
        ComplexPerBand<OneLane> q = default;
        GroundSurface.Of(flowResistivity * 1000 / hertz)
            .Spherical(Rig.InEveryBand(Plane.Reflected / Rig.Still.C * hertz / 1000), Rig.InEveryBand(Sine), BandSet.All, ref q);
        new[] { q.Re[Rig.Band(1000)], q.Im[Rig.Band(1000)] }.ShouldBe([re, im], 5e-6);
    }

    [TestCase(200, 0.66261)]
    [TestCase(20000, 0.98221)]
    public void Incoherent_At1Kilohertz(double flowResistivity, double expected) =>
        GroundSurface.Of(flowResistivity).Incoherent<OneLane>(Rig.Band(1000)).First.ShouldBe(expected, 1e-5);

    [Test]
    public void Straight_GivesTheTwoRays()
    {
        RayPair<OneLane> rays = default;
        rays.Straight(Plane, Rig.Still.C);
        rays.DirectLength.First.ShouldBe(97.505128070, 1e-9);
        rays.ReflectedLength.First.ShouldBe(97.520510663, 1e-9);
        rays.Delay.First.ShouldBe(4.51966e-5, 1e-10);
        double.RadiansToDegrees(Math.Asin(rays.Sine.First)).ShouldBe(1.175133, 1e-6);
    }

    [Test]
    public void Coherence_HasEachFactor()
    {
        Coherence.OfDelay<OneLane>(Rig.Band(1000), 4.51966e-5 * 0.6467, 0).First.ShouldBe(0.99992566, 1e-8);
        Coherence.OfDelay<OneLane>(Rig.Band(1000), 0, -0.00025).First.ShouldBe(2 / Math.PI, 1e-9);
        double turbulence = Coherence.TurbulenceGeometry(Rig.Turbulent, Plane);
        Rig.Values(band => Coherence.OfTurbulence<OneLane>(band, Rig.Turbulent, turbulence, 1 / Rig.Still.C))
            .ShouldBeAt([1000, 8000], [0.97863, 0.23430], 1e-5);
        Coherence.OfRoughness<OneLane>(Rig.Band(1000), Rig.Still.C, Sine, 0.5).First.ShouldBe(0.93264, 1e-5);
    }

    [Test]
    public void FresnelZone_LiesAroundTheReflectionPoint()
    {
        int band = Rig.Band(1000);
        var path = new SpecularPath(Plane, 0);
        FresnelZone<OneLane> zone = default;
        zone.Locate(path, Rig.Still.C / 4, BandSet.All);
        new[] { zone.Start.Bands[band], path.Position, zone.End.Bands[band] }.ShouldBe([1.2842, 24.375, 86.7511], 1e-4);
        new[] { zone.Share(band, 0, 10).First, zone.BalancedShare(band, 0, 10).First }.ShouldBe([0.10198, 0.18873], 1e-5);
    }

    [Test]
    public void LogFrequencies_FindTheDipAndThePeak()
    {
        (double dip, double peak) =
            PhaseDifference.LogFrequencies<OneLane>(Plane, GroundSurface.Of(200), Rig.Still.C, Math.PI, 2 * Math.PI);
        Math.Pow(10, dip).ShouldBe(694.45, 0.01);
        Math.Pow(10, peak).ShouldBe(11151.6, 0.1);
    }

    // Abramowitz and Stegun 7.3.5 and 7.3.6, with C and S of table 7.7.
    [TestCase(0, 0, 0)]
    [TestCase(1, 0.7798934, 0.4382591)]
    [TestCase(2, 0.4882534, 0.3434157)]
    [TestCase(4, 0.4984260, 0.4205158)]
    [TestCase(5, 0.5636312, 0.4991914)]
    public void Auxiliary_FollowsTheFresnelIntegrals(double x, double c, double s)
    {
        (double sin, double cos) = double.SinCosPi(x * x / 2);
        ComplexLanes<OneLane> value = FresnelIntegral.Auxiliary<OneLane>(x);
        value.Re.First.ShouldBe(((0.5 - s) * cos) - ((0.5 - c) * sin), 3.2e-5);
        (-value.Im.First).ShouldBe(((0.5 - c) * cos) + ((0.5 - s) * sin), 3.2e-5);
    }
}
