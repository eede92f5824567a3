using System.Text.Json;
using ClosedXML.Excel;
using Conformance.Exchange.Kits;

namespace Conformance.Cli.Tests;

internal sealed class ExportTests
{
    [Test]
    public void Export_Kit_HasEveryInputAndNoExpectedLevel()
    {
        using var suite = new ExportSuite();

        suite.Export().ShouldExit(0).Error.ShouldContain("own/faulty: input: must have two or more points");

        string[] files = [.. Directory.GetFiles(suite.Kit, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(suite.Kit, file).Replace('\\', '/'))];
        files.ShouldBe(
            [
                "README.txt", "SHA256SUMS", "requests.jsonl", "results-template.csv", "results-template.xlsx",
                "files/own/take.txt",
                "inputs/own/south.json", "inputs/own/city.json", "inputs/own/faulty.json", "inputs/own/two__a_b.json",
                "inputs/own/two__a_b#more.json",
                "profiles/own/south.dxf", "profiles/own/south.geojson", "scenes/own/south.dxf", "scenes/own/south.geojson",
                "scenes/own/city.dxf", "scenes/own/city.geojson", "schemas/methods/nord2000-city.schema.json",
                "schemas/methods/nord2000-straight.schema.json", "schemas/methods/nord2000-yearly.schema.json",
            ],
            ignoreOrder: true);
        files.ShouldAllBe(file => !File.ReadAllText(suite[file]).Contains("77.7"));
        string[] requests = File.ReadAllLines(suite["requests.jsonl"]);
        requests[3].ShouldBe("""{"id":"own/two: a|b#more","method":"acme/own","input":{"a":2}}""");
        requests[0].ShouldEndWith("\"folder\":\"files/own\"}}");
        JsonElement.DeepEquals(
            JsonElement.Parse(requests[0]), JsonElement.Parse(File.ReadAllText(suite["inputs/own/south.json"]))).ShouldBeTrue();
        File.ReadAllText(suite["README.txt"]).ShouldEndWith("Made up.\nThe cases are the user's own, not published ones.\n");
    }

    [Test]
    public void Export_Templates_HaveARowForEachRequestAndQuantity()
    {
        using var suite = new ExportSuite();

        suite.Export().ShouldExit(0);

        string[] lines = File.ReadAllLines(suite["results-template.csv"]);
        lines.ShouldBe([
            "case,quantity,total,31.5,63,125,250,500,1000,2000,4000,8000", "own/south,Lden,,,,,,,,,,", "own/south,Lmax,,,,,,,,,,",
            "own/city,Lden,,,,,,,,,,", "own/two: a|b,LA,,,,,,,,,,", "own/two: a|b#more,Lden,,,,,,,,,,",
            "own/faulty,Lden,,,,,,,,,,"]);
        using var workbook = new XLWorkbook(suite["results-template.xlsx"]);
        workbook.Worksheets.Select(sheet => sheet.Name).ShouldBe(["Results", "Instructions"]);
        IXLWorksheet results = workbook.Worksheet(1);
        results.Range(1, 1, 7, 12).Rows()
            .Select(row => string.Join(
                ',', row.Cells(1, 12).Select(cell => cell.Value.ToString(System.Globalization.CultureInfo.InvariantCulture))))
            .ShouldBe(lines);
        string Open(int row) => string.Concat(results.Row(row).Cells(3, 12).Select(cell => IsOpen(cell) ? 'o' : '-'));
        (Open(2), Open(3), Open(5)).ShouldBe(("oo----o---", "o---------", "--oooooooo"));
        (results.Cell("B2").Style.Font.Bold, results.Cell("B3").Style.Font.Bold).ShouldBe((true, false));
    }

    [TestCase("own")]
    [TestCase("=1+1;@æ")]
    public void Export_FilledIn_IsJudged(string id)
    {
        using var suite = new ExportSuite(id);
        suite.Export().ShouldExit(0);
        string[] lines = File.ReadAllLines(suite["results-template.csv"]);
        using var workbook = new XLWorkbook(suite["results-template.xlsx"]);
        IXLWorksheet results = workbook.Worksheet(1);
        results.CellsUsed().ShouldAllBe(cell => !cell.HasFormula);
        lines.SelectMany(line => line.Split(',', ';'))
            .ShouldNotContain(cell => cell.TrimStart('"').StartsWith('=') || cell.StartsWith('@'));
        suite.Run(suite["results-template.xlsx"]).ShouldExit(1);

        for (int row = 2; row <= lines.Length; row++)
        {
            IXLCell[] cells = [.. results.Row(row).Cells(3, 12)];
            Array.ForEach([.. cells.Where(IsOpen)], cell => cell.Value = 77.7);
            lines[row - 1] = lines[row - 1].TrimEnd(',') + string.Concat(cells.Select(cell => IsOpen(cell) ? ",77.7" : ","));
        }

        workbook.SaveAs(suite["results.xlsx"]);
        File.WriteAllLines(suite["results.csv"], lines);

        suite.Run(suite["results.xlsx"]).ShouldExit(0);
        suite.Run(suite["results.csv"]).ShouldExit(0);
    }

    [Test]
    public void Export_Again_ReplacesTheOldKitButNeverTheUsersWork()
    {
        using var suite = new ExportSuite();
        suite.Export().ShouldExit(0);
        File.WriteAllText(suite["results.csv"], "mine");
        File.WriteAllText(suite["inputs/own/faulty.json"], "mine");
        File.AppendAllText(suite["SHA256SUMS"], $"{Model.IO.InputFile.Sha256("mine"u8)}  inputs/../results.csv\n");

        suite.Export("--case", "own/city").ShouldExit(0);

        Directory.GetFiles(suite["inputs/own"]).Select(Path.GetFileName)
            .ShouldBe(["city.json", "faulty.json"], ignoreOrder: true);
        File.ReadAllText(suite["results.csv"]).ShouldBe("mine");
        File.WriteAllText(suite["results-template.csv"], "filled in");

        suite.Export("--case", "own/south").ShouldExit(2)
            .Error.ShouldContain("would overwrite your work in results-template.csv.");

        (File.ReadAllText(suite["results-template.csv"]), File.Exists(suite["inputs/own/city.json"]))
            .ShouldBe(("filled in", true));
    }

    [TestCase("a/city/h1.5-r0.7", "a/city/h1.5-r0.7")]
    [TestCase("a/u+3#more", "a/u+3#more")]
    [TestCase("C:/b.json/c.", "C_/b_json/c_")]
    [TestCase("a/CON/nul.1/console", "a/_CON/_nul.1/console")]
    public void FileNames_Id_BecomesAPathForEverySystem(string id, string path) => new FileNames().For(id).ShouldBe(path);

    [Test]
    public void FileNames_SameButForCaseOrSigns_StayApart() =>
        new[] { "a/b:", "a/B|", "a/b_" }.Select(new FileNames().For).ToArray().ShouldBe(["a/b_", "a/B_~2", "a/b_~3"]);

    private static bool IsOpen(IXLCell cell) => cell.Style.Fill.PatternType == XLFillPatternValues.None;
}
