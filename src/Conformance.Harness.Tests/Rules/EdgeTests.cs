using System.Text.Json;
using Conformance.Harness.Gating;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

/// <summary>The corners of the rules in which a mutant would otherwise survive.</summary>
internal sealed class EdgeTests
{
    // One dip, from band 2 to band 6. Moved up by a band, it changes the answer by these amounts.
    private static readonly double[] Effect = [0, 0, 0, -4, -8, -4, 0, 0, 0];
    private static readonly double[] Moved = [0, 0, 0, 4, 4, -4, -4, 0, 0];

    [TestCase(1, 1)]
    [TestCase(2, 0)]
    [TestCase(6, 0)]
    [TestCase(7, 1)]
    public void DipShift_IsDecidedByItsZoneFromRimToRimAndNothingElse(int spoilt, int shifts) => GroundDips
        .Accept(Effect, [.. Moved.With(spoilt, 9).Select((change, band) => new BandCheck(band, 0, change, null))], limit: 1)
        .Count.ShouldBe(shifts);

    [Test]
    public void Limit_WithItsSlack_HoldsToTheLastBit()
    {
        const double Widest = 0.5 + Tolerance.Slack;
        Tolerance.IsWithin(-Widest, 0.5).ShouldBeTrue();
        Tolerance.IsWithin(-Math.BitIncrement(Widest), 0.5).ShouldBeFalse();
    }

    [Test]
    public void Dip_DepthWithItsSlack_HoldsToTheLastBit()
    {
        const double Shallowest = 3 - Tolerance.Slack;
        GroundDips.Find([5, 0, Shallowest]).ShouldBe([(0, 2)]);
        GroundDips.Find([5, 0, Math.BitDecrement(Shallowest)]).ShouldBeEmpty();
    }

    [Test]
    public void Rim_FallWithItsSlack_HoldsToTheLastBit()
    {
        const double MinFall = 1 - Tolerance.Slack;
        GroundDips.Find([5, -5, MinFall, 0, 4]).ShouldBe([(0, 2)]);
        GroundDips.Find([5, -5, Math.BitDecrement(MinFall), 0, 4]).ShouldBe([(0, 4)]);
    }

    [Test]
    public void Intermediate_TwoDeviationsOfOneSize_ShowsTheFirst()
    {
        Answer total = Levels(("L", 40));
        CaseRequest request = Case(TotalRule, total.And("""{"steps": [5, 5, 5]}""")).Main;
        Intermediates.Compare(request, total.And("""{"steps": [6, 3, 7]}""")).Single().Deviation.ShouldBe(-2);
    }

    [Test]
    public void Effect_GapAfterTheFirstBand_IsBridgedFromIt() =>
        PropagationEffect.Of(Level.PartialSpectrum([0, null, 4]), null, [0, 0, 0]).ShouldBe([0, 2, 4]);

    [Test]
    public void Case_UnsupportedButItsFurtherRequestAnswered_IsUnsupported()
    {
        TestCase testCase = Case(TotalRule, Levels(("L", 40)));
        testCase = testCase with { Requests = [testCase.Main, testCase.Main with { Name = "plain" }] };
        Judge.Case(testCase, [Answer.Unsupported("no"), Levels(("L", 40))]).Verdict.ShouldBe(Verdict.Unsupported);
        Judge.Case(testCase, [Levels(("L", 40)), Levels(("L", 40))]).Checks.Select(check => check.Name)
            .ShouldBe(["L", "L#plain"]);
    }

    [Test]
    public void Paths_BothStates_AreCheckedAndMarkedAsPaths()
    {
        Answer total = Levels(("L", 40));
        Judgement judgement = Judge.Case(
            Case(TotalRule with { PathLimit = 0.1 }, total.And("""{"paths": {"a": {"LH": 1, "LF": 2}}}""")),
            [total.And("""{"paths": {"a": {"LH": 1, "LF": 2}, "b": {"LF": 3}}}""")]);
        judgement.Checks.Where(check => check.IsPath).Select(check => check.Name)
            .ShouldBe(["paths/a/LH", "paths/a/LF", "paths/b/LF"]);
        judgement.Message.ShouldBe("paths/b/LF was answered, but the reference has no such path");
    }

    [Test]
    public void Intermediates_GiveTheLargestDeviationAndAreOffIfAnyValueIs()
    {
        var request = new CaseRequest(
            null,
            JsonElement.Parse("{}"),
            Levels().And("""{"near": [1, 1], "far": [1, 1], "none": [null], "text": [1, "a"]}"""),
            TotalRule with { Intermediates = [new([], 2)] });
        Intermediates.Compare(request, Levels().And("""{"near": [2, 1], "far": [2, -2], "none": [1]}"""))
            .Select(value => (value.Name, value.Deviation, value.IsOff))
            .ShouldBe([("near", 1, false), ("far", -3, true), ("none", null, false)]);
    }

    [Test]
    public void Gate_ByDefault_LetsAttentionThrough() => Gate.None.Blocks(Run(0.7).Cases[0]).ShouldBeFalse();

    [Test]
    public void Gate_AcceptedCase_StillBlocksOnAnError() =>
        new Gate(false, null, [new("demo/1", GateNoteKind.Accepted, "")]).Blocks(Run(Answer.Error("crashed")).Cases[0])
            .ShouldBeTrue();

    [Test]
    public void GateNote_FromRegressedOn_Blocks() =>
        Enum.GetValues<GateNoteKind>().Where(kind => !new GateNote("demo/1", kind, "").Blocks)
            .ShouldBe(
                [GateNoteKind.Accepted, GateNoteKind.Outdated, GateNoteKind.Added, GateNoteKind.Improved, GateNoteKind.Moved]);

    [Test]
    public void Gate_Notes_AreInTheOrderOfCaseAndKind()
    {
        GateNote[] notes =
            [new("demo/2", GateNoteKind.Accepted, ""), new("demo/2", GateNoteKind.Moved, ""),
                new("demo/10", GateNoteKind.Added, "")];
        new Gate(false, null, [notes[1], notes[2], notes[0]]).Notes.ShouldBe(notes);
    }

    [Test]
    public void Suite_ThatDoesNotCertify_SaysWhy()
    {
        Run(2).Suites[0].NotCertifying.ShouldBe(["The product does not conform."]);
        Run(Answer.Unsupported("no")).Suites[0].NotCertifying.ShouldBe(["Not every case of the suite was judged."]);
    }

    [TestCase(0, "else fail)")]
    [TestCase(2, "else fail), and 1 more band past the limit")]
    public void Message_CountsTheOtherBandsPastTheLimit(double second, string end) =>
        Judge.Case(Case(OctaveRule, Levels(("LA", Flat(20, 8)))), [Levels(("LA", Flat(20, 8).With(0, 3).With(1, second)))])
            .Message.ShouldNotBeNull().ShouldEndWith(end);

    [Test]
    public void Tolerance_IsDescribedAsItIsApplied()
    {
        new Tolerance("L", Role.Shown, Pass: 1).Describe().ShouldBe("shown, not judged");
        new Tolerance("L", Role.Required, Pass: 1, DipShift: true).Describe()
            .ShouldBe("pass within 1 dB or by a dip shift, else attention");
    }
}
