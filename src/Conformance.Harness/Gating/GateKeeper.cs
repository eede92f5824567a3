using Conformance.Harness.Records;
using Conformance.Harness.Suites;

namespace Conformance.Harness.Gating;

/// <summary>Holds a run against its baseline and its known deviations. No verdict changes.</summary>
internal sealed class GateKeeper
{
    public const double MaxDriftLimit = 1000;

    private Dictionary<string, CaseRecord>? earlierCases;
    private Dictionary<string, KnownDeviation>? knownCases;

    public bool IsStrict { get; init; }

    public RunRecord? Baseline { get; init; }

    public double? MaxDrift { get; init; }

    public IReadOnlyList<KnownDeviation>? Known { get; init; }

    /// <summary>Whether a case exists in a suite that the run does not touch, so that a misspelt entry is noticed.</summary>
    public Func<string, bool> ExistsElsewhere { get; init; } = _ => true;

    /// <summary>The run with this gate. What it is not given, a baseline or a list, stays as the record has it.</summary>
    public RunRecord Apply(RunRecord run)
    {
        GateNote[] known = [.. Known is null ? run.Gate.Notes.Where(IsOfKnownList) : ApplyKnown(Known, run)];
        IEnumerable<GateNote> changes = Baseline is null
            ? run.Gate.Notes.Where(note => !IsOfKnownList(note))
            : Compare(Baseline, run);
        string? baseline = Baseline?.Product.Label ?? run.Gate.Baseline;
        return run with { Gate = new Gate(IsStrict || run.Gate.IsStrict, baseline, Combine(known, changes)) };
    }

    /// <summary>The gate as far as it concerns one case.</summary>
    public Gate Apply(CaseRecord record)
    {
        earlierCases ??= Baseline?.Cases.ToDictionary(each => each.Id);
        knownCases ??= Known?.ToDictionary(entry => entry.CaseId);
        GateNote[] known = knownCases?.GetValueOrDefault(record.Id) is { } listed ? [listed.Apply(record)] : [];
        IEnumerable<GateNote> changes =
            earlierCases is null ? [] : Comparison.Between(earlierCases.GetValueOrDefault(record.Id), record, MaxDrift);
        return new Gate(IsStrict, Baseline?.Product.Label, Combine(known, changes));
    }

    /// <summary>The gate as far as it concerns a suite's open readings.</summary>
    public Gate ApplyToReadings(SuiteRecord suite) => new(IsStrict, Baseline?.Product.Label,
    [
        .. suite.Cases.SelectMany(record => Apply(record).Notes),
        .. Baseline is null ? [] : Comparison.OfReadings(Baseline, suite),
    ]);

    // A known deviation is no regression.
    private static GateNote[] Combine(GateNote[] known, IEnumerable<GateNote> changes)
    {
        HashSet<string> accepted = [.. known.Where(note => note.Kind == GateNoteKind.Accepted).Select(note => note.CaseId)];
        return
        [
            .. known,
            .. changes.Select(note => note.Kind == GateNoteKind.Regressed && accepted.Contains(note.CaseId)
                ? note with { Kind = GateNoteKind.Moved }
                : note),
        ];
    }

    private static bool IsOfKnownList(GateNote note) =>
        note.Kind is GateNoteKind.Accepted or GateNoteKind.Outdated or GateNoteKind.Exceeded or GateNoteKind.Stale;

    private IEnumerable<GateNote> Compare(RunRecord baseline, RunRecord run)
    {
        // A case that is another shard's to run is not lost.
        Selection[] split = [.. run.Selections.Where(selection => selection.Shard is not null && !run.IsMerged)];
        HashSet<string> elsewhere = [.. run.Suites
            .SelectMany(suite => suite.NotSelected)
            .Where(id => split.Any(selection => selection.Includes(id)))];
        return Comparison.Between(baseline, run, MaxDrift).Where(note => !elsewhere.Contains(note.CaseId));
    }

    private IEnumerable<GateNote> ApplyKnown(IReadOnlyList<KnownDeviation> entries, RunRecord run)
    {
        Dictionary<string, CaseRecord> records = run.Cases.ToDictionary(record => record.Id);
        var suites = run.Suites.ToDictionary(suite => suite.Id, suite => suite.Info.CaseIds.ToHashSet());
        bool Exists(string id) => suites.GetValueOrDefault(CaseId.SuiteOf(id))?.Contains(id) ?? ExistsElsewhere(id);

        foreach (KnownDeviation entry in entries)
        {
            if (records.GetValueOrDefault(entry.CaseId) is { Answers.Count: > 0 } record)
            {
                yield return entry.Apply(record);
            }
            else if (!Exists(entry.CaseId))
            {
                yield return new GateNote(
                    entry.CaseId, GateNoteKind.Stale, "Listed as a known deviation, but there is no such case.");
            }
        }
    }
}
