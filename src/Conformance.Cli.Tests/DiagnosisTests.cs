using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Reports.Drawings;
using Conformance.Testing;
using static Conformance.Cli.Tests.DiagnosisRig;

namespace Conformance.Cli.Tests;

/// <summary>Faults in the engine's input or in its answers, on the real suites.</summary>
internal sealed class DiagnosisTests
{
    private static readonly Catalogue Bundled = Catalogue.Open(AllFamilies.List);

    [TestCase("2021", "2015")]
    [TestCase("2015", "2021")]
    [TestCase("reference", "2021")]
    public void WrongEdition_IsNamed(string asked, string used) =>
        ShouldName("wrong-edition", $"'{used}'", WithInput(Suite($"cnossos-source-{asked}"), input => input["edition"] = used));

    [TestCase("cnossos-source-2015", "2")]
    [TestCase("cnossos-source-2021", "3")]
    public void OneCategoryCountedTwice_IsNamed(string suite, string category) => ShouldName(
        "vehicle-category",
        category,
        WithInput(Suite(suite), input =>
        {
            foreach (JsonNode? traffic in input["traffic"]?.AsArray().Where(each => (string?)each!["category"] == category) ?? [])
            {
                traffic!["Q"] = 2 * (double)traffic["Q"]!;
            }
        }));

    // In this suite the cases with mopeds are those that are not at 20 °C.
    [Test]
    public void TemperatureIgnored_IsNotBlamedOnACategory() => ShouldName(
        "sub-model",
        "Only the cases at another temperature",
        WithInput(Suite("cnossos-source-2021"), input => input["temperature"]?.ReplaceWith(20)));

    [Test]
    public void LateralPathsLeftOut_AreNamed() => ShouldName(
        "sub-model",
        "with lateral paths",
        WithInput(Suite("cnossos-propagation"), input => input["settings"]!["lateral_diffraction"] = false));

    [Test]
    public void WrongHumidity_IsNamed() => ShouldName(
        "air-absorption",
        "too much",
        WithInput(Suite("nord2000-appendix"), input => (input["weather"] ?? input)["humidity"] = 40));

    [Test]
    public void OwnFacade_IsNotTakenForTheTrafficCount() => ShouldName(
        "constant-offset",
        "--facade-correction 6",
        WithLevels(Suite("nord2000-appendix"), (each, _, _, level) => level + (each.Method == "nord2000/city" ? 6 : 0)));

    [Test]
    public void RandomNoise_GetsNone([Values("cnossos-propagation", "cnossos-source-2021", "nord2000-appendix")] string suite)
    {
        for (int seed = 0; seed < 12; seed++)
        {
            var random = new Random(seed);
            double size = 0.15 * Math.Pow(1.4, seed);
            WithLevels(Suite(suite), (_, _, _, level) => level + (size * ((2 * random.NextDouble()) - 1)))
                .ShouldBeNull($"seed {seed}");
        }
    }

    [Test]
    public void ReversedWind_IsNamed() =>
        ShouldName("wind-sign", "reversed", WithInput(Straight(), input => input["u"] = -(double)input["u"]!));

    // Behind screens this takes away the highest bands, as too much air would.
    [Test]
    public void TurbulenceIgnored_IsNotTakenForAirAbsorption() =>
        (WithInput(Straight(), input => (input["Cv2"], input["Ct2"]) = (0, 0))?.Cause).ShouldNotBe("air-absorption");

    [Test]
    public void Run_ResultsFileWithAnOffset_RecordsAndPrintsTheDiagnosis()
    {
        using var folder = new ScratchFolder();
        string[] lines = File.ReadAllLines(Path.Combine(Replicas.Folder, "results.csv"));
        File.WriteAllLines(folder["results.csv"], lines.Skip(1).Select(line => line.Split(','))
            .Select(cells => FormattableString.Invariant(
                $"{string.Join(',', cells[..3])},{double.Parse(cells[3], CultureInfo.InvariantCulture) + 3}"))
            .Prepend(lines[0]));

        ToolResult result = Tool.Run(
            "run", "--suite", "nord2000", "--workbooks", Replicas.Folder, "--adapter", $"results:{folder["results.csv"]}",
            "--out", folder["report"]).ShouldExit(1);

        JsonElement found = Tool.Record(folder["report"]).GetProperty("diagnoses").EnumerateArray().ShouldHaveSingleItem();
        found.GetProperty("cause").GetString().ShouldBe("constant-offset");
        result.Out.ShouldContain("3.00 dB too high");
    }

    [Test]
    public void TenThousandCasesEachInItsOwnGroup_AreDiagnosed()
    {
        Suite source = Suite("cnossos-source-2021");
        TestCase[] cases = [.. Enumerable.Range(0, 10_000)
            .Select(at => source.Cases[at % source.Cases.Count] with { Id = $"{source.Info.Id}/{at}", Group = $"{at}" })];
        Suite large = new(source.Info with { CaseIds = [.. cases.Select(each => each.Id)] }, cases);

        static bool Slopes(TestCase each) => each.Main.Input.TryGetProperty("slope", out var slope) && slope.GetDouble() != 0;
        ShouldName(
            "sub-model", "on a gradient", WithLevels(large, (each, _, band, level) => level + (Slopes(each) ? band!.Value : 0)));
    }

    private static Suite Suite(string id) => Bundled.Find(id)!;

    private static Suite Straight()
    {
        Suite all = Catalogue.Open(AllFamilies.List, Replicas.Folder).Find("nord2000")!;
        return all with { Cases = [.. all.Cases.Where(each => each.Method == "nord2000/straight")] };
    }

    private static void ShouldName(string cause, string summary, Diagnosis? diagnosis) => diagnosis.ShouldNotBeNull()
        .ShouldSatisfyAllConditions(found => found.Cause.ShouldBe(cause), found => found.Summary.ShouldContain(summary));
}
