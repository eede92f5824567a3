using System.Text.Json.Nodes;
using Conformance.Model;
using CsCheck;
using static Conformance.Engine.Tests.Cnossos.Propagation.LineScenes;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>
/// Scenes as people draw them. The levels for Fixtures/drawings.jsonl come from closed forms, or from a separate implementation
/// that was summed in fine steps.
/// </summary>
internal sealed class DrawingTests
{
    private static readonly Scene Field = Scene.Open(new(0, 0, 1), new(40, 0, 2));

    public static Scene Drawing(string id) => new(File
        .ReadLines(Repository.File("src/Conformance.Engine.Tests/Cnossos/Propagation/Fixtures/drawings.jsonl"))
        .Select(line => JsonNode.Parse(line)!).Single(request => (string?)request["id"] == id)["input"]!);

    [TestCase("gap", 43.12)]
    [TestCase("draped-gradient", 67.51)]
    [TestCase("facade", 68.44)]
    public void Line_HasItsRightLevel(string id, double level) => Drawing(id).Lday().ShouldBe(level, 0.02);

    [Test]
    public void StatedSpacing_IsKept_EvenWhereItMissesAGap() =>
        Drawing("gap").Set("settings.piece_ratio", 0.05).Lday().ShouldBe(37.76, 0.01);

    [Test]
    public void Lines_InUnseenPlaces_AreWithinATenthOfADecibelOfAFineSpacing() => Gen.Int[0, 1_000_000].Each(4, seed =>
    {
        Scene scene = Towns.WithLines(seed).Set("scene.railways", null);

        Scene.Levels(scene.Calculate(Method), "Lden")
            .ShouldBe(Scene.Levels(scene.Set("settings.piece_ratio", 0.002).Calculate(Method), "Lden"), 0.1);
    });

    // The road behind the gap is heard as if it stood alone, and the rest as if the wall had no gap.
    [Test]
    public void Road_InAGap_CountsByItsWidth() => Gen.Select(Gen.Double[-40, 40], Gen.Double[0.06, 3]).Each(15, (x, width) =>
    {
        Scene seen = Road(line: FormattableString.Invariant($"[[{2 * x}, 0], [{2 * (x + width)}, 0]]"));
        double expected = Energy(Road(), isWalled: true) - Energy(seen, isWalled: true) + Energy(seen, isWalled: false);

        Road().Barrier([-900, 12.5, 20, x, 12.5, 20]).Barrier([x + width, 12.5, 20, 900, 12.5, 20]).Lday()
            .ShouldBe(Decibels.FromEnergy(expected), 0.02);

        static double Energy(Scene road, bool isWalled) => Decibels.ToEnergy(
            (isWalled ? road.Barrier([-900, 12.5, 20, 900, 12.5, 20]) : road).Set("settings.piece_ratio", 0.01).Lday());
    });

    [Test]
    public void Wall_WithManyVertices_ReflectsAsOne() => Drawing("wall-vertices").LA()[4].ShouldBe(55.67, 0.01);

    [Test]
    public void Wall_OfShortPiecesThatStrayByCentimetres_ReflectsAsAStraightOne() => Gen.Int[0, 1000].Each(10, seed =>
    {
        var random = new Random(seed);
        Scene terrace = Field.Order(1);
        List<double> top = [];
        for (double x = 10; x < 30; x += 0.4)
        {
            terrace = terrace.Block(x, Stray(), x + 0.4, 19, 8, 0.1);
            top.AddRange([x, Stray(), 8]);
        }

        double[] straight = Field.Order(1).Block(10, 9, 30, 19, 8, 0.1).LA();
        terrace.LA().ShouldBe(straight, 0.02);
        Field.Order(1).Barrier([.. top], 0.1).LA().ShouldBe(straight, 0.02);

        double Stray() => 9 + (0.08 * (random.NextDouble() - 0.5));
    });

    [Test]
    public void Wall_ThatANeighbourHidesButForAStep_IsTooNarrowToReflect() =>
        Field.Order(1).Block(19.85, 9, 30, 19, 8, 0).Block(20.15, 5, 30, 9, 8).Paths().Count.ShouldBe(1);

    [Test]
    public void Cladding_JustInFrontOfAFacade_ReflectsInItsPlace() =>
        Field.Order(1).Block(10, 9.03, 30, 19, 8, 0).Barrier([10, 9, 8, 30, 9, 8], 0.9).LA()
            .ShouldBe(Field.Order(1).Barrier([10, 9, 8, 30, 9, 8], 0.9).LA(), 1e-6);

    [Test]
    public void OwnFacade_InAStreet_ReflectsAtNoOrder()
    {
        Scene street = Road().Block(-400, -20, 400, -10, 50, 0).Order(3);

        street.Block(-400, 25.1, 0.5, 35, 50, 0).Block(0.5, 25.13, 400, 35, 50, 0).HeardAt(0, 25, 4, facade: true).Lday()
            .ShouldBe(street.Lday(), 0.005);
    }

    [Test]
    public void Barriers_ThatTouch_AreOneToASidePath([Values("barrier-with-vertex", "barrier-in-two")] string id) =>
        Drawing(id).LA().ShouldBe(Drawing("barrier-whole").LA(), 1e-9);

    [TestCase(0, 9, 30)]
    [TestCase(0.04, 9, 30)]
    [TestCase(0.06, 9, 5)]
    [TestCase(0, 1, 5)]
    public void SidePath_GoesRoundTheHousesThatTouch_ButOverALowLink(double gap, double linkRoof, double reach)
    {
        JsonNode left =
            Field.Block(10, -5, 20, 5, 7).Block(10, 5 + gap, 20, 12, linkRoof).Block(10, 12, 20, 30, 8).Paths()["left"]!;

        left["route"]!.AsArray().Max(point => (double)point![1]!).ShouldBe(reach);
    }

    [Test]
    public void SidePath_WhereABarrierCurlsRoundTheReceiver_TakesTheOpenSideOnly()
    {
        JsonObject paths = Field.Barrier([20, -10, 5, 20, 10, 5, 60, 10, 5, 60, -10, 5]).Paths();

        paths.Select(path => path.Key).ShouldBe(["direct", "right"]);
        paths["right"]!["route"]!.ToJsonString().ShouldBe("[[0,0],[20,-10],[40,0]]");
    }

    // The method jumps where a reflection leaves its wall.
    [Test]
    public void Reflection_ExactlyAtACorner_IsKept()
    {
        Drawing("reflection-at-corner").Paths()["reflection"]!["route"]!.ToJsonString().ShouldBe("[[85,-40],[50,-5],[35,-20]]");
        Drawing("reflection-past-corner").Paths().Select(path => path.Key).ShouldBe(["direct"]);
    }

    // The level is that of a separate implementation.
    [Test]
    public void Wall_OnTheSlopeOfACutting_IsDiffractedAtItsFoot()
    {
        double[][] section = [[-100, 6], [-17, 6], [-7, 0], [7, 0], [17, 6], [130, 6]];
        Scene cutting = Scene.Open(new(0, 0, 0.05), new(80, 0, 12)).Order(1).Barrier([-10, -50, 10, -10, 50, 10], 0.1)
            .Set("scene.source.Gs", 1).Set("scene.ground.default_G", 1).Set("scene.atmosphere.temperature_C", 15)
            .Set("scene.terrain", new JsonObject
            {
                ["lines"] = new JsonArray([.. section.Select(at => Scene.Points(3, at[0], -100, at[1], at[0], 100, at[1]))]),
            });

        Decibels.Sum(cutting.LA()).ShouldBe(36.3, 0.05);
    }

    [Test]
    public void Courtyard_IsTheSameAsFourWings([Values(0, 45)] double sourceX)
    {
        Scene open = Scene.Open(new(sourceX, -3, 1), new(55, 5, 2)).Order(2);
        Scene block = open.Block(20, -30, 80, 30, 12, 0.1);
        block.Input["scene"]!["buildings"]![0]!["courtyards"] = new JsonArray(Scene.Points(2, 30, -20, 70, -20, 70, 20, 30, 20));

        Schemas.Violations("methods/cnossos-propagation.schema.json", block.ToElement()).ShouldBeEmpty();
        block.LA().ShouldBe(
            open.Block(20, -30, 80, -20, 12, 0.1).Block(20, 20, 80, 30, 12, 0.1)
                .Block(20, -20, 30, 20, 12, 0.1).Block(70, -20, 80, 20, 12, 0.1).LA(),
            1e-6);
    }

    [Test]
    public void Road_InsideABuilding_IsLeftOutThere_ForEveryReceiver([Values(20, 300)] double y)
    {
        Scene whole = Drawing("road-in-building").HeardAt(0, y, 4);
        Scene parted = new(whole.Input);
        JsonArray roads = parted.Input["scene"]!["roads"]!.AsArray();
        roads.Add(roads[0]!.DeepClone());
        (roads[0]!["line"], roads[1]!["line"]) = (Scene.Points(2, -300, 0, 10, 0), Scene.Points(2, 13, 0, 300, 0));

        whole.Lday().ShouldBe(parted.Lday(), 1e-6);
        whole.Calculate(Method).Warnings
            .ShouldContain(
                "input.scene.roads[0].line: 3 m of it, as at (11.5, 0), is inside a building (buildings[0]), and is left out.");
    }

    [Test]
    public void Road_ThatDipsUnderTheGround_IsLaidOnIt()
    {
        Scene dipping = Road(""" "slope": 0,""", "[[-300, 0, 0], [-1, 0, 0], [0, 0, -2], [1, 0, 0], [300, 0, 0]]");

        dipping.Lday().ShouldBe(Road().Lday(), 0.01);
        dipping.Calculate(Method).Warnings.ShouldContain(warning => warning.Contains("under the ground, by up to 2 m"));
    }
}
