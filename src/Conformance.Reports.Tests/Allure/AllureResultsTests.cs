using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Harness.Tests;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Reports.Drawings;

namespace Conformance.Reports.Tests.Allure;

internal sealed class AllureResultsTests
{
    [Test]
    public void Write_ACase_HasItsGroupStepsInputsChartAndTable()
    {
        Answer expected = Given.Levels(("LAeq24h", 40), ("LAmax", 50), ("Leq24h", Given.Flat(30)));
        const string Input = """{"hr": 1.5, "forest": {"H": [1, 2]}}""";
        Suite suite = Given.Suite([Given.Case(Nord2000Rules.Straight, expected, input: Input) with { Group = "Valley" }]);
        using var reports = new Written(
            Given.Run(suite, _ => Given.Levels(("LAeq24h", 41.01), ("LAmax", 50), ("Leq24h", Given.Flat(30).With(7, -0.25)))));

        JsonElement result = reports.Results["demo/1"];
        Pairs(result, "labels", "value").Take(2).ShouldBe(["parentSuite=demo", "suite=Valley"]);
        Pairs(result, "parameters", "value").TakeLast(2).ShouldBe(["hr=1.5", "forest.H=[1,2]"]);
        Pairs(result, "parameters", "excluded").Where(pair => pair.EndsWith("False", StringComparison.Ordinal))
            .ShouldBe(["product=False"]);
        Pairs(result, "steps", "status").Select(step => $"{step.Split(' ')[1]} {step.Split('=')[^1]}")
            .ShouldBe(["LAeq24h failed", "Leq24h passed"]);
        string[] files = [.. result.GetProperty("attachments").EnumerateArray()
            .Select(each => reports.Text($"allure-results/{each.GetProperty("source")}"))];
        XElement.Parse(files[0]).Descendants().Select(each => each.Value).Intersect(["expected", "answered", "pass ±1 dB"])
            .Count().ShouldBe(3);
        files[1].ShouldContain("\nLAeq24h,,40,41.01,1.01,0.5,1,fail\nLAmax,,50,50,0,,,not judged\n");
        files[1].ShouldContain("\nLeq24h,125,30,29.75,-0.25,1,,pass\n");
    }

    [Test]
    public void Write_EachOutcome_HasItsStatusAndCategory()
    {
        RunRecord run = Given.Run(0, 0.75, 1.5, Given.Levels(), Answer.Unsupported("no"), Answer.Error("crashed"), 1.5, 0);
        GateNote[] notes = [new("demo/7", GateNoteKind.Accepted, "why"), new("demo/8", GateNoteKind.Drifted, "far")];
        using var reports = new Written(run with { Gate = new(false, null, notes) });

        reports.Results.OrderBy(result => result.Key).Select(result => Classify(reports, result.Value)).ShouldBe([
            "passed, ", "passed, Attention", "failed, Fail: out of tolerance", "failed, Missing: not answered",
            "failed, Unsupported", "broken, Error: the adapter broke", "failed, Known deviation", "failed, Gate",
        ]);
    }

    [Test]
    public void Write_AMovedDip_IsCategorisedAndDrawn()
    {
        static double[] Dip(int band) => Given.Flat(30).With(band - 1, -5).With(band, -10).With(band + 1, -5);
        Suite suite = Given.Suite(
            [Given.Case(Nord2000Rules.Straight, Given.Levels(("LAeq24h", 40), ("Leq24h", Dip(12)), ("dL", Dip(12))))]);
        using var reports = new Written(Given.Run(suite, _ =>
            Given.Levels(("LAeq24h", 40), ("Leq24h", Dip(12).Select((level, band) => (level + Dip(13)[band]) / 2).ToArray()))));

        Classify(reports, reports.Results["demo/1"]).ShouldBe("passed, Dip shift");
        reports.Html.ShouldContain(">dip shift +0.5 band</text>");
    }

    [Test]
    public void Write_Again_ReplacesOurResultsAndLeavesOthersFiles()
    {
        using var reports = new Written(Given.Run(0, 0, 1.5));
        string[] foreign =
        [
            $"allure-results/{Guid.NewGuid()}-result.json", "allure-results/conformance-notes.txt",
            $"allure-results/conformance-{Guid.NewGuid()}-mine.txt",
            "allure-results/environment.properties", "allure-results/history/old.json", "allure-report/index.html",
        ];
        Array.ForEach(foreign, name => reports.Folder.Write(name, "theirs"));

        reports.Write(Given.Run(0));

        reports.Results.Keys.ShouldBe(["demo/1"]);
        Directory.GetFiles(reports.Folder["allure-results"], "*.csv").Length.ShouldBe(1);
        foreign.Select(reports.Text).ShouldAllBe(text => text == "theirs");
        reports.Warnings.ShouldHaveSingleItem().ShouldContain("environment.properties");
    }

    [Test]
    public void Add_NeverFinished_LeavesABrokenResult()
    {
        RunRecord run = Given.Run(0, 1.5);
        using var reports = new Written(run);
        var cutShort = new AllureResults(run, reports.Folder.Path);
        cutShort.RemoveEarlier();
        cutShort.Add(run.Cases[0], new CaseFigures(run.Cases[0], run.Families));

        reports.Results.Values.Select(result => result.GetProperty("status").GetString())
            .ShouldBe(["passed", "broken"], ignoreOrder: true);
    }

    [Test]
    public void LevelsCsv_AQuantityLikeAFormula_StaysText()
    {
        TestCase testCase = Given.Case(new Rule("test", [new("=A,\"B\"", Role.Required, 1)]), Given.Levels(("=A,\"B\"", 40)));

        LevelsCsv.Write(new CaseRecord(testCase, [], 0, Given.Time))
            .Split('\n')[1].ShouldBe("\"'=A,\"\"B\"\"\",,40,,,1,,missing");
    }

    private static IEnumerable<string> Pairs(JsonElement result, string list, string field) =>
        result.GetProperty(list).EnumerateArray().Select(item => $"{item.GetProperty("name")}={item.GetProperty(field)}");

    private static string Classify(Written reports, JsonElement result)
    {
        string message = new JsonField(result, null).Optional("statusDetails")?.Optional("message")?.Text() ?? "";
        var settings = new JsonField(JsonElement.Parse(reports.Text("allure-results/allurerc.json")), null);
        JsonField? rule = settings["categories"]["rules"].Items()
            .FirstOrDefault(each => Regex.IsMatch(message, each["matchers"]["message"].Text()));
        return $"{result.GetProperty("status")}, {rule?["name"].Text()}";
    }
}
