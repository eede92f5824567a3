using System.Text.RegularExpressions;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Harness.Tests;
using Conformance.Methods;
using Conformance.Model;

namespace Conformance.Reports.Tests.Html;

internal sealed partial class HtmlReportTests
{
    private static readonly Suite Propagation = Catalogue.Open(AllFamilies.List).Find("cnossos-propagation")!;

    [GeneratedRegex("<i class='([^']*)'")]
    private static partial Regex Cell { get; }

    [Test]
    public void Map_EachBand_ShowsItsVerdictAndDirection()
    {
        var rule = new Rule("test", [new("LA", Role.Required, Pass: 0.4, Fail: 1)]);
        Suite suite = Given.Suite([Given.Case(rule, Given.Levels(("LA", new double?[] { 40, 40, 40, 40, 40, 40, 40, null })))]);
        using var reports =
            new Written(Given.Run(suite, _ => Given.Levels(("LA", new double?[] { 40.05, 39.7, 40.5, 39.5, 42, 38, null, 40 }))));

        Cell.Matches(reports.Html.Split("<summary>")[1]).Select(cell => cell.Groups[1].Value)
            .ShouldBe(["t x", "o", "p d", "a u", "a d", "f u", "f d", "m", "n"]);
    }

    [Test]
    public void Details_AWrongStep_IsNamedBeforeThoseThatFollowFromIt()
    {
        static Answer Path(double ground) => Given.Levels(("LA", Given.Flat(40, 8)))
            .And(FormattableString.Invariant(
                $$"""{"paths": {"left": {"Adiv": 56.6, "Aground": [0, {{ground}}], "Aboundary": [0, {{ground}}] } } }"""));
        using var reports = new Written(Given.Run(Given.Suite([Given.Case(Given.OctaveRule, Path(-1))]), _ => Path(-1.5)));

        reports.Html.ShouldContain("<dt>First wrong step</dt><dd>paths/left/Aground differs by up to -0.50.</dd><dt>");
        reports.Html.ShouldContain(
            "<details open><summary>Intermediate values of the path left: 3 of 3 answered, 2 off</summary>");
    }

    [Test]
    public void Declaration_Cnossos_HasEveryCaseItsCaveatsAndNoClaimOnWhatWasNotAnswered()
    {
        IEnumerable<CaseRecord> cases =
            Propagation.Cases.Select(each => new CaseRecord(each, [Answer.FromLevels(each.Main.Expected.Levels)], 0, Given.Time));
        using var reports = new Written(
            new RunRecord(AllFamilies.List, Given.Product, [], [Propagation.Info], cases) { Timing = Given.Time });

        string form = reports.Html.Split("<section class='declaration'")[1];
        form.ShouldContain("28 of 28 cases conform.");
        form.ShouldContain("<th scope='row'>TC07</th><td>yes</td><td>not answered</td>");
        form.ShouldContain("<th scope='row'>TC07</th><td>not reported</td>");
        form.Split("Lower limit").Length.ShouldBe(29);
        Propagation.Info.Caveats.ShouldAllBe(caveat => form.Contains(Markup.Escape(caveat)));
        form.ShouldContain("<dt>Signature</dt><dd></dd>");
    }

    [Test]
    public void Declaration_Nord2000WithAttention_SaysSoAndAsksWhatWasFound()
    {
        using var reports = new Written(Given.Run(0, 0.75));

        string form = reports.Html.Split("<section class='declaration'")[1];
        form.ShouldContain("Under RL 18-18 §6.");
        form.ShouldContain("2 of 2 cases conform, 1 of them with attention.");
        form.ShouldContain("looking into the 1 case marked for attention");
    }

    [Test]
    public void Declaration_ASuiteThatConformsButDoesNotCertify_HasNone()
    {
        Suite suite = Given.Suite(1);
        using var reports = new Written(
            Given.Run(suite with { Info = suite.Info with { ReasonsNotToCertify = ["They are replicas."] } }, Given.Outcomes(0)));

        reports.Html.ShouldContain("Conforms</span></p><p><b>Does not certify.</b> They are replicas.");
        reports.Html.ShouldNotContain("Declaration of conformity");
    }
}
