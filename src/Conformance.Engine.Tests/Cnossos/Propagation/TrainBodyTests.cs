using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Lines;
using static Conformance.Engine.Tests.Cnossos.Propagation.LineScenes;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>
/// LW,eq - LW from a separate implementation of (2.5.39) to (2.5.48), which NoiseModelling's pull request 926 matches.
/// </summary>
internal sealed class TrainBodyTests
{
    private const double Rail = 0.7175;

    // A trailer car at 120 km/h has next to nothing at source B.
    private const string Wagons = """[{"vehicle": "24", "condition": "constant", "Q": 10, "v": 120}]""";

    [TestCase(0.5, 3.25, 2, 21, 1.5, 0.1, 3, new[] { 1.87, 3.17, 4.12, 4.94, 5.77, 6.68, 7.17, 7.68 })]
    [TestCase(0.5, 3.25, 2, 21, 1.5, 0.1, 50, new[] { 1.91, 3.23, 4.23, 5.17, 6.21, 7.40, 8.20, 9.01 })]
    [TestCase(0.5, 3, 4, 50, 4, 0.5, 3, new[] { 3.08, 3.64, 4.45, 4.77, 5.16, 5.24, 5.28, 5.30 })]
    [TestCase(0.5, 3, 4, 50, 4, 0.5, 50, new[] { 3.12, 3.71, 4.60, 4.99, 5.46, 5.75, 5.91, 6.02 })]
    [TestCase(4, 3, 5, 25, 1.5, 0.1, 3, new[] { 1.22, 1.44, 2.02, 2.52, 3.58, 4.51, 4.54, 4.55 })]
    [TestCase(4, 3, 5, 25, 1.5, 0.1, 50, new[] { 1.24, 1.47, 2.12, 2.67, 3.83, 4.77, 4.95, 5.13 })]
    public void Gain_IsTheCheckValue(
        double hs, double dB, double hB, double dR, double hR, double alpha, int images, double[] gain) =>
        Octaves.ToDecibels(TrainBody.Gain(hs, new(dB, hB), new(dB + dR, hR), Octaves.All(1 - alpha), images)).ToArray()
            .ShouldBe(gain, 0.006);

    // A short track 2 m up: distances count from the nearer rail along the path, and heights from the rail head.
    [Test]
    public void Railway_BehindAReflectingBarrier_IsLouderByTheGain([Values(1, 0.6)] double sine)
    {
        (double y, double cosine) = (Rail + (3 * sine), Math.Sqrt(1 - (sine * sine)));
        double reach = (Rail / sine) + 53;

        Added(fields => Railway(Wagons, "[[-0.005, 0, 2], [0.005, 0, 2]]", fields)
            .Barrier([-90, y, 6, 90, y, 6], 0.5).HeardAt(reach * cosine, reach * sine, 6))
            .ShouldBe([3.12, 3.71, 4.60, 4.99, 5.46, 5.75, 5.91, 6.02], 0.01);
    }

    [TestCase("2015", 4, 2, 0.1)]
    [TestCase("2021", 10.8, 2, 0.1)]
    [TestCase("2021", 2, 0.45, 0.1)]
    [TestCase("2021", 4, 2, 0.81)]
    [TestCase("2021", 4, 2, null)]
    [TestCase("2021", -4, 2, 0.1)]
    public void Railway_WhereTheLawAddsNothing_IsNoLouder(string edition, double y, double top, double? absorption) =>
        Added(fields => Railway(Wagons, fields: fields).Set("edition", edition).Barrier([-90, y, top, 90, y, top], absorption))
            .ShouldAllBe(gain => Math.Abs(gain) < 1e-9);

    [Test]
    public void Gain_InABandThatAbsorbsMoreThanFourFifths_IsNone()
    {
        double[] gain =
            TrainBody.Gain(0.5, new(3, 4), new(53, 4), Octaves.Of(hertz => 1 - (hertz < 1000 ? 0.8 : 0.81))).ToArray();

        gain[..4].ShouldAllBe(factor => factor > 1.1);
        gain[4..].ShouldAllBe(factor => factor == 1);
    }

    private static double[] Added(Func<string, Scene> scene) =>
        [.. Bands(scene(""), "Lday").Zip(Bands(scene(""" "Cref": 0,"""), "Lday"), (with, without) => with - without)];
}
