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

    [TestCase("TC12", 0.11, "0.079")]
    [TestCase("TC14", 0.11, "0.081")]
    [TestCase("TC21", -0.11, "0.059")]
    public void Run_ANarrowFailure_SaysWhatTheRoundedCornersCost(string name, double deviation, string cost)
    {
        using var folder = new ScratchFolder();
        string id = $"{Suite}/{name}";
        JsonNode expected = JsonNode.Parse(File.ReadAllText(Repository.File($"testcases/{id}.json")))!["expected"]!;
        string Row(string request, double offset) => $"{request},LA,," + string.Join(
            ',', expected["levels"]!["LA"]!.AsArray().Select(level => FormattableString.Invariant($"{(double)level! + offset}")));
        string results = folder.Write(
            "results.csv",
            $"case,quantity,total,63,125,250,500,1000,2000,4000,8000\n{Row(id, deviation)}\n{Row($"{id}#variant", 0.03)}\n");

        ToolResult result =
            Tool.Run("run", "--case", id, "--adapter", $"results:{results}", "--out", folder["out"]).ShouldExit(1);

        string[] files = ["report.html", "junit.xml", "summary.md"];
        foreach (string text in files.Select(file => File.ReadAllText(folder[$"out/{file}"])).Append(result.Out))
        {
            text.ShouldContain($"uses up to {cost} dB of the 0.1 dB (measured with a separate");
            text.ShouldContain("+0.030 dB off; all of LA is within the limit there");
        }

        Tool.Run("verify", folder["out"]).ShouldExit(0);
        folder.Write("out/run.json", File.ReadAllText(folder["out/run.json"]).Replace($"\"cost\":{cost}", "\"cost\":0.5"));
        Tool.Run("verify", folder["out"]).ShouldExit(1).Out.ShouldContain("rounded_input.cost is 0.5");
    }
}
