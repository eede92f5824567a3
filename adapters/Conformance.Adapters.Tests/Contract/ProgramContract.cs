using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Contract;

/// <summary>What the kinds that run another program owe besides. After each test, no child or grandchild may be left.</summary>
internal abstract class ProgramContract(string kind) : AdapterContract
{
    [TestCase("crash", "exit code 7")]
    [TestCase("flood", "limit of 16 MiB")]
    [TestCase("garbage", "not ")]
    [TestCase("short", "8 bands, not")]
    public void Run_Fault_IsThatCasesErrorWithTheLastOutput(string fault, string message)
    {
        CaseRecord record = ShouldCostOneCase(fault);

        record.Message!.ShouldContain(message);
        record.Answers[0].Log!.ShouldContain($"working on {fault}");
    }

    [Test]
    public void Calculate_Hang_IsEndedByTheTokenAndTheNextCaseRuns()
    {
        var catalogue = Bench.Catalogue("hang", Sound);
        var adapter = AdapterSpec.Parse(Spec([]), catalogue, Bench.Warnings.Enqueue).Start(default);
        using var ending = adapter as IDisposable;
        Model.Request[] requests =
            [.. catalogue.Find("bench")!.Cases.Select(each => new Model.Request(each.Id, each.Method, each.Main.Input))];
        Task cancelling = CancelOnceHanging();

        Model.Answer hung = adapter.Calculate(requests[0], Bench.Interruption.Token);

        cancelling.Wait();
        hung.ErrorMessage.ShouldNotBeNull();
        hung.Log!.ShouldContain("working on hang");
        ChildProcesses.Survivors(Bench.Folder.Path).ShouldBeEmpty();
        adapter.Calculate(requests[1], default).Levels["Lw"].Values[7].ShouldBe(8);
    }

    [Test]
    public void Run_InterruptedInAHang_IsNoErrorOfThatCase()
    {
        Task cancelling = CancelOnceHanging();

        RunRecord run = Run(Sound, "hang");

        cancelling.Wait();
        run.Stop!.Reason.ShouldBe(StopReason.Interrupted);
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Pass, Verdict.Missing]);
    }

    [Test]
    public void Run_ProgramLeavesAChild_PassesAndTheChildIsEnded() => ShouldCostOneCase("orphan", Verdict.Pass);

    [Test]
    public void Run_FloodedLog_KeepsItsEnd()
    {
        string log = ShouldCostOneCase("log-flood", Verdict.Pass).Answers[0].Log!;

        log.Length.ShouldBeLessThanOrEqualTo(Limits.LogCharacters);
        log.ShouldStartWith("…øø");
        log.ShouldEndWith("øthe end");
    }

    [Test]
    public void Run_Log_StaysWithItsCase()
    {
        string[] names = ["a", "b", "c", "d"];

        Run(names).Cases.Select(record => record.Answers[0].Log).ShouldBe(names.Select(name => $"working on {name}"));
    }

    [Test]
    public void Run_NoSuchProgram_IsReportedOnce() =>
        ShouldNotStart($"{kind}:no-such-program --flag").ShouldContain("no program 'no-such-program'");

    [Test]
    public void Run_FileThatIsNoProgram_IsReportedOnce() =>
        ShouldNotStart($"{kind}:{Bench.Folder.Write("read me.txt", "text")}").ShouldContain("read me.txt");

    protected override string Spec(string[] faults) => InMode("plain");

    protected string InMode(string mode) => $"{kind}:{ChildProcesses.Faulty(mode, Bench.Folder.Path)}";

    private Task CancelOnceHanging() => Task.Run(() =>
    {
        SpinWait.SpinUntil(() => File.Exists(Bench.Folder["hanging"]), TimeSpan.FromSeconds(30));
        Bench.Interruption.Cancel();
    });
}
