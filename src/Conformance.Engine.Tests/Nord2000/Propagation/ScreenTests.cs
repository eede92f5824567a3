using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Tests.Nord2000.Propagation;

internal sealed class ScreenTests
{
    [TestCase(
        71, 4,
        new[] { -6.91, -8.74, -10.45, -12.53, -14.99, -17.75, -20.66, -23.65, -27.66 },
        new[] { 11.53, 10.56, 8.09, 0.49, -4.42, -4.02, 7.40, 2.78, 2.36 },
        new[] { -80.20, -67.35, -58.58, -52.38, -42.63, -34.95, -28.05, -29.36, -28.23 })]
    [TestCase(
        81, 5,
        new[] { -6.59, -7.87, -9.05, -10.55, -12.47, -14.85, -17.67, -20.82, -25.39 },
        new[] { 11.44, 10.46, 7.96, 0.04, -4.59, -1.10, 2.29, -0.40, 1.75 },
        new[] { -81.14, -68.30, -59.55, -53.51, -43.53, -33.53, -26.09, -25.43, -23.22 })]
    [TestCase(
        91, 6,
        new[] { -8.81, -11.82, -14.25, -17.05, -20.43, -24.54, -29.42, -34.92, -42.78 },
        new[] { 14.72, 13.80, 8.05, -5.22, 1.08, -1.08, -0.27, 0.74, 1.81 },
        new[] { -72.89, -60.01, -52.88, -46.91, -36.37, -28.53, -24.63, -23.26, -21.39 })]
    public void Calculate_BuiltScreens(int group, int subModel, double[] screen, double[] ground, double[] scattered)
    {
        var rig = new Rig(Profile.OfCase(group), 0.3, 1.5, Rig.Turbulent);
        rig.ScreenLevel(subModel);
        Rig.Values(rig.Screened.Screen).ShouldBeAt(Rig.WideOctaves, screen);
        Rig.Values(rig.Screened.Ground).ShouldBeAt(Rig.WideOctaves, ground);
        rig.ScatteredLevel(subModel).ShouldBeAt(Rig.WideOctaves, scattered);
    }

    [Test]
    public void Calculate_SoftHill_HasWeightsUnderAndOverOne()
    {
        var rig = new Rig(Profile.OfCase(111), 0.3, 1.5, Rig.Turbulent);
        rig.ScreenLevel(5);
        Rig.Values(rig.Screened.Screen)
            .ShouldBeAt(Rig.WideOctaves, [3.76, 1.98, -0.98, -7.23, -11.21, -12.87, -14.47, -16.46, -19.84]);
        Rig.Values(rig.Screened.Ground).ShouldBeAt(Rig.WideOctaves, [3.43, 3.56, 2.45, -2.79, -2.36, 3.10, -2.74, 0.66, -0.18]);
        Rig.Values(rig.Screened.Before.TotalWeight)
            .ShouldBeAt(Rig.WideOctaves, [0.179, 0.195, 0.212, 0.237, 0.275, 0.321, 0.370, 0.416, 0.472], 0.001);
        Rig.Values(rig.Screened.After.TotalWeight)
            .ShouldBeAt(Rig.WideOctaves, [0.671, 0.746, 0.844, 0.995, 1.215, 1.485, 1.667, 1.733, 1.866], 0.001);
    }

    [Test]
    public void Reflection_SoftHill_FollowsTheRayAndHasAFloor()
    {
        var rig = new Rig(Profile.OfCase(111), 0.3, 1.5, Rig.Still);
        ScreenLayout layout = rig.Layout(5);
        double time = layout.Between.Time + layout.After.Time;
        double[] Face(int edge, int foot, int end, double seconds, double angle)
        {
            var face = new WedgeFace<OneLane>();
            ComplexPerBand<OneLane> q = default;
            face.SetLeg(rig.Terrain, edge, foot, end);
            face.Reflection(Rig.InEveryBand(seconds), Rig.InEveryBand(Math.Sin(angle)), BandSet.All, ref q);
            return q.Re[..ThirdOctaves.Count].ToArray();
        }

        Face(3, 2, 0, layout.Before.Time + time, layout.First.Beta - layout.First.Source)
            .ShouldBeAt(Rig.WideOctaves, [0.997, 0.936, 0.696, 0.001, -0.275, -0.282, -0.298, -0.320, -0.348], 0.001);
        Face(4, 5, 7, time, layout.Last.Receiver)
            .ShouldBeAt(Rig.WideOctaves, [0.971, 0.870, 0.659, 0.310, -0.015, -0.270, -0.369, -0.369, -0.369], 0.001);
    }

    [Test]
    public void Calculate_SecondEdgeOrScreen_DiffersFromOneEdgeAsInFloden()
    {
        static double[] Level(int subModel, double[] x, double[] z, double[] ground) =>
            new Rig(new(x, z, ground), 0.5, 1.5, Rig.Still).ScreenLevel(subModel);
        static double[] Minus(double[] a, double[] b) => [.. a.Zip(b, (first, second) => first - second)];

        (double[] x, double[] z, double[] ground) =
            ([0, 14.99, 15, 15.01, 15.02, 100], [0, 0, 3, 3, 0, 0], [200, 2e4, 2e4, 2e4, 200]);
        Minus(Level(5, x, z, ground), Level(4, x, z, ground))
            .ShouldBeAt(Rig.WideOctaves, [2.07, 2.37, 2.58, 2.56, 0.95, 2.35, 2.45, 1.88, 0.94], 0.02);
        Minus(
            Level(6, [0, 14.99, 15, 15.01, 79.99, 80, 80.01, 100], [0, 0, 3, 0, 0, 1, 0, 0], [200, 2e4, 2e4, 200, 2e4, 2e4, 200]),
            Level(4, [0, 14.99, 15, 15.01, 100], [0, 0, 3, 0, 0], [200, 2e4, 2e4, 200]))
            .ShouldBeAt(Rig.WideOctaves, [0.06, -1.31, -3.30, -6.66, 0.06, -0.73, -4.95, 0.77, 1.55], 0.02);
    }

    [Test]
    public void TurbulentScattering_ReadsItsTables()
    {
        static double At2Kilohertz(Weather weather, double before, double after, double height) =>
            LaneMath.ToDecibels(new TurbulentScattering(weather, before, after, height).Energy<OneLane>(Rig.Band(2000), 0)).First;

        At2Kilohertz(Rig.Still with { Cv2 = 0.1 }, 40, 40, 20).ShouldBe(-46.8, 0.01);
        At2Kilohertz(Rig.Still with { Ct2 = 0.1 }, 40, 40, 20).ShouldBe(-45.2, 0.01);
        At2Kilohertz(Rig.Still with { Cv2 = 0.1 }, 100, 40, 10).ShouldBe(-29.3, 0.01);
        new Rig(new([0, 9.99, 10, 10.01, 100], [0, 0, 3, 0, 0], [200, 200, 200, 200]), 0.3, 1.5, Rig.Turbulent).ScatteredLevel(4)
            .ShouldBeAt([25, 500, 1250, 10000], [-87.1, -43.8, -35.4, -32.4], 0.06);
    }

    // Each row: the index of the primary edge and of its feet, and its path difference, from floden's notes.
    [TestCase(31, 0.01, 1.5, 1, 2, 3, -0.0000)]
    [TestCase(31, 0.75, 1.5, 1, 2, 3, -0.0975)]
    [TestCase(31, 0.01, 4, 1, 2, 3, -0.0012)]
    [TestCase(71, 0.01, 1.5, 2, 3, 4, 0.3762)]
    [TestCase(71, 0.75, 4, 2, 3, 4, 0.1648)]
    [TestCase(81, 0.30, 1.5, 2, 3, 5, 0.1164)]
    [TestCase(91, 0.30, 1.5, 2, 3, 4, 0.1164)]
    [TestCase(91, 0.75, 1.5, 5, 7, 9, 0.0862)]
    [TestCase(111, 0.01, 1.5, 2, 3, 5, 0.0395)]
    [TestCase(111, 0.30, 4, 2, 3, 5, 0.0040)]
    public void Find_ChoosesThePrimaryEdge(
        int group, double hs, double hr, int footBefore, int edge, int footAfter, double difference)
    {
        ScreenFinder screens = new Rig(Profile.OfCase(group), hs, hr, Rig.Still).Screens;
        screens.Primary.ShouldBe(new ScreenShape(footBefore, edge, footAfter));
        screens.PrimaryDifference.ShouldBe(difference, 0.00006);
    }

    [TestCase(81, 0.01, 1.5, 5, 4, 0.0003)]
    [TestCase(81, 0.01, 4, 5, 4, -0.0050)]
    [TestCase(91, 0.01, 1.5, 6, 7, 0.0624)]
    [TestCase(91, 0.75, 1.5, 6, 3, 0.0410)]
    [TestCase(91, 0.75, 1.5, 5, 8, -0.0021)]
    [TestCase(91, 0.01, 4, 6, 7, -0.0092)]
    [TestCase(111, 0.01, 4, 5, 4, -0.0064)]
    public void Find_ChoosesTheOtherEdges(int group, double hs, double hr, int subModel, int edge, double difference)
    {
        ScreenFinder screens = new Rig(Profile.OfCase(group), hs, hr, Rig.Still).Screens;
        (subModel == 5 ? screens.SecondEdge : screens.Secondary?.Edge).ShouldBe(edge);
        (subModel == 5 ? screens.SecondEdgeDifference : screens.SecondaryDifference).ShouldBe(difference, 0.00006);
    }

    [Test]
    public void Find_FlatGroundAndValleys_HaveNoScreen([Values(4, 51, 61, 101)] int group) =>
        new Rig(Profile.OfCase(group), 0.01, 1.5, Rig.Still).HasScreen.ShouldBeFalse();

    [TestCase(71, 0.01, 4, 40)]
    [TestCase(81, 0.01, 4, 63)]
    [TestCase(81, 0.01, 5, 63)]
    [TestCase(91, 0.01, 6, 40)]
    [TestCase(91, 0.75, 4, 40)]
    [TestCase(91, 0.75, 6, 63)]
    [TestCase(111, 0.01, 4, 80)]
    [TestCase(111, 0.01, 5, 125)]
    public void Transition_EdgeInTheWay_CountsFullyFromABand(int group, double hs, int subModel, double hertz) =>
        Array.FindLastIndex(new Rig(Profile.OfCase(group), hs, 1.5, Rig.Still).Transition(subModel), share => share < 1)
            .ShouldBe(Rig.Band(hertz) - 1);

    [TestCase(31, 0.01, 1.5, 4, 0.96)]
    [TestCase(31, 0.30, 1.5, 4, 0.08)]
    [TestCase(31, 0.75, 1.5, 4, 0)]
    [TestCase(31, 0.01, 4, 4, 0.67)]
    [TestCase(81, 0.01, 4, 5, 0.92)]
    [TestCase(91, 0.75, 1.5, 5, 0.94)]
    [TestCase(91, 0.01, 4, 6, 0.91)]
    [TestCase(111, 0.01, 4, 5, 0.87)]
    public void Transition_EdgeUnderTheLineOfSight_CountsInPart(int group, double hs, double hr, int subModel, double greatest) =>
        new Rig(Profile.OfCase(group), hs, hr, Rig.Still).Transition(subModel).Max().ShouldBe(greatest, 0.006);
}
