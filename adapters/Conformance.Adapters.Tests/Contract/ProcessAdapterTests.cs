using Conformance.Harness.Records;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Contract;

internal sealed class ProcessAdapterTests() : ProgramContract("process")
{
    [TestCase("wrong-id", "must be 'bench/1', not 'other'", "\"other\"")]
    [TestCase("null", "levels.Lw[0]: must be a number, not null", "[null, 2")]
    [TestCase("lines", "is not JSON: 'chatter'", "chatter")]
    [TestCase("indented", "on one line", "{")]
    [TestCase("close", "closed its standard output", "working on close")]
    public void Run_BreachOfTheProtocol_RestartsTheProgram(string fault, string message, string log)
    {
        CaseRecord record = ShouldCostOneCase(fault);

        record.Message!.ShouldContain(message);
        record.Answers[0].Log!.ShouldContain(log);
        ChildProcesses.Started(Bench.Folder.Path).Length.ShouldBe(2);
    }

    [TestCase("error", Verdict.Error)]
    [TestCase("unsupported", Verdict.Unsupported)]
    public void Run_OrderlyRefusal_KeepsTheProgram(string fault, Verdict verdict)
    {
        ShouldCostOneCase(fault, verdict).Message.ShouldBe("on demand");

        ChildProcesses.Started(Bench.Folder.Path).Length.ShouldBe(1);
    }

    [TestCase("dies", "no licence")]
    [TestCase("banner", "is not JSON: 'Welcome!'")]
    [TestCase("future", "protocol: must be 1")]
    public void Run_NoHandshake_IsTriedAndReportedOnce(string mode, string message)
    {
        ShouldNotStart(InMode(mode)).ShouldContain(message);

        ChildProcesses.Started(Bench.Folder.Path).Length.ShouldBe(1);
    }

    [Test]
    public void Run_SilentAtTheStart_IsToldToFlush()
    {
        Bench.Settings = new() { Timeout = TimeSpan.FromSeconds(0.3) };

        ShouldNotStart(InMode("mute")).ShouldContain("--timeout");

        Bench.Warnings.ShouldHaveSingleItem().ShouldContain("flush");
    }

    [Test]
    public void Run_AnotherVersionAfterARestart_Stops() =>
        Bench.Run(InMode("shifty"), "garbage", Sound).Stop.ShouldNotBeNull()
            .Message.ShouldContain("differs from that of its first start");

    [Test]
    public void Run_ProgramEndsAfterEachAnswer_LosesNoCase()
    {
        Bench.Run(InMode("once"), Sound, Sound, Sound, Sound).Cases.ShouldAllBe(record => record.Verdict == Verdict.Pass);
        Bench.Warnings.ShouldHaveSingleItem().ShouldContain("was restarted");
    }

    [Test]
    public void Run_ProgramIgnoresTheEndOfItsInput_IsEndedWithAWarning()
    {
        Bench.Run(InMode("stays"), Sound).Cases[0].Verdict.ShouldBe(Verdict.Pass);

        Bench.Warnings.ShouldHaveSingleItem().ShouldContain("did not end");
    }

    [Test]
    public void Calculate_ProgramDoesNotReadALargeRequest_IsStillEnded()
    {
        var adapter = AdapterSpec.Parse(InMode("deaf"), new(AllFamilies.List), Bench.Warnings.Enqueue).Start(default);
        var input = System.Text.Json.JsonElement.Parse($$"""{"text": "{{new string('x', 1_000_000)}}"}""");
        Bench.Interruption.CancelAfter(100);

        adapter.Calculate(new("a/b", "c/d", input), Bench.Interruption.Token).ErrorMessage.ShouldNotBeNull();
    }
}
