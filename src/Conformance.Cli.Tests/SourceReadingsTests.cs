using Conformance.Engine;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>The open readings of the two legal source suites, whose levels come from tools/cnossos-source.</summary>
internal sealed class SourceReadingsTests
{
    private const string Energies = "roughness-mean=energies,roughness-axis=log,roughness-order=total,roughness-grid=exact";

    // The Commission's rows are up to 0.056 dB from the law's rounded tables.
    [TestCase("2015", 576)]
    [TestCase("2021", 216)]
    public void Engine_ByEveryCombination_GivesItsLevelsAndConformsToOneDecimal(string edition, int combinations)
    {
        Suite suite = Catalogue.Open(AllFamilies.List).Find($"cnossos-source-{edition}")!;
        TestCase[] rail = [.. suite.Cases.Where(testCase => testCase.Method == "cnossos/rail")];
        OpenReadings open = OpenReadings.Of(rail);
        int[]?[] numbers = Array.ConvertAll(rail, testCase => testCase.Readings is { } own ? open.NumbersIn(own.Open) : null);
        open.Count.ShouldBe(combinations);
        for (int combination = 0; combination < open.Count; combination++)
        {
            var engine =
                new BundledEngine(open.ChoicesOf(combination).ToDictionary(each => each.Reading.Name, each => each.Choice));
            foreach ((int index, TestCase testCase) in rail.Index())
            {
                CaseRequest request = testCase.By(numbers[index]?[combination] ?? 0).Main;
                bool isRow = testCase.Provenance != Provenance.Derived && ReferenceEquals(request, testCase.Main);
                double[] answered = Lw(engine.Calculate(testCase.ToRequest(request)));
                double[] expected = Lw(request.Expected);
                if (Distance(answered, expected) > (isRow ? 0.056 : 0.00051) || Distance(Rounded(answered), expected) > 0.1)
                {
                    Assert.Fail($"{testCase.Id} by {open.Describe(combination)}: {Distance(answered, expected)} dB off.");
                }
            }

            // The judge is slower than the engine, so it gets a spread of them.
            if (combination % 23 == 0)
            {
                CaseRecord Ask(TestCase testCase) => new(
                    testCase,
                    [Answer.FromLevels(new Dictionary<string, Level>
                    {
                        ["Lw"] = Level.Spectrum(Rounded(Lw(engine.Calculate(testCase.ToRequest(testCase.Main))))),
                    })],
                    0,
                    Timing.Start());
                new SuiteRecord(suite.Info, [.. suite.Cases.Select(Ask)], AllFamilies.List, Review.None).Verdict
                    .ShouldBe(SuiteVerdict.Conforms, open.Describe(combination));
            }
        }
    }

    [TestCase("levels-printed", "2015", "roughness-grid=printed", 0)]
    [TestCase("levels-printed", "2021", "roughness-grid=printed", 0)]
    [TestCase("energy-noisemodelling", "2015", Energies, 0)]
    [TestCase("energy-noisemodelling", "2021", Energies, 0)]
    [TestCase("wrong-impact-filtered", "2015", Energies, 17)]
    [TestCase("wrong-impact-filtered", "2021", Energies, 4)]
    public void Run_ResultsOfASeparateCalculation_NamesTheirReadings(string name, string edition, string readings, int failures)
    {
        string results = Repository.Shared($"cnossos-source/readings/{name}-{edition}.csv");
        using var folder = new ScratchFolder();

        Tool.Run(
            "run", "--suite", $"cnossos-source-{edition}", "--adapter", $"results:{results}", "--strict", "--out", folder.Path)
            .ShouldExit(failures > 0 ? 1 : 0).Out.ShouldContain(readings.Replace(",", ", "));

        Tool.Verdicts(folder.Path).Values.Count(verdict => verdict != "pass").ShouldBe(failures);
    }

    [Test]
    public void Run_TheReferenceEdition_HasNoOpenReading()
    {
        using var folder = new ScratchFolder();
        string adapter = $"bundled:{Energies},traction-dipole=no,aerodynamic-250=omitted,radius-ends=higher";
        Tool.Run("run", "--case", "cnossos-source-reference/rail", "--adapter", adapter, "--out", folder.Path).ShouldExit(0);
    }

    [Test]
    public void Report_OfMixedReadings_SaysSoEverywhere()
    {
        const string Sentence = "No one combination of the open readings fits";
        using var folder = new ScratchFolder();
        (string Case, string Adapter)[] parts = [("radius/299", "bundled"), ("radius/300", $"bundled:{Energies}")];
        foreach ((string name, string adapter) in parts)
        {
            Tool.Run("run", "--case", $"cnossos-source-2021/rail/{name}", "--adapter", adapter, "--out", folder[name]);
        }

        string results = folder.Write("mixed.csv", AnswersIn([.. parts.Select(part => folder[part.Case])]));
        string cases = string.Join(',', parts.Select(part => $"cnossos-source-2021/rail/{part.Case}"));
        string[] run = ["run", "--case", cases, "--adapter", $"results:{results}", "--out", folder["out"]];

        Tool.Run(run).ShouldExit(0).Out.ShouldContain(Sentence);
        foreach (string file in new[] { "report.html", "summary.md", "junit.xml", "allure-results/environment.properties" })
        {
            File.ReadAllText(folder[$"out/{file}"]).ShouldContain(Sentence, customMessage: file);
        }

        File.ReadAllText(folder["out/junit.xml"]).ShouldNotContain("<failure");
        Tool.Run([.. run, "--strict"]).ShouldExit(1);
        File.ReadAllText(folder["out/junit.xml"]).ShouldContain($"<failure type=\"attention\" message=\"attention: {Sentence}");
    }

    // Version 0.1.0 wrote both files, for a product that averages energies.
    [Test]
    public void FilesFromBeforeTheReadings_KeepTheirVerdictsAndTheJobGreen()
    {
        string record = Repository.File("src/Conformance.Cli.Tests/Fixtures/formats/run-1-before-readings.json");
        using var folder = new ScratchFolder();
        Tool.Run("verify", record).ShouldExit(0).Out.ShouldContain("earlier revision");
        Tool.Run("report", record, "--out", folder["old"]).ShouldExit(1);
        Tool.Verdicts(folder["old"]).Values.ShouldBe(["fail", "fail", "pass"]);

        string results = folder.Write("same.csv", AnswersIn(folder["old"]));
        ToolResult result = Tool.Run(
            "run", "--case", string.Join(',', Tool.Verdicts(folder["old"]).Keys), "--adapter", $"results:{results}", "--strict",
            "--baseline", record, "--max-drift", "0", "--known", record.Replace("run-1", "known-1"), "--out", folder["new"]);

        result.ShouldExit(0).Error.ShouldContain("warning: Open readings now allow 2 known deviations.");
        result.Out.ShouldNotContain("stale");
    }

    [Test]
    public void Show_ListsTheReadingsOfACase() =>
        Tool.Run("show", "cnossos-source-2021/rail/aerodynamic/B-201").ShouldExit(0).Out
            .ShouldContain("aerodynamic-250=omitted  Lw");

    private static string AnswersIn(params string[] runs) => "case,quantity,total,63,125,250,500,1000,2000,4000,8000\n"
        + string.Concat(
            from run in runs
            from record in Tool.Record(run).GetProperty("cases").EnumerateArray()
            let levels = record.GetProperty("answers")[0].GetProperty("answer").GetProperty("levels").GetProperty("Lw")
            select $"{record.GetProperty("id")},Lw,,{levels.GetRawText().Trim('[', ']')}\n");

    private static double[] Lw(Answer answer) => [.. answer.Levels["Lw"].Values.Select(level => level!.Value)];

    private static double[] Rounded(double[] levels) => Array.ConvertAll(levels, level => Math.Round(level, 1));

    private static double Distance(double[] one, double[] other) => one.Zip(other, (a, b) => Math.Abs(a - b)).Max();
}
