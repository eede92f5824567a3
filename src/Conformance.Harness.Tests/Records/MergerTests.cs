using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Records;

internal sealed class MergerTests
{
    private static readonly Func<TestCase, Answer> Answers = Outcomes(0, 0.2, 0.7, 0, -0.3, 0, 0, 0.1, 0, 0, 0.4);

    [Test]
    public void Shards_InAnyOrder_GiveTheRecordOfOneRun([Values(1, 2, 3, 11)] int count)
    {
        var keeper = new GateKeeper
        {
            Baseline = Run([.. Flat(0, 12).Cast<object>()]),
            Known = [new("demo/99", Verdict.Fail, "gone", new Dictionary<string, double>())],
        };
        StoredRun[] parts =
            [.. Enumerable.Range(1, count).Reverse().Select(number => keeper.Apply(Part(number, count)).Stored())];
        Merger.Merge(parts).Text().ShouldBe(keeper.Apply(Run(Suite(11), Answers)).Text());
    }

    [Test]
    public void MergedParts_MergeAgain() =>
        Merger.Merge([Merger.Merge([Part(1, 3).Stored(), Part(3, 3).Stored()]).Stored(), Part(2, 3).Stored()]).Text()
            .ShouldBe(Run(Suite(11), Answers).Text());

    [Test]
    public void MissingPart_IsIncompleteAndRed()
    {
        RunRecord run = Merger.Merge([Part(1, 3).Stored(), Part(3, 3).Stored()]);
        run.Suites[0].Verdict.ShouldBe(SuiteVerdict.Incomplete);
        run.AbsentShards.ShouldBe([new Shard(2, 3)]);
        ExitCode.Of(run).ShouldBe(1);
        ExitCode.Of(Part(1, 3)).ShouldBe(0);
    }

    [Test]
    public void PartThatLostACase_IsRed() =>
        ExitCode.Of(Merger.Merge([Part(1, 2).Stored(), Part(2, 2).Stored(run => run["cases"]!.AsArray().RemoveAt(0))]))
            .ShouldBe(1);

    [TestCase("product", "name", "Other", "different products")]
    [TestCase("product", "version", "9.2", "different products")]
    [TestCase("product", "facade_correction", 6, "different products")]
    [TestCase("product", "adapter", "bundled", "different products")]
    [TestCase("settings", "edition", "2021", "different products")]
    [TestCase("reference", "sha256", "0000", "different references for demo")]
    [TestCase("run", "tool_version", "99.0.0", "different versions")]
    public void PartsOfDifferentRuns_AreRefused(string owner, string key, object value, string message)
    {
        StoredRun other = Part(2, 2).Stored(
            run => (owner switch
            {
                "product" => run["product"],
                "settings" => run["product"]!["settings"],
                "reference" => run["suites"]![0]!["references"]![0],
                _ => run,
            })![key] = System.Text.Json.JsonSerializer.SerializeToNode(value),
            "other.json");
        Should.Throw<InputException>(() => Merger.Merge([Part(1, 2).Stored(), other])).Message
            .ShouldSatisfyAllConditions(text => text.ShouldContain(message), text => text.ShouldContain("other.json"));
    }

    [Test]
    public void SamePartTwice_IsRefused() =>
        Should.Throw<InputException>(() => Merger.Merge([Part(1, 2).Stored(), Part(1, 2).Stored()]))
            .Message.ShouldContain("demo/1 is both in");

    [Test]
    public void RunsOfDifferentSuites_Merge() =>
        Merger.Merge([Run(Suite(1), Answers).Stored(), Run(Suite(2, "more"), Answers).Stored()])
            .Suites.Select(suite => suite.Verdict)
            .ShouldBe([SuiteVerdict.Conforms, SuiteVerdict.Conforms]);

    private static RunRecord Part(int number, int count) =>
        Run(Suite(11), Answers, new Selection([], [], new Shard(number, count)));
}
