using System.Globalization;
using System.Text.Json;
using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>The replica workbooks, judged on the results that they were made from.</summary>
internal sealed class WorkbookRunTests
{
    private static Catalogue? catalogue;

    [Test]
    public void Run_ReplicasWithTheirResults_Give120PassesAndNoCertificate()
    {
        using var report = new ScratchFolder();

        Tool.Run("run", "--suite", "nord2000", "--workbooks", Replicas.Folder, "--adapter",
            $"results:{Replicas.Folder}/results.csv", "--out",
            report.Path).ShouldExit(0);

        Tool.Verdicts(report.Path).Values.ShouldBe(Enumerable.Repeat("pass", 120));
        JsonElement suite = Tool.Record(report.Path).GetProperty("suites")[0];
        (suite.GetProperty("verdict").GetString(), suite.GetProperty("certifies").GetBoolean()).ShouldBe(("conforms", false));
    }

    // Each step is a deviation in dB and the verdict that it must give.
    [TestCase("straight/1,LAeq24h,", "0.499 pass 0.501 attention -0.999 attention -1.001 fail")]
    [TestCase("straight/72,LAE,", "-0.499 pass -0.501 attention 0.999 attention 1.001 fail")]
    [TestCase("straight/7,Leq24h,25", "0.999 pass 1.001 attention 30 attention")]
    [TestCase("straight/7,LE,25", "-0.999 pass -1.001 attention")]
    [TestCase("straight/1,LAmax,", "30 pass")]
    [TestCase("curved/4-1/u0,LAeq24h,", "0.999 pass 1.001 attention 1.999 attention 2.001 fail")]
    [TestCase("curved/2/u-3,LAeq24h,", "-1.001 attention -2.001 fail")]
    [TestCase("curved/2/u+3,LAeq24h,", "1.999 pass 2.001 attention 30 attention")]
    [TestCase("curved/7/u-3,LAeq24h,", "2.001 fail")]
    [TestCase("curved/1/u0,Leq24h,500", "30 pass")]
    [TestCase("city/4/h8-r0.7,LAeq24h,", "0.499 pass 0.501 attention 0.999 attention 1.001 fail")]
    [TestCase("city/1/h4-r1,Leq24h,1000", "0.999 pass 1.001 attention")]
    [TestCase("yearly/3,Lden,", "0.499 pass 0.501 attention 0.999 attention 1.001 fail")]
    [TestCase("yearly/2,Lden,25", "0.999 pass 1.001 attention")]
    public void Judge_OneLevelMoved_ChangesExactlyItsCase(string row, string steps)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Replicas.Folder, "results.csv"));
        catalogue ??= Catalogue.Open(AllFamilies.List, Replicas.Folder);
        using var folder = new ScratchFolder();
        string start = $"nord2000/{row},";
        int index = Array.FindIndex(lines, line => line.StartsWith(start, StringComparison.Ordinal));
        double level = double.Parse(lines[index][start.Length..], CultureInfo.InvariantCulture);
        foreach (string[] step in steps.Split(' ').Chunk(2))
        {
            lines[index] = start + Words.Number(level + double.Parse(step[0], CultureInfo.InvariantCulture));

            ResultsAdapter results = ResultsFile.Read(
                folder.Write("results.csv", string.Join('\n', lines)), catalogue, warning => Assert.Fail(warning));

            catalogue.Find("nord2000")!.Cases
                .Select(each => $"{each.Id} {Judge.Case(each, [results.Answers[each.Id]]).Verdict.Name()}")
                .Where(verdict => !verdict.EndsWith(" pass", StringComparison.Ordinal))
                .ShouldBe(step[1] == "pass" ? [] : [$"{start.Split(',')[0]} {step[1]}"], step[0]);
        }
    }

    [Test]
    public void Run_TemplateOfThreeWorkbooksFilledIn_PassesAndIsIncomplete()
    {
        string[] files = Directory.GetFiles(Replicas.Folder, "*.xls");
        using var folder = new ScratchFolder();
        Array.ForEach([.. files.Where(file => !file.Contains("Straight", StringComparison.Ordinal))], file =>
            File.Copy(file, folder[Path.GetFileName(file)]));
        string[] options = ["--suite", "nord2000", "--workbooks", folder.Path];
        Tool.Run(["export", .. options, "--out", folder["kit"]]).ShouldExit(0).Error.ShouldBeEmpty();
        Dictionary<string, string> levels = File.ReadLines(Path.Combine(Replicas.Folder, "results.csv"))
            .ToDictionary(line => line[..line.LastIndexOf(',')], line => line.Split(',')[3]);
        string[] template = File.ReadAllLines(folder["kit/results-template.csv"]);
        string[] bands = ["", .. template[0].Split(',')[3..]];
        File.WriteAllLines(folder["filled.csv"], template.Skip(1).Select(row => row.TrimEnd(','))
            .Select(row => string.Join(',', [row, .. bands.Select(band => levels.GetValueOrDefault($"{row},{band}"))]))
            .Prepend(template[0]));

        Tool.Run(["run", .. options, "--adapter", $"results:{folder["filled.csv"]}", "--out", folder["report"]]).ShouldExit(1);

        Tool.Verdicts(folder["report"]).Values.ShouldBe(Enumerable.Repeat("pass", 58));
        Tool.Record(folder["report"]).GetProperty("suites")[0].GetProperty("verdict").GetString().ShouldBe("incomplete");
    }
}
