using Conformance.Harness;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;
using Conformance.Reports.Statements;

namespace Conformance.Cli.Output;

/// <summary>What a run prints last: the cases that did not pass, each suite's verdict, and what that does not claim.</summary>
internal static class ClosingSummary
{
    private const int MaxLines = 20;
    private const int MaxLogs = 2;

    public static void Write(TextWriter output, RunRecord run)
    {
        output.WriteLine(UserText.Printable(run.Product.Label));
        if (run.Product.FacadeCorrection > 0)
        {
            string correction = Words.Number(run.Product.FacadeCorrection);
            output.WriteLine($"Façade correction: {correction} dB was taken off the city cases' answers (RL 18-18 §4).");
        }

        WriteSome(output, [.. run.Findings()
            .Where(record => record.Answers.Count > 0)
            .Select(record => new[] { record.Verdict.Name(), record.Id, record.Message?.Split('\n')[0] ?? "" })]);
        WriteLastOutput(output, run);
        output.WriteLine();
        SuiteTable.Write(output, run);
        foreach (Fact notice in Notices.Of(run))
        {
            output.WriteLine(UserText.Printable($"{notice.Name}: {notice.Value}"));
        }

        WriteSome(output, [.. Rows("finding", run.Review.Findings), .. Rows("warning", run.Review.Warnings)], int.MaxValue);
        foreach (Diagnosis diagnosis in run.Diagnoses)
        {
            output.WriteLine(
                UserText.Printable($"\nLikely cause in {diagnosis.Suite}: {diagnosis.Summary}\n  {diagnosis.Evidence}"));
        }

        WriteNotes(output, run.Gate.Notes, withBands: false);
    }

    /// <summary>The gate's notes, those that block first: a few in brief, or all with their bands.</summary>
    public static void WriteNotes(TextWriter output, IEnumerable<GateNote> notes, bool withBands)
    {
        IEnumerable<string[]> Rows(GateNote note) => note.Message.Split('\n')
            .Take(withBands ? int.MaxValue : 1)
            .Select((line, index) => index == 0 ? new[] { note.Kind.Name(), note.CaseId, line } : ["", "", $"  {line}"]);

        string[][] rows = [.. notes.OrderByDescending(note => note.Blocks).SelectMany(Rows)];
        WriteSome(output, rows, withBands ? int.MaxValue : MaxLines);
    }

    // One cause usually breaks many cases, so each kind of error shows its output once.
    private static void WriteLastOutput(TextWriter output, RunRecord run)
    {
        foreach (CaseRecord record in run.Cases.Where(record => record.Verdict == Verdict.Error && record.Log().Length > 0)
            .DistinctBy(record => record.Message).Take(MaxLogs))
        {
            output.WriteLine($"\nThe adapter's last output in {UserText.Printable(record.Id)}:");
            foreach (string line in UserText.LastLines(record.Log()))
            {
                output.WriteLine($"  | {line}");
            }
        }
    }

    private static IEnumerable<string[]> Rows(string kind, IEnumerable<Remark> remarks) =>
        remarks.Select(remark => new[] { kind, remark.Id, remark.Message });

    private static void WriteSome(TextWriter output, string[][] rows, int max = MaxLines)
    {
        if (rows.Length > 0)
        {
            output.WriteLine();
            TextTable.Write(output, rows.Take(max));
        }

        if (rows.Length > max)
        {
            output.WriteLine($"and {rows.Length - max} more, in the reports");
        }
    }
}
