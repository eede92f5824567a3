using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Contract;

/// <summary>What every kind of adapter owes the harness. Each kind's fixture inherits these tests.</summary>
internal abstract class AdapterContract
{
    protected const string Sound = Bench.Sound;

    protected Bench Bench { get; private set; } = null!;

    [SetUp]
    public void OpenBench() => Bench = new Bench();

    [TearDown]
    public void CloseBench()
    {
        int[] survivors = ChildProcesses.Survivors(Bench.Folder.Path);
        Bench.Dispose();
        survivors.ShouldBeEmpty();
    }

    [TestCase(1)]
    [TestCase(3)]
    public void Run_SoundAnswers_AllPassInOrder(int jobs)
    {
        Bench.Settings = new() { Jobs = jobs };

        RunRecord run = Run(Sound, Sound, Sound, Sound);

        run.Cases.Select(record => (record.Id, record.Verdict))
            .ShouldBe(Enumerable.Range(0, 4).Select(index => (Bench.Id(index), Verdict.Pass)));
        Bench.Warnings.ShouldBeEmpty();
    }

    [Test]
    public void Run_NaN_IsThatCasesError() => ShouldCostOneCase("nan").Message!.ShouldContain("nan");

    [Test]
    public void Run_Interrupted_LeavesTheRestMissing()
    {
        Bench.Settings = new() { Jobs = 1 };
        Bench.Finished = _ => Bench.Interruption.Cancel();

        RunRecord run = Run(Sound, Sound);

        run.Stop!.Reason.ShouldBe(StopReason.Interrupted);
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Pass, Verdict.Missing]);
    }

    /// <summary>An adapter of this kind that commits these faults, one a case.</summary>
    protected abstract string Spec(string[] faults);

    protected RunRecord Run(params string[] faults) => Bench.Run(Spec(faults), faults);

    protected CaseRecord ShouldCostOneCase(string fault, Verdict verdict = Verdict.Error)
    {
        RunRecord run = Run(Sound, fault, Sound);
        run.Cases.Select(record => record.Verdict)
            .ShouldBe([Verdict.Pass, verdict, Verdict.Pass], string.Join('\n', run.Cases.Select(each => each.Message)));
        return run.Cases[1];
    }

    protected string ShouldNotStart(string spec)
    {
        Bench.Settings = Bench.Settings with { Jobs = 2 };
        RunRecord run = Bench.Run(spec, Sound, Sound);
        run.Stop.ShouldNotBeNull().Reason.ShouldBe(StopReason.AdapterDidNotStart);
        run.Cases.ShouldAllBe(record => record.Verdict == Verdict.Missing);
        return run.Stop.Message;
    }
}
