using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Reports.Statements;

internal enum TestStatus
{
    Passed,
    Skipped,
    Failed,
    Broken,
}

/// <summary>A case, or something about the run that no case shows, as a test tool sees it.</summary>
/// <param name="Suite">The suite's id, or <c>run</c>.</param>
/// <param name="Name">The case's id, or what else it is about.</param>
/// <param name="Status">Failed where the tool exits 1, and broken where it exits 3.</param>
/// <param name="Kind">A verdict's name, or one of the constants here.</param>
/// <param name="Message">Starts with the kind and a colon; empty for a plain pass.</param>
internal sealed record Outcome(string Suite, string Name, TestStatus Status, string Kind, string Message)
{
    public const string DipShift = "dip shift";
    public const string Known = "known deviation";
    public const string Gate = "gate";
    public const string NotRun = "not run";
    public const string Stopped = "stopped";
}

/// <summary>Turns verdicts and the gate's notes into tests that are red exactly where the exit code is.</summary>
internal sealed class Outcomes(Gate gate)
{
    /// <summary>The suite of what concerns the whole run.</summary>
    public const string WholeRun = "run";

    private const int MaxFindings = 100;

    private readonly ILookup<string, GateNote> notes = gate.Notes.ToLookup(note => note.CaseId);

    public IEnumerable<GateNote> Notes(CaseRecord record) => notes[record.Id];

    public Outcome Of(CaseRecord record)
    {
        string verdict = record.Verdict == Verdict.Pass && record.HasDipShift ? Outcome.DipShift : record.Verdict.Name();
        List<string> lines = [.. Notes(record).OrderByDescending(note => note.Blocks).Select(Describe)];
        (TestStatus status, string kind) = record.Verdict == Verdict.Error ? (TestStatus.Broken, verdict)
            : gate.Blocks(record) ? (TestStatus.Failed, verdict)
            : Notes(record).Any(note => note.Blocks) ? (TestStatus.Failed, Outcome.Gate)
            : record.Verdict != Verdict.Pass && gate.Acceptance(record.Id) is not null ? (TestStatus.Skipped, Outcome.Known)
            : Notes(record).Any(note => note.Kind == GateNoteKind.Outdated) ? (TestStatus.Passed, Outcome.Known)
            : (TestStatus.Passed, verdict);
        if (record.Message is not null || record.Verdict != Verdict.Pass)
        {
            lines.Add($"{verdict}: {record.Message}");
        }

        string message = string.Join('\n', lines.OrderByDescending(line => line.StartsWith(kind, StringComparison.Ordinal)));
        return new(record.Case.SuiteId, record.Id, status, kind, message);
    }

    /// <summary>
    /// Cases that were left out, findings of the gate on such cases, and a stop: without these, a part would look whole.
    /// </summary>
    public static List<Outcome> Remarks(RunRecord run)
    {
        List<Outcome> remarks = [.. run.Suites.Where(suite => suite.NotSelected.Count > 0)
            .Select(suite => LeftOut(suite.Id, suite.NotSelected, suite.Info.CaseIds.Count))];
        remarks.AddRange(run.Suites.Where(suite => suite.Readings is { IsMixed: true }).Select(suite => Mixed(suite, run.Gate)));
        HashSet<string> selected = [.. run.Cases.Select(record => record.Id)];
        remarks.AddRange(run.Gate.Notes.Where(note => note.Blocks && !selected.Contains(note.CaseId))
            .GroupBy(note => note.CaseId, Describe)
            .Select(lines => new Outcome(WholeRun, lines.Key, TestStatus.Failed, Outcome.Gate, string.Join('\n', lines))));
        if (run.Shortfall is { } shortfall)
        {
            string message = $"{Outcome.Gate}: {shortfall}";
            remarks.Add(new(WholeRun, "Part of the run is absent", TestStatus.Failed, Outcome.Gate, message));
        }

        if (run.Review.Summary is { } summary)
        {
            string findings = string.Concat(run.Review.Findings.Take(MaxFindings).Select(each => $"\n{each.Id}: {each.Message}"));
            remarks.Add(new(
                WholeRun, "The record does not verify", TestStatus.Failed, Outcome.Gate, $"{Outcome.Gate}: {summary}{findings}"));
        }

        if (run.Problems is { Count: > 0 } problems)
        {
            string message = $"{Outcome.NotRun}: {Problem.Describe(problems)}";
            remarks.Add(new(WholeRun, "Some cases could not be read", TestStatus.Broken, Outcome.NotRun, message));
        }

        if (run.Stop is { } stop)
        {
            remarks.Add(
                new(WholeRun, "The run stopped", TestStatus.Broken, Outcome.Stopped, $"{Outcome.Stopped}: {stop.Message}"));
        }

        return remarks;
    }

    public static string NameOfReadings(string suite) => $"{suite}: one combination of readings";

    /// <summary>What a suite's open readings amount to as a test of their own.</summary>
    public static Outcome OfReadings(SuiteRecord suite, Gate gate) =>
        gate.Notes.FirstOrDefault(note => note.CaseId == suite.Id) is { } note
            ? new(suite.Id, NameOfReadings(suite.Id), TestStatus.Failed, Outcome.Gate, $"{Describe(note)}\n{suite.ReadingsFit()}")
        : suite.Readings is { IsMixed: true } ? Mixed(suite, gate)
        : new(suite.Id, NameOfReadings(suite.Id), TestStatus.Passed, Verdict.Pass.Name(), "");

    private static Outcome Mixed(SuiteRecord suite, Gate gate) => new(
        suite.Id,
        NameOfReadings(suite.Id),
        gate.BlocksReadings(suite) ? TestStatus.Failed : TestStatus.Passed,
        Verdict.Attention.Name(),
        $"{Verdict.Attention.Name()}: {suite.ReadingsFit()}");

    // One entry for them all: one for each would clash with the same case's result from another shard.
    private static Outcome LeftOut(string suite, IReadOnlyList<string> ids, int total) => new(
        suite,
        $"{suite}: cases that were not run",
        TestStatus.Skipped,
        Outcome.NotRun,
        $"{Outcome.NotRun}: {ids.Count} of {Words.Plural(total, "case")} ({Words.List(ids)}), so this run "
            + $"cannot show that the product conforms.");

    private static string Describe(GateNote note) =>
        note.Kind is GateNoteKind.Accepted or GateNoteKind.Outdated
            ? $"{Outcome.Known}: {note.Message}"
            : $"{Outcome.Gate}: {note.Kind.Name()}: {note.Message}";
}
