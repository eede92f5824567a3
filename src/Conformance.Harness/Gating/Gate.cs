using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Gating;

/// <summary>What decides a CI job beside the verdicts: <c>--strict</c>, a baseline and known deviations.</summary>
/// <param name="IsStrict">Whether attention blocks too.</param>
/// <param name="Baseline">The product and version that the run was compared with; null for none.</param>
/// <param name="Notes">What the comparison and the list of known deviations found.</param>
internal sealed record Gate(bool IsStrict, string? Baseline, IReadOnlyList<GateNote> Notes)
{
    private readonly Dictionary<string, GateNote> accepted =
        Notes.Where(note => note.Kind is GateNoteKind.Accepted or GateNoteKind.Outdated)
            .DistinctBy(note => note.CaseId).ToDictionary(note => note.CaseId);

    /// <summary>Each once, and in an order that does not depend on how the run was split.</summary>
    public IReadOnlyList<GateNote> Notes { get; } =
        [.. Notes.Distinct().OrderBy(note => CaseId.SortKey(note.CaseId), StringComparer.Ordinal).ThenBy(note => note.Kind)];

    public static Gate None { get; } = new(IsStrict: false, null, []);

    /// <summary>The note by which this case is a known deviation within its bound; null if it is not.</summary>
    public GateNote? Acceptance(string caseId) => accepted.GetValueOrDefault(caseId);

    /// <summary>Whether this case's verdict turns the job red. No list excuses an error.</summary>
    public bool Blocks(CaseRecord record) => record.Verdict switch
    {
        Verdict.Pass => false,
        Verdict.Attention when !IsStrict => false,
        Verdict.Error => true,
        _ => Acceptance(record.Id) is null,
    };

    /// <summary>Whether a suite's mixed readings turn the job red, as attention does. A listed case is excused.</summary>
    public bool BlocksReadings(SuiteRecord suite) =>
        IsStrict && suite.Readings is { IsMixed: true }
        && SuiteReadings.AreMixed(suite.Cases.Where(record => Acceptance(record.Id) is null));
}

/// <summary>One finding of the gate about one case, or one suite. Further lines of the message give the bands.</summary>
internal sealed record GateNote(string CaseId, GateNoteKind Kind, string Message)
{
    public bool Blocks => Kind >= GateNoteKind.Regressed;
}

/// <summary>From <see cref="Regressed"/> on, a note turns the job red.</summary>
internal enum GateNoteKind
{
    /// <summary>A known deviation, within its bound.</summary>
    Accepted,

    /// <summary>A known deviation that is still there, but that an open reading now allows.</summary>
    Outdated,

    /// <summary>Not in the baseline.</summary>
    Added,
    Improved,

    /// <summary>Levels changed, within any <c>--max-drift</c>.</summary>
    Moved,

    /// <summary>A worse verdict than in the baseline.</summary>
    Regressed,

    /// <summary>In the baseline, but no longer run or answered.</summary>
    Lost,

    /// <summary>Levels changed by more than <c>--max-drift</c>.</summary>
    Drifted,

    /// <summary>A known deviation that has grown past its bound or changed its kind.</summary>
    Exceeded,

    /// <summary>An entry of the known deviations that no longer applies.</summary>
    Stale,
}
