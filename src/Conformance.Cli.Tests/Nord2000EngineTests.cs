using System.Globalization;
using System.Text.Json;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class Nord2000EngineTests
{
    [Test]
    public void Run_OnTheAppendix_PassesAndCertifiesNothing()
    {
        using var folder = new ScratchFolder();

        Tool.Run("run", "--suite", "nord2000-appendix", "--strict", "--out", folder.Path).ShouldExit(0);

        Tool.Verdicts(folder.Path).Values.ShouldBe(Enumerable.Repeat("pass", 7));
        Tool.Record(folder.Path).GetProperty("suites")[0].GetProperty("certifies").GetBoolean().ShouldBeFalse();
    }

    // The sizes are a separate implementation's.
    [TestCase("shoulders=45", "nord2000/curved/1/u+3", "LAeq24h", -1.8)]
    [TestCase("end-walls=reflect", "nord2000/city/4/h1.5-r1", "LAeq24h", 1.0)]
    [TestCase("bearings=reversed", "nord2000/yearly/1", "Lden", -1.9)]
    public void Option_ReachesTheWorkbooksCases(string option, string id, string quantity, double change)
    {
        string replicas = Replicas.Folder;
        using var folder = new ScratchFolder();

        Tool.Run("run", "--case", id, "--workbooks", replicas, "--adapter", "bundled:" + option, "--out", folder.Path);

        Tool.Record(folder.Path).GetProperty("cases")[0].GetProperty("checks").EnumerateArray()
            .First(check => check.GetProperty("quantity").GetString() == quantity)
            .GetProperty("deviation").GetDouble().ShouldBe(change, 0.05);
    }

    // The replicas' levels are a separate implementation's, and not official. The limits here are far tighter than the rule's.
    [Test]
    public void Run_OnTheReplicaWorkbooks_PassesAll120_CloseToTheirLevels()
    {
        string replicas = Replicas.Folder;
        using var folder = new ScratchFolder();

        Tool.Run("run", "--suite", "nord2000", "--workbooks", replicas, "--strict", "--out", folder.Path).ShouldExit(0);

        Tool.Verdicts(folder.Path).Values.ShouldBe(Enumerable.Repeat("pass", 120));
        Dictionary<string, JsonElement> answers = Tool.Record(folder.Path).GetProperty("cases").EnumerateArray()
            .Select(each => each.GetProperty("answers")[0])
            .ToDictionary(each => each.GetProperty("id").GetString()!, each => each.GetProperty("answer").GetProperty("levels"));
        foreach (string[] row in File.ReadLines(Path.Combine(replicas, "results.csv")).Skip(1).Select(line => line.Split(',')))
        {
            (string id, string quantity, string band) = (row[0], row[1], row[2]);
            JsonElement level = band == ""
                ? answers[id].GetProperty(quantity)
                : answers[id].GetProperty(quantity == "Lden" ? "Lden_bands" : quantity)[BandNumber(band)];
            double limit = band != "" && id.Contains("curved/2/", StringComparison.Ordinal) ? 0.3 : 0.02;
            level.GetDouble().ShouldBe(Number(row[3]), limit, string.Join(' ', row));
        }

        static int BandNumber(string hertz) => (int)Math.Round(10 * Math.Log10(Number(hertz))) - 14;

        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
    }
}
