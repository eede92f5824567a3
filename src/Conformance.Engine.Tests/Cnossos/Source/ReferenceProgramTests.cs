using System.Text.Json;
using System.Text.RegularExpressions;
using Conformance.Testing;

namespace Conformance.Engine.Tests.Cnossos.Source;

/// <summary>The drop-in against what the reference program itself wrote, and against the guides' printed tables.</summary>
internal sealed partial class ReferenceProgramTests
{
    [Test]
    public void Run_GivesTheLevelsAndMessagesOfEveryVector([Values("road", "rail")] string kind, [Values] bool fromCatalogueFiles)
    {
        JsonElement[] vectors = Lines(kind);
        vectors.Length.ShouldBe(400);
        foreach (JsonElement vector in vectors)
        {
            DropInRun run = DropInRun.Of(kind, Text(vector, "input"), catalogues: Catalogues(fromCatalogueFiles));

            ShouldHaveLevels(run, vector.GetProperty("expected"), 0.001, Text(vector, "id"));
            run.Out.ShouldStartWith(Text(vector, "stdout"), Case.Sensitive);
            (run.Csv is not null).ShouldBe(vector.GetProperty("writes_csv").GetBoolean());
            run.Source.Element("Lw")!.Attribute("sourceType")!.Value.ShouldBe(Text(vector, "source_type"));
            run.Errors.ShouldNotContain("plays no part");
        }
    }

    [Test]
    public void Run_AgreesWithASecondReadingOfTheLegalEditions([Values] bool fromCatalogueFiles)
    {
        var inputs = Lines("road").Concat(Lines("rail")).ToDictionary(line => Text(line, "id"));
        JsonElement[] vectors = Lines("editions");
        vectors.Length.ShouldBe(790);
        foreach (JsonElement vector in vectors)
        {
            string id = Text(vector, "id");

            // That reading counts idling of any length. Ten times the idling in ten times the period keeps its levels.
            string input = IdlingTimes().Replace(Text(inputs[id], "input"), "$0e1");
            DropInRun run = DropInRun.Of(id[..4], input, Text(vector, "mode"), Catalogues(fromCatalogueFiles));

            ShouldHaveLevels(run, vector.GetProperty("expected"), 0.001, $"{id} in {Text(vector, "mode")}");
            run.Errors.ShouldNotContain("no part");
        }
    }

    [TestCase("road", "1-all-categories")]
    [TestCase("road", "2-slow-downhill")]
    [TestCase("road", "3-cars-only")]
    [TestCase("road", "4-annex-e")]
    [TestCase("rail", "1-mixed-traffic")]
    [TestCase("rail", "2-high-speed-B")]
    [TestCase("rail", "3-idling")]
    public void Run_WritesTheReferenceProgramsFiles(string kind, string example)
    {
        string stem = CheckData.Path($"cnossos-source/examples/{kind}-{example}");

        ShouldHaveWritten(DropInRun.Of(kind, File.ReadAllText(stem + ".in.xml")), stem + ".out");
    }

    [TestCase("road", "C-input.xml", "C-output-program", "catalogue")]
    [TestCase("road", "E-input-reconstructed.xml", "E-output-program", "catalogue")]
    [TestCase("rail", "C-input.xml", "C-output-program", "catalogue")]
    [TestCase("rail", "C-input.xml", "C-output-recovered", "catalogue-recovered")]
    public void Run_OnTheGuidesOwnFiles_WritesTheReferenceProgramsFiles(string kind, string input, string output, string tables)
    {
        string annex = Repository.Shared($"cnossos-source/annex/{kind}");
        DropInRun run = DropInRun.Of(kind, File.ReadAllText(Path.Join(annex, input)), catalogues: Path.Join(annex, tables));

        ShouldHaveWritten(run, Path.Join(annex, output));
    }

    [Test]
    public void Run_RefusesOrExplainsEveryBadInput([Values] bool fromCatalogueFiles)
    {
        JsonElement[] vectors = Lines("bad-input");
        vectors.Length.ShouldBe(58);
        foreach (JsonElement vector in vectors)
        {
            DropInRun run = DropInRun.Of(Text(vector, "kind"), Text(vector, "input"), catalogues: Catalogues(fromCatalogueFiles));
            string context = $"{Text(vector, "id")}: {run.Errors}";
            if (vector.TryGetProperty("expected", out JsonElement expected))
            {
                ShouldHaveLevels(run, expected, 0.001, context);
                run.Errors.StartsWith("warning: in.xml, line ", StringComparison.Ordinal)
                    .ShouldBe(Text(vector, "action") == "warn", context);
            }
            else
            {
                (run.ExitCode, run.Xml, run.Csv).ShouldBe((1, null, null), context);
                run.Errors.ShouldStartWith("error: in.xml", Case.Sensitive, context);
            }
        }
    }

    private static void ShouldHaveLevels(DropInRun run, JsonElement byHeight, double tolerance, string context)
    {
        JsonProperty expected = byHeight.EnumerateObject().Single();
        run.ExitCode.ShouldBe(0, $"{context}: {run.Errors}");
        run.Source.Element("h")!.Value.ShouldBe(expected.Name, context);
        run.Levels.ShouldBe(DropInRun.Numbers(expected.Value), tolerance, context);
    }

    private static void ShouldHaveWritten(DropInRun run, string stem)
    {
        run.Xml.ShouldBe(File.ReadAllText(stem + ".xml"), run.Errors);

        // The sign of a NaN depends on the processor.
        run.Csv!.Replace("-nan", " nan").Split('\n')
            .ShouldBe(File.ReadAllText(stem + ".csv").Replace("-nan", " nan").Split('\n'));
    }

    /// <summary>The folder of the program's own XML catalogues, or null for the engine's copy of their figures.</summary>
    private static string? Catalogues(bool fromFiles) => fromFiles ? Repository.Shared("cnossos-source/catalogues") : null;

    [GeneratedRegex("(IdlingTime=\"|<Tref>)[0-9.]+")]
    private static partial Regex IdlingTimes();

    private static JsonElement[] Lines(string name) =>
        [.. CheckData.ReadLines($"cnossos-source/{name}.jsonl.gz").Select(line => line.Element)];

    private static string Text(JsonElement line, string key) => line.GetProperty(key).GetString()!;
}
