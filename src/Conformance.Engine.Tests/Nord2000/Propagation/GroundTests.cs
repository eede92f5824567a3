using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

internal sealed class GroundTests
{
    [Test]
    public void FlatGround_StillAir_IsTheTwoRayFormula() => Profile.Flat(100).Excess(0.3, 1.5, Rig.Still)
        .ShouldBeAt(Rig.Octaves, [5.83, 4.70, -0.89, -16.73, -19.62, -11.92, -4.64, 1.35]);

    [TestCase(0, 0, new[] { 5.83, 4.70, -0.89, -16.07, -16.25, -9.26, -3.21, 0.22 })]
    [TestCase(0, 0.5, new[] { 5.83, 4.70, -0.90, -13.54, -11.09, -5.31, -0.78, 0.45 })]
    [TestCase(3, 0, new[] { 5.83, 4.70, -0.89, -16.07, -9.13, 1.67, 1.04, 0.95 })]
    [TestCase(-3, 0, new[] { 5.83, 4.36, -2.13, -18.84, -25.14, -24.41, -22.24, -18.74 })]
    public void FlatGround_InWeather(double wind, double roughness, double[] expected) =>
        new Rig(Profile.Flat(100) with { Roughness = roughness }, 0.3, 1.5, Rig.Wind(wind)).FlatLevel()
            .ShouldBeAt(Rig.Octaves, expected);

    [TestCase(0, new[] { 5.89, 4.94, 0.02, -13.93, -15.21, -14.20, -13.50, -13.57 })]
    [TestCase(3, new[] { 5.89, 4.96, 0.24, -12.48, -4.48, -0.65, 1.61, 4.01 })]
    [TestCase(-3, new[] { 5.78, 4.47, -1.08, -16.10, -32.92, -43.49, -43.25, -38.33 })]
    public void MixedGround_RoadThenGrass(double wind, double[] expected) =>
        new Rig(Profile.OfCase(4), 0.01, 1.5, Rig.Wind(wind)).FlatLevel().ShouldBeAt(Rig.Octaves, expected);

    // Types that differ in roughness alone share one flow resistivity's emphasis.
    [Test]
    public void MixedGround_BarelyRoughPart_IsAsIfSmooth()
    {
        double[] excess = new double[ThirdOctaves.Count];
        PathModel model = PathModel.Create();
        model.SetProfile(
            [3.25, 5, 9, 100], [0, 0, 0, 0], [GroundSurface.Of(20000), GroundSurface.Of(200, 1e-9), GroundSurface.Of(200)]);
        model.Excess(0.3, 1.5, Rig.Still, excess);
        excess.ShouldBe(Profile.OfCase(4).Excess(0.3, 1.5, Rig.Still), 1e-9);
    }

    [TestCase(51, 0.01, 0, new[] { 6.90, 4.49, -6.32, -4.74, 0.62, -3.56, -7.25, -8.52 })]
    [TestCase(51, 0.01, 3, new[] { 8.23, 5.23, -5.49, -2.60, -3.61, -1.41, -1.04, 1.56 })]
    [TestCase(51, 0.01, -3, new[] { 6.25, 4.06, -5.18, -7.12, -1.03, -6.87, -7.23, -8.71 })]
    [TestCase(101, 0.3, 0, new[] { 5.54, 2.88, -6.44, -8.52, -7.37, -1.90, 2.36, 2.84 })]
    [TestCase(101, 0.3, 3, new[] { 6.40, 3.80, -3.38, -5.42, -5.29, 0.23, 3.23, 0.86 })]
    [TestCase(101, 0.3, -3, new[] { 4.87, 2.55, -5.79, -11.87, -13.14, -14.63, -16.62, -17.38 })]
    public void UnevenGround_Valleys(int group, double hs, double wind, double[] expected) =>
        new Rig(Profile.OfCase(group), hs, 1.5, Rig.Wind(wind)).UnevenLevel().ShouldBeAt(Rig.Octaves, expected);

    [Test]
    public void UnevenGround_FlatInPieces_IsFlatGround()
    {
        var rig = new Rig(new([0, 7, 30, 64, 100], [0, 0, 0, 0, 0], [200, 200, 200, 200]), 0.3, 1.5, Rig.Wind(-3));
        rig.UnevenLevel().ShouldBe(rig.FlatLevel(), 1e-9);
        Rig.Values(rig.Uneven.ConcaveWeight).ShouldAllBe(weight => Math.Abs(weight - 1) < 1e-12);
    }

    [TestCase(50, -10, 2.000)]
    [TestCase(40, -0.1, 1.290)]
    [TestCase(40, 0.01, 0.973)]
    public void ConcaveWeight_OfOneBend(double x, double z, double greatest)
    {
        var rig = new Rig(new([0, x, 100], [0, z, 0], [200, 200]), 0.5, 1.5, Rig.Still);
        rig.UnevenLevel();
        Rig.Values(rig.Uneven.ConcaveWeight).Max().ShouldBe(greatest, 0.001);
    }

    [TestCase(51, 0.01, 1.5, 25, new[] { 1, 1, 0.93, 0.76, 0.56, 0.32, 0.04, 0 })]
    [TestCase(51, 0.30, 1.5, 25, new[] { 1, 1, 0.85, 0.66, 0.44, 0.18, 0 })]
    [TestCase(51, 0.01, 4, 25, new[] { 1, 1, 0.88, 0.71, 0.46, 0.28, 0.22, 0.14, 0 })]
    [TestCase(61, 0.01, 1.5, 25, new[] { 1, 1, 1, 1, 0.93, 0.77, 0.59, 0.36, 0.11, 0 })]
    [TestCase(101, 0.01, 1.5, 250, new[] { 1, 0.92, 0.77, 0.58, 0.34, 0.03, 0 })]
    [TestCase(101, 0.30, 4, 125, new[] { 1, 0.94, 0.79, 0.61, 0.37, 0.08, 0 })]
    public void Flatness_FadesWithFrequency(int group, double hs, double hr, double fromHertz, double[] expected)
    {
        var rig = new Rig(Profile.OfCase(group), hs, hr, Rig.Still);
        rig.UnevenLevel();
        var plane = new EquivalentPlane(rig.Terrain);
        Rig.Values(band => plane.Flatness(band, Rig.Still.C, rig.Uneven.ConcaveWeight[band]))
            .AsSpan(Rig.Band(fromHertz), expected.Length).ToArray().ShouldBe(expected, 0.006);
    }

    [Test]
    public void MinConcave_PutsTheGroundOnTheEdgeOfTheZone()
    {
        RelativeHeight<OneLane>.MinConcave(1.5, 20, 100, 340.348 / 16000).First.ShouldBe(1.40760, 1e-5);
        RelativeHeight<OneLane>.MinConcave(1.5, 99.9, 100, 0.1).First.ShouldBeGreaterThan(1e9);
        RelativeHeight<OneLane>.MinConcave(1.5, -20, 100, 0.1).First.ShouldBe(0);
    }

    [Test]
    public void Top_IsTheCrossingOrTheNearestEnd()
    {
        ConvexGround<OneLane>.Top(new(0, 0), new(2, 2), new(7, 3), new(10, 0)).ShouldBe(new Point(5, 5));
        ConvexGround<OneLane>.Top(new(0, 0), new(6, 6), new(7, 3), new(10, 0)).ShouldBe(new Point(6, 6));
        ConvexGround<OneLane>.Top(new(0, 0), new(2, 2), new(4, 6), new(10, 0)).ShouldBe(new Point(4, 6));
        ConvexGround<OneLane>.Top(new(0, 0), new(2, 2), new(4, 1), new(5, 2)).ShouldBeNull();
    }
}
