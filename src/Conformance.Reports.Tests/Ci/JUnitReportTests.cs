using System.Xml.Linq;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Tests;
using Conformance.Model;
using Conformance.Reports.Ci;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Reports.Tests.Ci;

internal sealed class JUnitReportTests
{
    private static readonly object[] Answers = [0, 0.75, 1.5, Given.Levels(), Answer.Unsupported("no"), Answer.Error("crashed")];

    [Test]
    public void Write_EachVerdict_HasItsElementAndCount()
    {
        XElement report = Parse(Given.Run(Answers));

        report.Descendants("testcase").Select(test => test.Elements().First().Name.LocalName)
            .ShouldBe(["system-out", "system-out", "failure", "failure", "failure", "error"]);
        new[] { "tests", "failures", "errors", "skipped" }.Select(name => (int)report.Attribute(name)!).ShouldBe([6, 3, 1, 0]);
        report.Descendants("failure").First().Attribute("message")!.Value
            .ShouldBe("fail: L is +1.50 dB off (expected 40.00, answered 41.50; pass within 0.5 dB, fail beyond 1 dB)");
    }

    [Test]
    public void Write_AKnownDeviation_IsSkippedWithItsReasonAndKeepsItsVerdict()
    {
        XElement report =
            Parse(Given.Run(1.5) with { Gate = new(false, null, [new("demo/1", GateNoteKind.Accepted, "Mended in 9.2")]) });

        report.Descendants("skipped").Single().Attribute("message")!.Value.ShouldBe("known deviation: Mended in 9.2");
        report.Descendants("failure").ShouldBeEmpty();
        report.Descendants("property").Single(each => each.Attribute("name")!.Value == "Verdict")
            .Attribute("value")!.Value.ShouldBe("does not conform");
    }

    [Test]
    public void Write_AnyRunAndGate_IsRedExactlyWhenTheExitCodeIs()
    {
        Gen<GateNote> note =
            Gen.Select(Gen.Int[1, 4], Gen.Enum<GateNoteKind>(), (number, kind) => new GateNote($"demo/{number}", kind, "why"));
        Gen<object> answer =
            Gen.Frequency((4, Gen.Const<object>(0)), (1, Gen.Int[0, Answers.Length - 1].Select(index => Answers[index])));
        Gen.Select(answer.Array[1, 3], note.Array[0, 2], Gen.Bool, Gen.Int[0, 9]).Each(
            400,
            (answers, notes, isStrict, chance) =>
            {
                Stop? stop = chance == 0 ? new(StopReason.Interrupted, "") : null;
                RunRecord run = Given.Run(answers) with { Gate = new(isStrict, null, notes), Stop = stop };
                XElement report = Parse(run);
                return (report.Descendants("failure").Any() || report.Descendants("error").Any())
                    == (ExitCode.Of(run) != ExitCode.Success);
            });
    }

    private static XElement Parse(RunRecord run)
    {
        using var text = new StringWriter();
        JUnitReport.Write(text, run);
        return XElement.Parse(text.ToString());
    }
}
