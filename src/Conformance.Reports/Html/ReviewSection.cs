using Conformance.Harness.Records;

namespace Conformance.Reports.Html;

/// <summary>What checking the record against the reader's own references found.</summary>
internal static class ReviewSection
{
    private const int MaxRows = 1000;

    public static bool IsShown(Review review) => review.Findings.Count + review.Warnings.Count > 0;

    public static void Write(Markup html, RunRecord run)
    {
        if (!IsShown(run.Review))
        {
            return;
        }

        HashSet<string> cases = [.. run.Cases.Select(record => record.Id)];
        html.Add($"<section id='review'><h2>Check against the references</h2>")
            .Add($"<p class='aside'>A finding is something that was changed or dropped. A warning proves nothing.</p>")
            .Table("gate", "Suite or case", "Kind", "Details");
        void Rows(string kind, IReadOnlyList<Remark> remarks)
        {
            foreach (Remark remark in remarks.Take(MaxRows))
            {
                Markup name = cases.Contains(remark.Id) ? Pieces.Link(remark.Id) : new Markup().Add($"{remark.Id}");
                html.Add($"<tr><th scope='row'>{name}</th><td>{kind}</td><td>{remark.Message}</td></tr>");
            }

            if (remarks.Count > MaxRows)
            {
                html.Add($"<tr><td colspan='3'>And {remarks.Count - MaxRows} more, on the terminal.</td></tr>");
            }
        }

        Rows("finding", run.Review.Findings);
        Rows("warning", run.Review.Warnings);
        html.EndTable().Add($"</section>\n");
    }
}
