using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Tests;

/// <summary>The examples of docs/library.md, and what it says of them.</summary>
internal sealed class LibraryExamples
{
    private const string CaseOne = "nord2000-appendix/straight/1";

    [Test]
    public void Run_ASuite_GivesItsVerdictAndWritesItsReports()
    {
        using var folder = new ScratchFolder();

        RunResult result = new ConformanceRun(() => new OffsetAdapter(0))
        {
            Suites = ["cnossos-propagation"],
            OutputFolder = folder["reports"],
        }.Run();

        result.Passed.ShouldBeTrue();
        result.Suites.ShouldHaveSingleItem().ToString().ShouldBe("cnossos-propagation: conforms. Certifies.");
        File.Exists(folder["reports/report.html"]).ShouldBeTrue();
    }

    [Test]
    public void Run_AWrongProduct_NamesBandDeviationAndLimit()
    {
        RunResult result = new ConformanceRun(() => new OffsetAdapter(0.5)) { Cases = ["cnossos-propagation/TC01"] }.Run();

        (result.ExitCode, result.Cases[0].Verdict, result.Cases[0].Passed).ShouldBe((1, Verdict.Fail, false));
        result.Cases[0].Message.ShouldMatch(@"^fail: LA at \d+ Hz is \+0\.5\d dB off .* pass within 0\.1 dB");
        result.Suites[0].Verdict.ShouldBe(SuiteVerdict.DoesNotConform);
    }

    [Test]
    public void Run_AgainstABaseline_BlocksDriftThatStillPasses()
    {
        using var folder = new ScratchFolder();
        new ConformanceRun(() => new OffsetAdapter(0)) { Cases = [CaseOne], OutputFolder = folder["release"] }.Run();

        RunResult result = new ConformanceRun(() => new OffsetAdapter(0.1))
        {
            Cases = [CaseOne],
            BaseFolder = folder.Path,
            Gate = new() { Baseline = "release", MaxDrift = 0.05 },
        }.Run();

        (result.Passed, result.Cases[0].Verdict, result.Cases[0].Passed).ShouldBe((false, Verdict.Pass, false));
        result.Cases[0].Message.ShouldStartWith("gate: drifted");
    }

    [Test]
    public void Run_AResultsFile_IsFoundFromTheBaseFolder()
    {
        using var folder = new ScratchFolder();
        folder.Write("levels.csv", $"case,quantity,band,value\n{CaseOne},LAeq24h,,39.4\n");

        RunResult result = new ConformanceRun("results:levels.csv") { Cases = [CaseOne], BaseFolder = folder.Path }.Run();

        result.Cases[0].ToString().ShouldBe($"{CaseOne}: missing: Leq24h was not answered");
    }

    [Test]
    public void Run_WithNothingSelected_LeavesOutTheNewerSuitesAndSaysSo()
    {
        var warnings = new List<string>();

        RunResult result =
            new ConformanceRun(() => throw new InvalidOperationException("No licence.")) { OnWarning = warnings.Add }.Run();

        result.Suites.Select(suite => suite.Id).Except(["nord2000"]).ShouldBe([
            "cnossos-propagation", "cnossos-rail-annex", "cnossos-road-annex", "cnossos-source-2015", "cnossos-source-2021",
            "cnossos-source-reference", "imagine", "nord2000-appendix", "passby",
        ]);
        warnings[0].ShouldContain("nord2000-practice");
        (result.ExitCode, result.Errors[0]).ShouldBe((3, "The adapter could not start: No licence."));
    }

    [Test]
    public void Run_WrongOptions_AreRefusedBeforeAnyCase()
    {
        static string Refusal(ConformanceRun run) => Should.Throw<ConformanceException>(() => run.Run()).Message;
        var run = new ConformanceRun("bundled") { Cases = [CaseOne] };

        Refusal(run with { Suites = ["nothing"] }).ShouldStartWith("No suite matches 'nothing'.");
        Refusal(run with { Jobs = 0 }).ShouldBe("Jobs must be from 1 to 256, not 0.");
        Refusal(run with { FacadeCorrection = double.NaN }).ShouldStartWith("FacadeCorrection must be");
        Refusal(run with { Shard = "2/2" }).ShouldContain("is empty");
    }
}
