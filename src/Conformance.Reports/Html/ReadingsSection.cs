using Conformance.Harness.Records;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>Which open readings fit each suite that has any.</summary>
internal static class ReadingsSection
{
    private const int MaxLinks = 40;

    public static void Write(Markup html, RunRecord run)
    {
        if (run.ByImportance().FindAll(suite => suite.Readings is not null) is not [_, ..] suites)
        {
            return;
        }

        html.Add($"<section id='readings'><h2>Open readings</h2><p class='aside'>Where a method’s text leaves room, a case ")
            .Add($"passes by any reading, within the same limit. <a href='#sources'>The sources</a> say what each means.</p>");
        foreach (SuiteRecord suite in suites)
        {
            html.Add($"<div class='note{(suite.Readings!.IsMixed ? " attention" : "")}'>")
                .Add($"<p><b>{suite.Id}.</b> {suite.ReadingsFit()}</p>");
            if (suite.Readings.IsMixed)
            {
                html.Add($"<p class='aside'>Each names its own:");
                foreach (string id in suite.Readings.Outliers.Take(MaxLinks))
                {
                    html.Add($" {Pieces.Link(id, id[(suite.Id.Length + 1)..])}");
                }

                html.Add($"</p>");
            }

            html.Add($"</div>");
        }

        html.Add($"</section>\n");
    }
}
