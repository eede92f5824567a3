using System.Globalization;
using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>Submissions that pass their limits, or say so, and must still not be taken at their word.</summary>
internal sealed class ClaimTests
{
    private const string Propagation = "cnossos-propagation", Practice = "nord2000-practice";
    private const string Declaration = "class='declaration'", Copied = "closer than a separate program";

    private ScratchFolder folder = null!;

    [SetUp]
    public void MakeFolder() => folder = new ScratchFolder();

    [TearDown]
    public void RemoveFolder() => folder.Dispose();

    [Test]
    public void RightTotalsWithBandsOfZero_KeepTheirVerdictsAndAreSaidToContradictThemselves()
    {
        ToolResult result = Answer(Practice, (level, isBand) => isBand ? 0 : level).ShouldExit(0);

        Tool.Verdicts(folder["out"]).Values.ShouldAllBe(verdict => verdict == "attention" || verdict == "pass");
        Suite("out").GetProperty("verdict").GetString().ShouldBe("conforms-with-attention");
        Suite("out").GetProperty("not_certifying").GetRawText().ShouldContain("contradict themselves");
        foreach (string text in new[] { result.Out, FirstScreen("out"), File.ReadAllText(folder["out/summary.md"]) })
        {
            text.ShouldContain("own bands of");
            text.ShouldMatch(@"\d+ cases need attention, by up to");
        }
    }

    [TestCase(0)]
    [TestCase(1)]
    public void RoundedAnswers_DoNotContradictThemselves(int decimals) =>
        Answer(Practice, (level, _) => Math.Round(level, decimals)).Out.ShouldNotContain("contradict");

    [TestCase(Practice, 2)]
    [TestCase(Practice, 4)]
    [TestCase(Propagation, 2)]
    [TestCase(Propagation, 4)]
    public void PastedExpectedValues_GetARemarkAndTheSameVerdict(string suite, int decimals)
    {
        Answer(suite, (level, _) => Math.Round(level, decimals)).ShouldExit(0).Out.ShouldContain(Copied);

        FirstScreen("out").ShouldContain(Copied);
        Suite("out").GetProperty("verdict").GetString().ShouldBe("conforms");
        Suite("out").GetProperty("certifies").GetBoolean().ShouldBe(suite == Propagation);
    }

    [TestCase(1, 0)]
    [TestCase(2, 0.02)]
    [TestCase(4, 0.02)]
    public void AnswersOfASeparateProgram_GetNoRemark(int decimals, double scatter)
    {
        var random = new Random(decimals);
        Answer(Propagation, (level, _) => Math.Round(level + scatter * (random.NextDouble() - 0.5), decimals))
            .ShouldExit(0).Out.ShouldNotContain(Copied);
    }

    [TestCase("report")]
    [TestCase("verify")]
    public void EditedLimits_AreNamedAndGetNoDeclaration(string command)
    {
        Answer(Propagation, (level, _) => level + 2).ShouldExit(1);
        string record = File.ReadAllText(folder["out/run.json"]);
        string forged = folder.Write(
            "forged.json", record.Replace("\"pass\":0.1,\"fail\":0.1", "\"pass\":3,\"fail\":3", StringComparison.Ordinal));

        ToolResult result = Tool.Run(command, forged, "--out", folder["review"]).ShouldExit(1);

        result.Out.ShouldMatch("finding +cnossos-propagation/TC28 +A limit was changed");
        FirstScreen("review").ShouldContain("does not verify");
        Page("review").ShouldContain("rule.limits.LA.pass is 3 in the record and 0.1 here");
        Page("review").ShouldNotContain(Declaration);
        Tool.Verdicts(folder["review"]).Values.ShouldAllBe(verdict => verdict == "fail");
    }

    // Drawing the reviewer's record again must not wash it clean.
    [Test]
    public void EditedLimitsOfAPassingRun_NeverCertifyAgain()
    {
        Answer(Propagation, (level, _) => level + 0.01);
        string record = File.ReadAllText(folder["out/run.json"]);
        folder.Write("out/run.json", record.Replace("\"fail\":0.1", "\"fail\":3", StringComparison.Ordinal));

        foreach (int _ in Enumerable.Range(0, 2))
        {
            Tool.Run("report", folder["out"], "--out", folder["out"]).ShouldExit(1);
            Page("out").ShouldNotContain(Declaration);
        }

        File.ReadAllText(folder["out/submitted.json"]).ShouldContain("\"fail\":3");
    }

    [Test]
    public void HonestRecord_GetsItsDeclarationOnTheReviewersReport()
    {
        Answer(Propagation, (level, _) => level + 0.01);

        Tool.Run("verify", folder["out"], "--out", folder["review"]).ShouldExit(0);

        FirstScreen("review").ShouldContain("reviewer’s own references");
        Page("review").ShouldContain(Declaration);
    }

    [Test]
    public void UsersOwnCases_AreSaidToBeUncheckedUntilTheyAreGiven()
    {
        using var own = new OwnSuite();
        own.Run("out", [40.1, 40.2, 40.1]);

        Tool.Run("report", own["out"], "--out", folder["a"]).ShouldExit(0).Out.ShouldContain("Not checked: own:");
        Tool.Run("report", own["out"], "--cases", own["cases"], "--out", folder["b"]).Out.ShouldNotContain("Not checked: own:");

        FirstScreen("a").ShouldContain("could not be checked");
    }

    // Answers every expected level of a suite, changed by a function of the level and of whether it is a band's.
    private ToolResult Answer(string suite, Func<double, bool, double> change)
    {
        IEnumerable<string> rows =
            from testCase in BundledSuites.Of(AllFamilies.List)[suite].Value.Cases
            from request in testCase.Requests
            from level in request.Expected.Levels
            where level.Key != "dL"
            from band in level.Value.Values.Index()
            where band.Item is not null
            let frequency = level.Value.IsSpectrum ? Axis.Standard(level.Value)!.Values[band.Index] : (double?)null
            select string.Create(
                CultureInfo.InvariantCulture,
                $"{testCase.RequestId(request)},{level.Key.Replace("_bands", "")},{frequency},"
                + $"{change(band.Item!.Value, level.Value.IsSpectrum)}");
        string results = folder.Write("results.csv", string.Join('\n', ["case,quantity,band,value", .. rows]));
        return Tool.Run(
            "run", "--suite", suite, "--adapter", $"results:{results}", "--product", "Acme", "--product-version", "1",
            "--out", folder["out"]);
    }

    private JsonElement Suite(string run) => Tool.Record(folder[run]).GetProperty("suites")[0];

    private string Page(string run) => File.ReadAllText(folder[$"{run}/report.html"]);

    private string FirstScreen(string run) => Page(run).Split("<body")[1].Split("</header>")[0];
}
