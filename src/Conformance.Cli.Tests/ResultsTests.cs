using System.Globalization;
using ClosedXML.Excel;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class ResultsTests
{
    private const string Appendix = "nord2000-appendix/straight/1";

    // RL 18-18 appendix A prints 39.40 dB. Its spectrum is left out here, so a total within its limit leaves the case missing.
    [TestCase("39,40", "missing")]
    [TestCase("40,40", "missing")]
    [TestCase("40,41", "fail")]
    public void Run_TotalAlone_FailsOnlyBeyondItsLimit(string total, string verdict)
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("acme.csv", $"case;quantity;band;value\n{Appendix};LAeq,24h;;{total}");

        Tool.Run("run", "--case", Appendix, "--adapter", $"results:{file}", "--out", folder.Path).ShouldExit(1);

        Tool.Verdicts(folder.Path)[Appendix].ShouldBe(verdict);
    }

    [TestCase("csv")]
    [TestCase("xlsx")]
    public void Run_ExportedTemplate_PassesWhereFilledInAndIsMissingElsewhere(string extension)
    {
        const string Case = "cnossos-propagation/TC01";
        using var folder = new ScratchFolder();
        string[] selection = ["--case", $"{Case},cnossos-propagation/TC02,{Appendix}"];
        Tool.Run(["export", .. selection, "--out", folder["kit"]]).ShouldExit(0);
        double[] levels = [.. CalcTests.Answers(Tool.Pipe(Tool.Run("show", Case, "--json").Out, "calc", "-"))[0]
            .GetProperty("levels").GetProperty("LA").EnumerateArray().Select(level => level.GetDouble())];
        string template = folder[$"kit/results-template.{extension}"];
        Fill(
            template,
            Case,
            Bands.Octaves.Zip(levels)
                .ToDictionary(band => band.First.ToString(CultureInfo.InvariantCulture), band => band.Second));

        Tool.Run(["run", .. selection, "--adapter", $"results:{template}", "--out", folder.Path]).ShouldExit(1)
            .Error.ShouldNotContain("warning");

        Tool.Verdicts(folder.Path).Values.Order().ShouldBe(["missing", "missing", "pass"]);
    }

    [Test]
    public void Run_UnknownIdOutsideTheSelection_IsStillRefused()
    {
        using var folder = new ScratchFolder();
        string file = folder.Write("acme.csv", "case,quantity,band,value\ncnossos-propagation/TC1,LA,63,20");

        Tool.Run("run", "--case", Appendix, "--adapter", $"results:{file}", "--out", folder.Path).ShouldExit(2)
            .Error.ShouldContain(
                "line 2, column 1: there is no case 'cnossos-propagation/TC1'. Did you mean 'cnossos-propagation/TC01'?");
    }

    [Test]
    public void Run_ReplicasWithEachLimitCrossedOnce_ChangesExactlyThoseCases()
    {
        string replicas = Replicas.Folder;
        (string Case, string Cell, double Change, string Verdict)[] changes =
        [
            ("straight/1", "LAeq24h,", 0.49, "pass"),
            ("straight/2", "LAeq24h,", 0.51, "attention"),
            ("straight/3", "LAeq24h,", -1.01, "fail"),
            ("straight/4", "LAE,", 1.01, "fail"),
            ("straight/5", "Leq24h,25", 1.01, "attention"),
            ("straight/6", "LAmax,", 9, "pass"),
            ("curved/1/u0", "LAeq24h,", 1.01, "attention"),
            ("curved/1/u+3", "LAeq24h,", 2.01, "fail"),
            ("curved/1/u-3", "LAeq24h,", 9, "attention"),
            ("city/1/h1.5-r1", "LAeq24h,", 1.01, "fail"),
            ("yearly/1", "Lden,", 1.01, "fail"),
            ("yearly/2", "Lden,25", 1.01, "attention"),
        ];
        using var folder = new ScratchFolder();
        File.WriteAllLines(folder["acme.csv"], File.ReadLines(Path.Join(replicas, "results.csv")).Select(line =>
        {
            int comma = line.LastIndexOf(',');
            return Array.Find(changes, change => line[..comma] == $"nord2000/{change.Case},{change.Cell}")
                is { Case: not null } found
                ? string.Create(
                    CultureInfo.InvariantCulture,
                    $"{line[..comma]},{double.Parse(line[(comma + 1)..], CultureInfo.InvariantCulture) + found.Change}")
                : line;
        }));

        string spec = $"results:{folder["acme.csv"]}";
        Tool.Run("run", "--suite", "nord2000", "--workbooks", replicas, "--adapter", spec, "--out", folder.Path).ShouldExit(1);

        Tool.Verdicts(folder.Path).Count.ShouldBe(120);
        Tool.Verdicts(folder.Path).Where(each => each.Value != "pass").Select(each => (each.Key, each.Value))
            .ShouldBe(
                changes.Where(change => change.Verdict != "pass").Select(change => ($"nord2000/{change.Case}", change.Verdict)),
                ignoreOrder: true);
    }

    [TestCase("TestStraightRoad_20181101.xls")]
    [TestCase("TestYearlyAverage_20181101.xls")]
    public void CheckAdapter_ReferenceWorkbookAsResults_IsRefused(string name) =>
        Tool.Run("check-adapter", $"results:{Path.Join(Replicas.Folder, name)}").ShouldExit(2)
            .Error.ShouldContain("copy of a reference workbook");

    private static void Fill(string template, string id, Dictionary<string, double> byBand)
    {
        if (template.EndsWith(".csv", StringComparison.Ordinal))
        {
            string[] lines = File.ReadAllLines(template);
            IEnumerable<string> cells = lines[0].Split(',')[2..]
                .Select(band => byBand.TryGetValue(band, out double level) ? level.ToString(CultureInfo.InvariantCulture) : "");
            File.WriteAllLines(
                template, lines.Select(line => line.Split(',')[0] == id ? $"{id},LA,{string.Join(',', cells)}" : line));
            return;
        }

        using var workbook = new XLWorkbook(template);
        IXLWorksheet sheet = workbook.Worksheet(1);
        IXLRow row = sheet.RowsUsed().Single(each => each.Cell(1).GetString() == id);
        foreach (IXLCell heading in sheet.Row(1).CellsUsed().Where(cell => byBand.ContainsKey(cell.GetString())))
        {
            row.Cell(heading.Address.ColumnNumber).Value = byBand[heading.GetString()];
        }

        workbook.Save();
    }
}
