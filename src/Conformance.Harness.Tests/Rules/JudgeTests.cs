using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

internal sealed class JudgeTests
{
    private static readonly Answer Reference = Levels(("LAeq24h", 40), ("Leq24h", Flat(30)), ("LE", Flat(39)), ("LAmax", 41));
    private static readonly TestCase Straight = Case(Nord2000Rules.Straight, Reference);

    private static IEnumerable<TestCaseData> Precedence =>
    [
        new(Answer.Error("crashed"), Verdict.Error, "crashed"),
        new(Levels(("LAeq24h", 50), ("LAmax", double.NaN)), Verdict.Error, "LAmax is NaN."),
        new(Levels(("Leq24h", Flat(30).With(3, double.NegativeInfinity))), Verdict.Error, "Leq24h[3] is infinite."),
        new(Levels(("LAeq24h", 50), ("Leq24h", Flat(30, 26))), Verdict.Error,
            "Leq24h must be a list of 27 bands, not a list of 26 bands."),
        new(Levels(("LAeq24h", new[] { 40.0 })), Verdict.Error, "LAeq24h must be one number, not a list of 1 band."),
        new(Levels(("Leq24h", 30)), Verdict.Error, "not one number"),
        new(Answer.Unsupported("no forests"), Verdict.Unsupported, "no forests"),
        new(Levels(("LAeq24h", 41.01)), Verdict.Fail,
            "LAeq24h is +1.01 dB off (expected 40.00, answered 41.01; pass within 0.5 dB, fail beyond 1 dB)"),
        new(Levels(("LAeq24h", 40.7)), Verdict.Missing, "Leq24h was not answered"),
        new(Levels(), Verdict.Missing, "LAeq24h was not answered"),
        new(Levels(("LAeq24h", 40), ("Leq24h", Gap(30, 2))), Verdict.Missing, "Leq24h was not answered at 40 Hz"),
        new(Levels(("LAeq24h", 40), ("Leq24h", Flat(30)), ("LE", Gap(39, 0))), Verdict.Missing, "LE was not answered at 25 Hz"),
        new(Levels(("LAeq24h", 40), ("Leq24h", Flat(30).With(7, -1.2).With(9, 1.1))), Verdict.Attention,
            "Leq24h at 125 Hz is -1.20 dB off"),
    ];

    [TestCaseSource(nameof(Precedence))]
    public void Verdict_IsTheFirstThatApplies(Answer answer, Verdict verdict, string message)
    {
        Judgement judgement = Judge.Case(Straight, [answer]);
        judgement.Verdict.ShouldBe(verdict);
        judgement.Message!.Split('\n')[0].ShouldContain(message, Shouldly.Case.Sensitive);
    }

    [Test]
    public void PlainPass_HasNoMessage() => Judge.Case(Straight, [Reference]).ShouldSatisfyAllConditions(
        judgement => judgement.Verdict.ShouldBe(Verdict.Pass),
        judgement => judgement.Message.ShouldBeNull(),
        judgement => judgement.Checks.Select(check => check.Verdict).ShouldBe([Verdict.Pass, Verdict.Pass, Verdict.Pass, null]));

    [Test]
    public void OptionalSpectrumWithNoBand_CountsAsNotAnswered() =>
        Judge.Case(Straight, [Levels(("LAeq24h", 40), ("Leq24h", Flat(30)), ("LE", new double?[27]))])
            .Verdict.ShouldBe(Verdict.Pass);

    [Test]
    public void CaseThatWasNeverAsked_IsMissing() =>
        Judge.Case(Straight, []).ShouldSatisfyAllConditions(
            judgement => judgement.Verdict.ShouldBe(Verdict.Missing), judgement => judgement.Message!.ShouldContain("stopped"));

    [Test]
    public void NothingJudged_IsNoPass() =>
        Judge.Case(Case(new Rule("none", []), Reference), [Reference]).Verdict.ShouldBe(Verdict.Missing);

    [Test]
    public void BandWithNoReference_IsNotJudged()
    {
        TestCase testCase = Case(Nord2000Rules.City, Levels(("LAeq24h", 40), ("Leq24h", Gap(30, 4))));
        Judge.Case(testCase, [Levels(("LAeq24h", 40), ("Leq24h", Flat(30).With(4, 20)))]).Verdict.ShouldBe(Verdict.Pass);
    }

    [TestCase(true, 46, Verdict.Pass)]
    [TestCase(true, 40, Verdict.Fail)]
    [TestCase(null, 46, Verdict.Fail)]
    [TestCase(false, 40, Verdict.Pass)]
    public void FacadeCorrection_ComesOffOnlyWhereTheRuleTakesIt(bool? takesIt, double answered, Verdict verdict) => Judge
        .Case(Case(TotalRule with { TakesFacadeCorrection = takesIt }, Levels(("L", 40))), [Levels(("L", answered))], 6)
        .Verdict.ShouldBe(verdict);

    [TestCase("nord2000/city", null, true)]
    [TestCase("nord2000/city", false, false)]
    [TestCase("nord2000/straight", null, null)]
    public void FacadeCorrection_WhereAStoredRuleDoesNotSay_IsTakenInTheCity(string method, bool? stored, bool? read) => Run(
        Suite([Case(TotalRule with { TakesFacadeCorrection = stored }, Levels(("L", 40))) with { Method = method }]), Outcomes(0))
        .Stored().Run.Cases[0].Case.Main.Rule.TakesFacadeCorrection.ShouldBe(read);

    [Test]
    public void FurtherRequest_CountsOnlyByItsOwnRule()
    {
        Verdict With(Role role, Answer further)
        {
            var request =
                new CaseRequest(
                    "plain", JsonElement.Parse("{}"), Levels(("L", 30)), new Rule("test", [new("L", role, 0.1, 0.1)]));
            return Judge.Case(Straight with { Requests = [Straight.Main, request] }, [Reference, further]).Verdict;
        }

        With(Role.Shown, Levels(("L", 35))).ShouldBe(Verdict.Pass);
        With(Role.Shown, Answer.Unsupported("no")).ShouldBe(Verdict.Pass);
        With(Role.Shown, Answer.Error("crashed")).ShouldBe(Verdict.Error);
        With(Role.Required, Levels(("L", 35))).ShouldBe(Verdict.Fail);
        With(Role.Required, Answer.Unsupported("no")).ShouldBe(Verdict.Unsupported);
    }

    private static double?[] Gap(double level, int band) =>
        [.. Enumerable.Range(0, 27).Select(index => index == band ? (double?)null : level)];
}
