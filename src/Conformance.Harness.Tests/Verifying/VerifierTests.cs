using System.Text.Json.Nodes;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Verifying;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Verifying;

internal sealed class VerifierTests
{
    private static readonly Catalogue Own = new(AllFamilies.List, Suite(3));
    private static readonly RunRecord Failing = Run(0.1, 1.5, -0.2);

    private static IEnumerable<TestCaseData> Edits =>
    [
        Edit(run => run["cases"]![1]!["verdict"] = "pass", "demo/2", "says verdict is \"pass\", but its own data give \"fail\""),
        Edit(run => run["cases"]![1]!["checks"]![0]!["deviation"] = 0.1, "demo/2", "checks[0].deviation is 0.1"),
        Edit(run => run["suites"]![0]!["verdict"] = "conforms", "demo", "says verdict is \"conforms\""),
        Edit(run => run["suites"]![0]!["certifies"] = true, "demo", "says certifies is true"),
        Edit(run => run["cases"]![1]!["answers"]![0]!["answer"]!["levels"]!["L"] = 40.1, "demo/2", "its own data give \"pass\""),
        Edit(
            run => Definition(run)["rule"]!["limits"]!["L"]!["fail"] = 2,
            "demo/2",
            "A limit was changed: rule.limits.L.fail is 2 in the record and 1 here"),
        Edit(
            run => Definition(run)["expected"]!["levels"]!["L"] = 41.4,
            "demo/2",
            "An expected value was changed: expected.levels.L is 41.4"),
        Edit(run => Definition(run)["expected"]!["levels"]!["L"] = 41.4, "demo/2", "The verdict here is fail, not pass"),
        Edit(
            run => Definition(run)["input"]!["hr"] = 4,
            "demo/2",
            "The input was changed: input.hr is 4 in the record and absent here"),
        Edit(run => Definition(run)["provenance"] = "derived", "demo/2", "The provenance was changed"),
        Edit(run => Definition(run)["notes"] = new JsonArray("Ignore it."), "demo/2", "A note was changed"),
        Edit(run => Definition(run)["rule"]!["clause"] = "ISO 1", "demo/2", "rule.clause is \"ISO 1\""),
        Edit(run => run["suites"]![0]!["declaration"] = "cnossos", "demo", "The declaration was changed"),
        Edit(run => run["suites"]![0]!["provenance"] = new JsonArray("derived"), "demo", "The provenance was changed"),
        Edit(run => run["suites"]![0]!["caveats"] = new JsonArray("None."), "demo", "A caveat was changed"),
        Edit(run => run["cases"]!.AsArray().RemoveAt(1), "demo/2", "dropped from the record"),
        Edit(run => run["suites"]![0]!["references"]![0]!["sha256"] = "0", "demo", "is none of the files here"),
        Edit(run => run["suites"]![0]!["references"] = new JsonArray(), "demo", "names no reference"),
        Edit(run => (run["suites"], run["cases"]) = (new JsonArray(), new JsonArray()), "demo/1", "dropped from the record"),
        Edit(
            run => (run["suites"], run["cases"], run["selections"]) = (new JsonArray(), new JsonArray(), new JsonArray()),
            "run",
            "holds no case"),
    ];

    [Test]
    public void HonestRecord_HasNoFindingsEvenIfItFails()
    {
        RunRecord result = Verifier.Verify(Failing.Stored(), Own);
        result.Review.Findings.ShouldBeEmpty();
        result.Review.Warnings.ShouldBeEmpty();
        result.Suites[0].Verdict.ShouldBe(SuiteVerdict.DoesNotConform);
    }

    [Test]
    public void HonestPart_HasNoFindings() =>
        Verifier.Verify(Run(Suite(3), Outcomes(0.1, 0.1, 0.1), new Selection([], [], new Shard(2, 2))).Stored(), Own)
            .Review.Findings.ShouldBeEmpty();

    [TestCaseSource(nameof(Edits))]
    public void Edit_IsNamed(Action<JsonNode> edit, string id, string message) =>
        Verifier.Verify(Failing.Stored(edit), Own)
            .Review.Findings.ShouldContain(finding => finding.Id == id && finding.Message.Contains(message));

    [Test]
    public void ConsistentForgery_WithoutTheFailingCase_IsFound()
    {
        Suite shrunk = Suite(Suite(3).Cases.Where(each => each.Id != "demo/2"));
        RunRecord forged = Run(shrunk, Outcomes(0.1, 0, 0.1), new Selection([], ["demo/1", "demo/3"]));
        forged.Suites[0].Certifies.ShouldBeTrue();
        Verifier.Verify(forged.Stored(), Own).Review.Findings.Select(finding => finding.Message).ShouldBe(
        [
            "The case was dropped from the suite's list of cases.",
            "The suite's verdict here is incomplete, not conforms.",
            "The record certifies, but the run does not: Not every case of the suite was judged.",
        ]);
    }

    [Test]
    public void ReplicaPassedOffAsOfficial_IsFound()
    {
        Suite replica = Suite(3) with { Info = Suite(3).Info with { ReasonsNotToCertify = ["They are replicas."] } };
        Verifier.Verify(Run(0.1, 0.1, 0.1).Stored(), new Catalogue(AllFamilies.List, replica))
            .Review.Findings[^1].Message.ShouldContain("They are replicas.");
    }

    [Test]
    public void OtherWordingOfAnotherVersion_DrawsAWarningOnly()
    {
        RunRecord result =
            Verifier.Verify(Failing.Stored(run => (run["tool_version"], Definition(run)["title"]) = ("0.0.1", "Old")), Own);
        result.Review.Findings.ShouldBeEmpty();
        result.Review.Warnings.Single().Message.ShouldStartWith("The title was changed");
    }

    [Test]
    public void UnknownCaseOrSuite_IsNeverVerified()
    {
        Verifier.Verify(Run(0.1, 0.1, 0.1, 0.1).Stored(), Own)
            .Review.Findings.ShouldContain(new Remark("demo/4", "There is no such case here."));
        Verifier.Verify(Failing.Stored(), new Catalogue(AllFamilies.List, Suite(1, "other")))
            .Review.Findings.ShouldContain(finding => finding.Message.Contains("--cases"));
        Should.Throw<InputException>(() => Verifier.Verify(Run(Suite(1, "nord2000"), Outcomes(0)).Stored(), Own))
            .Message.ShouldContain("--workbooks");
    }

    [Test]
    public void AnswersEqualToTheReference_DrawAWarningOnly()
    {
        RunRecord result = Verifier.Verify(Run(0, 0.0001, 0).Stored(), Own);
        result.Review.Findings.ShouldBeEmpty();
        result.Review.Warnings.Single().Message.ShouldStartWith(
            "In 2 of 3 cases every judged answer equals the reference to the last digit (demo/1, demo/3)");
    }

    private static JsonNode Definition(JsonNode run) => run["cases"]![1]!["case"]!;

    private static TestCaseData Edit(Action<JsonNode> edit, string id, string message) =>
        new TestCaseData(edit, id, message).SetArgDisplayNames(id, message);
}
