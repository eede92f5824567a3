using System.Text.Json.Nodes;
using Conformance.Model;
using static Conformance.Engine.Tests.Nord2000.Road.RoadInputs;

namespace Conformance.Engine.Tests.Nord2000.Road;

/// <summary>Scenes against the straight road, against simple physics, and against the same scene drawn in another way.</summary>
internal sealed class SceneTests
{
    private const double Far = 9000;

    private static IEnumerable<TestCaseData> CrossSections()
    {
        JsonNode field = OpenField();
        yield return new TestCaseData(field, "[5, 40]", "[0, 0]", "[200]").SetArgDisplayNames("flat");
        yield return new TestCaseData(
            field.WithValue("screens", new[] { new { top = Along(10, 3) } }),
            "[5, 9.99, 10, 10.01, 40]", "[0, 0, 3, 0, 0]", "[200, 20000, 20000, 200]").SetArgDisplayNames("screen");
        yield return new TestCaseData(
            field.WithValue("buildings", new[] { new { outline = Strip(12, 18), z_roof = 3 } }),
            "[5, 11.99, 12, 18, 18.01, 40]", "[0, 0, 3, 3, 0, 0]",
            "[200, 20000, 20000, 20000, 200]").SetArgDisplayNames("building");
        yield return new TestCaseData(
            field.WithValue("embankments", new[] { new { top = Strip(14, 17), z_top = 3, @base = Strip(8, 23) } }),
            "[5, 8, 14, 17, 23, 40]", "[0, 0, 3, 3, 0, 0]", "[200, 200, 200, 200, 200]").SetArgDisplayNames("embankment");
        yield return new TestCaseData(
            field.WithValue("ground.contours", new[] { Along(12, -3), Along(30, -2) }),
            "[5, 12, 30, 40]", "[0, -3, -2, 0]", "[200, 200, 200]").SetArgDisplayNames("valley");
        yield return new TestCaseData(
            field.WithValue("ground.areas", new[] { Area(10, 30, 20000), Area(20, 90, 80) }),
            "[5, 10, 20, 40]", "[0, 0, 0, 0]", "[200, 20000, 80]").SetArgDisplayNames("areas");

        static object Area(double west, double east, double resistivity) =>
            new { outline = Strip(west, east), flow_resistivity = resistivity };
    }

    [TestCaseSource(nameof(CrossSections))]
    public void LongScene_IsTheStraightRoad(JsonNode scene, string x, string z, string resistivity) => ShouldAgree(
        scene,
        Section().With("x", "[3.5," + x[1..]).With("z", "[0," + z[1..]).With("flow_resistivity", "[20000," + resistivity[1..]));

    [Test]
    public void LongScene_WithLorriesInAnObliqueWind_IsTheStraightRoad() => ShouldAgree(
        OpenField().With("roads.0.lanes.0.traffic.0.category", 3).With("weather.u", 4).With("weather.wind_from", 330),
        Section().With("category", 3).With("u", 4).With("phi", 60));

    [Test]
    public void LongScene_WithForest_IsTheStraightRoad()
    {
        JsonNode trees = JsonNode.Parse("""{"nQ": 0.075, "H": 10, "alpha": 0.1, "a_trunk": 0.15}""")!;
        JsonNode forest =
            OpenField().With("forest", trees.WithValue("outlines", new[] { Strip(10, 25), Strip(20, 35) }).ToJsonString());

        ShouldAgree(forest, Section().With("forest", trees.With("x_start", 10).With("x_end", 35).ToJsonString()));
        Math.Abs(forest.Ask("curved").Bands()[18] - OpenField().Ask("curved").Bands()[18]).ShouldBeGreaterThan(1);
    }

    [Test]
    public void Shoulders_ByOption_SlopeAt45DegreesFromTheRoadEdge() => ShouldAgree(
        OpenField().With("receiver.z_ground", 2),
        Section().With("x", "[3.5, 5, 7, 40]").With("z", "[0, 0, 2, 2]").With("flow_resistivity", "[20000, 200, 200]"),
        "shoulders");

    [Test]
    public void Wall_OverHardGround_AddsItsShareOfTheMirroredRoad([Values(1, 0.5)] double reflection)
    {
        JsonNode open = OpenField().With("ground.flow_resistivity", 20000).With("roads.0.infinite", "false")
            .With("roads.0.source_range", "null");
        JsonNode image = open.With("roads.0.centre_line", "[[-27, -100, 0], [-27, 100, 0]]");
        double[] direct = open.Ask("curved").Bands();

        open.WithValue("screens", new[] { new { top = Along(-10, 500), reflection } }).Ask("curved").Bands()
            .ShouldBe(image.Ask("curved").Bands().Select(
                (level, band) => Decibels.Sum([direct[band], level + Decibels.FromEnergy(reflection)])), 1e-6);
    }

    [Test]
    public void TerracedHouses_AreOneBuilding([Values(-30, 15)] double west, [Values(0, 1e-7)] double step)
    {
        var houses = Enumerable.Range(-10, 20)
            .Select(
                house => new { outline = Rectangle(west, 7 * house, west + 10, (7 * house) + 7), z_roof = 6 + (house * step) });

        OpenField().WithValue("buildings", houses).Ask("city").Bands().ShouldBe(
            OpenField().WithValue("buildings", new[] { new { outline = Rectangle(west, -70, west + 10, 70), z_roof = 6 } }).Ask(
                "city").Bands(),
            0.001);
    }

    [Test]
    public void Wall_InsideAHigherBuilding_DoesNothing()
    {
        var outer = new { outline = Rectangle(-40, -50, -20, 50), z_roof = 9 };

        OpenField().WithValue("buildings", new[] { outer, new { outline = Rectangle(-35, -40, -25, 40), z_roof = 5 } })
            .Ask("curved").Bands()
            .ShouldBe(OpenField().WithValue("buildings", new[] { outer }).Ask("curved").Bands(), 1e-9);
    }

    [Test]
    public void Road_DrawnWithMorePointsOrBackwards_IsTheSame()
    {
        JsonNode climb = OpenField().With("roads.0.lanes.0.traffic.0.category", 3).With("roads.0.infinite", "false")
            .With("roads.0.centre_line", "[[0, -100, -4], [0, 100, 4]]");
        double[] expected = climb.Ask("curved").Bands();

        climb.WithValue("roads.0.centre_line", Enumerable.Range(-50, 101).Select(at => new[] { 0, 2.0 * at, 0.08 * at }))
            .Ask("curved").Bands().ShouldBe(expected, 1e-6);
        climb.With("roads.0.centre_line", "[[0, 100, 4], [0, -100, -4]]").With("roads.0.lanes.0.offset", -2.5)
            .With("roads.0.lanes.0.direction", "\"backward\"").Ask("curved").Bands().ShouldBe(expected, 1e-6);

        // At 63 Hz a lorry is all engine: 5.6 dB for each m/s², and 4 % up against 4 % down is 0.8 m/s².
        (expected[4] - climb.With("roads.0.lanes.0.direction", "\"backward\"").Ask("curved").Bands()[4]).ShouldBe(4.48, 0.15);
    }

    [Test]
    public void Road_InTwoParts_IsTheWhole()
    {
        JsonNode whole =
            OpenField().With("roads.0.infinite", "false").With("roads.0.source_spacing", 1).With("roads.0.source_range", "null");
        string parts = $"[{Part("[[0, -100, 0], [0, 13.3, 0]]")}, {Part("[[0, 13.3, 0], [0, 100, 0]]")}]";

        whole.With("roads", parts).Ask("curved").Bands().ShouldBe(whole.Ask("curved").Bands(), 0.005);

        string Part(string line) => whole["roads"]![0]!.With("centre_line", line).ToJsonString();
    }

    [Test]
    public void Obstacles_ShrinkingToNothing_LeaveTheOpenField([Values(0.0005, 0, -1)] double top)
    {
        double open = OpenField().Ask("curved").Total();

        OpenField().WithValue("screens", new[] { new { top = Along(10, top) }, new { top = Along(-10, top) } })
            .Ask("curved").Total()
            .ShouldBe(open, 0.05);
        OpenField().WithValue("embankments", new[] { new { top = Strip(14, 17), z_top = top, @base = Strip(8, 23) } })
            .Ask("curved").Total()
            .ShouldBe(open, 0.05);
    }

    [Test]
    public void Wind_GoingToZero_IsContinuous([Values(1e-4, -1e-4)] double speed) => Example("curved").With("weather.u", speed)
        .Ask("curved").Total().ShouldBe(Example("curved").With("weather.u", 0).Ask("curved").Total(), 0.02);

    [Test]
    public void LongestReflectedPath_LeavesOutLongerOnesOnly()
    {
        JsonNode walled = OpenField().WithValue("screens", new[] { new { top = Along(-10, 5) } });
        double open = OpenField().Ask("curved").Total();

        walled.With("longest_reflected_path", 60).Ask("curved").Total().ShouldBe(open, 1e-9);
        walled.With("longest_reflected_path", 70).Ask("curved").Total()
            .ShouldBeInRange(open + 0.1, walled.Ask("curved").Total() - 0.1);
    }

    [Test]
    public void Sum_OnAnyThreads_IsTheSameToTheLastBit() =>
        Enumerable.Range(0, 6).AsParallel()
            .Select(_ => string.Join(' ', Example("curved").Ask("curved").Bands())).Distinct().Count().ShouldBe(1);

    private static double[][] Along(double x, double z) => [[x, -Far, z], [x, Far, z]];

    private static double[][] Strip(double west, double east) => Rectangle(west, -Far, east, Far);

    private static JsonNode Section() => JsonNode.Parse("""
        {"x": [3.5, 5, 40], "z": [0, 0, 0], "flow_resistivity": [20000, 200], "hr": 1.5, "t0": 15, "category": 1, "speed": 80}
        """)!;

    // The two differ in their source points only: one degree apart, and 4 m apart out to 4 km.
    private static void ShouldAgree(JsonNode scene, JsonNode section, string? option = null)
    {
        Answer answer = scene.With("roads.0.source_spacing", 4).With("roads.0.source_range", 100).With("reflection_order", 0)
            .Ask("curved", option, "45");
        Answer straight = section.Ask("straight");

        answer.Total().ShouldBe(straight.Total(), 0.05);
        answer.Total("LAmax").ShouldBe(straight.Total("LAmax"), 0.05);
        answer.Bands().ShouldBe(straight.Bands(), 0.2);
    }
}
