using System.Text;
using Conformance.Harness;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Ci;

/// <summary>summary.md: the run as a comment on a pull request, the most important first.</summary>
internal sealed class MarkdownSummary
{
    /// <summary>GitHub refuses a comment of more than 65,536 characters.</summary>
    public const int Longest = 60_000;

    private const int MaxRows = 25;
    private const int MaxTextLength = 600;

    private readonly StringBuilder text = new();
    private readonly RunRecord run;

    private MarkdownSummary(RunRecord run) => this.run = run;

    public static string Write(RunRecord run)
    {
        var summary = new MarkdownSummary(run);
        summary.WriteVerdicts();
        summary.WriteFindings();
        summary.WriteSuites();
        string whole = summary.text.ToString();
        return whole.Length <= Longest
            ? whole
            : $"{whole[..whole.LastIndexOf('\n', Longest - 100)]}\n\n**Cut short here. report.html has the rest.**\n";
    }

    /// <summary>Others' text on one line, with nothing left in it that could be markup, a link or a mention.</summary>
    public static string Escape(string value)
    {
        var escaped = new StringBuilder();
        foreach (Rune letter in UserText.Truncate(value.ReplaceLineEndings(" "), MaxTextLength).EnumerateRunes())
        {
            escaped.Append(letter.Value switch
            {
                '<' => "&lt;",
                '>' => "&gt;",
                '&' => "&amp;",
                '@' or '#' => $"{letter}&#8203;",
                '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' => $"\\{letter}",
                _ => Markup.IsUnfit(letter) ? " " : letter.ToString(),
            });
        }

        return escaped.Replace("://", ":&#8203;//").Replace("www.", "www&#8203;.").ToString();
    }

    private void WriteVerdicts()
    {
        var headline = new Headline(run);
        Paragraph($"## {Escape(run.Product.Label)}: {headline.Short}");
        if (run.Stop is { } stop)
        {
            Paragraph($"**The run stopped.** {Escape(stop.Message)}");
        }

        Paragraph($"{Escape(headline.Certification)} {Escape(headline.LeftOut)}");
        string[] heads = ["Suite", "Verdict", "Certifies", "Cases", "Worst deviation"];
        Table(heads, int.MaxValue, run.ByImportance().ConvertAll(suite => new[]
        {
            suite.Id,
            suite.Verdict.Phrase(),
            suite.Certifies ? "yes" : $"no. {string.Join(' ', suite.NotCertifying)}",
            suite.Counts(),
            suite.Worst is { } worst ? $"{worst.Describe()}, in {worst.CaseId[(suite.Id.Length + 1)..]}" : "none compared",
        }));
        List([
            .. run.ByImportance().Where(suite => suite.Readings is not null)
                .Select(suite => new Fact(suite.Id, suite.ReadingsFit()!)),
            .. Facts.OfRun(run),
        ]);
    }

    private void WriteFindings()
    {
        if (run.Findings() is { Count: > 0 } findings)
        {
            Paragraph("### Cases that did not pass");
            Table(["Case", "Verdict", "Why", "Provenance"], MaxRows, findings.ConvertAll(record => new[]
            {
                record.Id,
                record.Verdict.Name() + (run.Gate.Acceptance(record.Id) is null ? "" : $" ({Outcome.Known})"),
                string.Join(' ', record.Brief()),
                record.Case.Provenance.Name(),
            }));
        }

        foreach (Diagnosis diagnosis in run.Diagnoses)
        {
            Paragraph($"**Likely cause in {Escape(diagnosis.Suite)}:** {Escape(diagnosis.Summary)} {Escape(diagnosis.Evidence)}");
        }

        if (run.Gate.Notes.Count > 0)
        {
            Paragraph($"### Gate: {(ExitCode.Of(run) == ExitCode.Success ? "passed" : "blocked")}");
            Table(["Case", "Finding", "Blocks", "Details"], MaxRows, [.. run.Gate.Notes.OrderByDescending(note => note.Blocks)
                .Select(note => new[] { note.CaseId, note.Kind.Name(), note.Blocks ? "yes" : "no", note.Message })]);
        }

        if (run.Suites.Any(suite => suite.NotChecked.Count > 0))
        {
            Paragraph("### Not checked");
            List(run.ByImportance().SelectMany(suite => suite.NotChecked.Select(omission => new Fact(suite.Id, omission))));
        }
    }

    private void WriteSuites()
    {
        Paragraph("<details><summary>References, caveats and the cases’ notes</summary>");
        foreach (SuiteRecord suite in run.ByImportance())
        {
            Paragraph($"#### {Escape(suite.Id)}: {Escape(suite.Info.Title)}");
            List<Fact> notes = Facts.Notes(suite);
            List([.. Facts.Sources(suite), .. notes.Take(MaxRows)]);
            More(notes.Count - MaxRows);
        }

        text.Append("</details>\n");
    }

    private void Paragraph(string markdown) => text.Append(markdown).Append("\n\n");

    private void List(IEnumerable<Fact> facts) =>
        Paragraph(string.Join('\n', facts.Select(fact => $"- **{Escape(fact.Name)}:** {Escape(fact.Value)}")));

    private void Table(string[] heads, int max, List<string[]> rows)
    {
        IEnumerable<string[]> lines = [heads, Array.ConvertAll(heads, _ => "---"), .. rows.Take(max)];
        Paragraph(string.Join('\n', lines.Select(cells => $"| {string.Join(" | ", cells.Select(Escape))} |")));
        More(rows.Count - max);
    }

    private void More(int count)
    {
        if (count > 0)
        {
            Paragraph($"And {count} more, in report.html.");
        }
    }
}
