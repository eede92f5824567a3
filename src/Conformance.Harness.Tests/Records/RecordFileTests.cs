using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Records;

internal sealed class RecordFileTests
{
    private static IEnumerable<TestCaseData> Faults =>
    [
        Fault(run => run["format"] = 2, "format: is 2, and this version reads up to 1"),
        Fault(run => run.AsObject().Remove("product"), "product: is missing"),
        Fault(run => run["cases"]!.AsArray().Add(run["cases"]![0]!.DeepClone()), "cases[2]: 'demo/1' is there twice"),
        Fault(run => run["suites"]![0]!["case_ids"]!.AsArray().RemoveAt(0), "cases[0].id"),
        Fault(run => run["suites"]![0]!["case_ids"]!.AsArray().Add("other/1"), "must start with 'demo/'"),
        Fault(
            run => run["cases"]![1]!["answers"]![0]!["answer"]!["levels"]!["L"] = "loud",
            "cases[1].answers[0].answer.levels.L: must be a number"),
        Fault(run => run["cases"]![0]!["answers"]!.AsArray().Add(run["cases"]![0]!["answers"]![0]!.DeepClone()), "more answers"),
        Fault(run => run["product"]!["facade_correction"] = 40, "facade_correction: must be from 0 to 6.1"),
        Fault(run => run["time"]!["started"] = "noon", "time.started"),
    ];

    [Test]
    public void Record_BeginsWithFormatSuitesAndCases() => Run(0).Text().Replace("\n", "", StringComparison.Ordinal).ShouldMatch(
        """^\{"format":1,"suites":\[\{"id":"demo","verdict":"conforms","certifies":true,.*\}\],"cases":"""
        + """\[\{"id":"demo/1","verdict":"pass",""");

    [Test]
    public void Record_FitsItsSchemaAndReadsBackWhole()
    {
        RunRecord run = EveryFeature();
        Schemas.Violations("run.schema.json", JsonElement.Parse(run.Text())).ShouldBeEmpty();
        run.Stored().Run.Text().ShouldBe(run.Text());
        StoredClaims.Untrue(run.Stored()).ShouldBeEmpty();
    }

    [Test]
    public void Schema_RefusesAnUnknownVerdict() => Schemas
        .Violations("run.schema.json", Run(0).Stored(run => run["cases"]![0]!["verdict"] = "fine").Json.Element)
        .ShouldNotBeEmpty();

    [Test]
    public void Record_IsTheSameInEveryLocale([Values("da-DK", "sv-SE", "tr-TR", "ar-SA")] string locale)
    {
        string neutral = EveryFeature().Text();
        System.Globalization.CultureInfo.CurrentCulture = new System.Globalization.CultureInfo(locale); // NUnit restores it.
        EveryFeature().Text().ShouldBe(neutral);
    }

    [TestCaseSource(nameof(Faults))]
    public void BrokenRecord_IsRefusedByPlace(Action<JsonNode> edit, string message) =>
        Should.Throw<InputException>(() => Run(0, 0).Stored(edit)).Message.ShouldContain(message);

    [Test]
    public void EditedVerdict_IsNotBelieved() =>
        Run(2).Stored(run => run["cases"]![0]!["verdict"] = "pass").Run.Cases[0].Verdict.ShouldBe(Verdict.Fail);

    private static TestCaseData Fault(Action<JsonNode> edit, string message) =>
        new TestCaseData(edit, message).SetArgDisplayNames(message);

    private static RunRecord EveryFeature()
    {
        double[] dip = [.. Enumerable.Range(0, 27).Select(band => Math.Min(0, (3.0 * Math.Abs(band - 12)) - 12))];
        Answer expected = Levels(("LAeq24h", 40), ("Leq24h", dip), ("R", new double?[] { 1, null }))
            .And("""{"paths": {}, "intermediate": {"a": [1.5]}}""");
        Rule rule = Nord2000Rules.City with { PathLimit = 0.1, Intermediates = [new(["a"], 0.01, 0.02)] };
        TestCase rich = Case(rule, expected, "demo/1", """{"ø": "<b>"}""") with
        {
            Notes = ["Take care."],
            Origin = new("demo.xls", new string('b', 64), "2018"),
            SoundPower = Flat(0),
            Axes = new Dictionary<string, Axis> { ["R"] = new("cm", [0.63, 1]) },
            OtherEditions = new Dictionary<string, IReadOnlyDictionary<string, Level>>
            {
                ["2021"] = Levels(("LAeq24h", 42)).Levels,
            },
            Files = [new("a.wav", new string('c', 64))],
        };
        rich = rich with { Requests = [rich.Main, rich.Main with { Name = "again", Rule = new Rule("shown", []) }] };
        double[] shiftedDip = [.. dip.Prepend(0).SkipLast(1).Select((level, band) => band == 17 ? 0 : level)];
        Answer shifted = Levels(("LAeq24h", 40.25), ("Leq24h", shiftedDip));
        object[] outcomes =
            [shifted.WithLog("line\n\u001b[1m"), 1.5, -0.75, Levels(), Answer.Unsupported("no"), Answer.Error("crash")];
        RunRecord run = Run(Suite(Suite(6).Cases.Skip(1).Prepend(rich)), Given.Outcomes(outcomes));
        var keeper = new GateKeeper
        {
            Baseline = Run(0, 0, 0, 0, 0, 0, 0),
            Known = [KnownDeviation.For(run.Cases[1], "why")],
            MaxDrift = 0.5,
        };
        return keeper.Apply(run) with { Stop = new Stop(StopReason.Interrupted, "The run was interrupted.") };
    }
}
