using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

internal sealed class RoundedInputTests
{
    private static readonly TestCase Plain = Case(OctaveRule, Off(0));

    private static readonly TestCase Rounded = Plain with
    {
        Requests = [Plain.Main, Plain.Main with { Name = "variant", Rule = new("shown", []) }],
        RoundedInput = new("The corners are rounded.", 0.08, "by another program", "variant"),
    };

    [TestCase(0.1, Verdict.Pass, false)]
    [TestCase(0.101, Verdict.Fail, true)]
    [TestCase(-0.18, Verdict.Fail, true)]
    [TestCase(0.181, Verdict.Fail, false)]
    public void Explain_SpeaksOnlyOfAFailureWithinTheCost(double deviation, Verdict verdict, bool isNarrow)
    {
        var record = new CaseRecord(Rounded, [Off(deviation), Off(0)], 0, Time);

        record.Verdict.ShouldBe(verdict);
        (record.Message ?? "").Contains("uses up to 0.08 dB of the 0.1 dB (by another program)").ShouldBe(isNarrow);
    }

    [Test]
    public void Explain_GivesTheLevelOnTheVariant()
    {
        static string With(Answer variant) => new CaseRecord(Rounded, [Off(0.12), variant], 0, Time).NarrowFailure[1];

        With(Off(0.04)).ShouldContain("LA at 500 Hz is 40.04 dB, +0.040 dB off; all of LA is within the limit there.");
        With(Off(-0.2, band: 0)).ShouldContain("LA at 63 Hz is past the limit there too, at -0.20 dB.");
        With(Levels(("LA", new double?[] { null, 40, 40, 40, 40, 40, 40, 40 }))).ShouldContain("some bands were not answered");
        With(Answer.Unsupported("no")).ShouldStartWith("Answer LA for #variant");
    }

    private static Answer Off(double deviation, int band = 3) => Levels(("LA", Flat(40, 8).With(band, deviation)));
}
