using System.Diagnostics;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>The tool as its own adapter, and as a process that a person interrupts.</summary>
internal sealed class AdapterTests
{
    // As a terminal has it: a process group of its own, with SIGINT not ignored as it is under a shell's `&`.
    private const string Foreground = """
        import os, signal, sys
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        signal.signal(signal.SIGHUP, signal.SIG_DFL)
        os.setsid()
        os.execvp(sys.argv[1], sys.argv[1:])
        """;

    private static readonly string Self = $"dotnet \"{Tool.AssemblyPath}\"";

    [Test]
    public void Run_ThroughServeAndAsAPlugin_GivesTheBundledAnswers()
    {
        using var folder = new ScratchFolder();
        string[] Answers(string spec)
        {
            Tool.Run("run", "--suite", "cnossos-*-annex,cnossos-source-2021", "--adapter", spec, "--out", folder.Path)
                .ShouldExit(0);
            return [.. Tool.Record(folder.Path).GetProperty("cases").EnumerateArray()
                .Select(each => each.GetProperty("answers").GetRawText())];
        }

        string[] bundled = Answers("bundled");

        Answers($"process:{Self} serve").ShouldBe(bundled);
        Answers($"plugin:{typeof(Engine.BundledEngine).Assembly.Location}").ShouldBe(bundled);
    }

    [TestCase("cnossos-rail-annex", "reference", "1/3")]
    [TestCase("cnossos-source-2021", "2021", "1/50")]
    public void Run_ThroughTheDropIn_Passes(string suite, string edition, string shard)
    {
        using var folder = new ScratchFolder();

        string spec = $"console:{Self} source --edition {edition}";
        Tool.Run("run", "--suite", suite, "--shard", shard, "--adapter", spec, "--out", folder.Path).ShouldExit(0);
    }

    [Test]
    public void Run_ConsoleAndAnotherMethod_IsUnsupported()
    {
        using var folder = new ScratchFolder();

        Tool.Run("run", "--case", "cnossos-propagation/TC01", "--adapter", $"console:{Self} source", "--out", folder.Path)
            .ShouldExit(1);

        Tool.Verdicts(folder.Path).Values.ShouldBe(["unsupported"]);
    }

    [TestCase("process", "SIGINT")]
    [TestCase("console", "SIGINT")]
    [TestCase("process", "SIGHUP")]
    [Platform(Exclude = "Win", Reason = "Sends a signal to a process group.")]
    public void Run_CtrlCOrAClosedTerminal_LeavesAValidIncompleteRecordAndNoProcess(string kind, string signal)
    {
        using var folder = new ScratchFolder();
        using Process tool = StartHanging(kind, folder);

        using Process keyboard =
            Process.Start(ChildProcesses.Interpreter, ["-c", $"import os, signal; os.killpg({tool.Id}, signal.{signal})"]);
        string messages = tool.StandardOutput.ReadToEnd() + tool.StandardError.ReadToEnd();
        tool.WaitForExit();

        tool.ExitCode.ShouldBe(1, messages);
        Tool.Verdicts(folder["out"]).Values.ShouldBe(["pass", "missing", "missing"]);
        Tool.Record(folder["out"]).GetProperty("suites")[0].GetProperty("verdict").GetString().ShouldBe("incomplete");
        Schemas.Violations("run.schema.json", Tool.Record(folder["out"])).ShouldBeEmpty();
        ChildProcesses.Survivors(folder.Path).ShouldBeEmpty();
    }

    [TestCase("process")]
    [TestCase("console")]
    [Platform(Exclude = "Win", Reason = "Starts the tool in a process group.")]
    public void Run_Killed_TakesAHungAdapterWithIt(string kind)
    {
        using var folder = new ScratchFolder();
        using Process tool = StartHanging(kind, folder);

        tool.Kill(entireProcessTree: false);

        ChildProcesses.Started(folder.Path).ShouldNotBeEmpty();
        ChildProcesses.Survivors(folder.Path).ShouldBeEmpty();
    }

    [Test]
    public void Run_AdapterThatFails_HasItsLastOutputOnTheTerminal()
    {
        using var folder = new ScratchFolder();
        string script = folder.Write("program.py", "import sys\nsys.exit('No licence was found.')");

        Tool.Run(
                "run", "--suite", "cnossos-road-annex", "--adapter", $"console:\"{ChildProcesses.Interpreter}\" \"{script}\"",
                "--out", folder["out"])
            .ShouldExit(3).Out.ShouldContain("  | No licence was found.");
    }

    // Returns once the adapter hangs in the second of three cases.
    private static Process StartHanging(string kind, ScratchFolder folder)
    {
        string spec = $"{kind}:{ChildProcesses.Faulty("plain", folder.Path)}";
        Process tool = Process.Start(new ProcessStartInfo(
            ChildProcesses.Interpreter,
            [
                "-c", Foreground, "dotnet", Tool.AssemblyPath,
                "run", "--suite", "own", "--cases", WriteCases(folder), "--adapter", spec, "--out", folder["out"],
            ])
        { RedirectStandardOutput = true, RedirectStandardError = true })!;
        SpinWait.SpinUntil(() => File.Exists(folder["hanging"]) || tool.HasExited, TimeSpan.FromSeconds(60));
        return tool;
    }

    private static string WriteCases(ScratchFolder folder)
    {
        folder.Write(
            "own/suite.json",
            """{"format": 1, "id": "own", "rules": {"r": {"clause": "none", "limits": {"Lw": {"pass": 0.1}}}}}""");
        foreach ((int index, string fault) in new[] { "sound", "hang", "sound" }.Index())
        {
            folder.Write($"own/{index}.json", $$"""
                {"id": "own/{{index}}", "method": "cnossos/road", "rule": "r", "input": {"surface": "{{fault}}", "traffic": []},
                 "expected": {"levels": {"Lw": [1, 2, 3, 4, 5, 6, 7, 8]} } }
                """);
        }

        return folder["own"];
    }
}
