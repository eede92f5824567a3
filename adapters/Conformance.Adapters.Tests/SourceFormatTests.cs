using System.Text.Json;
using Conformance.Adapters.Consoles;
using Conformance.Engine;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.DropIn;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Adapters.Tests;

/// <summary>The console adapter's files, read by the drop-in inside this process, which spares a process for each case.</summary>
internal sealed class SourceFormatTests
{
    private const string OwnRoad = """
        {"slope": -9, "temperature": 4, "surface": "<&>", "studded_months": 5, "junction": {"type": 2, "distance": 30},
         "traffic": [{"category": "bus", "Q": 50, "v": 60, "studded_fraction": 0.5}, {"category": "moped", "Q": 900, "v": 40}],
         "catalogue": {"reference_speed": 60, "reference_temperature": 15,
          "surfaces": {"<&>": {"categories": {"bus": {"A": [1, 2, 3, -4, -3, -2, -1, 0], "B": 3}}}},
          "categories": {
           "moped": {"propulsion": {"A": [80, 81, 82, 83, 84, 85, 86, 87], "B": [1, 1, 2, 2, 3, 3, 4, 4]},
               "junctions": {"2": {"Cr": 0, "Cp": 1}}},
           "bus": {"rolling": {"A": [90, 91, 92, 93, 94, 95, 96, 97], "B": [30, 31, 32, 33, 34, 35, 36, 37],
               "K": [0.1, 0.1, 0.1, 0.1, 0, 0, 0, 0]},
            "propulsion": {"A": [97, 96, 95, 94, 93, 92, 91, 90], "B": [1, 2, 3, 4, 5, 6, 7, 8]},
            "studs": {"A": [0, 1, 2, 3, 4, 5, 6, 7], "B": [0, -1, -2, -3, -4, -5, -6, -7]},
            "gradient": {"downhill": {"threshold": -4, "a1": -4, "a2": 0.7, "a3": 20},
                "uphill": {"threshold": 0, "a1": 0, "a2": 1}},
            "junctions": {"2": {"Cr": -2, "Cp": 6}}}}}}
        """;

    [TestCase("cnossos-road-annex")]
    [TestCase("cnossos-rail-annex")]
    [TestCase("cnossos-source-reference")]
    [TestCase("cnossos-source-2015")]
    [TestCase("cnossos-source-2021")]
    public void Files_OfEveryCase_GiveItsLevelsAndIntermediateValues(string suite)
    {
        foreach (TestCase testCase in Catalogue.Open(AllFamilies.List).Find(suite)!.Cases)
        {
            Answer answer = ThroughFiles(testCase.Method, testCase.Main.Input, gain: 0);

            Judge.Case(testCase, [answer]).Verdict.ShouldBe(Verdict.Pass, testCase.Id);
            Intermediates.Compare(testCase.Main, answer).Where(value => value.IsOff || value.Answered is null)
                .ShouldBeEmpty(testCase.Id);
        }
    }

    [TestCase(0)]
    [TestCase(10)]
    public void Catalogues_OfARoad_MeanWhatTheirJsonMeans(double gain)
    {
        var input = JsonElement.Parse(OwnRoad);
        Answer direct = new BundledEngine().Calculate(new Request("own", "cnossos/road", input));

        Answer answer = ThroughFiles("cnossos/road", input, gain);

        Octaves(answer).ShouldBe(Octaves(direct).Select(level => level + gain), 0.001);
        Names(answer).ShouldBe(Names(direct), ignoreOrder: true);
    }

    [TestCase("road-1-all-categories", "cnossos/road", "category_1_line", false)]
    [TestCase("road-1-all-categories", "cnossos/road", "category_4a_propulsion", true)]
    [TestCase("rail-1-mixed-traffic", "cnossos/rail", "third_octaves", true)]
    public void Read_TheReferenceProgramsOwnFiles_InEitherLocale(string example, string method, string name, bool isDutch)
    {
        using var folder = new ScratchFolder();
        string csv = File.ReadAllText(CheckData.Path($"cnossos-source/examples/{example}.out.csv"));
        File.Copy(CheckData.Path($"cnossos-source/examples/{example}.out.xml"), folder["out.xml"]);
        folder.Write("out.csv", isDutch ? csv.Replace('.', ',').ReplaceLineEndings("\r\n") : csv);
        JsonField input = Model.IO.Json.Parse(
            """{"traffic": [{"category": "1", "Q": 1, "v": 1}, {"category": "4a", "Q": 1, "v": 1}], "vehicles": []}""", "");

        Answer answer = ConsoleOutput.Read(folder["out.xml"], Format(method), input);

        Names(answer).ShouldContain(name);
        Names(answer).ShouldNotContain("category_4a_rolling");
    }

    [Test]
    public void PlainInput_IsCalculatedFromTheStandardTables() =>
        SourceFormat.All.ShouldAllBe(
            format => ThroughFiles(format.Method, Model.IO.Json.Parse(format.PlainInput, "").Element, 0).Levels.Count == 1);

    [Test]
    public void Extensions_OfRail_AreReadByTheDropInOf2021AndMeanWhatTheirJsonMeans()
    {
        var engine = new BundledEngine(new Dictionary<string, string> { ["edition"] = "2021" });
        foreach (Extension extension in Format("cnossos/rail").Extensions)
        {
            (var one, var other) = (JsonElement.Parse(extension.One), JsonElement.Parse(extension.Other));
            double[] levels = [.. Octaves(ThroughFiles("cnossos/rail", other, 0, "2021"))];

            extension.IsUsedBy(new(other, null)).ShouldBeTrue(extension.Name);
            extension.IsUsedBy(Model.IO.Json.Parse(Format("cnossos/rail").PlainInput, "")).ShouldBeFalse(extension.Name);
            levels.ShouldBe(Octaves(engine.Calculate(new("a", "cnossos/rail", other))), 0.001, extension.Name);
            levels.Zip(Octaves(ThroughFiles("cnossos/rail", one, 0, "2021")), (a, b) => Math.Abs(a - b)).Max()
                .ShouldBeGreaterThan(1, extension.Name);
        }
    }

    [Test]
    public void Input_SpellsTheSurfaceAsItsCatalogueDoes() =>
        Format("cnossos/road").Input(Model.IO.Json.Parse("""{"surface": "nl07", "traffic": []}""", ""))
            .Descendants("Surface").Single().Attribute("Ref")!.Value.ShouldBe("NL07");

    private static SourceFormat Format(string method) => SourceFormat.All.Single(format => format.Method == method);

    private static IEnumerable<double> Octaves(Answer answer) => answer.Levels["Lw"].Values.Select(level => level!.Value);

    private static string[] Names(Answer answer) =>
        [.. answer.Details!.Value.GetProperty("intermediate").EnumerateObject().Select(each => each.Name)];

    private static Answer ThroughFiles(string method, JsonElement element, double gain, string edition = "reference")
    {
        using var folder = new ScratchFolder();
        using var errors = new StringWriter();
        (SourceFormat format, var input) = (Format(method), new JsonField(element, null));
        File.WriteAllBytes(folder["in.xml"], ConsoleProgram.ToFile(format.Input(input)));
        JsonField? catalogue = input.Optional("catalogue");
        foreach (var (name, root) in format.CatalogueFiles.Zip(catalogue is null ? [] : format.Catalogues(catalogue, gain)))
        {
            File.WriteAllBytes(folder[name], ConsoleProgram.ToFile(root));
        }

        SourceProgram.For(
            format.Kind == "road", Editions.Parse(input.Optional("edition")?.Text() ?? edition), TextWriter.Null, errors)
            .Run(catalogue is null ? null : folder.Path, folder["in.xml"], folder["out.xml"])
            .ShouldBe(0, errors.ToString());
        return ConsoleOutput.Read(folder["out.xml"], format, input);
    }
}
