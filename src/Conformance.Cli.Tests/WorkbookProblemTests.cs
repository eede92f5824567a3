using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>A folder whose city workbook is whole, and whose yearly one is no workbook at all.</summary>
internal sealed class WorkbookProblemTests
{
    private const string Cause = "TestYearlyAverage_20181101.xls: cannot be read as an Excel workbook";

    private ScratchFolder folder = null!;

    [SetUp]
    public void CopyTheWorkbooks()
    {
        folder = new ScratchFolder();
        File.Copy(Path.Join(Replicas.Folder, WorkbookKind.City.FileName), folder[WorkbookKind.City.FileName]);
        folder.Write(WorkbookKind.Yearly.FileName, "<html>");
    }

    [TearDown]
    public void RemoveThem() => folder.Dispose();

    [Test]
    public void Run_JudgesTheOtherCases_AndExits2AsItsRecordDoesLater()
    {
        Run("nord2000/city/1,nord2000/yearly").ShouldExit(2)
            .Error.ShouldContain($"4 cases could not be read, for 1 reason:\n  {Cause}");

        Tool.Verdicts(folder["out"]).Values.ShouldBe(Enumerable.Repeat("pass", 6));
        Tool.Record(folder["out"]).GetProperty("suites")[0].GetProperty("verdict").GetString().ShouldBe("incomplete");
        Schemas.Violations("run.schema.json", Tool.Record(folder["out"])).ShouldBeEmpty();
        foreach (string report in new[] { "run.json", "report.html", "junit.xml", "summary.md" })
        {
            File.ReadAllText(folder[$"out/{report}"]).ShouldContain("cannot be read as an Excel workbook");
            File.ReadAllText(folder[$"out/{report}"]).ShouldNotContain(folder.Path);
        }

        Tool.Run("report", folder["out"], "--workbooks", folder.Path, "--out", folder["again"]).ShouldExit(2);
        Tool.Run("verify", folder["out"], "--workbooks", folder.Path).ShouldExit(0);
    }

    [Test]
    public void Run_OfCasesThatItDoesNotTouch_Passes() =>
        Run("nord2000/city/1").ShouldExit(0).Error.ShouldContain($"warning: {Cause}");

    [Test]
    public void Run_OfOnlyThoseThatItTouches_ListsIt() => Run("nord2000/yearly/1").ShouldExit(2).Error.ShouldContain(Cause);

    [Test]
    public void Layout_DescribesEveryFile() => Tool.Run("layout", folder.Path).ShouldExit(0).Out
        .ShouldSatisfyAllConditions(text => text.ShouldContain("8: A: \"LAeq,24h\", B-G: #"), text => text.ShouldContain(Cause));

    [Test]
    public void Practice_IsCalledSoInEveryReport_AndCertifiesNothing()
    {
        const string Sentence = "These are practice levels, not the publisher";

        Tool.Run("run", "--case", "nord2000-practice/yearly/1,nord2000-practice/city/1/h4-r1", "--out", folder["out"])
            .ShouldExit(0)
            .Out.ShouldSatisfyAllConditions(
                text => text.ShouldContain(Sentence), text => text.ShouldContain("by workbook: city 1 pass, yearly 1 pass"));

        foreach (string report in new[] { "report.html", "junit.xml", "summary.md", "badge.svg",
            "allure-results/environment.properties" })
        {
            File.ReadAllText(folder[$"out/{report}"]).ShouldContain(Sentence);
        }
    }

    private ToolResult Run(string cases) => Tool.Run("run", "--case", cases, "--workbooks", folder.Path, "--out", folder["out"]);
}
