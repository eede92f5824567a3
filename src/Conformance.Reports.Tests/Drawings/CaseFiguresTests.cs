using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Conformance.Harness.Records;
using Conformance.Harness.Shapes;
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

    private const string Wood = """
        {"roads": [{"centre_line": [[0, -90], [0, 90]]}], "receiver": {"x": 40, "y": 0},
         "buildings": [{"outline": 3}, {"outline": [[20, 0], [30, 0], [30, 9]]}],
         "forest": {"outlines": [[[5, 5], [15, 5], [15, 30]]]}}
        """;

    private const string Lines = """
        {"scene": {"roads": [{"line": [[-4000, 0], [4000, 0]]}], "railways": [{"line": [[-500, 120, 1], [500, 150, 1]]}],
                   "barriers": [{"top": [[-60, 8, 3], [90, 8, 3]]}], "ground": {"default_G": 1},
                   "receivers": [{"position": [30, 25, 1.5]}, {"position": [5, 900, 4]}]}}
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

    [TestCase("nord2000-appendix/straight/1")]
    [TestCase("nord2000-appendix/city/1/h1.5-r1")]
    [TestCase("cnossos-propagation/TC19")]
    public void Geometry_AUsersMethodWithAKnownForm_IsDrawnAlike(string id) =>
        Geometry(Find(id) with { Method = "acme/own" }).Select(svg => svg.ToString())
            .ShouldBe(Geometry(Find(id)).Select(svg => svg.ToString()));

    [Test]
    public void Geometry_AUsersMethodWithNoKnownForm_IsNotDrawn() => Geometry(Own("""{"scene": 1, "x": 2}""")).ShouldBeEmpty();

    [Test]
    public void Geometry_AForestAndTwoSurfaces_AreInTheLegend() =>
        Texts(Forest).TakeLast(6).ShouldBe(["forest", "straight line", "20000 kNs/m⁴", "200 kNs/m⁴", "source", "receiver"]);

    [Test]
    public void Geometry_AFaultyPlan_HasWhatCanBeRead() =>
        Texts(Wood).TakeLast(4).ShouldBe(["forest", "road", "building", "receiver"]);

    [Test]
    public void Geometry_RoadsAndRailways_AreDrawnWithEveryReceiverInView()
    {
        Texts(Lines)[0].ShouldBe("Plan around the 2 receivers");
        Texts(Lines).TakeLast(4).ShouldBe(["road", "railway", "barrier", "receiver"]);

        XElement frame = Geometry(Own(Lines)).Single().Elements().Single(each => each.Name.LocalName == "svg");
        double[] tops = [.. frame.Elements().Where(each => (string?)each.Attribute("fill") == "#fff")
            .Select(symbol => double.Parse(((string)symbol.Attribute("d")!).Split(' ', 'm')[1], CultureInfo.InvariantCulture))];
        tops.Length.ShouldBe(2);
        tops.ShouldAllBe(top => top > 0 && top < (double)frame.Attribute("height")!);
    }

    [Test]
    public void PlanDrawing_EveryKindThatHasAStroke_IsDrawn()
    {
        Shape[] ends = [Shape.At(ShapeKind.Source, new(0, 0)), Shape.At(ShapeKind.Receiver, new(9, 9))];
        Shape[] lines = [.. Enum.GetValues<ShapeKind>().Where(kind => kind != ShapeKind.Profile)
            .Select(kind => new Shape(kind, GeometryType.Line, [new(1, 2), new(3, 4)]) { Term = $"a {kind}" })
            .Where(shape => Strokes.Of(shape) is not null)];

        string svg = PlanDrawing.Draw(new Scene { Plan = [.. lines, .. ends] }, [])!.Svg.ToString();

        lines.ShouldNotBeEmpty();
        lines.Select(shape => shape.Term).ShouldAllBe(term => svg.Contains($">{term}<"));
    }

    [Test]
    public void PlanView_ASquare_IsSquareWithNorthUpAnywhereOnTheGrid()
    {
        static string Draw(double east, double north)
        {
            List<Point> corner = [new(east, north), new(east + 10, north), new(east + 10, north + 10)];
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
    [TestCase(Forest)]
    [TestCase(Wood)]
    [TestCase(Lines)]
    public void Geometry_AnyDamageToTheInputOrThePaths_IsSurvived(string idOrInput)
    {
        TestCase original = idOrInput.StartsWith('{') ? Own(idOrInput) : Find(idOrInput);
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

    private static TestCase Own(string input) =>
        Given.Case(Given.TotalRule, Given.Levels(("L", 40)), input: input) with { Method = "acme/own" };

    private static string[] Texts(string input) =>
        [.. Geometry(Own(input)).Single().Elements().Select(each => each.Value).Where(text => text.Length > 0)];

    private static List<XElement> Geometry(TestCase testCase, params Answer[] answers) =>
        [.. new CaseFigures(new CaseRecord(testCase, answers, 0, Given.Time), AllFamilies.List).Geometry.Select(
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
