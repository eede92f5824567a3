using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Reports.Statements;

/// <summary>What a reader must see beside the verdict, on the first screen of every report.</summary>
internal static class Notices
{
    public static List<Fact> Of(RunRecord run)
    {
        List<Fact> notices = [];
        void Add(string name, string? text)
        {
            if (text is not null)
            {
                notices.Add(new(name, text));
            }
        }

        Add("Not verified", run.Review.Summary);
        Add("Verified", run.Review is { IsVerification: true, Findings: [] }
            ? "The record’s cases, limits and verdicts are those of the reviewer’s own references."
            : null);
        foreach (Remark suite in run.Review.Unchecked)
        {
            Add("Not checked", $"{suite.Id}: {suite.Message}");
        }

        Add("Attention", Attention(run.Cases));
        foreach (SuiteRecord suite in run.ByImportance())
        {
            Add("Attention", suite.Readings is { IsMixed: true } ? $"{suite.Id} mixes readings of the method." : null);
            Add("Contradiction", suite.Contradiction);
            Add("Remark", suite.CloseAgreement is { } remark ? $"{suite.Id}: {remark}" : null);
            Add("Origin", suite.Info.Origin);
        }

        return notices;
    }

    /// <summary>How many cases need attention, and by how much; null if none does.</summary>
    public static string? Attention(IEnumerable<CaseRecord> records)
    {
        CaseRecord[] cases = [.. records.Where(record => record.Verdict == Verdict.Attention)];
        if (cases.Length == 0)
        {
            return null;
        }

        string count = $"{Words.Plural(cases.Length, "case")} {(cases.Length == 1 ? "needs" : "need")} attention";
        return Deviation.WorstOf(cases.Select(record => record.Worst)) is { Band.Verdict: Verdict.Attention } worst
            ? $"{count}, by up to {worst.Describe()}, in {worst.CaseId}."
                + (worst.Check.Tolerance.Fail is null ? " Its rule lets no such deviation fail, however large." : "")
            : $"{count}.";
    }
}
