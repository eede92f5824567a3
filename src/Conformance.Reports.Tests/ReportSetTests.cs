using System.Text.Json;
using System.Xml.Linq;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Tests;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Reports.Allure;
using Conformance.Reports.Ci;

namespace Conformance.Reports.Tests;

internal sealed class ReportSetTests
{
    private const string Hostile = "<img src=x onerror=alert(1)>\"'&]]>\0\uFFFF";

    private static readonly Dictionary<string, RunRecord> Partial = new()
    {
        ["error"] = Given.Run(0, Answer.Error("crashed")),
        ["unsupported"] = Given.Run(0, Answer.Unsupported("no")),
        ["missing"] = Given.Run(0, Given.Levels()),
        ["not selected"] = Given.Run(Given.Suite(2), Given.Outcomes(0, 0), new Selection([], ["demo/1"])),
    };

    [Test]
    public void Write_EveryReport_StatesTheParticulars()
    {
        TestCase testCase = Given.Case(Given.TotalRule, Given.Levels(("L", 40), ("LAmax", 50)));
        Suite suite = Given.Suite([testCase with { Notes = ["A doubtful figure."], Provenance = Provenance.SecondHand }]);
        var info =
            suite.Info with { Edition = "of 1999", ReasonsNotToCertify = ["A sample."], Provenances = [Provenance.SecondHand] };
        suite = suite with { Info = info };
        Product product =
            Given.Product with { Settings = new Dictionary<string, string> { ["rays"] = "fine" }, FacadeCorrection = 5.5 };
        using var reports = new Written(
            Given.Run(suite, Given.Outcomes(0), product: product) with { Stop = new(StopReason.Interrupted, "Ctrl-C came.") });

        string[] wanted =
        [
            "Acme Noise", "9.1", "process:acme", "rays: fine", "5.5 dB", "second-hand", "A doubtful figure.",
            "of 1999", new('a', 64), "A sample.", "Shown, not judged: LAmax", "Ctrl-C came.",
        ];
        foreach ((string report, string statement) in reports.Statements)
        {
            string text = report == AllureFolder.Name ? statement + reports.Results["demo/1"] : statement;
            wanted.Where(fact => !text.Contains(fact, StringComparison.Ordinal)).ShouldBeEmpty(report);
        }

        reports.Badge.Value.ShouldContain("incomplete; does not certify");
    }

    [TestCase("error")]
    [TestCase("unsupported")]
    [TestCase("missing")]
    [TestCase("not selected")]
    public void Write_ACaseLeftOut_NeverReadsAsConforming(string how)
    {
        using var reports = new Written(Partial[how]);

        reports.Badge.Descendants().Last().Value.ShouldBe("incomplete; does not certify");
        reports.JUnit.Descendants("testcase").Count(test => test.Elements().Any(each => each.Name != "system-out")).ShouldBe(1);
        reports.Results.Values.Count(result => result.GetProperty("status").GetString() != "passed").ShouldBe(1);
        reports.Text(ReportSet.Summary).ShouldStartWith("## Acme Noise 9.1: incomplete; does not certify");
        reports.Html.ShouldNotContain("Declaration of conformity");
    }

    [Test]
    public void Write_OthersMarkup_StaysText()
    {
        TestCase testCase = Given.Case(Given.TotalRule, Given.Levels(("L", 40)), "demo/<img src=x>");
        Suite suite = Given.Suite([testCase with { Title = Hostile, Group = Hostile, Notes = [Hostile] }]);
        using var reports = new Written(Given.Run(
            suite, _ => Answer.Error(Hostile).WithLog(Hostile + "\uD800"), product: Given.Product with { Name = Hostile }));

        string description = reports.Results.Values.Single().GetProperty("descriptionHtml").GetString()!;
        foreach (string text in new[] { reports.Html, reports.Text(ReportSet.Summary), description })
        {
            text.ShouldNotContain("<img");
            text.ShouldContain("&lt;img");
        }

        reports.JUnit.Descendants("error").Single().Value.ShouldContain("<img src=x onerror=alert(1)>\"'&]]>");
        reports.Badge.Value.ShouldContain("<img");
    }

    [Test]
    public void Write_AProductsWarnings_AreListedAsText_AndChangeNoVerdict()
    {
        var details = JsonElement.Parse("""{"warnings": ["The screen is <b>buried.", 5]}""");
        TestCase testCase = Given.Case(Given.TotalRule, Given.Levels(("L", 40)));
        RunRecord run = Given.Run(Given.Suite([testCase]), _ => Answer.FromLevels(Given.Levels(("L", 40)).Levels, details));
        using var reports = new Written(run);

        run.Cases[0].Verdict.ShouldBe(Verdict.Pass);
        reports.Html.ShouldContain("The screen is &lt;b&gt;buried.");
        reports.JUnit.Descendants("system-out").Last().Value.ShouldContain("Product’s warning: The screen is <b>buried.");
        reports.Results.Values.Single().GetProperty("descriptionHtml")
            .GetString()!.ShouldContain("The screen is &lt;b&gt;buried.");
    }

    [Test]
    public void Write_ADiagnosis_IsInEveryReport()
    {
        Suite suite = Catalogue.Open(AllFamilies.List).Find("cnossos-propagation")!;
        RunRecord run = Given.Run(suite, each => Given.Levels(("LA", each.Main.Expected.Levels["LA"].Plus(3).Values.ToArray())));
        using var reports = new Written(run);

        string cause = run.Diagnoses[0].Summary[..20];
        reports.Statements.Where(report => !report.Value.Contains(cause, StringComparison.Ordinal)).ShouldBeEmpty();
    }

    [Test]
    public void Write_AnotherLocale_GivesTheSameFiles()
    {
        RunRecord run = Given.Run(-0.75, 1.25);
        using var plain = new Written(run);
        System.Globalization.CultureInfo.CurrentCulture = new("sv-SE");
        using var swedish = new Written(run);

        swedish.Statements.ShouldBe(plain.Statements);
    }

    [Test]
    public void Write_TenTimesTheCases_TakesAtMostTenTimesTheRoom()
    {
        static (long Bytes, int Pictures) Page(int cases)
        {
            using var reports = new Written(Given.Run(Given.Suite(cases), _ => Given.Levels(("L", 40))));
            return (reports.Html.Length, reports.Html.Split("<svg").Length);
        }

        ((long smallBytes, int smallPictures), (long largeBytes, int largePictures)) = (Page(200), Page(2000));

        largeBytes.ShouldBeLessThan(10 * smallBytes);
        largePictures.ShouldBe(smallPictures);
    }

    [TestCase(0, true, "conforms; certifies", true)]
    [TestCase(0, false, "conforms; does not certify", false)]
    [TestCase(0.75, true, "conforms with attention; certifies", false)]
    [TestCase(1.01, true, "does not conform; does not certify", false)]
    public void Badge_OnlyACleanCertifyingRun_IsGreen(double deviation, bool canCertify, string text, bool isGreen)
    {
        Suite suite = Given.Suite(1);
        suite = canCertify ? suite : suite with { Info = suite.Info with { ReasonsNotToCertify = ["A sample."] } };
        string badge = Badge.Draw(Given.Run(suite, Given.Outcomes(deviation)));

        XElement.Parse(badge).Descendants().Last().Value.ShouldBe(text);
        badge.Contains(Badge.Green, StringComparison.Ordinal).ShouldBe(isGreen);
    }
}
