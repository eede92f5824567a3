using System.Text;
using System.Text.Json.Nodes;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Harness.Verifying;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Rules;

/// <summary>
/// A made-up suite, with a limit of 0.1 dB. Case 1 depends on both readings, 2 and 3 on one each, and 4 on none.
/// </summary>
internal sealed class ReadingsTests
{
    private const string Manifest = """
        {"format": 1, "id": "demo", "readings": {"mean": "How to average.", "grid": "Which rows."},
         "defaults": {"method": "made/up", "rule": {"clause": "ours", "limits": {"L": {"pass": 0.1, "fail": 0.1}}}}}
        """;

    private const string Mean = """ "mean": ["levels", "energies"] """;
    private const string Grid = """ "grid": ["nominal", "printed", "exact"] """;

    private static readonly string[] Tables =
    [
        $$"""{"choices": { {{Mean}}, {{Grid}} }, "levels": ["expected", {"L": 40.15}, 0, {"L": 42}, {"L": 43}, 4]}""",
        $$"""{"choices": { {{Grid}} }, "levels": ["expected", {"L": 41}, {"L": 45}]}""",
        $$"""{"choices": { {{Mean}} }, "levels": ["expected", {"L": 42}]}""",
        "null",
    ];

    private static readonly Suite Open = Load(Tables);
    private static readonly Suite Closed = Load("null", "null", "null", "null");

    [TestCase(40.1, Verdict.Pass)]
    [TestCase(41.9, Verdict.Pass)]
    [TestCase(42.1, Verdict.Pass)]
    [TestCase(42.11, Verdict.Fail)]
    [TestCase(41.89, Verdict.Fail)]
    [TestCase(41.0, Verdict.Fail)]
    public void Case_PassesWithinTheLimitOfAnyReading_AndNotBetweenThem(double level, Verdict verdict) =>
        new CaseRecord(Open.Cases[2], [Levels(("L", level))], 0, Time).Verdict.ShouldBe(verdict);

    [Test]
    public void Case_WithBandsFromTwoReadings_Fails()
    {
        TestCase spectrum = Read("""
            {"id": "demo/1", "input": {}, "expected": {"levels": {"L": [1, 1, 1, 1, 1, 1, 1, 1]}},
             "readings": {"choices": {"mean": ["a", "b"]}, "levels": ["expected", {"L": [2, 2, 2, 2, 2, 2, 2, 2]}]}}
            """).Cases[0];

        new CaseRecord(spectrum, [Levels(("L", Flat(2, 8)))], 0, Time).Verdict.ShouldBe(Verdict.Pass);
        new CaseRecord(spectrum, [Levels(("L", Flat(2, 8).With(3, -1)))], 0, Time).Verdict.ShouldBe(Verdict.Fail);
    }

    [Test]
    public void Case_WithNothingToCompare_KeepsItsVerdictAndNamesNoReading()
    {
        RunRecord run = Answered(Levels(("L", Flat(42, 8))), Levels(("L", double.NaN)), Levels(), Answer.Unsupported("no"));

        run.Cases.Select(record => record.Verdict).ShouldBe([Verdict.Error, Verdict.Error, Verdict.Missing, Verdict.Unsupported]);
        run.Suites[0].Readings.ShouldBeNull();
    }

    [Test]
    public void Case_ByAnotherReading_HasNoIntermediateValuesToBeWrongIn()
    {
        var right = new CaseRecord(Open.Cases[2], [Levels(("L", 42)).And("""{"step": 9}""")], 0, Time);

        Intermediates.Compare(right.Case.Main, right.Answers[0]).Single().IsOff.ShouldBeTrue();
        Intermediates.Compare(right.Requests[0], right.Answers[0]).ShouldBeEmpty();
    }

    [Test]
    public void Suite_ByOneCombination_ConformsAndNamesIt()
    {
        RunRecord run = new GateKeeper { IsStrict = true }.Apply(Answered(43, 45, 42.05, 40));

        run.Suites[0].Verdict.ShouldBe(SuiteVerdict.Conforms);
        run.Suites[0].Readings!.Describe(true).ShouldBe("These open readings fit the whole suite: mean=energies, grid=exact.");
        run.Suites[0].Worst!.Decibels.ShouldBe(0.05, 1e-9);
        run.Cases[0].Message.ShouldBe("Judged by the open readings mean=energies, grid=exact.");
        ExitCode.Of(run).ShouldBe(0);
    }

    [Test]
    public void Suite_NamesTheOtherCombinationsThatFit() =>
        Run(Open, Outcomes(3, 0, 2, 0), new([], ["demo/1", "demo/3"])).Suites[0].Readings!.Describe(false).ShouldBe(
            "These open readings fit 2 of the 2 cases that they bear on: mean=energies, grid=printed. "
            + "So does 1 other combination, with grid=exact.");

    [Test]
    public void Case_ThatFitsTwoReadings_IsJudgedByTheSuites()
    {
        CaseRecord first = Answered(40.06, 41, 40, 40).Cases[0];

        first.Worst!.Decibels.ShouldBe(-0.09, 1e-9);
        first.Alone().Worst!.Decibels.ShouldBe(0.06, 1e-9);
    }

    [Test]
    public void Case_ThatFails_IsShownByTheSuitesReadingAndNamesTheNearest()
    {
        CaseRecord failed = Answered(42.7, 40, 42, 40).Cases[0];

        failed.Worst!.Decibels.ShouldBe(0.7, 1e-9);
        failed.Message.ShouldEndWith(
            "The figures are by mean=energies, grid=nominal. By the nearest, mean=energies, grid=printed, it is 0.30 dB off.");
    }

    [TestCase(false, 0)]
    [TestCase(true, 1)]
    public void Suite_OfMixedReadings_NeedsAttention(bool isStrict, int exitCode)
    {
        RunRecord run = new GateKeeper { IsStrict = isStrict }.Apply(Answered(40, 40, 42, 40));

        run.Cases.ShouldAllBe(record => record.Verdict == Verdict.Pass);
        run.Suites[0].Verdict.ShouldBe(SuiteVerdict.ConformsWithAttention);
        run.Suites[0].Readings!.Outliers.ShouldBe(["demo/3"]);
        ExitCode.Of(run).ShouldBe(exitCode);
    }

    // Any two of the first three cases share a combination.
    [Test]
    public void Shards_ThatEachFit_MergeIntoTheMixedRun()
    {
        Func<TestCase, Answer> answer = Outcomes(2, 1, 2, 0);
        RunRecord[] parts = [.. Enumerable.Range(1, 2).Select(part => Run(Open, answer, new([], [], new(part, 2))))];

        RunRecord merged = Merger.Merge([.. parts.Select(part => part.Stored())]);

        parts.ShouldAllBe(part => !part.Suites[0].Readings!.IsMixed);
        merged.Suites[0].Verdict.ShouldBe(SuiteVerdict.ConformsWithAttention);
        merged.Text().ShouldBe(Run(Open, answer).Text());
    }

    [Test]
    public void Record_FitsItsSchemaAndReadsBackTheSame()
    {
        RunRecord run = Answered(42, 41, 42.5, 40);

        Schemas.Violations("run.schema.json", run.Stored().Json.Element).ShouldBeEmpty();
        run.Stored().Run.Text().ShouldBe(run.Text());
        Verifier.Verify(run.Stored(), new Catalogue(AllFamilies.List, Open)).Review.Findings.ShouldBeEmpty();
    }

    [TestCase("cases.2.case.readings.levels.1.L", "42.5", "readings.levels[1].L is 42.5 in the record and 42 here")]
    [TestCase("cases.0.case.readings.levels.2", "1", "An open reading was changed")]
    [TestCase("cases.2.case.readings", "null", "An open reading was changed")]
    [TestCase("suites.0.readings.mean", "\"Anything.\"", "An open reading was changed")]
    [TestCase("suites.0.fit.readings.grid", "\"exact\"", "says fit.readings.grid is \"exact\"")]
    [TestCase("cases.1.readings", "\"grid=exact\"", "says readings is \"grid=exact\"")]
    public void Verify_NoticesAnEdit(string path, string value, string finding)
    {
        string[] keys = path.Split('.');
        StoredRun edited = Answered(42, 40, 42.5, 40).Stored(run =>
        {
            JsonNode parent = keys[..^1].Aggregate(run, (node, key) => (node is JsonArray ? node[key[0] - '0'] : node[key])!);
            _ = parent is JsonArray
                ? parent[keys[^1][0] - '0'] = JsonNode.Parse(value)
                : parent[keys[^1]] = JsonNode.Parse(value);
        });

        Verifier.Verify(edited, new Catalogue(AllFamilies.List, Open))
            .Review.Findings.ShouldContain(each => each.Message.Contains(finding));
    }

    [Test]
    public void Baseline_FromBeforeTheReadings_ShowsNoRegressionAndNoMove() =>
        Comparison.Between(Run(Closed, Outcomes(0.08, 1, 2, 0)), Answered(40.08, 41, 42, 40), maxDrift: 0)
            .Select(note => $"{note.CaseId} {note.Kind}").ShouldBe(["demo/2 Improved", "demo/3 Improved"]);

    [Test]
    public void Baseline_ThatFittedOneCombination_MakesAMixARegression()
    {
        RunRecord mixed = Answered(40, 40, 42, 40);

        Comparison.Between(Answered(40, 40, 40, 40), mixed, null).Single(note => note.Blocks).CaseId.ShouldBe("demo");
        Comparison.Between(Run(Closed, Outcomes(0, 0, 0, 0)), mixed, null).Single(note => note.Blocks).CaseId.ShouldBe("demo");
        Comparison.Between(mixed, mixed, null).ShouldBeEmpty();
        Comparison.Between(Answered(40, 40, 40, 40), Answered(42, 40, 42, 40), null).ShouldAllBe(note => !note.Blocks);
    }

    [Test]
    public void Baseline_WithOtherLevelsForAReading_SaysSo() =>
        Comparison.Between(Run(Load([.. Tables[..2], "null", Tables[2]]), Outcomes(0, 0, 0, 0)), Answered(40, 40, 40, 40), null)
            .Single().Message.ShouldBe("The case has other open readings.");

    [TestCase(42.0, "outdated", 0)]
    [TestCase(41.5, "accepted", 0)]
    [TestCase(40.0, "stale", 1)]
    [TestCase(44.5, "exceeded", 1)]
    public void KnownDeviation_FromBeforeTheReadings_BlocksOnlyIfTheProductChanged(double level, string kind, int exitCode)
    {
        IReadOnlyList<KnownDeviation> known = KnownList.Update([], Run(Closed, Outcomes(0, 0, 2, 0)), "energies", true);

        RunRecord run = new GateKeeper { Known = known, IsStrict = true }.Apply(Answered(40, 40, level, 40));

        run.Gate.Notes.Single().Kind.Name().ShouldBe(kind);
        ExitCode.Of(run).ShouldBe(exitCode);
        KnownList.Update(known, run, null, true).Count.ShouldBe(run.Cases[2].Verdict == Verdict.Pass ? 0 : 1);
    }

    [Test]
    public void KnownDeviation_WrittenWithTheReadings_HoldsInEverySelectionAndIsStaleOnceMended()
    {
        using var folder = new ScratchFolder();
        KnownFile.Save(folder["known.json"], KnownList.Update([], Answered(40, 40, 47, 40), "a fault", false));
        var keeper = new GateKeeper { Known = KnownFile.Read(folder["known.json"]) };

        Schemas.Violations("known.schema.json", Model.IO.Json.ReadFile(folder["known.json"]).Element).ShouldBeEmpty();
        keeper.Known.Single().Bounds["L"].ShouldBe(5);
        keeper.Apply(Answered(40, 40, 47, 40)).Gate.Notes.Single().Kind.ShouldBe(GateNoteKind.Accepted);
        keeper.Apply(Answered(42, 40, 47, 40)).Gate.Notes.Single().Kind.ShouldBe(GateNoteKind.Accepted);
        keeper.Apply(Answered(42, 40, 42, 40)).Gate.Notes.Single().Kind.ShouldBe(GateNoteKind.Stale);
    }

    [TestCase(Mean, """["expected"]""", "readings.levels: must have 2 entries")]
    [TestCase(Mean, """[{"L": 1}, 0]""", "readings.levels[0]: must be \"expected\"")]
    [TestCase(Mean, """["expected", 1]""", "readings.levels[1]: must be from 0 to 0")]
    [TestCase(Mean, """["expected", {}]""", "readings.levels[1].L: is missing")]
    [TestCase(Mean, """["expected", {"L": [1]}]""", "levels[1].L: must have a level in dB wherever")]
    [TestCase(Mean, """["expected", {"L": 1e300}]""", "levels[1].L: must have a level in dB wherever")]
    [TestCase(Mean, """["expected", {"L": 1, "M": 1}]""", "has a quantity that 'expected' does not have")]
    [TestCase("", """["expected"]""", "readings.choices: must give from 2 to 4096")]
    [TestCase(""" "mean": ["a", "a"] """, """["expected", 0]""", "choices.mean: must have two or more different choices")]
    [TestCase(""" "mean": ["energies", "levels"] """, """["expected", 0]""", "demo/2: the reading 'mean' must have the choices")]
    [TestCase(""" "maen": ["a", "b"] """, """["expected", 0]""", "suite.json: readings: lacks 'maen'")]
    public void Read_RefusesAFaultyTable(string choices, string levels, string message) =>
        Should.Throw<InputException>(() => Load(Tables[2], $$"""{"choices": { {{choices}} }, "levels": {{levels}} }"""))
            .Message.ShouldContain(message);

    [Test]
    public void Read_RefusesTooManyCombinationsInASuite() =>
        Should.Throw<InputException>(() => Load([.. Enumerable.Range(1, 40).Select(n => Tables[2].Replace("mean", $"r{n}"))]))
            .Message.ShouldBe("demo/13: with its readings, the suite has more than 4096 combinations.");

    private static RunRecord Answered(params object[] levels) =>
        Run(Open, Outcomes([.. levels.Select(level => level as Answer ?? Levels(("L", level)))]));

    private static Suite Load(params string[] tables) => Read(string.Join(',', tables.Select((table, index) => $$"""
        {"id": "demo/{{index + 1}}", "input": {}, "expected": {"levels": {"L": 40}, "step": 1}, "readings": {{table}} }
        """)));

    private static Suite Read(string cases) => new SuiteReader(
        new("demo", ["suite.json", "a.json"], name => Encoding.UTF8.GetBytes(name == "a.json" ? $"[{cases}]" : Manifest), true),
        AllFamilies.List).Read();
}
