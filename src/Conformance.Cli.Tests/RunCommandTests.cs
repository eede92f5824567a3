using System.Globalization;
using System.Text.Json;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class RunCommandTests
{
    [Test]
    public void BundledEngine_ConformsToEveryBundledSuite()
    {
        using var folder = new ScratchFolder();
        string[] bundled =
            [.. Directory.GetDirectories(Repository.File("testcases")).Select(Path.GetFileName).Except(["earlier-revisions"])!];
        Tool.Run("run", "--strict", "--suite", string.Join(',', bundled), "--out", folder.Path).ShouldExit(0)
            .Out.ShouldContain("Worst deviation");
        JsonElement record = Tool.Record(folder.Path);
        record.GetProperty("suites").EnumerateArray().Select(suite => suite.GetProperty("verdict").GetString())
            .ShouldBe(bundled.Select(_ => "conforms"));
        Schemas.Violations("run.schema.json", record).ShouldBeEmpty();
        Tool.Run("verify", folder.Path).ShouldExit(0);
    }

    [TestCase(40.5, 0, 0, "conforms")]
    [TestCase(41, 0, 1, "conforms-with-attention")]
    [TestCase(41.01, 1, 1, "does-not-conform")]
    public void ExitCodeAndTable_FollowTheVerdict(double level, int code, int strictCode, string verdict)
    {
        using var own = new OwnSuite();
        own.Run("out", [40, level, 40]).ShouldExit(code).Out.ShouldMatch($@"\nOther +own +{verdict} +no .* dB, L");
        own.Run("out", [40, level, 40], "--strict").ShouldExit(strictCode);
    }

    [Test]
    public void ReportsInsideTheSuitesFolder_AreNoCases()
    {
        using var own = new OwnSuite();
        own.Run("cases/reports", [40, 40, 40]).ShouldExit(0);
        own.Run("cases/reports", [40, 40, 40]).ShouldExit(0);
    }

    [Test]
    public void MethodTheEngineLacks_IsUnsupported()
    {
        using var own = new OwnSuite();
        Tool.Run("run", "--cases", own["cases"], "--suite", "own", "--out", own["out"]).ShouldExit(1);
        Tool.Verdicts(own["out"]).Values.ShouldAllBe(verdict => verdict == "unsupported");
    }

    [TestCase("--suite nord2000-apendix", "Did you mean 'nord2000-appendix'?")]
    [TestCase("--case nord2000-appendix/straight/10", "No case matches")]
    [TestCase("--case TC01", "Did you mean 'cnossos-propagation/TC01'?")]
    [TestCase("--suite cnossos-road-annex nord", "No suite matches 'nord'")]
    [TestCase("--jbs 2", "Did you mean '--jobs'?")]
    [TestCase("--jobs 0", "--jobs must be a whole number from 1")]
    [TestCase("--jobs 1.5", "--jobs must be a whole number")]
    [TestCase("--timeout 0,5", "with a decimal point")]
    [TestCase("--timeout NaN", "--timeout must be")]
    [TestCase("--shard 0/2", "--shard must be I/N")]
    [TestCase("--suite cnossos-road-annex --shard 900/900", "is empty")]
    [TestCase("--facade-correction 60", "--facade-correction must be")]
    [TestCase("--max-drift 0.1", "needs a --baseline")]
    [TestCase("--baseline no-such-run", "no-such-run: no such file")]
    [TestCase("--known @list.json", "@list.json: no such file")]
    [TestCase("--adapter", "--adapter")]
    public void WrongUsage_ExitsTwoAndWritesNothing(string options, string message)
    {
        using var folder = new ScratchFolder();
        ToolResult result = Tool.Run(["run", "--out", folder["out"], .. options.Split(' ')]).ShouldExit(2);
        result.Error.ShouldContain(message);
        result.Error.ShouldNotContain("   at ");
        Directory.Exists(folder["out"]).ShouldBeFalse();
    }

    [Test]
    public void OutputFolderThatIsAFile_IsRefused()
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--suite", "cnossos-road-annex", "--out", folder.Write("out", "mine")).ShouldExit(2)
            .Error.ShouldContain("output folder");
    }

    [Test]
    public void Numbers_MeanTheSameInEveryLocale([Values("da-DK", "sv-SE", "de-DE")] string locale)
    {
        CultureInfo.CurrentCulture = new CultureInfo(locale); // NUnit restores it.
        using var own = new OwnSuite();
        own.Run("out", [40, 39.75, 40], "--facade-correction", "-5.5", "--product", "Acme", "--product-version", "9.1")
            .ShouldExit(0).Out
            .ShouldSatisfyAllConditions(
                text => text.ShouldStartWith("Acme 9.1"),
                text => text.ShouldContain("5.5 dB"),
                text => text.ShouldContain("-0.25 dB"));
    }

    [Test]
    public void List_GivesOneCaseALine() => Tool.Run("list", "--case", "nord2000-appendix/straight").ShouldExit(0).Out
        .ShouldMatch(@"^nord2000-appendix/straight/1 +published +.*\r?\n$");

    [Test]
    public void Show_GivesInputExpectedLevelsAndLimits() =>
        Tool.Run("show", "nord2000-appendix/straight/1").ShouldExit(0).Out.ShouldSatisfyAllConditions(
            text => text.ShouldContain("\"x\": [3.25, 5, 100]"),
            text => text.ShouldMatch(@"LAeq24h +39\.40 +pass within 0\.5 dB, fail beyond 1 dB"),
            text => text.ShouldMatch(@"\n1000 +30\.42 +39\.79"));

    [Test]
    public void Show_RefusesWhatIsNotOneCase() =>
        Tool.Run("show", "cnossos-propagation").ShouldExit(2).Error.ShouldContain("names 28 cases");

    [Test]
    public void ShownRequest_HoldsNoExpectedValueAndFeedsCalc()
    {
        string request = Tool.Run("show", "nord2000-appendix/straight/1", "--request").ShouldExit(0).Out;
        request.ShouldNotContain("39.4");
        JsonElement.Parse(Tool.Pipe(request, "calc", "-").ShouldExit(0).Out).GetProperty("levels").GetProperty("LAeq24h")
            .GetDouble().ShouldBe(39.40, 0.02);
    }

    [Test]
    public void ShownCase_RunsAsAUsersOwn()
    {
        using var folder = new ScratchFolder();
        string json = Tool.Run("show", "cnossos-propagation/TC08", "--json").ShouldExit(0).Out;
        Schemas.Violations("case.schema.json", JsonElement.Parse(json)).ShouldBeEmpty();
        folder.Write("cases/tc08.json", json);
        folder.Write("cases/suite.json", """{"format": 1, "id": "cnossos-propagation", "declaration": "cnossos"}""");
        Tool.Run("run", "--cases", folder["cases"], "--suite", "cnossos-propagation", "--out", folder["out"]).ShouldExit(0);
        Tool.Record(folder["out"]).GetProperty("suites")[0].GetProperty("certifies").GetBoolean().ShouldBeFalse();
        Tool.Run("verify", folder["out"]).ShouldExit(1).Out.ShouldContain("dropped");
    }

    [Test]
    public void EveryCommand_HasHelpThatDescribesIt()
    {
        string[] commands =
        [
            "run", "list", "show", "fetch", "export", "check-adapter", "report", "diff", "verify", "known",
            "calc", "serve", "source", "imagine", "passby",
        ];
        string overview = Tool.Run("--help").ShouldExit(0).Out;
        foreach (string command in commands)
        {
            overview.ShouldMatch($@"\n  {command} .*\w{{4}}");
            Tool.Run(command, "--help").ShouldExit(0).Out.ShouldContain($"conformance {command}");
        }

        Tool.Run("rnu").ShouldExit(2).Error.ShouldContain("Did you mean 'run'?");
    }
}
