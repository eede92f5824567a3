using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using Conformance.Testing;
using CsCheck;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Records;

internal sealed class SuiteRecordTests
{
    private static IEnumerable<TestCaseData> Outcomes =>
    [
        new(0.5, 0, SuiteVerdict.Conforms, true, 0, 0),
        new(0, 0.7, SuiteVerdict.ConformsWithAttention, true, 0, 1),
        new(0.7, 1.1, SuiteVerdict.DoesNotConform, false, 1, 1),
        new(0.7, Levels(), SuiteVerdict.Incomplete, false, 1, 1),
        new(0, Answer.Unsupported("no"), SuiteVerdict.Incomplete, false, 1, 1),
        new(0, Answer.Error("crash"), SuiteVerdict.Incomplete, false, 3, 3),
        new(1.1, Answer.Error("crash"), SuiteVerdict.DoesNotConform, false, 3, 3),
    ];

    [TestCaseSource(nameof(Outcomes))]
    public void VerdictAndExitCode_FollowFromTheCases(
        object first, object second, SuiteVerdict verdict, bool certifies, int code, int strictCode)
    {
        RunRecord run = Run(first, second);
        run.Suites[0].Verdict.ShouldBe(verdict);
        run.Suites[0].Certifies.ShouldBe(certifies);
        ExitCode.Of(run).ShouldBe(code);
        ExitCode.Of(new GateKeeper { IsStrict = true }.Apply(run)).ShouldBe(strictCode);
    }

    [Test]
    public void CaseThatWasNotSelected_LeavesTheSuiteIncompleteButTheJobGreen()
    {
        RunRecord run = Run(Suite(3), Given.Outcomes(0, 0, 0), new Selection([], ["demo/2"]));
        run.Suites[0].Verdict.ShouldBe(SuiteVerdict.Incomplete);
        run.Suites[0].NotChecked.ShouldBe(["Not run: 2 of 3 cases (demo/1, demo/3)."]);
        ExitCode.Of(run).ShouldBe(0);
    }

    [Test]
    public void SuiteWithNoCases_DoesNotConform() =>
        new SuiteRecord(Suite(1).Info with { CaseIds = [] }, [], AllFamilies.List, Review.None)
            .Verdict.ShouldBe(SuiteVerdict.Incomplete);

    [Test]
    public void ObstacleOrNoDeclaration_KeepsAConformingRunFromCertifying()
    {
        Suite suite = Suite(1);
        SuiteRecord With(SuiteInfo info) => Run(suite with { Info = info }, Given.Outcomes(0)).Suites[0];
        With(suite.Info with { ReasonsNotToCertify = ["It is a replica."] }).NotCertifying.ShouldBe(["It is a replica."]);
        With(suite.Info with { Declaration = null }).Certifies.ShouldBeFalse();
    }

    [Test]
    public void NotChecked_NamesWhatWasLeftOut()
    {
        double?[] gappy = [null, .. Flat(30, 26).Cast<double?>()];
        TestCase testCase = Case(Nord2000Rules.Straight, Levels(("LAeq24h", 40), ("LAE", 49), ("LAmax", 41), ("Leq24h", gappy)));
        Run(Suite([testCase]), _ => Levels(("LAeq24h", 40), ("Leq24h", Flat(30)))).Suites[0].NotChecked.ShouldBe(
        [
            "Not answered, so not judged: LAE in 1 case.",
            "Some bands have no reference value and were not judged: Leq24h in 1 case.",
            "Shown, not judged: LAmax in 1 case.",
        ]);
    }

    [Test]
    public void Worst_PutsAFailingTotalBeforeALargerBandThatCannotFail()
    {
        TestCase testCase = Case(Nord2000Rules.City, Levels(("LAeq24h", 40), ("LAmax", 40), ("Leq24h", Flat(30))));
        RunRecord With(double total) =>
            Run(Suite([testCase]), _ => Levels(("LAeq24h", total), ("LAmax", 90), ("Leq24h", Flat(30).With(0, -4))));
        With(41.5).Suites[0].Worst!.Describe().ShouldBe("+1.50 dB, LAeq24h");
        With(40.6).Suites[0].Worst!.Describe().ShouldBe("-4.00 dB, Leq24h at 25 Hz");
    }

    [Test]
    public void LeavingCasesOut_NeverReadsAsConforming() =>
        Gen.Select(Gen.Double[-1.2, 1.2].Array[4], Gen.Int[1, 4], Gen.Int[2, 4]).Each(100, (deviations, number, count) =>
        {
            var part = new Selection([], [], new Shard(Math.Min(number, count), count));
            RunRecord run = Run(Suite(4), Given.Outcomes([.. deviations.Cast<object>()]), part);
            return run.Suites[0] is { Certifies: false, Verdict: SuiteVerdict.Incomplete or SuiteVerdict.DoesNotConform };
        });
}
