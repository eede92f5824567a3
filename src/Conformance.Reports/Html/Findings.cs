using Conformance.Harness;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;

namespace Conformance.Reports.Html;

/// <summary>The diagnoses and the gate's notes. Neither is part of a verdict.</summary>
internal static class Findings
{
    private const int MaxNotes = 200;

    public static void Write(Markup html, RunRecord run)
    {
        if (run.Diagnoses.Count > 0)
        {
            html.Add($"<section id='causes'><h2>Likely causes</h2>")
                .Add($"<p class='aside'>Read from the pattern of deviations. A hint, and no part of a verdict.</p>");
            foreach (Diagnosis diagnosis in run.Diagnoses)
            {
                html.Add($"<div class='note'><p><b>{diagnosis.Suite}.</b> {diagnosis.Summary}</p>")
                    .Add($"<p class='aside'>{diagnosis.Evidence}</p></div>");
            }

            html.Add($"</section>\n");
        }

        if (run.Gate.Notes.Count > 0)
        {
            WriteGate(html, run);
        }
    }

    private static void WriteGate(Markup html, RunRecord run)
    {
        HashSet<string> selected = [.. run.Cases.Select(record => record.Id)];
        html.Add($"<section id='gate'><h2>Gate: {(ExitCode.Of(run) == ExitCode.Success ? "passed" : "blocked")}</h2>")
            .Add($"<p class='aside'>The gate decides a CI job. An accepted deviation keeps the job green ")
            .Add($"and changes no verdict.</p>")
            .Table("gate", "Case", "Finding", "Blocks", "Details");
        foreach (GateNote note in run.Gate.Notes.OrderByDescending(note => note.Blocks).Take(MaxNotes))
        {
            Markup name = selected.Contains(note.CaseId) ? Pieces.Link(note.CaseId) : new Markup().Add($"{note.CaseId}");
            html.Add($"<tr><th scope='row'>{name}</th><td>{note.Kind.Name()}</td><td>{(note.Blocks ? "yes" : "no")}</td>")
                .Add($"<td>{note.Message}</td></tr>");
        }

        html.EndTable();
        if (run.Gate.Notes.Count > MaxNotes)
        {
            html.Add($"<p>And {run.Gate.Notes.Count - MaxNotes} more, with their cases and in run.json.</p>");
        }

        html.Add($"</section>\n");
    }
}
