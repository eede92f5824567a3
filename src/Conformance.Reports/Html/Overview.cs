using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>The first screen: which product, against which references, what verdict, and what was not checked.</summary>
internal static class Overview
{
    // Each case has its own notes too; these are for paper, where most cases stay closed.
    private const int MaxNotes = 40;

    public static void Write(Markup html, RunRecord run, Headline headline)
    {
        html.Add($"<header>\n<div class='masthead'><p>Conformance report</p><nav aria-label='Contents'>");
        foreach (Fact section in Sections(run, headline))
        {
            html.Add($"<a href='#{section.Name}'>{section.Value}</a>");
        }

        html.Add($"</nav></div>\n<h1><bdi>{run.Product.Name}</bdi> <span>version <bdi>{run.Product.Version}")
            .Add($"</bdi></span></h1>\n<div class='lead'>")
            .Add($"<div class='verdict {headline.Verdict.Style()}'>")
            .Add($"<p class='word'>{Pieces.Tag(headline.Verdict.Style(), headline.Word.Capitalised())}</p>")
            .Add($"<p><b>{headline.Claim}</b> {headline.Reasons}</p>");
        if (run.Stop is { } stop)
        {
            html.Add($"<p class='text'><b>The run stopped.</b> {stop.Message}</p>");
        }

        List<Fact> notices = Notices.Of(run);
        notices.ForEach(notice => html.Add($"<p><b>{notice.Name}.</b> {notice.Value}</p>"));
        html.Add($"<p>Cases: {Wording.Counts(run.Suites)}. {headline.LeftOut}</p></div>")
            .Particulars(Facts.OfRun(run).Except(notices).Where(fact => fact.Name is not ("Product" or "Version" or "Stopped")))
            .Add($"</div>\n</header>\n<section id='verdicts' aria-label='Verdicts by suite'>")
            .Table("suites", "Suite and reference files", "Verdict", "Cases", "Not checked");
        run.ByImportance().ForEach(suite => WriteSuite(html, suite));
        html.EndTable().Add($"</section>\n");
    }

    public static void WriteSources(Markup html, RunRecord run)
    {
        html.Add($"<section id='sources'><h2>Sources and caveats</h2>\n");
        foreach (SuiteRecord suite in run.ByImportance())
        {
            html.Add($"<h3>{suite.Info.Title} <small>{suite.Id}</small></h3>")
                .Particulars(
                    [.. Facts.Sources(suite), .. Facts.Notes(suite).Take(MaxNotes), .. Facts.Warnings(suite).Take(MaxNotes)])
                .Raw("\n");
        }

        html.Add($"<p class='aside'>Everything here is drawn from run.json, which <code>conformance verify</code> judges again. ")
            .Add($"Published values were read from the publication, second-hand ones from another’s copy of it, ")
            .Add($"derived ones were worked out from the method, and user-supplied ones were read from ")
            .Add($"the files named.</p></section>\n");
    }

    private static List<Fact> Sections(RunRecord run, Headline headline)
    {
        Fact?[] sections =
        [
            ReviewSection.IsShown(run.Review) ? new("review", "Check") : null,
            run.Diagnoses.Count > 0 ? new("causes", "Likely causes") : null,
            run.Gate.Notes.Count > 0 ? new("gate", "Gate") : null,
            new("cases", "Cases"),
            new("sources", "Sources"),
            .. headline.Certifying.Select(suite => new Fact(DeclarationForm.Anchor(suite), $"Declaration: {suite.Id}")),
        ];
        return [.. sections.OfType<Fact>()];
    }

    // Keeps each count on the line of its verdict.
    private static Markup Unbroken(string counts) =>
        new Markup()
            .Raw(string.Join(", ", counts.Split(", ").Select(count => $"<span class='count'>{Markup.Escape(count)}</span>")));

    private static void WriteSuite(Markup html, SuiteRecord suite)
    {
        html.Add($"<tr><th scope='row'><b>{suite.Id}</b> <small>{suite.Info.ProvenanceNames()} values</small>");
        if (suite.Info.Edition is { } edition)
        {
            html.Add($"<p class='aside'>Edition: {edition}</p>");
        }

        foreach (ReferenceFile file in suite.Info.References)
        {
            string differs = file.Edition is not null && file.Edition != suite.Info.Edition ? $" ({file.Edition})" : "";
            html.Add($"<p class='aside'>{file.Name}{differs}, SHA-256 <code>{file.Sha256}</code></p>");
        }

        html.Add($"</th><td>{suite.Verdict.Tag()}<p><b>{(suite.Certifies ? "Certifies." : "Does not certify.")}</b> ")
            .Add($"{string.Join(' ', suite.NotCertifying)}</p></td><td>{Unbroken(suite.Counts())}");
        if (suite.Worst is { } worst)
        {
            html.Add($"<p class='aside'>Worst: {worst.Describe()}, ")
                .Add($"in {Pieces.Link(worst.CaseId, worst.CaseId[(suite.Id.Length + 1)..])}</p>");
        }

        html.Add($"</td><td class='omissions'>");
        foreach (string omission in suite.NotChecked.DefaultIfEmpty("Every expected level was judged."))
        {
            html.Add($"<p>{omission}</p>");
        }

        if (suite.Info.Caveats.Count > 0)
        {
            html.Add($"<p><a href='#sources'>{Words.Plural(suite.Info.Caveats.Count, "caveat")}</a></p>");
        }

        html.Add($"</td></tr>\n");
    }
}
