using System.Diagnostics;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

internal sealed class ReportFilesTests
{
    private static readonly string[] Reports =
        ["report.html", "junit.xml", "summary.md", "badge.svg", "allure-results/environment.properties"];

    [Test]
    public void Report_FromTheRecordAlone_DrawsWhatTheRunDrew()
    {
        using var folder = new ScratchFolder();
        Tool.Run("run", "--case", "nord2000-appendix/straight,cnossos-propagation/TC21", "--out", folder["run"]).ShouldExit(0);

        Tool.Run("report", folder["run"], "--out", folder["again"]).ShouldExit(0);

        // The record keeps times to the millisecond, so junit.xml's durations may differ in their last digit.
        foreach (string name in Reports.Except(["junit.xml"]))
        {
            File.ReadAllText(folder[$"again/{name}"]).ShouldBe(File.ReadAllText(folder[$"run/{name}"]), name);
        }
    }

    [Test]
    public void Run_WithAllureButNoNode_WritesEverythingElseAndSaysWhatToInstall()
    {
        using var folder = new ScratchFolder();
        string dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(
            dotnet, [Tool.AssemblyPath, "run", "--suite", "cnossos-road-annex", "--out", folder.Path, "--allure"])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardError = true,
            RedirectStandardOutput = true,
            Environment = { ["PATH"] = folder.Path },
        };

        using Process process = Process.Start(start)!;
        string error = process.StandardError.ReadToEnd();
        process.WaitForExit();

        process.ExitCode.ShouldBe(2, error);
        error.ShouldContain("--allure needs Node.js");
        Reports.ShouldAllBe(name => File.Exists(folder[name]));
    }

    [Test]
    public void Run_WhereAFileBlocksTheResultsFolder_NamesItAndKeepsTheRecord()
    {
        using var folder = new ScratchFolder();
        string blocker = folder.Write("allure-results", "mine");

        Tool.Run("run", "--suite", "cnossos-road-annex", "--out", folder.Path).ShouldExit(2).Error.ShouldContain(blocker);

        File.ReadAllText(blocker).ShouldBe("mine");
        Tool.Verdicts(folder.Path).ShouldNotBeEmpty();
    }
}
