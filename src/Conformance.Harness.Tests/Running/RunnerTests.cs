using System.Text.RegularExpressions;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Running;

internal sealed class RunnerTests
{
    private static readonly Answer Right = Levels(("L", 40));
    private static readonly RunSettings Impatient = new() { Timeout = TimeSpan.FromSeconds(1) };

    [Test]
    public void Record_IsTheSameWhateverTheJobs()
    {
        string With(int jobs) => Regex.Replace(
            RunWith(Suite(50), (request, _) => Levels(("L", 40 + (request.Id.Length / 10.0))), new() { Jobs = jobs }).Text(),
            "\"time\":\\{.*?\\}", "");
        With(7).ShouldBe(With(1));
    }

    [Test]
    public void Exception_CostsOneCaseAndTheInstance()
    {
        var instances = new List<Scripted>();
        RunRecord run = RunWith(
            Suite(3),
            (request, _) => request.Id == "demo/2" ? throw new InvalidOperationException("boom") : Right,
            instances: instances);
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Pass, Verdict.Error, Verdict.Pass]);
        run.Cases[1].Message!.ShouldContain("boom");
        instances.Select(instance => instance.Disposals).ShouldBe([1, 1]);
    }

    [Test]
    public void AdapterThatIgnoresItsTimeLimit_IsAbandoned()
    {
        using var release = new ManualResetEventSlim();
        RunRecord run = RunWith(
            Suite(2),
            (request, _) => request.Id == "demo/2" || release.Wait(60_000, CancellationToken.None) ? Right : null!,
            Impatient);
        release.Set();
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Error, Verdict.Pass]);
        run.Cases[0].Message.ShouldBe("No answer within 1 s. Raise --timeout if it needs longer.");
    }

    [Test]
    public void LateAnswer_IsAnErrorThatKeepsItsLog()
    {
        RunRecord run =
            RunWith(Suite(1), (_, limit) => limit.WaitHandle.WaitOne() ? Right.WithLog("thinking") : Right, Impatient);
        (run.Cases[0].Verdict, run.Cases[0].Answers[0].Log).ShouldBe((Verdict.Error, "thinking"));
    }

    [Test]
    public void NoAnswerOrNaN_IsAnErrorThatCanBeStored() =>
        RunWith(Suite(2), (request, _) => request.Id == "demo/1" ? null! : Levels(("L", double.NaN))).Stored().Run.Cases
            .ShouldAllBe(record => record.Verdict == Verdict.Error);

    [Test]
    public void AdapterThatCannotStart_IsTriedOnce()
    {
        int tries = 0;
        var factory = new AdapterFactory("process:nothing", _ => throw new AdapterStartException($"try {++tries}"));
        RunRecord run = Runs.Whole(Plan(Suite(5)), factory, new() { Jobs = 4 });
        run.Stop.ShouldBe(new Stop(StopReason.AdapterDidNotStart, "try 1"));
        (tries, run.Cases.Count, run.Suites[0].Verdict, ExitCode.Of(run)).ShouldBe((1, 5, SuiteVerdict.Incomplete, 3));
    }

    [Test]
    public void Interruption_LeavesAValidIncompleteRecord()
    {
        using var interruption = new CancellationTokenSource();
        var factory = new AdapterFactory("test", _ => new Scripted((_, _) => Right));
        RunRecord run = Runs.Whole(Plan(Suite(3)), factory, new(), _ => interruption.Cancel(), interruption.Token).Stored().Run;
        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Pass, Verdict.Missing, Verdict.Missing]);
        (run.Stop!.Reason, ExitCode.Of(run)).ShouldBe((StopReason.Interrupted, 1));
    }

    [Test]
    public void AdapterThatNamesItself_CannotBeRecordedAsAnotherProduct()
    {
        Should.Throw<Model.IO.InputException>(() => RunWith(Suite(1), (_, _) => Right, new() { ProductName = "Acme" }));
        Should.Throw<Model.IO.InputException>(() => RunWith(Suite(1), (_, _) => Right, new() { ProductVersion = "2" }));
        RunWith(Suite(1), (_, _) => Right, new() { ProductName = "Scripted" }).Product.Label.ShouldBe("Scripted 1");
    }

    [Test]
    public void MethodThatIsNotListed_IsNotAsked()
    {
        var factory = new AdapterFactory(
            "test", _ => new Scripted((_, _) => Right) { Info = new("Acme", "1", ["cnossos/road"]) });
        Runs.Whole(Plan(Suite(1)), factory, new()).Cases[0].Verdict.ShouldBe(Verdict.Unsupported);
    }

    [Test]
    public void FurtherRequestsAndFiles_ReachTheAdapter()
    {
        TestCase plain = Suite(1).Cases[0];
        TestCase testCase =
            plain with { Requests = [plain.Main, plain.Main with { Name = "again" }], Files = [new("a.wav", "hash")] };
        var seen = new List<(string Id, string Folder, string Files)>();
        var files = new Dictionary<string, byte[]> { ["a.wav"] = "RIFF"u8.ToArray() };
        RunWith(Suite([testCase]) with { Files = files }, (request, _) =>
        {
            string folder = request.Input.GetProperty("folder").GetString()!;
            seen.Add((request.Id, folder, string.Concat(Directory.GetFiles(folder).Select(File.ReadAllText))));
            return Right;
        });
        seen.Select(each => (each.Id, each.Files)).ShouldBe([("demo/1", "RIFF"), ("demo/1#again", "RIFF")]);
        Directory.Exists(seen[0].Folder).ShouldBeFalse();
    }

    [Test]
    public void LongLog_KeepsItsEnd() =>
        RunWith(Suite(1), (_, _) => Right.WithLog(new string('x', 1_000_000) + "end")).Cases[0].Answers[0].Log!
            .ShouldSatisfyAllConditions(log => log.ShouldEndWith("end"), log => log.Length.ShouldBeLessThan(20_000));

    private static Plan Plan(Suite suite) => Selection.Everything.Apply(new Catalogue(AllFamilies.List, suite));

    private static RunRecord RunWith(
        Suite suite,
        Func<Request, CancellationToken, Answer> script,
        RunSettings? settings = null,
        List<Scripted>? instances = null) =>
        Runs.Whole(
            Plan(suite),
            new AdapterFactory("test", _ =>
            {
                var instance = new Scripted(script);
                instances?.Add(instance);
                return instance;
            }),
            settings ?? new());

    private sealed class Scripted(Func<Request, CancellationToken, Answer> script) : IAdapter, IDisposable
    {
        public AdapterInfo Info { get; init; } = new("Scripted", "1");

        public int Disposals { get; private set; }

        public Answer Calculate(Request request, CancellationToken cancellation) => script(request, cancellation);

        public void Dispose() => Disposals++;
    }
}
