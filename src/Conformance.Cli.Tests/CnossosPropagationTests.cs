using System.Text.Json.Nodes;
using Conformance.Harness.Suites;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class CnossosPropagationTests
{
    private const string Suite = "cnossos-propagation";

    [Test]
    public void Run_TheBundledEngine_PassesAll28()
    {
        using var folder = new ScratchFolder();

        Tool.Run("run", "--suite", Suite, "--strict", "--out", folder.Path).ShouldExit(0);

        Tool.Verdicts(folder.Path).Values.ShouldBe(Enumerable.Repeat("pass", 28));
        Tool.Record(folder.Path).GetProperty("suites")[0].GetProperty("verdict").GetString().ShouldBe("conforms");
    }

    // Moving an expected level is the same to the rule as an implementation that is off the other way.
    [TestCase("TC08", "expected.levels.LA", "fail")]
    [TestCase("TC08", "expected.paths.left.LH", "attention")]
    [TestCase("TC08", "further.0.expected.levels.LA", "pass")]
    [TestCase("TC21", "expected.levels.LA", "fail")]
    [TestCase("TC21", "further.1.expected.paths.right.LH", "attention")]
    [TestCase("TC21", "further.1.expected.levels.LA", "pass")]
    public void Run_OneBandOff_GivesTheVerdictOfThatQuantity(string name, string quantity, string verdict)
    {
        using var folder = new ScratchFolder();
        JsonNode changed = JsonNode.Parse(File.ReadAllText(Repository.File($"testcases/{Suite}/{name}.json")))!;
        JsonNode levels =
            quantity.Split('.').Aggregate(changed, (node, key) => (char.IsDigit(key[0]) ? node[key[0] - '0'] : node[key])!);
        levels[3] = (double)levels[3]! + 0.2;
        folder.Write($"cases/{name}.json", changed.ToJsonString());
        folder.Write("cases/suite.json", File.ReadAllText(Repository.File($"testcases/{Suite}/suite.json")));

        Tool.Run("run", "--cases", folder["cases"], "--suite", Suite, "--out", folder["out"])
            .ShouldExit(verdict == "fail" ? 1 : 0);

        Tool.Verdicts(folder["out"])[$"{Suite}/{name}"].ShouldBe(verdict);
    }
}
