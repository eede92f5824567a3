using Conformance.Harness.Records;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>report.html, the page of a run.</summary>
internal static class HtmlReport
{
    public static void Write(TextWriter output, RunRecord run, CaseBodies bodies)
    {
        var headline = new Headline(run);
        var page = new HtmlPage($"{run.Product.Label}: {headline.Short}", "report.js");
        Markup html = page.Start();
        Overview.Write(html, run, headline);
        ReviewSection.Write(html, run);
        Findings.Write(html, run);
        ReadingsSection.Write(html, run);
        DeviationMap.Write(html, output, run, bodies);
        Overview.WriteSources(html, run);
        foreach (SuiteRecord suite in headline.Certifying)
        {
            DeclarationForm.Write(html, run, suite);
        }

        page.Finish(html, output, bodies.WritePacks);
    }
}
