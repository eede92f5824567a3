using System.Text.Json.Nodes;
using Conformance.Model;
using static Conformance.Engine.Tests.Cnossos.Propagation.LineScenes;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>A mistake in the input is never silent, and a scene without one gets no warning.</summary>
internal sealed class WarningTests
{
    private const string Point = "cnossos/propagation";
    private const string Mild = """ "temperature": 15,""";

    private static readonly Scene Field = Scene.Open(new(0, 0, 1), new(40, 0, 2));
    private static readonly Scene Clean = Road(Mild).Order(1).Barrier([-50, 8, 3, 50, 8, 3], 0.2);

    private static IEnumerable<TestCaseData> Mistakes()
    {
        yield return Row(
            DrawingTests.Drawing("barrier-buried"), "input.scene.barriers[0].top: is 17 m under the ground at (-200, 8)");
        yield return Row(Scene.Of("TC23").Barrier([40, 12, 1, 80, 20, 1]), "barriers[0].top: is 4 m under the ground", Point);
        yield return Row(Scene.Of("TC05").Block(130, 50, 200, 70, 6), "buildings[0].roof_z: is 4 m under the ground", Point);
        yield return Row(Field.Receiver(new(40, 0, 54)), "receiver.position: is 54 m above the ground, which is at 0 m", Point);
        yield return Row(Road(Mild, "[[-90, 0, 20], [90, 0, 21]]"), "roads[0].line: is 20 m or more above the ground all along");
        yield return Row(
            Road(Mild, "[[-90, 0, 0], [90, 0, 0]]")
                .Set("scene.terrain", JsonNode.Parse("""{"points": [[-80, -9, 0], [95, -9, 0], [95, 40, 0], [-80, 40, 0]]}""")),
            "roads[0].line: 10 m of it, as at (-85, 0), is outside the terrain");
        yield return Row(Road(), "roads[0].temperature: is 20 °C, but the air is at 15 °C");
        yield return Row(Road(Mild + """ "Gs": 1,"""), "roads[0].Gs: is above 0");
        yield return Row(Clean.Set("edition", null), "input.edition: is left out, so the sources are those of the Commission's");
        yield return Row(Clean.Order(0), "settings.reflection_order: is 0");
        yield return Row(
            Clean.Block(0, 40, 9, 49, 6).Block(20, 40, 29, 49, 6),
            "buildings[0]: has no absorption, so it screens but does not reflect. By the law, façades and barriers reflect. "
            + "The same goes for 1 more.");
        yield return Row(
            Field.Order(1).Set("scene.barriers", JsonNode.Parse("""[{"top": [[0, 9, 4], [40, 9, 4]]}]""")),
            "barriers[0]: has no absorption", Point);
        yield return Row(Jointed("[[-20, 0], [20, 0]]"), "railways[0].track.impact: ends with this line");
        yield return Row(Jointed("[[0, 0], [200, 0]]", "[[-300, 0], [0, 0]]"), "railways[0].track.impact: ends with this line");
        yield return Row(
            Railway().Set("scene.railways", JsonNode.Parse(Railways().ToJsonString().Replace("fer\":\"3", "fer\":\"2"))),
            "railways[0].track.structure_transfer: counts for every vehicle");
        yield return Row(
            Railway("""[{"vehicle": "14", "condition": "idling", "idling_time": 0.4}]"""), "day[0].idling_time: is left out");
        yield return Row(InAHollow(Field.Receiver(new(40, 0, -2.5))), "receiver.position: lies under the mean plane", Point);
        yield return Row(
            InAHollow(Road(Mild, "[[0, -9], [0, 9]]").HeardAt(40, 0, -2.5)), "receivers[0].position: lies under the mean plane");

        static TestCaseData Row(Scene scene, string warning, string method = Method) =>
            new TestCaseData(scene, method, warning).SetArgDisplayNames(warning);
    }

    [TestCaseSource(nameof(Mistakes))]
    public void Calculate_ALikelyMistake_IsAnsweredWithAWarning(Scene scene, string method, string warning)
    {
        Answer answer = scene.Calculate(method);

        answer.ErrorMessage.ShouldBeNull();
        string.Join('\n', answer.Warnings).ShouldContain(warning);
    }

    [Test]
    public void Calculate_WithoutAMistake_HasNoWarning()
    {
        Scene.CaseNames.SelectMany(name => Scene.Of(name).Calculate().Warnings).ShouldBeEmpty();
        Clean.Calculate(Method).Warnings.ShouldBeEmpty();
        Clean.Block(-9, 25.1, 9, 40, 60, 0.1).HeardAt(0, 25, 54, facade: true).Calculate(Method).Warnings.ShouldBeEmpty();
        Jointed("[[-200, 0], [200, 0]]").Calculate(Method).Warnings.ShouldBeEmpty();
        new BundledEngine(new Dictionary<string, string> { ["edition"] = "2021" })
            .Calculate(new("test", Method, Clean.Set("edition", null).ToElement())).Warnings.ShouldBeEmpty();
    }

    [Test]
    public void Calculate_ManyErrors_ListsThemAllAtOnce_ByTheUsersOwnNumbers()
    {
        Scene scene = Road(""" "surfce": "0", "Gs": 2,""", "[[0, 0], [0, 0]]", night: """[{"category": "1", "Q": -1, "v": 50}]""")
            .Building(5, [10, 0, 20, 10, 20, 0, 10, 10], 2).Block(0, 50, 9, 59, -3).Block(30, 20, 40, 30, 9)
            .Barrier([5, 5, 1, 5, 5, 3])
            .Set("scene.atmosphere.temperature_C", 99).Set("scene.p_favourable", Scene.List(0.5, 0.5))
            .Set("settings.piece_ratio", 0)
            .Set("scene.receivers", JsonNode.Parse("""
                [{"position": [0, 25]}, {"position": [35, 25, 4]}, {"position": [0, 25, -1], "facade": true}]
                """));

        Places(scene.Refusal(Method)).ShouldBe(
            [
                "scene.p_favourable", "scene.atmosphere.temperature_C", "settings.piece_ratio", "scene.barriers[0].top",
                "scene.buildings[0].absorption[0]", "scene.buildings[0].footprint", "scene.buildings[1].roof_z",
                "scene.roads[0].surfce", "scene.roads[0].Gs", "scene.roads[0].traffic.night[0].Q", "scene.roads[0].line",
                "scene.receivers[0].position", "scene.receivers[1].position", "scene.receivers[2].facade",
                "scene.receivers[2].position",
            ],
            ignoreOrder: true);
        scene.Refusal(Method).ShouldContain("is inside a building: buildings[2]");
    }

    [Test]
    public void Calculate_AFaultyTerrain_ListsItsErrors_AndNoneThatFollowFromThem() => Places(Field
        .Receiver(new(40, 0, -5)).Block(-5, -5, 5, 5, 9).Set("scene.source.Lw", Scene.List(90))
        .Set("scene.terrain", JsonNode.Parse("""
            {"lines": [[[-9, -9, 0], [50, 9, 0]], [[-9, 9, 0], [50, -9, 0]], [[60, 0, 0], [70, 9, 0]], [[60, 9, 0], [70, 0, 0]]],
             "points": [[50, 9, 3], [1, 2]]}
            """)).Refusal())
        .ShouldBe(
            [
                "scene.source.Lw", "scene.source.position", "scene.terrain.lines[0]", "scene.terrain.lines[2]",
                "scene.terrain.points[0]", "scene.terrain.points[1]",
            ],
            ignoreOrder: true);

    private static IEnumerable<string> Places(string errors) =>
        errors.Split('\n').Select(error => error.Split(':')[0]["input.".Length..]);

    private static Scene Jointed(string line, string? plain = null)
    {
        Scene scene = Railway(line: line);
        JsonArray railways = scene.Input["scene"]!["railways"]!.AsArray();
        railways[0]!["track"]!["impact"] = "3";
        if (plain is not null)
        {
            railways.Add(Railways(line: plain)[0]!.DeepClone());
        }

        return scene;
    }

    // A barrier at x = 10, and a ditch 3 m deep at x = 40.
    private static Scene InAHollow(Scene scene) => scene.Barrier([10, -90, 9, 10, 90, 9], 0.5).Set("scene.terrain", new JsonObject
    {
        ["lines"] = new JsonArray([.. new[] { (X: -9, Z: 0), (X: 30, Z: 0), (X: 40, Z: -3), (X: 50, Z: 0) }
            .Select(at => Scene.Points(3, at.X, -99, at.Z, at.X, 99, at.Z))]),
    });
}
