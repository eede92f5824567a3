using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using System.Xml.Schema;
using Conformance.Engine.PassBy;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class PassByCommandTests
{
    private static readonly string Fixtures = Repository.File("src/Conformance.Cli.Tests/Fixtures/passby");
    private static readonly string Measurement = Path.Combine(Fixtures, "measurement-1.json");

    private ScratchFolder output = null!;
    private ToolResult run = null!;

    [OneTimeSetUp]
    public void Analyse()
    {
        output = new ScratchFolder();
        run = Tool.Run("passby", Measurement, "--out", output.Path).ShouldExit(0);
    }

    [OneTimeTearDown]
    public void RemoveOutput() => output.Dispose();

    [Test]
    public void PassBy_PrintsTheAveragesAndTheGrade()
    {
        run.Error.ShouldBeEmpty();
        run.Out.ShouldContain("Vertical decay, dB/m");
        run.Out.ShouldContain("Grade: engineering.");
    }

    [Test]
    public void Files_FitTheirSchemas()
    {
        Schemas.Violations("passby.schema.json", Read(output["passby.json"])).ShouldBeEmpty();
        Schemas.Violations("passby.schema.json", Read(Path.Combine(Fixtures, "passby-1.json"))).ShouldBeEmpty();
        Schemas.Violations("passby-measurement.schema.json", Read(Measurement)).ShouldBeEmpty();
    }

    [Test]
    public void Result_Regression_IsAsInFormat1(
        [Values("bands", "decay_rate", "transfer_function", "wavelengths_cm", "roughness")] string list) =>
        Numbers(Read(output["passby.json"]), list).ShouldBe(Numbers(Read(Path.Combine(Fixtures, "passby-1.json")), list), 0.05);

    [Test]
    public void Catalogue_InTheSourceCommand_GivesBackTheMeasuredSound([Values("reference", "2015", "2021")] string edition)
    {
        Tool.Run(
            "source", "-rail", output["catalogue/rail-input.xml"], output["power.xml"], "--catalogues", output["catalogue"],
            "--edition", edition)
            .ShouldExit(0).Error.ShouldBeEmpty();
        double[] octaves =
        [
            .. XDocument.Load(output["power.xml"]).Descendants("Lw").Single().Value.Split(' ')
            .Select(level => double.Parse(level, CultureInfo.InvariantCulture)),
        ];

        // IMAGINE formula (4.5) and table 4.2 from 100 to 2500 Hz; then one train of 72 m an hour at 80 km/h.
        double[] propagation =
            [-15.1, -13.3, -13.3, -13.5, -15.3, -15.1, -16.2, -16.1, -15.1, -15.7, -15.6, -15.6, -14.6, -14.6, -14.9];
        double[] pressure = Numbers(Read(output["passby.json"]).GetProperty("pass_bys")[0], "pressure_level");
        double[] expected =
        [
            .. pressure.Zip(propagation, (level, loss) => Math.Pow(10, (level - loss) / 10) * 72 / 80_000).Chunk(3)
            .Select(thirds => 10 * Math.Log10(thirds.Sum())),
        ];
        octaves[1..6].ShouldBe(expected, 1);
    }

    [TestCase("CNOSSOS_Rail_Track.xml", "CNOSSOS_Rail_Track.xsd")]
    [TestCase("CNOSSOS_Rail_Vehicles.xml", "CNOSSOS_Rail_Vehicles.xsd")]
    [TestCase("rail-input.xml", "CNOSSOS_Rail_Input.xsd")]
    public void Catalogue_FitsTheReferenceProgramsSchemas(string file, string schema)
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Repository.Shared($"cnossos-source/catalogues/xsd/{schema}"));
        var faults = new List<string>();
        XDocument.Load(output[$"catalogue/{file}"]).Validate(schemas, (_, fault) => faults.Add(fault.Message));
        faults.ShouldBeEmpty();
    }

    [Test]
    public void Report_HasThePlots_AndLoadsNothing()
    {
        string page = File.ReadAllText(output["passby.html"]);
        page.Split("<svg").Length.ShouldBe(1 + 8);
        page.ShouldNotMatch("<script|src=|href=(?!'data:)|url\\(|NaN");
    }

    [Test]
    public void PassBy_WithManyRecordingsAndNoMicrophone_KeepsTextAsText_AndWritesNoCatalogue()
    {
        using var folder = new ScratchFolder();
        JsonNode measurement = JsonNode.Parse(File.ReadAllText(Measurement))!;
        JsonNode first = measurement["recordings"]![0]!;
        first["file"] = Path.Combine(Fixtures, (string)first["file"]!);
        (measurement["title"], first["name"]) = ("<script>a</script>", "<b>&");
        measurement["channels"] = new JsonArray("acceleration", "unused", "trigger");
        measurement["recordings"] = new JsonArray([.. Enumerable.Range(0, 6).Select(_ => first.DeepClone())]);

        Tool.Run("passby", folder.Write("m.json", measurement.ToJsonString()), "--out", folder.Path).ShouldExit(0)
            .Out.ShouldContain("needs a transfer function");
        string page = File.ReadAllText(folder["passby.html"]);
        page.ShouldNotMatch("<script|<b>");
        page.ShouldContain("&lt;b&gt;&amp;");
        page.ShouldContain("Range of the pass-bys");
        Directory.Exists(folder["catalogue"]).ShouldBeFalse();
        Schemas.Violations("passby.schema.json", Read(folder["passby.json"])).ShouldBeEmpty();
    }

    [Test]
    public void PassBy_OnBadInput_Exits2AndWritesNothing()
    {
        using var folder = new ScratchFolder();
        Tool.Run(
            "passby", folder.Write("m.json", File.ReadAllText(Measurement).Replace("../../../../", "", StringComparison.Ordinal)),
            "--out", folder["out"])
            .ShouldExit(2).Error.ShouldContain("medium-pads-1.wav: no such file");
        Directory.Exists(folder["out"]).ShouldBeFalse();
    }

    [Test]
    public void Suite_IsPassedByTheBundledEngine_AndCertifiesNothing()
    {
        Tool.Run("run", "--suite", "passby", "--out", output["run"]).ShouldExit(0);
        Tool.Verdicts(output["run"]).Values.ShouldBe(["pass", "pass", "pass"]);
        Tool.Record(output["run"]).GetProperty("suites")[0].GetProperty("certifies").GetBoolean().ShouldBeFalse();
    }

    // The suite is for others' software too, which may follow the report to the letter.
    [Test]
    public void Suite_FitsTheSchema_AndIsPassedByThePrintedFormulae([Range(0, 2)] int index)
    {
        using var folder = new ScratchFolder();
        JsonNode testCase = JsonNode.Parse(File.ReadAllText(Repository.File("testcases/passby/cases.json")))![index]!;
        JsonObject input = testCase["input"]!.AsObject();
        input["folder"] = Repository.File("testcases/passby/files");
        Schemas.Violations("methods/passby-analysis.schema.json", JsonElement.Parse(input.ToJsonString())).ShouldBeEmpty();

        input["recordings"]!.AsArray().ToList()
            .ForEach(each => each!["file"] = Path.Combine((string)input["folder"]!, (string)each["file"]!));
        Array.ForEach(["folder", "bands", "wavelengths_cm"], field => input.Remove(field));
        Tool.Run("passby", folder.Write("m.json", input.ToJsonString()), "--out", folder.Path).ShouldExit(0);
        JsonElement result = Read(folder["passby.json"]);
        JsonElement expected = JsonElement.Parse(testCase["expected"]!["levels"]!.ToJsonString());
        double[] Printed(string direction) =>
            Levels(
                Numbers(
                    result.GetProperty("averages").GetProperty(direction).GetProperty("energy_iteration_as_printed"), "mean"));

        Printed("vertical_decay_rate").ShouldBe(Numbers(expected, "decay_rate_level"), 3);
        if (expected.TryGetProperty("lateral_decay_rate_level", out _))
        {
            Printed("lateral_decay_rate").ShouldBe(Numbers(expected, "lateral_decay_rate_level"), 3);
        }

        // Formula (13) with the printed decay rate and no correction of formula (9).
        double[] own = Levels(Numbers(result, "decay_rate")), printed = Printed("vertical_decay_rate");
        Numbers(result, "transfer_function")
            .Select((level, band) => level + own[band] - printed[band]
                + result.GetProperty("pass_bys").EnumerateArray().Average(pass => Numbers(pass, "roughness_correction")[band]))
            .ToArray().ShouldBe(Numbers(expected, "transfer_function"), 3);
    }

    private static JsonElement Read(string path) => JsonElement.Parse(File.ReadAllBytes(path));

    private static double[] Numbers(JsonElement parent, string name) =>
        [.. parent.GetProperty(name).EnumerateArray().Select(each => each.GetDouble())];

    private static double[] Levels(double[] rates) => Array.ConvertAll(rates, rate => 10 * Math.Log10(rate));
}
