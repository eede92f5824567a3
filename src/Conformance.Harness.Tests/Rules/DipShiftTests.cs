using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Testing;
using CsCheck;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

internal sealed class DipShiftTests
{
    // A V from band 8 to band 16, 12 dB deep, on a level curve.
    private static readonly double[] Dip =
        [.. Enumerable.Range(0, 27).Select(band => Math.Min(0, (3.0 * Math.Abs(band - 12)) - 12))];

    // The source has a valley of its own, which is no ground dip.
    private static readonly double[] Power =
        [.. Enumerable.Range(0, 27).Select(band => 60 + Math.Min(0, (2.0 * Math.Abs(band - 22)) - 6))];

    private static IEnumerable<TestCaseData> Curves =>
    [
        new(new double[] { 3, 0, 3 }, new[] { (0, 2) }),
        new(new double[] { 3, 0, 2.99 }, Array.Empty<(int, int)>()),
        new(new double[] { 2.99, 0, 3 }, Array.Empty<(int, int)>()),
        new(new double[] { 4, 0, 0, 4 }, new[] { (0, 3) }),
        new(new double[] { 4, 4, 0, 4, 4 }, new[] { (1, 3) }),
        new(new double[] { 4, 0, 2, 1.01, 5, 4.5 }, new[] { (0, 4) }),
        new(new double[] { 4, 0, 2, 1, 5, 4.5 }, Array.Empty<(int, int)>()),
        new(new double[] { 4, 0, 0.5, -0.1, 5 }, new[] { (0, 4) }),
        new(new double[] { 4, 0, 0.5, -0.1, 0.2, -9, 2 }, new[] { (0, 6) }),
        new(new double[] { 9, 0, 0.5, -0.1, 2.95, 1, 9 }, new[] { (0, 4) }),
        new(new double[] { 5, 0, 6, 1, 5 }, new[] { (0, 2), (2, 4) }),
        new(new double[] { 9, 6, 3, 0 }, Array.Empty<(int, int)>()),
    ];

    [TestCaseSource(nameof(Curves))]
    public void Find_GivesEachDipFromRimToRim(double[] curve, (int, int)[] zones) => GroundDips.Find(curve).ShouldBe(zones);

    [Test]
    public void ShiftOfUpToOneBand_PassesAndIsShown([Values(-1, -0.5, 0.5, 1)] double shift, [Values] bool hasDl)
    {
        Judgement judgement = Judged(Shifted(shift), hasDl);
        judgement.Verdict.ShouldBe(Verdict.Pass);
        judgement.Checks[0].DipShifts.ShouldBe([new DipShift(8, 16, shift)]);
        judgement.Message!.ShouldContain($"{(shift > 0 ? "up" : "down")} from 160 Hz to 1000 Hz");
    }

    [Test]
    public void ShiftOfMore_NeedsAttention([Values(-2, -1.34, 1.34, 2)] double shift) =>
        Judged(Shifted(shift)).Verdict.ShouldBe(Verdict.Attention);

    [TestCase(1, Verdict.Pass)]
    [TestCase(1.001, Verdict.Attention)]
    public void WhatIsLeftAfterTheShift_HasTheLimitOfOneDecibel(double rest, Verdict verdict) =>
        Judged(Shifted(1).With(11, rest).With(10, -rest)).Verdict.ShouldBe(verdict);

    [TestCase(7)]
    [TestCase(17)]
    public void Shift_ExcusesNoBandOutsideItsZone(int band) =>
        Judged(Shifted(0.5).With(band, 1.1)).Verdict.ShouldBe(Verdict.Attention);

    [Test]
    public void OtherFaults_AreNoShift()
    {
        Judged([.. Dip.Select(level => level + 2)]).Verdict.ShouldBe(Verdict.Attention);
        Judged([.. Dip.Select(level => level / 2)]).Verdict.ShouldBe(Verdict.Attention);
        Judged(Dip.With(11, 3)).Verdict.ShouldBe(Verdict.Attention);
    }

    [Test]
    public void AnswerWithinTheLimit_ShowsNoShift() => Judged(Shifted(0.3)).Checks[0].DipShifts.ShouldBeEmpty();

    [Test]
    public void ValleyOfTheSource_IsNoDip()
    {
        double[] movedSource = [.. Dip.Select((level, band) => level + GroundDips.At(Power, band - 1) - Power[band])];
        Judged(movedSource, hasDl: false).Verdict.ShouldBe(Verdict.Attention);
    }

    [Test]
    public void RuleWithoutDipShift_AcceptsNone() => Judged(Shifted(1), dipShift: false).Verdict.ShouldBe(Verdict.Attention);

    [Test]
    public void ZoneWithAnUnansweredBand_StaysMissing()
    {
        double?[] answer = [.. Shifted(1).Select((level, band) => band == 12 ? (double?)null : level + Power[band])];
        Judge.Case(DipCase(hasDl: true, dipShift: true), [Levels(("Leq24h", answer))]).Verdict.ShouldBe(Verdict.Missing);
    }

    [Test]
    public void Effect_IsTheSpectrumLessThePowerWhereDlHasGaps()
    {
        var spectrum = Level.PartialSpectrum([null, 12, null, null, 21, 20, null]);
        var gappy = Level.PartialSpectrum([0, 0, 0, null, 0, 0, 0]);
        PropagationEffect.Of(spectrum, gappy, [1, 2, 0, 0, 5, 1, 1])!.ShouldBe([10, 10, 12, 14, 16, 19, 19], 1e-9);
        PropagationEffect.Of(spectrum, gappy, null).ShouldBeNull();
        PropagationEffect.Of(spectrum, Level.Spectrum(Flat(-3, 7)), Flat(1, 7)).ShouldBe(Flat(-3, 7));
        PropagationEffect.Of(spectrum, Level.Spectrum(Flat(-3, 6)), null).ShouldBeNull();
    }

    [Test]
    public void DipShift_NeverMakesAVerdictWorse() => Gen.Select(Gen.Double[-2, 2], Gen.Double[-1.2, 1.2].Array[27]).Each(
        200,
        (shift, noise) =>
        {
            double[] effect = [.. Shifted(shift).Zip(noise, (level, change) => level + change)];
            return Judged(effect).Verdict <= Judged(effect, dipShift: false).Verdict;
        });

    // The same V about another band, written out so that the test does not lean on the interpolation under test.
    private static double[] Shifted(double bands) =>
        [.. Enumerable.Range(0, 27).Select(band => band is < 8 or > 16 ? 0 : Interpolated(band - bands))];

    private static double Interpolated(double position) => Math.Min(0, (3 * Math.Abs(position - 12)) - 12);

    private static TestCase DipCase(bool hasDl, bool dipShift)
    {
        var rule = new Rule("test", [new("Leq24h", Role.Required, Pass: 1, DipShift: dipShift)]);
        (string, object) spectrum = ("Leq24h", Dip.Zip(Power, (effect, power) => effect + power).ToArray());
        return hasDl ? Case(rule, Levels(spectrum, ("dL", Dip))) : Case(rule, Levels(spectrum)) with { SoundPower = Power };
    }

    private static Judgement Judged(double[] effect, bool hasDl = true, bool dipShift = true) =>
        Judge.Case(DipCase(hasDl, dipShift), [Levels(("Leq24h", effect.Zip(Power, (level, power) => level + power).ToArray()))]);
}
