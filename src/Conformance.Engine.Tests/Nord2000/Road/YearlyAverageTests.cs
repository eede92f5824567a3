using System.Text.Json.Nodes;
using Conformance.Engine.Nord2000.Road;
using Conformance.Model;

namespace Conformance.Engine.Tests.Nord2000.Road;

internal sealed class YearlyAverageTests
{
    // From two separate implementations, which agree within 0.1 dB.
    [TestCase(-1.0, 0, 38.51)]
    [TestCase(-0.4, -0.04, 40.73)]
    [TestCase(-0.4, 0, 40.87)]
    [TestCase(0, 0, 45.61)]
    [TestCase(0.4, 0, 60.02)]
    [TestCase(0.4, 0.04, 60.26)]
    [TestCase(0.4, 0.12, 60.69)]
    [TestCase(1.0, 0, 62.76)]
    [TestCase(1.0, 0.04, 62.80)]
    public void OneClassAllYear_HasTheCheckValue(double a, double b, double expected) =>
        AllYear(a, b, [8, 8, 8], 80).Ask("yearly").Total("Lden").ShouldBe(expected, 0.1);

    [Test]
    public void NeutralAllYear_IsTheStraightRoadPlusThePenalties()
    {
        JsonNode straight = RoadInputs.Example("straight").With("u", 0).With("su", 0);

        AllYear(0, 0, [15, 15, 15], 70).Ask("yearly").Bands("Lden_bands")
            .ShouldBe(straight.Ask("straight").Bands().Select(level => level + 3.727), 0.001);
        (straight.Ask("straight").Total() - straight.With("Cv2", 0).With("Ct2", 0).Ask("straight").Total()).ShouldBe(0.93, 0.01);
    }

    // Appendix D of RL 18-18. These bands hardly depend on the weather, so they check traffic and penalties.
    [Test]
    public void StillAir_InTheLowestBands_IsNearThePrintedExample() =>
        AllYear(0, 0, [8, 8, 8], 80).Ask("yearly").Bands("Lden_bands")[..7]
            .ShouldBe([51.28, 52.96, 52.47, 53.38, 57.46, 54.78, 52.72], 0.12);

    [Test]
    public void SharingTheTerrainEffect_BetweenPeriods15DegreesApart_CostsLittle()
    {
        JsonNode year = AllYear(0.4, 0.04, [15, 8, 0], 80);
        double[][] apart =
        [
            .. Enumerable.Range(0, 3).Select(period => year
                .With($"periods.{(period + 1) % 3}.vehicles", 0).With($"periods.{(period + 2) % 3}.vehicles", 0)
                .Ask("yearly").Bands("Lden_bands")),
        ];

        year.Ask("yearly").Bands("Lden_bands")
            .ShouldBe(Enumerable.Range(0, 27).Select(band => Decibels.Sum([.. apart.Select(period => period[band])])), 0.05);
    }

    [Test]
    public void Bearings_Reversed_ExchangeEastAndWest()
    {
        JsonNode east = RoadInputs.Example("yearly");
        double west = east.With("bearing", 270).Ask("yearly").Total("Lden");
        JsonNode opposite = east.With("directions_point", "\"to-source\"");

        east.Ask("yearly").Total("Lden").ShouldBeGreaterThan(west + 2);
        east.Ask("yearly", "bearings", "reversed").Total("Lden").ShouldBe(west, 1e-9);
        opposite.Ask("yearly").Total("Lden").ShouldBe(west, 1e-9);
        opposite.Ask("yearly", "bearings", "reversed").Total("Lden").ShouldBe(east.Ask("yearly").Total("Lden"), 1e-9);
    }

    [Test]
    public void Probabilities_ThatAddUpTo95_AreScaled()
    {
        JsonNode year = AllYear(0, 0, [8, 8, 8], 80);

        year.With("periods.0.statistics.0.probability.0", 95).Ask("yearly").Total("Lden")
            .ShouldBe(year.Ask("yearly").Total("Lden"), 1e-9);
    }

    [TestCase("[0, 90, 180, 270]", 45, 15)]
    [TestCase("[0, 90, 180, 270]", 315, 25)]
    [TestCase("[0, 90, 180, 270]", -45, 25)]
    [TestCase("[0, 90, 180, 270]", 450, 20)]
    [TestCase("[10, 90, 180, 350]", 0, 25)]
    [TestCase("[0, 90, 180, 360]", 270, 35)]
    [TestCase("[0, 90, 180, 360]", 360, 10)]
    [TestCase("[90]", 300, 10)]
    public void Compass_InterpolatesRoundTheCircle(string directions, double bearing, double expected) =>
        new Compass(Model.IO.Json.Parse(directions, "test").Numbers()).Locate(bearing)
            .Interpolate([10, 20, 30, 40]).ShouldBe(expected, 1e-9);

    private static JsonNode AllYear(double a, double b, double[] celsius, double humidity) => Enumerable.Range(0, 3).Aggregate(
        RoadInputs.Example("yearly").With("directions", "[0]").WithValue("classes", new[] { new { name = "M", A = a, B = b } }),
        (year, period) => year.WithValue($"periods.{period}.statistics", new[]
        {
            new
            {
                @class = "M",
                probability = new[] { 100 },
                temperature = new[] { celsius[period] },
                humidity = new[] { humidity },
            },
        }));
}
