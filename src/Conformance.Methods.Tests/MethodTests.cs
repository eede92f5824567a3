using System.Text.Json;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Tests;

/// <summary>What the families make of their inputs: shapes and traits.</summary>
internal sealed class MethodTests
{
    private static readonly FamilyList Families = AllFamilies.List;
    private static readonly Catalogue Bundled = Catalogue.Open(Families);

    [Test]
    public void Methods_AreThoseOfTheProtocol() =>
        Families.Methods.Select(method => method.Name).ShouldBe(MethodLevels.Methods, ignoreOrder: true);

    [Test]
    public void Methods_BeginAsTheirFamilySays() =>
        Families.All.ShouldAllBe(family => family.Methods.All(method => Families.Of(method.Name) == family));

    [Test]
    public void EveryBundledCase_IsReadWhole_AndItsFormIsNoOtherFamilys()
    {
        foreach (TestCase testCase in Selection.Everything.Apply(Bundled).Cases)
        {
            Method method = Families.FindMethod(testCase.Method).ShouldNotBeNull(testCase.Id);
            var input = new JsonField(testCase.Main.Input, testCase.Id);
            Scene scene = method.SceneOf(input);

            scene.Problem.ShouldBeNull();
            Should.NotThrow(() => method.Traits(testCase, input, scene).ToList());
            Families.Of(testCase with { Method = "acme/own" }).ShouldBeOneOf(Families.Of(testCase), null);
        }
    }

    [TestCase("nord2000/straight", """{"x": [1], "z": [1]}""", "input: must have two or more points, with as many z as x.")]
    [TestCase("nord2000/path", """{"x": [1, 2], "z": [1, 1], "flow_resistivity": ["Q"], "hr": 1}""",
        "input.flow_resistivity[0]: must be a number, not \"Q\".")]
    [TestCase("nord2000/city", """{"ground": {}, "screens": [{"top": [[0, 0], [1, 1]]}]}""",
        "input.screens[0].top[0]: must have 3 coordinates.")]
    [TestCase("cnossos/lines", """{"scene": {"ground": {}, "roads": [{"line": [[0], [1]]}]}}""",
        "input.scene.roads[0].line[0]: must have 2 or 3 coordinates.")]
    [TestCase("cnossos/propagation", "{}", "input.scene: is missing.")]
    public void SceneOf_AFaultyInput_NamesItsFirstFault(string method, string input, string problem) =>
        SceneOf(method, input).Problem.ShouldBe(problem);

    [Test]
    public void SceneOf_GroundClasses_AreTheirNumbers() =>
        SceneOf("nord2000/path", """{"x": [0, 1, 2], "z": [0, 0, 0], "flow_resistivity": ["G", "d"], "roughness": ["N", "M"]}""")
            .InSection(ShapeKind.Ground)
                .Select(shape => (shape.Ground!.Text, shape.Ground.FlowResistivity, shape.Ground.Roughness))
            .ShouldBe([("G", 20_000, 0), ("d", 200, 0.5)]);

    [Test]
    public void SceneOf_AForestOverAHill_FollowsTheGroundWhereItBends() =>
        SceneOf("nord2000/path", """{"x": [0, 5, 10, 20], "z": [0, 2, 4, 0], "forest": {"x_start": 2.5, "x_end": 15, "H": 10}}""")
            .InSection(ShapeKind.Forest).Single().Points
            .ShouldBe([new(2.5, 1), new(10, 4), new(15, 2), new(15, 12), new(10, 14), new Point(2.5, 11)]);

    [TestCase("nord2000/straight", """{"x": [3, 9], "z": [0, 0], "flow_resistivity": [200], "hr": 2}""")]
    [TestCase("nord2000/straight", """{"x": [3, 9], "z": [0, 1], "flow_resistivity": [200], "roughness": [0.5]}""",
        "with terrain that is not flat", "with a slope, valley or hill and no screen", "with rough ground")]
    [TestCase("nord2000/curved", """{"ground": {"contours": [[[0, 0, 1], [9, 0, 1]]]}}""", "with terrain that is not flat")]
    [TestCase("nord2000/city", """{"roads": [{"lanes": [{"traffic": [{"category": 1}]}]}]}""",
        "with vehicles of category 1", "with vehicles of category 1 alone")]
    [TestCase("cnossos/lines", """{"scene": {"terrain": {}, "barriers": [{"top": [[0, 0, 1], [9, 0, 1]]}]}}""",
        "with a screen or a building (diffraction)", "with a barrier")]
    [TestCase("cnossos/road", """{"slope": 2, "traffic": [{"category": "3", "Q": 0, "v": 50}]}""", "on a gradient")]
    [TestCase("imagine/source", """{"track": {"curve_radius": 300}}""", "in a tight curve (squeal)")]
    public void Traits_AreThoseOfTheInput(string method, string input, params string[] traits) =>
        Families.FindMethod(method)!.Traits(Bundled.Find("passby")!.Cases[0], Field(input), SceneOf(method, input))
            .Select(trait => trait.Cases).ShouldBe(traits);

    private static JsonField Field(string input) => new(JsonElement.Parse(input), null, "input");

    private static Scene SceneOf(string method, string input) => Families.FindMethod(method)!.SceneOf(Field(input));
}
