using System.Text.Json;
using System.Xml.Linq;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class ImagineCommandTests
{
    [Test]
    public void Imagine_OnTheManualsExample_GivesEachPeriod()
    {
        using var folder = new ScratchFolder();
        string input = folder.Write("line.json", ImagineFolder.Example("imagine.md", "json"));
        Schemas.Violations("methods/imagine-source.schema.json", JsonElement.Parse(File.ReadAllText(input))).ShouldBeEmpty();

        ToolResult result = Tool.Run("imagine", input, "--out", folder["out"]).ShouldExit(0);

        result.Error.ShouldBeEmpty();
        result.Out.ShouldContain("Period night, levels in dB re 1 pW/m");
        result.Out.ShouldContain("traffic[2]  braking_0.5m");
        string[][] csv = [.. File.ReadLines(folder["out/imagine.csv"]).Select(line => line.Split(','))];
        (csv.Length, csv[0][1], csv[0][^1], csv[1][0], csv[1][3]).ShouldBe((28, "day Lw_0m", "night Lw_4m", "25", ""));
        XDocument.Load(folder["out/imagine.svg"]).Root!.Value.ShouldContain("A main line, night");
        File.ReadAllText(folder["out/imagine.json"]).ShouldBe(Tool.Run("imagine", input, "--json").Out);
    }

    // The locomotives alone sound at 4 m, and the night has a quarter of the day's.
    [Test]
    public void Imagine_OnAStoredInput_CountsEachPeriodsTraffic()
    {
        JsonElement[] periods = ImagineFolder.Results(Tool.Run("imagine", ImagineFolder.Fixture("line-1.json"), "--json"));

        periods.Select(period => period.GetProperty("period").GetString()).ShouldBe(["day", "night"]);
        double[] levels = [.. periods.Select(period => period.GetProperty("levels").GetProperty("Lw_4m")[0].GetDouble())];
        levels[0].ShouldBe(68 + 10.6 + (10 * Math.Log10(0.5 * 4 * 17.6 / 140_000)), 1e-9);
        levels[1].ShouldBe(levels[0] - (10 * Math.Log10(4)), 1e-9);
    }

    [TestCase("imagine/roughness/microphone", "rail-roughness", 4)]
    [TestCase("imagine/split/distribution", "vehicle-transfer", 3)]
    public void Imagine_OnACase_WritesEstimatesThatImport(string id, string kind, int count)
    {
        using var folder = new ImagineFolder();
        string input = folder.Files.Write("case.json", Tool.Run("show", id, "--json").ShouldExit(0).Out);
        Tool.Run("imagine", input, "--out", folder.Files["out"]).ShouldExit(0);

        folder.Run("import", folder.Files["out/imagine.csv"]).ShouldExit(0);

        folder.Imported.Length.ShouldBe(count);
        var stored = folder.Imported.Single(spectrum => spectrum.Kind.Name == kind).Levels;
        stored.Bands.Select(band => stored[band]).ShouldBe(
            JsonElement.Parse(File.ReadAllText(input)).GetProperty("expected").GetProperty("levels")
                .GetProperty(kind.Replace('-', '_'))
                .EnumerateArray().Select(level => level.GetDouble()),
            0.0011);
    }

    [Test]
    public void Imagine_NeverOverwritesItsInput()
    {
        using var folder = new ScratchFolder();
        string text = ImagineFolder.Example("imagine.md", "json"), input = folder.Write("imagine.json", text);

        Tool.Run("imagine", input, "--out", folder.Path).ShouldExit(2).Error.ShouldContain("is the input");

        File.ReadAllText(input).ShouldBe(text);
    }

    [TestCase("needs a FILE or a subcommand")]
    [TestCase("Did you mean 'search'?", "serch")]
    [TestCase("'import' needs --database", "import", "a.csv")]
    [TestCase("Did you mean 'track-transfer'?", "search", "--kind", "trak-transfer")]
    [TestCase("--track: 'MBX*' is not a track descriptor: place 3, sleepers", "search", "--track", "MBX*")]
    [TestCase("No record matches", "show", "--name", "nothing")]
    [TestCase("must end in .svg", "plot", "out.png")]
    [TestCase("must end in .csv or .xlsx", "export", "out.txt")]
    public void Imagine_UsedWrongly_SaysWhy(string message, params string[] args) =>
        Tool.Run(["imagine", .. args]).ShouldExit(2).Error.ShouldContain(message);

    [TestCase("--vehicle", "F4mSlmcn", "cast-iron-network 680mm-50kN 680mm cast-iron")]
    [TestCase("--track", "??W*", "wood")]
    [TestCase("--name", "*-STIFF", "monoblock-stiff biblock-stiff")]
    [TestCase("--kind", "*squeal", "squeal points curve")]
    [TestCase("--text", "TABLE 6.6", "joint")]
    public void Search_FindsTheDefaultsThatSuit(string option, string value, string names) =>
        Tool.Run("imagine", "search", option, value).ShouldExit(0).Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)[1]).ShouldBe(names.Split(' '));

    [Test]
    public void Describe_SpellsOutEachPlace() =>
        Tool.Run("imagine", "describe", "--vehicle", "F4mSllcn").ShouldExit(0).Out.ShouldMatch(@"7 +brakes +c +cast-iron blocks");

    [Test]
    public void Suite_OnTheBundledEngine_ConformsButCertifiesNothing()
    {
        using var folder = new ScratchFolder();

        Tool.Run("run", "--suite", "imagine", "--strict", "--out", folder.Path).ShouldExit(0);

        JsonElement suite = Tool.Record(folder.Path).GetProperty("suites")[0];
        (suite.GetProperty("verdict").GetString(), suite.GetProperty("certifies").GetBoolean()).ShouldBe(("conforms", false));
    }
}
