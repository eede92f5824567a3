using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Harness.Gating;

/// <summary>An accepted deviation. It is bound to how the case goes wrong, so that it cannot hide another fault.</summary>
/// <param name="CaseId">One case.</param>
/// <param name="Verdict">The verdict that is accepted; never pass or error.</param>
/// <param name="Reason">Why it is accepted.</param>
/// <param name="Bounds">The largest accepted deviation in dB, for each quantity that is past its limit.</param>
/// <param name="Unanswered">How many judged totals and bands have no answer.</param>
internal sealed record KnownDeviation(
    string CaseId, Verdict Verdict, string Reason, IReadOnlyDictionary<string, double> Bounds, int Unanswered = 0)
{
    /// <summary>Whether the bounds are from the nearest open reading. An entry from before the case had any is not.</summary>
    public bool IsByNearestReading { get; init; }

    /// <summary>The entry that accepts this case as it is, with each bound rounded up to 0.01 dB.</summary>
    public static KnownDeviation For(CaseRecord record, string reason) => new(
        record.Id,
        record.Verdict,
        reason,
        new OrderedDictionary<string, double>(OffLimits(record.Alone())
            .Select(check => KeyValuePair.Create(check.Name, RoundUp(Size(check))))),
        CountUnanswered(record))
    {
        IsByNearestReading = record.Fits is not null,
    };

    public GateNote Apply(CaseRecord record)
    {
        GateNote note = Compare(record.Alone());

        // A job must not turn red because the suite gained open readings while the product stayed as it was.
        bool holdsAsWritten = note.Blocks && !IsByNearestReading && !Compare(record.WithoutReadings()).Blocks;
        return !holdsAsWritten ? note
            : record.Verdict == Verdict ? Note(GateNoteKind.Accepted, Reason)
            : Note(GateNoteKind.Outdated, $"Listed as {Verdict.Name()}, but is now {record.Verdict.Name()} by an open reading.");
    }

    private GateNote Compare(CaseRecord record)
    {
        if (record.Verdict != Verdict)
        {
            string change = $"Listed as {Verdict.Name()}, but is now {record.Verdict.Name()}.";
            return record.Verdict is Verdict.Pass or Verdict.Attention
                ? Note(GateNoteKind.Stale, change)
                : Note(GateNoteKind.Exceeded, change);
        }

        int unanswered = CountUnanswered(record);
        if (unanswered != Unanswered)
        {
            return Note(
                unanswered > Unanswered ? GateNoteKind.Exceeded : GateNoteKind.Stale,
                $"Listed with {Words.Plural(Unanswered, "unanswered value")}, but now has {unanswered}.");
        }

        Check[] off = [.. OffLimits(record)];
        foreach (Check check in off)
        {
            if (!Bounds.TryGetValue(check.Name, out double bound))
            {
                return Note(GateNoteKind.Exceeded, $"The entry has no bound for {check.Name}: {check.Describe()}.");
            }

            if (!Tolerance.IsWithin(Size(check), bound))
            {
                return Note(GateNoteKind.Exceeded, $"Past the entry's bound of {Words.Number(bound)} dB: {check.Describe()}.");
            }
        }

        return Bounds.Keys.Except(off.Select(check => check.Name)).FirstOrDefault() is { } mended
            ? Note(GateNoteKind.Stale, $"The entry has a bound for {mended}, which is not past its limit.")
            : Note(GateNoteKind.Accepted, Reason);
    }

    private static IEnumerable<Check> OffLimits(CaseRecord record) =>
        record.Checks.Where(check => check.Verdict > Verdict.Pass).DistinctBy(check => check.Name);

    private static int CountUnanswered(CaseRecord record) =>
        record.Checks.SelectMany(check => check.Bands).Count(band => band.Verdict == Verdict.Missing);

    // A program may answer the largest double for "no value", which has no hundredths and cannot be multiplied.
    private static double RoundUp(double size) => size > 1e6 ? size : Math.Ceiling(Math.Round(size * 100, 8)) / 100;

    private static double Size(Check check) => check.Bands
        .Where(band => band.Verdict != Verdict.Pass)
        .Select(band => Math.Abs(band.Deviation ?? 0))
        .DefaultIfEmpty()
        .Max();

    private GateNote Note(GateNoteKind kind, string message) =>
        new(CaseId, kind, kind is GateNoteKind.Stale or GateNoteKind.Outdated
            ? $"{message} Update the list with 'conformance known'."
            : message);
}
