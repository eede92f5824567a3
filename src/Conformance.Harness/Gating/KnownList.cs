using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Gating;

/// <summary>Brings a list of known deviations up to date with a run.</summary>
internal static class KnownList
{
    /// <summary>Keeps every reason, every entry that still holds and those of cases that were not run.</summary>
    /// <param name="old">The list so far.</param>
    /// <param name="run">The run whose deviations are accepted.</param>
    /// <param name="reason">For new entries.</param>
    /// <param name="withAttention">Whether cases that need attention get an entry, as a strict gate needs.</param>
    /// <exception cref="InputException">A new entry has no reason.</exception>
    public static IReadOnlyList<KnownDeviation> Update(
        IReadOnlyList<KnownDeviation> old, RunRecord run, string? reason, bool withAttention)
    {
        Dictionary<string, KnownDeviation> entries = old.ToDictionary(entry => entry.CaseId);
        foreach (SuiteRecord suite in run.Suites)
        {
            foreach (string gone in entries.Keys.Where(id => CaseId.SuiteOf(id) == suite.Id).Except(suite.Info.CaseIds).ToArray())
            {
                entries.Remove(gone);
            }
        }

        // An error, or a case that was never asked, says nothing about its deviation.
        foreach (CaseRecord record in run.Cases.Where(record => record.Verdict != Verdict.Error && record.Answers.Count > 0))
        {
            entries.Remove(record.Id, out KnownDeviation? entry);
            if (entry?.Apply(record).Kind == GateNoteKind.Accepted)
            {
                entries[record.Id] = entry;
            }
            else if (record.Verdict > Verdict.Attention || (record.Verdict == Verdict.Attention && withAttention))
            {
                string why = entry?.Reason ?? reason
                    ?? throw new InputException($"{record.Id} needs a new entry: say why with --reason TEXT.");
                entries[record.Id] = KnownDeviation.For(record, why);
            }
        }

        return [.. entries.Values];
    }
}
