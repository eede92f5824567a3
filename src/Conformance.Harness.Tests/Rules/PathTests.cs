using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

internal sealed class PathTests
{
    private const string Right = "[30,30,30,30,30,30,30,30]";
    private static readonly Answer Total = Levels(("LA", Flat(20, 8)));

    private static readonly TestCase Lateral = Case(
        OctaveRule with { PathLimit = 0.1, Intermediates = [new(["Cf"], 0.01, 0.02)] },
        Total.And($$"""
            {"paths": {
                "direct": {"LH": {{Right}}, "LF": {{Right}}, "Adiv": 56.76, "Cf": [200, null], "Aground": -3},
                "left": {"LH": {{Right}}, "LF": null} } }
            """));

    [TestCase($$"""{"LH": {{Right}} }""", Verdict.Pass)]
    [TestCase("""{"LH": [30,30,30,30.1,30,30,30,29.9], "LF": null}""", Verdict.Pass)]
    [TestCase("""{"LH": [30,30,30,30.1001,30,30,30,30]}""", Verdict.Attention)]
    [TestCase("""{"LH": [30,30,30,90,30,30,30,30]}""", Verdict.Attention)]
    [TestCase($$"""{"LH": {{Right}}, "LF": {{Right}} }""", Verdict.Attention)]
    [TestCase("null", Verdict.Attention)]
    [TestCase("""{"LH": [30,30]}""", Verdict.Error)]
    [TestCase("""{"LH": "loud"}""", Verdict.Error)]
    [TestCase("7", Verdict.Error)]
    public void PathThatIsOffAbsentOrSuperfluous_EarnsAttention(string left, Verdict verdict) =>
        Judge.Case(Lateral, [Total.And($$"""{"paths": {"direct": {"LH": {{Right}}, "LF": {{Right}} }, "left": {{left}} } }""")])
            .Verdict.ShouldBe(verdict);

    [Test]
    public void PathWithAGap_SaysWhichBand()
    {
        Answer answer = Total.And($$"""
            {"paths": {"direct": {"LH": {{Right}}, "LF": {{Right}} }, "left": {"LH": [null,30,30,30,30,30,30,30]} } }
            """);
        Judge.Case(Lateral, [answer]).Message.ShouldBe("paths/left/LH was not answered at 63 Hz");
    }

    [Test]
    public void AdapterWithoutPaths_PassesAndTheSuiteSaysSo()
    {
        Harness.Records.SuiteRecord suite = Run(Suite([Lateral]), _ => Total).Suites[0];
        suite.Verdict.ShouldBe(SuiteVerdict.Conforms);
        suite.NotChecked.ShouldBe(["Single paths were not reported, so not judged, in 1 case."]);
    }

    [Test]
    public void RuleWithoutAPathLimit_IgnoresPaths() =>
        Judge.Case(Case(OctaveRule, Lateral.Main.Expected), [Total.And("""{"paths": {}}""")]).Verdict.ShouldBe(Verdict.Pass);

    [TestCase(56.86, 204.01, new string[0])]
    [TestCase(56.87, 204.01, new[] { "paths/direct/Adiv" })]
    [TestCase(56.76, 204.02, new[] { "paths/direct/Cf" })]
    public void Intermediates_AreOffByTheirOwnTolerance(double divergence, double cf, string[] off)
    {
        Answer answer = Total.And(
            FormattableString.Invariant($$"""{"paths": {"direct": {"Cf": [{{cf}}, 5], "Adiv": {{divergence}} } } }"""));
        IReadOnlyList<Intermediate> values = Intermediates.Compare(Lateral.Main, answer);
        values.Where(value => value.IsOff).Select(value => value.Name).ShouldBe(off);
        values.Single(value => value.Name == "paths/direct/Aground").Answered.ShouldBeNull();
    }
}
