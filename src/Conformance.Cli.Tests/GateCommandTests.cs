using System.Text.RegularExpressions;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class GateCommandTests
{
    private static readonly double[] Clean = [40.1, 40.1, 40.1];

    [Test]
    public void Diff_ShowsDriftAndBlocksOnlyWhatItShould()
    {
        using var own = new OwnSuite();
        own.Run("old", Clean);
        own.Run("drifted", [40.1, 40.3, 40.1]);
        own.Run("worse", [40.1, 40.7, 40.1]);
        own.Run("fewer", Clean, "--case", "own/1");
        Tool.Run("diff", own["old"], own["old/run.json"]).ShouldExit(0).Out.ShouldContain("Nothing moved in 3 cases");
        Tool.Run("diff", own["old"], own["drifted"]).ShouldExit(0).Out.ShouldMatch(@"moved +own/2 +L moved \+0\.20 dB");
        Tool.Run("diff", own["old"], own["drifted"], "--max-drift", "0.1").ShouldExit(1);
        Tool.Run("diff", own["old"], own["worse"]).ShouldExit(1).Out.ShouldMatch("regressed +own/2 +From pass to attention");
        Tool.Run("diff", own["worse"], own["old"]).ShouldExit(0);
        Tool.Run("diff", own["old"], own["fewer"]).ShouldExit(1).Out.ShouldContain("2 lost");
    }

    [Test]
    public void Baseline_MayBeTheFolderThatTheRunWritesTo()
    {
        using var own = new OwnSuite();
        own.Run("out", Clean);
        own.Run("out", [40.1, 40.7, 40.1], "--baseline", own["out"]).ShouldExit(1).Out.ShouldContain("regressed");
        Tool.Run("report", own["out"], "--out", own["again"]).ShouldExit(1);
        Tool.Run("diff", own["out/baseline.json"], own["out"]).ShouldExit(1);
    }

    [Test]
    public void MisspeltSuiteInAKnownDeviation_FailsTheMergeToo()
    {
        using var own = new OwnSuite();
        own.Run("out", Clean);
        File.WriteAllText(
            own["known.json"], """{"format": 1, "deviations": [{"case": "onw/1", "verdict": "fail", "reason": "x"}]}""");
        Tool.Run("report", own["out"], "--known", own["known.json"], "--out", own["again"]).ShouldExit(1)
            .Out.ShouldContain("stale");
    }

    [Test]
    public void RefusedRun_SaysThatTheReportsAreAnEarlierRuns()
    {
        using var own = new OwnSuite();
        own.Run("out", Clean);
        own.Run("out", Clean, "--case", "own/9").ShouldExit(2).Error.ShouldContain("still holds an earlier run");
    }

    [Test]
    public void KnownDeviation_FromWritingToGoingStale()
    {
        using var own = new OwnSuite();
        double[] failing = [40, 41.5, 40];
        own.Run("out", failing).ShouldExit(1);
        Tool.Run("known", own["out"], own["known.json"]).ShouldExit(2).Error.ShouldContain("--reason");
        Tool.Run("known", own["out"], own["known.json"], "--reason", "Valley model").ShouldExit(0);
        own.Run("out", failing, "--known", own["known.json"]).ShouldExit(0).Out.ShouldContain("does-not-conform");
        own.Run("out", [40, 41.6, 40], "--known", own["known.json"]).ShouldExit(1).Out.ShouldContain("exceeded");
        own.Run("out", Clean, "--known", own["known.json"]).ShouldExit(1).Out.ShouldContain("stale");
        Tool.Run("known", own["out"], own["known.json"]).ShouldExit(0).Out.ShouldContain("0 known deviations");
    }

    [Test]
    public void Shards_MergeIntoTheRecordOfOneRun()
    {
        using var folder = new ScratchFolder();
        string[] run = ["run", "--suite", "cnossos-propagation,cnossos-road-annex"];
        Tool.Run([.. run, "--jobs", "1", "--out", folder["whole"]]).ShouldExit(0);
        foreach (string part in new[] { "1", "2", "3" })
        {
            Tool.Run([.. run, "--shard", $"{part}/3", "--out", folder[part]]).ShouldExit(0);
        }

        Tool.Run("report", folder["3"], folder["1"], folder["2"], "--out", folder["merged"]).ShouldExit(0);
        WithoutTimes(folder["merged/run.json"]).ShouldBe(WithoutTimes(folder["whole/run.json"]));
        Tool.Run("report", folder["3"], folder["1"], "--out", folder["short"]).ShouldExit(1).ShouldSatisfyAllConditions(
            result => result.Out.ShouldMatch("cnossos-propagation +incomplete +no"),
            result => result.Error.ShouldContain("shard 2/3"));
        File.ReadAllText(folder["short/junit.xml"]).ShouldMatch("<failure [^>]*shard 2/3");
        File.ReadAllText(folder["short/summary.md"]).ShouldContain("shard 2/3");
    }

    [Test]
    public void EditedRecord_FailsVerifyAndIsRedrawnAsItReallyIs()
    {
        using var own = new OwnSuite();
        own.Run("out", [40.1, 42, 40.1]);
        Tool.Run("verify", own["out"], "--cases", own["cases"]).ShouldExit(0).Out.ShouldContain("This cannot prove");
        File.WriteAllText(
            own["out/run.json"],
            File.ReadAllText(own["out/run.json"])
                .Replace("\"verdict\":\"fail\"", "\"verdict\":\"pass\"", StringComparison.Ordinal));
        Tool.Run("verify", own["out"], "--cases", own["cases"]).ShouldExit(1).Out.ShouldMatch("finding +own/2");
        Tool.Run("report", own["out"], "--out", own["again"]).ShouldExit(1).Out.ShouldMatch("finding +own/2");
        Tool.Verdicts(own["again"])["own/2"].ShouldBe("fail");
    }

    [Test]
    public void TruncatedRecord_IsRefused([Values("verify", "report")] string command)
    {
        using var own = new OwnSuite();
        own.Run("out", Clean);
        File.WriteAllText(own["out/run.json"], File.ReadAllText(own["out/run.json"])[..900]);
        Tool.Run(command, own["out"]).ShouldExit(2).Error.ShouldContain("run.json: not valid JSON");
    }

    private static string WithoutTimes(string path) => Regex.Replace(File.ReadAllText(path), "\"time\":\\{.*?\\}", "");
}
