using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Reports.Charts;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Ci;

/// <summary>
/// badge.svg: the suites on the left and the verdict on the right. Only a run that certifies throughout is green.
/// </summary>
internal static class Badge
{
    public const string Green = "#1b7348";

    public static string Draw(RunRecord run)
    {
        var headline = new Headline(run);
        string colour = headline.Verdict switch
        {
            SuiteVerdict.DoesNotConform => "#b3261e",
            SuiteVerdict.Incomplete => "#6b7280",
            SuiteVerdict.ConformsWithAttention => "#946200",
            _ => headline.AllCertify ? Green : "#1659a5",
        };
        string scope = Picture.Fit(headline.Scope, 260);
        string title = $"{run.Product.Label}, {headline.Scope}: {headline.Short}";
        (double left, double right) = (Width(scope), Width(headline.Short));
        var svg = new Markup()
            .Add($"<svg xmlns='http://www.w3.org/2000/svg' width='{left + right}' height='20' role='img' aria-label='{title}'>\n")
            .Add($"<title>{title}</title>\n<desc>{headline.LeftOut}\n");
        Facts.OfRun(run).ForEach(fact => svg.Add($"{fact.Name}: {fact.Value}\n"));
        foreach (SuiteRecord suite in run.Suites)
        {
            svg.Add($"{suite.Conclusion()} ")
                .Add($"Expected values: {suite.Info.ProvenanceNames()}. ")
                .Add($"{string.Join("; ", suite.Info.References.Select(Facts.Describe))}\n");
        }

        return svg.Add($"</desc>\n<rect width='{left + right}' height='20' rx='3' fill='{colour}'/>")
            .Add($"<path d='M{left} 0H3a3 3 0 0 0-3 3v14a3 3 0 0 0 3 3H{left}z' fill='#3b4350'/>\n")
            .Add($"<g fill='#fff' font-family='Verdana,DejaVu Sans,sans-serif' font-size='11'>")
            .Add($"<text x='7' y='14' textLength='{left - 14}' lengthAdjust='spacingAndGlyphs'>{scope}</text>")
            .Add($"<text x='{left + 7}' y='14' textLength='{right - 14}' lengthAdjust='spacingAndGlyphs'>{headline.Short}")
            .Add($"</text></g>\n</svg>\n")
            .ToString();
    }

    private static double Width(string text) => Math.Round(0.95 * Picture.TextWidth(text)) + 14;
}
