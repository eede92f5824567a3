using System.Diagnostics;
using Conformance.Reports.Allure;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>A folder holds one whole run, or says that it does not.</summary>
internal sealed class OutputFolderTests
{
    private const string Marker = "INCOMPLETE.txt";

    private static readonly double[] Passing = [40.1, 40.1, 40.1], Failing = [40.1, 45, 40.1];

    [TestCase("file/out")]
    [TestCase("blocked")]
    public void Run_IntoAFolderThatCannotTakeTheRecord_IsRefusedBeforeTheAdapterStarts(string name)
    {
        using var folder = new ScratchFolder();
        folder.Write("file", "mine");
        folder.Write("blocked/run.json/mine", "");

        Tool.Run(
            "run", "--suite", "cnossos-road-annex", "--adapter", $"process:{ChildProcesses.Faulty("plain", folder.Path)}",
            "--out", folder[name]).ShouldExit(2).Error.ShouldContain(folder[name]);

        ChildProcesses.Started(folder.Path).ShouldBeEmpty();
    }

    [Test]
    public void Run_WhereOneReportCannotBeWritten_LeavesNoEarlierReportAndSaysSo()
    {
        using var own = new OwnSuite();
        own.Run("out", Passing).ShouldExit(0);
        File.Delete(own["out/junit.xml"]);
        Directory.CreateDirectory(own["out/junit.xml/mine"]);

        own.Run("out", Failing).ShouldExit(2).Error.ShouldContain("does not hold one whole run");

        File.ReadAllText(own[$"out/{Marker}"]).ShouldContain("junit.xml");
        Tool.Verdicts(own["out"])["own/2"].ShouldBe("fail");
        File.ReadAllText(own["out/summary.md"]).ShouldContain("own/2");
        Directory.Delete(own["out/junit.xml"], recursive: true);
        own.Run("out", Failing).ShouldExit(1);
        File.Exists(own[$"out/{Marker}"]).ShouldBeFalse();
    }

    [Test]
    public void Run_Again_RemovesOurRenderingOfTheEarlierRun()
    {
        using var own = new OwnSuite();
        Directory.CreateDirectory(own["out/allure-report"]);
        File.WriteAllText(
            own["out/allure-report/index.html"], AllurePage.Seal("<!DOCTYPE html>\n<html>\n<head>\n</head></html>"));

        own.Run("out", Failing);

        File.Exists(own["out/allure-report/index.html"]).ShouldBeFalse();
    }

    // The limit on a file's size stands in for a full disk: it lets the record through, and not the page.
    [Test]
    [Platform("Linux")]
    public void Run_OnAFullDisk_KeepsTheRecordAndNoEarlierPage()
    {
        using var own = new OwnSuite();
        own.Run("out", Passing);
        own.Run("other", Failing);
        using Process tool = Process.Start(new ProcessStartInfo(
            "sh",
            [
                "-c", "trap '' XFSZ; ulimit -f 24; exec \"$@\"", "sh",
                "dotnet", Tool.AssemblyPath, "report", own["other"], "--out", own["out"],
            ])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableWriteXorExecute"] = "0" },
        })!;

        string messages = tool.StandardOutput.ReadToEnd() + tool.StandardError.ReadToEnd();
        tool.WaitForExit();

        tool.ExitCode.ShouldBe(2, messages);
        messages.ShouldNotContain("   at ");
        Tool.Verdicts(own["out"])["own/2"].ShouldBe("fail");
        File.Exists(own["out/report.html"]).ShouldBeFalse();
        File.ReadAllText(own[$"out/{Marker}"]).ShouldContain("report.html");
    }

    [Test]
    public void Runs_IntoOneFolderAtOnce_LeaveOneOfThemWhole()
    {
        using var folder = new ScratchFolder();
        string[] suites = ["cnossos-road-annex", "cnossos-rail-annex", "cnossos-source-2021", "cnossos-source-2015"];

        Task.WaitAll(suites.Select(suite => Task.Factory.StartNew(
            () => Tool.Run("run", "--suite", suite, "--out", folder.Path).ShouldExit(0),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));

        string last = Tool.Record(folder.Path).GetProperty("suites")[0].GetProperty("id").GetString()!;
        string[] results = Directory.GetFiles(folder["allure-results"], "*-result.json");
        results.Count(file => File.ReadAllText(file).Contains($"{last}/", StringComparison.Ordinal))
            .ShouldBeGreaterThanOrEqualTo(Tool.Verdicts(folder.Path).Count);
        foreach (string other in suites.Except([last]))
        {
            results.Append(folder["junit.xml"]).ShouldAllBe(file => !File.ReadAllText(file).Contains($"{other}/"));
        }

        File.Exists(folder[Marker]).ShouldBeFalse();
    }
}
