using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Tests;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Reports.Drawings;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Reports.Tests.Drawings;

internal sealed class CaseFiguresTests
{
    private const string Forest = """
        {"x": [0, 5, 100], "z": [0, 0, 2], "flow_resistivity": [20000, 200], "hr": 4,
         "forest": {"x_start": 20, "x_end": 60, "H": 10}}
        """;

    private static readonly Catalogue Bundled = Catalogue.Open(AllFamilies.List);

    [TestCase("nord2000-appendix/straight/1", "Terrain profile")]
    [TestCase("nord2000-appendix/city/1/h1.5-r1", "Plan around the receiver, which is 1.5 m above the ground")]
    [TestCase("cnossos-propagation/TC01", "Scene from above", "Profile of the path “direct”")]
    [TestCase("cnossos-propagation/TC16", "Scene from above", "Profile of the path “direct”", "Profile of the path “reflection”")]
    [TestCase("cnossos-propagation/TC21", "Scene from above",
        "Profile of the path “direct” in #variant", "Profile of the path “left” in #variant",
        "Profile of the path “right” in #variant")]
    public void Geometry_ABundledCase_IsDrawnFromItsInput(string id, params string[] titles) =>
        Geometry(Find(id)).Select(svg => svg.Elements().First().Value).ShouldBe(titles);

    [Test]
    public void Geometry_AForestAndTwoSurfaces_AreInTheLegend() =>
        Geometry(Given.Case(Given.TotalRule, Given.Levels(("L", 40)), input: Forest)).Single().Elements()
            .Select(each => each.Value).Where(text => text.Length > 0)
            .TakeLast(6).ShouldBe(["forest", "straight line", "20000 kNs/m⁴", "200 kNs/m⁴", "source", "receiver"]);

    [Test]
    public void PlanView_ASquare_IsSquareWithNorthUpAnywhereOnTheGrid()
    {
        static string Draw(double east, double north)
        {
            List<Spot> corner = [new(east, north), new(east + 10, north), new(east + 10, north + 10)];
            var view = new PlanView(corner);
            view.Draw(new Stroke("", "red"), corner);
            return view.Finish("").Svg.ToString();
        }

        Draw(0, 0).ShouldContain("'M104 278L360 278L360 22'");
        Draw(512_345, 6_123_456).ShouldBe(Draw(0, 0));
    }

    [TestCase("nord2000-appendix/straight/1")]
    [TestCase("nord2000-appendix/city/1/h1.5-r1")]
    [TestCase("cnossos-propagation/TC19")]
    public void Geometry_AnyDamageToTheInputOrThePaths_IsSurvived(string id)
    {
        TestCase original = Find(id);
        string[] junk =
            ["null", "0", "-1e308", "1e999", "999999999", "\"x\"", "[]", "{}", "[[]]", "[[0,0]]", "[[0,0],[0,0]]", "[5,5]"];
        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, junk.Length - 1].Select(index => junk[index])).Array[1, 4].Each(
            150,
            damage =>
            {
                Answer paths = Answer.FromLevels(original.Main.Expected.Levels,
                    Damage(original.Main.Expected.Details ?? JsonElement.Parse("{\"a\": 1}"), damage));
                TestCase damaged =
                    original with { Requests = [original.Main with { Input = Damage(original.Main.Input, damage) }] };
                return Geometry(damaged, paths).TrueForAll(svg => svg.ToString().Length < 30_000);
            });
    }

    private static TestCase Find(string id) => Bundled.Find(id.Split('/')[0])!.Cases.Single(each => each.Id == id);

    private static List<XElement> Geometry(TestCase testCase, params Answer[] answers) =>
        [.. new CaseFigures(new CaseRecord(testCase, answers, 0, Given.Time)).Geometry.Select(
            picture => XElement.Parse(picture.Svg.ToString()))];

    private static JsonElement Damage(JsonElement json, (int Place, string Junk)[] damage)
    {
        static IEnumerable<JsonNode> Under(JsonNode node) =>
            (node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
                .OfType<JsonNode>().SelectMany(child => Under(child).Append(child));
        JsonNode root = JsonNode.Parse(json.GetRawText())!;
        foreach ((int place, string junk) in damage)
        {
            if (Under(root).ToList() is { Count: > 0 } nodes)
            {
                nodes[place % nodes.Count].ReplaceWith(JsonNode.Parse(junk));
            }
        }

        return JsonElement.Parse(root.ToJsonString());
    }
}
