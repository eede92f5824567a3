using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Gating;

/// <summary>What moved between two runs, by case and band, also inside the tolerance.</summary>
internal static class Comparison
{
    // Less than this is rounding, as between two processors, unless --max-drift asks for less.
    private const double MinMove = 0.0005;

    public static IEnumerable<GateNote> Between(RunRecord old, RunRecord current, double? maxDrift)
    {
        Dictionary<string, CaseRecord> before = old.Cases.ToDictionary(record => record.Id);
        foreach (CaseRecord record in current.Cases)
        {
            before.Remove(record.Id, out CaseRecord? earlier);
            foreach (GateNote note in Between(earlier, record, maxDrift))
            {
                yield return note;
            }
        }

        foreach (CaseRecord lost in before.Values)
        {
            yield return new(lost.Id, GateNoteKind.Lost, $"Was {lost.Verdict.Name()}, and is no longer run.");
        }

        foreach (GateNote note in current.Suites.SelectMany(suite => OfReadings(old, suite)))
        {
            yield return note;
        }
    }

    /// <summary>A note on the suite if cases that passed by one combination of readings now need several.</summary>
    public static IEnumerable<GateNote> OfReadings(RunRecord old, SuiteRecord suite)
    {
        if (suite.Readings is not { IsMixed: true })
        {
            return [];
        }

        Dictionary<string, CaseRecord> passed =
            old.Cases.Where(record => record.Verdict <= Verdict.Attention).ToDictionary(record => record.Id);
        CaseRecord[] same = [.. suite.Cases.Where(record => passed.ContainsKey(record.Id))];
        return SuiteReadings.AreMixed(same) && !SuiteReadings.AreMixed(same.Select(record => passed[record.Id]))
            ? [new(suite.Id, GateNoteKind.Regressed, "Cases that passed by one combination of open readings now need several.")]
            : [];
    }

    /// <summary>What moved in one case; <paramref name="earlier"/> is null if it is new.</summary>
    public static IEnumerable<GateNote> Between(CaseRecord? earlier, CaseRecord record, double? maxDrift)
    {
        if (earlier is null)
        {
            yield return new(record.Id, GateNoteKind.Added, $"New, {record.Verdict.Name()}.");
            yield break;
        }

        if (earlier.Verdict != record.Verdict)
        {
            GateNoteKind kind = Change(earlier.Verdict, record.Verdict);
            yield return new(record.Id, kind, $"From {earlier.Verdict.Name()} to {record.Verdict.Name()}.");
        }

        if (Drift(earlier, record, maxDrift) is { } drift)
        {
            yield return drift;
        }
    }

    // To stop answering a case that failed is no improvement, and to fail one that was left out is none either.
    private static GateNoteKind Change(Verdict old, Verdict current) => (old, current) switch
    {
        (_, Verdict.Pass) or (not Verdict.Pass, Verdict.Attention) => GateNoteKind.Improved,
        (Verdict.Error, _) => GateNoteKind.Moved,
        (Verdict.Missing, Verdict.Unsupported) or (Verdict.Unsupported, Verdict.Missing) => GateNoteKind.Moved,
        _ => GateNoteKind.Regressed,
    };

    private static GateNote? Drift(CaseRecord old, CaseRecord current, double? maxDrift)
    {
        // The reading that a case is judged by is no change of its reference.
        Dictionary<string, Check> now =
            current.WithoutReadings().Checks.DistinctBy(check => check.Name).ToDictionary(check => check.Name);
        var lines = new List<(double Size, string Summary, string? Bands)>();
        foreach (Check earlier in old.WithoutReadings().Checks.Where(check => check.Answered is not null))
        {
            Check? later = now.GetValueOrDefault(earlier.Name);
            if (later?.Answered?.Values.Count != earlier.Answered!.Values.Count
                || earlier.Answered.Values.Zip(later.Answered.Values).Any(pair => pair is (not null, null)))
            {
                // Its drift cannot be measured, so no bound on drift can hold. A case that is no longer judged has its own note.
                if (current.IsJudged || current.Verdict == old.Verdict)
                {
                    lines.Add((earlier.Verdict is null ? 0 : double.PositiveInfinity, $"{earlier.Name} has lost answers", null));
                }

                continue;
            }

            lines.AddRange(Moves(earlier, later, maxDrift));
            bool isSameReference = (earlier.Expected?.Values ?? []).SequenceEqual(later.Expected?.Values ?? []);
            if (!isSameReference || earlier.Tolerance != later.Tolerance)
            {
                lines.Add((0, $"{earlier.Name} has another reference or limit", null));
            }
        }

        if (old.Case.Readings is { } before && current.Case.Readings?.IsSameAs(before) != true)
        {
            lines.Add((0, "The case has other open readings", null));
        }

        if (lines.Count == 0)
        {
            return null;
        }

        (double size, string summary, _) = lines.MaxBy(line => line.Size);
        bool isTooFar = !Tolerance.IsWithin(size, maxDrift);
        string details = string.Concat(lines
            .Where(line => lines.Count > 1 || line.Bands is not null)
            .Select(line => $"\n{line.Bands ?? line.Summary}"));
        return new(
            current.Id,
            isTooFar ? GateNoteKind.Drifted : GateNoteKind.Moved,
            $"{summary}{(isTooFar ? $", past the {Words.Number(maxDrift!.Value)} dB of --max-drift" : "")}.{details}");
    }

    private static IEnumerable<(double Size, string Summary, string? Bands)> Moves(Check old, Check current, double? maxDrift)
    {
        double noticed = Math.Min(MinMove, maxDrift ?? MinMove);
        (int Band, double Move)[] moves = [.. old.Answered!.Values.Zip(current.Answered!.Values)
            .Select((pair, band) => (Band: band, Move: pair.Second - pair.First ?? 0))
            .Where(each => !Tolerance.IsWithin(each.Move, noticed))];
        if (moves.Length == 0)
        {
            yield break;
        }

        (int band, double move) = moves.MaxBy(each => Math.Abs(each.Move));
        string Signed(double value) => Words.Signed(value, maxDrift);
        string summary = $"{current.Name}{(current.Axis is { } axis ? $" at {axis.Label(band)}" : "")} moved {Signed(move)} dB, "
            + $"from {Words.Level(old.Answered.Values[band]!.Value)} to {Words.Level(current.Answered.Values[band]!.Value)}";
        yield return (Math.Abs(move), summary, moves.Length == 1 || current.Axis is null ? null : ByBand(current.Axis));

        string ByBand(Axis bands) => moves.Length == bands.Values.Count && moves.All(each => Signed(each.Move) == Signed(move))
            ? $"{current.Name}: {Signed(move)} dB in every band"
            : $"{current.Name}: {string.Join(", ", moves.Select(each => $"{bands.Label(each.Band)} {Signed(each.Move)}"))}";
    }
}
