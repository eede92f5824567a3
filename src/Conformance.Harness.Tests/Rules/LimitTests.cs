using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using Conformance.Testing;
using CsCheck;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

/// <summary>Each limit of RL 18-18 §6 and ISO/TR 17534-4: on it, just under and just over, in both directions.</summary>
internal sealed class LimitTests
{
    private const double Just = 1e-6;

    private static readonly Dictionary<string, Rule> Rules = new()
    {
        ["straight"] = Nord2000Rules.Straight,
        ["city"] = Nord2000Rules.City,
        ["yearly"] = Nord2000Rules.Yearly,
        ["downwind"] = Nord2000Rules.CurvedBinding,
        ["upwind"] = Nord2000Rules.CurvedUpwind,
        ["cnossos"] = OctaveRule,
    };

    [TestCase("straight", "LAeq24h", 0.5, Verdict.Pass, Verdict.Attention)]
    [TestCase("straight", "LAeq24h", 1, Verdict.Attention, Verdict.Fail)]
    [TestCase("straight", "LAE", 0.5, Verdict.Pass, Verdict.Attention)]
    [TestCase("straight", "LAE", 1, Verdict.Attention, Verdict.Fail)]
    [TestCase("straight", "Leq24h", 1, Verdict.Pass, Verdict.Attention)]
    [TestCase("straight", "LE", 1, Verdict.Pass, Verdict.Attention)]
    [TestCase("city", "LAeq24h", 0.5, Verdict.Pass, Verdict.Attention)]
    [TestCase("city", "LAeq24h", 1, Verdict.Attention, Verdict.Fail)]
    [TestCase("city", "Leq24h", 1, Verdict.Pass, Verdict.Attention)]
    [TestCase("yearly", "Lden", 0.5, Verdict.Pass, Verdict.Attention)]
    [TestCase("yearly", "Lden", 1, Verdict.Attention, Verdict.Fail)]
    [TestCase("yearly", "Lden_bands", 1, Verdict.Pass, Verdict.Attention)]
    [TestCase("downwind", "LAeq24h", 1, Verdict.Pass, Verdict.Attention)]
    [TestCase("downwind", "LAeq24h", 2, Verdict.Attention, Verdict.Fail)]
    [TestCase("upwind", "LAeq24h", 2, Verdict.Pass, Verdict.Attention)]
    [TestCase("cnossos", "LA", 0.1, Verdict.Pass, Verdict.Fail)]
    public void Limit_IncludesItselfAndNothingMore(string rule, string quantity, double limit, Verdict within, Verdict beyond)
    {
        foreach (int sign in new[] { 1, -1 })
        {
            VerdictWith(rule, quantity, sign * (limit - Just)).ShouldBe(within);
            VerdictWith(rule, quantity, sign * limit).ShouldBe(within);
            VerdictWith(rule, quantity, sign * (limit + Just)).ShouldBe(beyond);
        }
    }

    [TestCase("straight", "Leq24h", Verdict.Attention)]
    [TestCase("straight", "LE", Verdict.Attention)]
    [TestCase("yearly", "Lden_bands", Verdict.Attention)]
    [TestCase("upwind", "LAeq24h", Verdict.Attention)]
    [TestCase("straight", "LAmax", Verdict.Pass)]
    [TestCase("straight", "dL", Verdict.Pass)]
    [TestCase("downwind", "Leq24h", Verdict.Pass)]
    [TestCase("upwind", "Leq24h", Verdict.Pass)]
    [TestCase("downwind", "LAmax", Verdict.Pass)]
    public void HugeDeviation_NeverFailsWhereTheRuleSaysSo(string rule, string quantity, Verdict verdict) =>
        VerdictWith(rule, quantity, 50).ShouldBe(verdict);

    [TestCase("straight", "LAeq24h", Verdict.Missing)]
    [TestCase("straight", "Leq24h", Verdict.Missing)]
    [TestCase("straight", "LAE", Verdict.Pass)]
    [TestCase("straight", "LE", Verdict.Pass)]
    [TestCase("city", "Leq24h", Verdict.Missing)]
    [TestCase("yearly", "Lden", Verdict.Missing)]
    [TestCase("yearly", "Lden_bands", Verdict.Missing)]
    [TestCase("downwind", "LAeq24h", Verdict.Missing)]
    [TestCase("downwind", "Leq24h", Verdict.Pass)]
    [TestCase("upwind", "LAeq24h", Verdict.Missing)]
    public void UnansweredQuantity_IsMissingOnlyIfRequired(string rule, string quantity, Verdict verdict) =>
        Judge.Case(Case(Rules[rule], Everything()),
            [Answer.FromLevels(Everything().Levels.Where(each => each.Key != quantity).ToDictionary())])
            .Verdict.ShouldBe(verdict);

    [Test]
    public void DeviationOnALimit_IsWithinForEveryPrintedLevel()
    {
        var tolerance = new Tolerance("L", Role.Required, Pass: 0.1, Fail: 1);
        for (int hundredths = -5000; hundredths <= 15000; hundredths++)
        {
            tolerance.Judge(((hundredths + 10) / 100.0) - (hundredths / 100.0)).ShouldBe(Verdict.Pass);
            tolerance.Judge(((hundredths - 100) / 100.0) - (hundredths / 100.0)).ShouldBe(Verdict.Attention);
        }
    }

    [Test]
    public void LargerDeviation_NeverEarnsABetterVerdict() => Gen
        .Select(AnyOf([.. Rules.Keys]), AnyOf([.. Everything().Levels.Keys]), Gen.Double[-3, 3], Gen.Double[1, 4])
        .Each(
            500,
            (rule, quantity, deviation, factor) =>
                VerdictWith(rule, quantity, deviation * factor) >= VerdictWith(rule, quantity, deviation)
                && VerdictWith(rule, quantity, -deviation) == VerdictWith(rule, quantity, deviation));

    [TestCase(1.01, 1, "+1.01")]
    [TestCase(1.0004, 1, "+1.0004")]
    [TestCase(-0.1001, 0.1, "-0.1001")]
    [TestCase(1.0000000001, 1, "+1.00")]
    [TestCase(0.004, 1, "+0.004")]
    [TestCase(-0.0001, 1, "0.00")]
    public void Deviation_NeverLooksLikeALimitThatItExceeds(double deviation, double limit, string text) =>
        Words.Signed(deviation, limit).ShouldBe(text);

    private static Gen<string> AnyOf(string[] names) => Gen.Int[0, names.Length - 1].Select(index => names[index]);

    private static Verdict VerdictWith(string rule, string quantity, double deviation)
    {
        TestCase testCase = Case(Rules[rule], Everything());
        return Judge.Case(testCase, [Everything(quantity, deviation)]).Verdict;
    }

    private static Answer Everything(string moved = "", double by = 0)
    {
        (string, object) Total(string name, double level) => (name, name == moved ? level + by : level);
        (string, object) Spectrum(string name, double level, int bands = 27) =>
            (name, Flat(level, bands).With(5, name == moved ? by : 0));
        return Levels(
            Total("LAeq24h", 39.4), Total("LAE", 48.76), Total("LAmax", 39.26), Total("Lden", 58.36), Spectrum("Leq24h", 30.42),
            Spectrum("LE", 39.79), Spectrum("dL", -15.42), Spectrum("Lden_bands", 51.28), Spectrum("LA", 22.51, 8));
    }
}
