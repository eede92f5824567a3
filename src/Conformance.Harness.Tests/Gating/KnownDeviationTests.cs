using System.Text.Json;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Gating;

internal sealed class KnownDeviationTests
{
    private static readonly KnownDeviation Entry = new(
        "demo/1", Verdict.Fail, "Ticket 12", new Dictionary<string, double> { ["L"] = 1.5 });

    private static IEnumerable<TestCaseData> Outcomes =>
    [
        new(1.2, GateNoteKind.Accepted, 0),
        new(-1.5, GateNoteKind.Accepted, 0),
        new(1.5001, GateNoteKind.Exceeded, 1),
        new(0.7, GateNoteKind.Stale, 1),
        new(0, GateNoteKind.Stale, 1),
        new(Levels(), GateNoteKind.Exceeded, 1),
        new(Answer.Error("crash"), GateNoteKind.Exceeded, 3),
    ];

    [TestCaseSource(nameof(Outcomes))]
    public void Entry_KeepsTheJobGreenOnlyWhileItHolds(object outcome, GateNoteKind kind, int code)
    {
        RunRecord run = new GateKeeper { Known = [Entry] }.Apply(Run(outcome));
        run.Gate.Notes.Single().Kind.ShouldBe(kind);
        ExitCode.Of(run).ShouldBe(code);
    }

    [Test]
    public void Entry_ChangesNoVerdictAndExcusesNoOtherCase()
    {
        RunRecord run = new GateKeeper { Known = [Entry] }.Apply(Run(1.2, 1.2));
        run.Cases[0].Verdict.ShouldBe(Verdict.Fail);
        run.Suites[0].Verdict.ShouldBe(SuiteVerdict.DoesNotConform);
        ExitCode.Of(run).ShouldBe(1);
    }

    [Test]
    public void Entry_HidesNoSecondFault()
    {
        Suite suite =
            Suite([Case(new Rule("test", [.. TotalRule.Tolerances, new("M", Role.Required, 1)]), Levels(("L", 40), ("M", 30)))]);
        GateNoteKind KindOf(KnownDeviation entry, Answer answer) => entry.Apply(Run(suite, _ => answer).Cases[0]).Kind;
        KindOf(Entry, Levels(("L", 41.2), ("M", 31.2))).ShouldBe(GateNoteKind.Exceeded);
        KindOf(Entry, Levels(("L", 41.2))).ShouldBe(GateNoteKind.Exceeded);
        KindOf(Entry with { Bounds = new Dictionary<string, double> { ["L"] = 2, ["M"] = 2 } }, Levels(("L", 41.2), ("M", 30)))
            .ShouldBe(GateNoteKind.Stale);
    }

    [TestCase(7, 30, GateNoteKind.Accepted)]
    [TestCase(7, 60, GateNoteKind.Exceeded)]
    [TestCase(6, 30, GateNoteKind.Exceeded)]
    [TestCase(0, 30, GateNoteKind.Exceeded)]
    [TestCase(8, 30, GateNoteKind.Stale)]
    public void EntryForOneUnansweredBand_ExcusesNothingElse(int answered, double level, GateNoteKind kind)
    {
        Suite suite = Suite([Case(new Rule("test", [new("LA", Role.Required, Pass: 1)]), Levels(("LA", Flat(30, 8))))]);
        CaseRecord With(int bands, double value)
        {
            double?[] levels = [.. Enumerable.Range(0, 8).Select(band => band < bands ? value : (double?)null)];
            return Run(suite, _ => Levels(("LA", levels))).Cases[0];
        }

        KnownDeviation.For(With(7, 30), "No top band").Apply(With(answered, level)).Kind.ShouldBe(kind);
    }

    [Test]
    public void AcceptedCase_IsNoRegression() =>
        ExitCode.Of(new GateKeeper { Known = [Entry], Baseline = Run(0) }.Apply(Run(1.2))).ShouldBe(0);

    [TestCase("demo/2", true, 0)]
    [TestCase("demo/3", true, 1)]
    [TestCase("other/1", true, 0)]
    [TestCase("other/1", false, 1)]
    public void EntryOutsideTheRun_IsStaleOnlyIfThereIsNoSuchCase(string id, bool existsElsewhere, int code)
    {
        var keeper = new GateKeeper { Known = [Entry with { CaseId = id }], ExistsElsewhere = _ => existsElsewhere };
        ExitCode.Of(keeper.Apply(Run(Suite(2), Given.Outcomes(0, 0), new Selection([], ["demo/1"])))).ShouldBe(code);
    }

    [Test]
    public void ListWrittenFromARun_KeepsThatRunGreen() => Gen.Double[-3, 3].Array[5].Each(
        100,
        deviations =>
        {
            RunRecord run = Run([.. deviations.Cast<object>(), Levels(), Answer.Unsupported("no")]);
            var keeper = new GateKeeper { IsStrict = true, Known = KnownList.Update([], run, "why", withAttention: true) };
            return ExitCode.Of(keeper.Apply(run)) == 0;
        });

    [Test]
    public void Update_KeepsReasonsAndDropsWhatIsMended()
    {
        KnownDeviation[] old =
        [
            Entry,
            Entry with { CaseId = "demo/2" },
            Entry with { CaseId = "demo/3" },
            Entry with { CaseId = "demo/9" },
            Entry with { CaseId = "x/1" },
        ];
        KnownList.Update(old, Run(1.2, 1.811, 0, 0.7, 2), "New", withAttention: false)
            .Select(entry => (entry.CaseId, entry.Reason, entry.Bounds["L"]))
            .ShouldBe(
                [("demo/1", "Ticket 12", 1.5), ("demo/2", "Ticket 12", 1.82), ("demo/5", "New", 2), ("x/1", "Ticket 12", 1.5)],
                ignoreOrder: true);
        Should.Throw<InputException>(() => KnownList.Update([], Run(2), null, withAttention: false))
            .Message.ShouldContain("--reason");
    }

    [Test]
    public void File_FitsItsSchemaAndReadsBack()
    {
        using var folder = new ScratchFolder();
        KnownFile.Save(folder["known.json"], [Entry]);
        Schemas.Violations("known.schema.json", JsonElement.Parse(File.ReadAllText(folder["known.json"]))).ShouldBeEmpty();
        KnownFile.Read(folder["known.json"]).Single().Apply(Run(1.5).Cases[0])
            .ShouldBe(new GateNote("demo/1", GateNoteKind.Accepted, "Ticket 12"));
    }

    [TestCase("""{"case": "demo/1", "verdict": "error", "reason": "x"}""", "deviations[0].verdict: must be one of")]
    [TestCase("""{"case": "demo/1", "verdict": "fail", "reason": " "}""", "reason: must say why")]
    [TestCase("""{"case": "demo/1", "verdict": "fail", "reason": "x", "bound": 2}""", "Did you mean 'bounds'?")]
    [TestCase("""{"case": "demo/*", "verdict": "fail", "reason": "x"}""", "is no id")]
    [TestCase(
        """{"case": "a/1", "verdict": "fail", "reason": "x"}, {"case": "a/1", "verdict": "fail", "reason": "y"}""",
        "listed twice")]
    public void BadEntry_IsRefusedByPlace(string entries, string message) => Should
        .Throw<InputException>(
            () => KnownFile.Read(Model.IO.Json.Parse($$"""{"format": 1, "deviations": [{{entries}}]}""", "known.json")))
        .Message.ShouldContain(message);
}
