using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Model.IO;
using Conformance.Reports.Charts;
using Conformance.Reports.Drawings;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>One case in full: why it has its verdict, where it comes from, its drawings and every level.</summary>
internal static class CaseDetails
{
    private const int MaxInputLength = 6000;

    public static void Write(Markup html, RunRecord run, CaseRecord record, CaseFigures figures, IEnumerable<GateNote> notes)
    {
        html.Add($"<h5>{record.Id}{record.Subtitle(": ")}</h5>");
        if (record.Message is not null)
        {
            html.Add($"<p class='note text {record.Verdict.Name()}'>{record.Message}</p>");
        }

        html.Particulars([
            .. figures.Steps.SelectMany(steps => steps.FirstWrong()),
            .. notes.Select(note => new Fact("Gate", $"{note.Kind.Name()}: {note.Message}")),
            .. Facts.OfCase(run, record),
        ]);
        Draw(html, [.. figures.Geometry, .. new[] { figures.Totals }.OfType<Picture>()]);
        LevelTables.Totals(html, [.. record.Checks.Where(check => check is { IsPath: false, Axis: null })]);
        foreach (Check check in record.Checks.Where(check => check is { IsPath: false, Axis: not null }))
        {
            html.Add($"<h6>{check.Name} {check.Tag()} ")
                .Add($"<small>{(check.Tolerance.Role == Role.Shown ? "" : check.Tolerance.Describe())}</small></h6>");
            Draw(html, figures.Spectra.GetValueOrDefault(check.Name) ?? []);
            LevelTables.Spectrum(html, check, withLimits: false);
        }

        if (record.Checks.Where(check => check.IsPath).ToList() is [var first, ..] paths)
        {
            html.Add($"<h6>Single paths <small>deviations in dB; {first.Tolerance.Describe()}</small></h6>");
            LevelTables.Paths(html, paths);
        }

        foreach (Steps steps in figures.Steps)
        {
            StepTable.Write(html, steps);
        }

        string input = Json.ToText(record.Case.Main.Input);
        html.Add(
            $"<details><summary>Input{(input.Length > MaxInputLength ? ", cut short: run.json has it whole" : "")}</summary>")
            .Add($"<pre>{UserText.Truncate(input, MaxInputLength)}</pre></details>");
        if (record.Log() is { Length: > 0 } log)
        {
            html.Add($"<details><summary>The adapter’s log</summary><pre>{log}</pre></details>");
        }
    }

    private static void Draw(Markup html, Picture[] pictures)
    {
        if (pictures.Length > 0)
        {
            html.Add($"<div class='figures'>");
            Array.ForEach(pictures, picture => html.Add($"{picture.Svg}"));
            html.Add($"</div>");
        }
    }
}
