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
    private const int MaxEntries = 20;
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
            .Select(record => Rows(record.Verdict.Name(), record.Id, record.Brief()))]);
        WriteLastOutput(output, run);
        output.WriteLine();
        SuiteTable.Write(output, run);
        foreach (Fact notice in Notices.Of(run))
        {
            output.WriteLine(UserText.Printable($"{notice.Name}: {notice.Value}"));
        }

        foreach (SuiteRecord suite in run.Suites.Where(suite => suite.Readings is { IsPlain: false }))
        {
            output.WriteLine(UserText.Printable($"\n{suite.Id}: {suite.ReadingsFit()}"));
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
        IEnumerable<string> Lines(GateNote note) => note.Message.Split('\n').Take(withBands ? int.MaxValue : 1);

        WriteSome(
            output,
            [.. notes.OrderByDescending(note => note.Blocks).Select(note => Rows(note.Kind.Name(), note.CaseId, Lines(note)))],
            withBands ? int.MaxValue : MaxEntries);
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

    private static IEnumerable<IEnumerable<string[]>> Rows(string kind, IEnumerable<Remark> remarks) =>
        remarks.Select(remark => Rows(kind, remark.Id, [remark.Message]));

    private static IEnumerable<string[]> Rows(string kind, string id, IEnumerable<string> lines) =>
        lines.Select((line, index) => index == 0 ? new[] { kind, id, line } : ["", "", $"  {line}"]);

    private static void WriteSome(TextWriter output, IEnumerable<string[]>[] entries, int max = MaxEntries)
    {
        if (entries.Length > 0)
        {
            output.WriteLine();
            TextTable.Write(output, entries.Take(max).SelectMany(rows => rows));
        }

        if (entries.Length > max)
        {
            output.WriteLine($"and {entries.Length - max} more, in the reports");
        }
    }
}
