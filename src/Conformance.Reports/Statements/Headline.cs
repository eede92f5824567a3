using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Reports.Statements;

/// <summary>A whole run in a few words. It never claims more than the worst of its suites.</summary>
internal sealed class Headline
{
    private readonly RunRecord run;

    public Headline(RunRecord run)
    {
        this.run = run;
        bool isWhole = run.Stop is null && run.Suites.Count > 0 && run.Review.Findings.Count == 0;
        Verdict = isWhole ? SuiteVerdict.Conforms : SuiteVerdict.Incomplete;
        foreach (SuiteRecord suite in run.Suites)
        {
            Verdict = suite.Verdict > Verdict ? suite.Verdict : Verdict;
        }

        Certifying = [.. run.Suites.Where(suite => suite.Certifies)];
    }

    public SuiteVerdict Verdict { get; }

    /// <summary>The verdict in words. A record that was changed has none to show, unless it is a bad one.</summary>
    public string Word =>
        run.Review.Findings.Count > 0 && Verdict != SuiteVerdict.DoesNotConform ? "does not verify" : Verdict.Phrase();

    public IReadOnlyList<SuiteRecord> Certifying { get; }

    public bool AllCertify => Certifying.Count == run.Suites.Count && Verdict < SuiteVerdict.Incomplete;

    /// <summary>What the verdict is on: the one suite's id, or their number.</summary>
    public string Scope => run.Suites is [var only] ? only.Id : Words.Plural(run.Suites.Count, "suite");

    /// <summary>Such as "conforms; does not certify".</summary>
    public string Short => $"{Word}; " + (Certifying.Count == 0 ? "does not certify"
        : AllCertify ? "certifies"
        : $"certifies for {Certifying.Count} of {run.Suites.Count}");

    /// <summary>One sentence on what the run certifies.</summary>
    public string Claim => Certifying.Count == 0
        ? "Does not certify."
        : $"Certifies for {string.Join(" and ", Certifying.Select(suite => suite.Id))}{(AllCertify ? "" : " only")}.";

    /// <summary>Why it certifies no more; empty if there is no more.</summary>
    public string Reasons => run.Suites is [var only] ? string.Join(' ', only.NotCertifying)
        : Certifying.Count == run.Suites.Count ? ""
        : $"Each {(Certifying.Count == 0 ? "" : "other ")}suite says why not.";

    public string Certification => $"{Claim} {Reasons}".TrimEnd();

    /// <summary>Whole sentences on the cases and the standards that the verdict says nothing about.</summary>
    public string LeftOut
    {
        get
        {
            int total = run.Suites.Sum(suite => suite.Info.CaseIds.Count);
            int unjudged = total - run.Cases.Count(record => record.IsJudged);
            string[] absent = [.. run.Families.All.SelectMany(family => family.CertifyingSuites)
                .Where(id => run.Suites.All(suite => suite.Id != id))];
            static string Was(int count) => count == 1 ? "was" : "were";
            return (unjudged > 0 ? $"{unjudged} of {Words.Plural(total, "case")} {Was(unjudged)} not run or not judged. " : "")
                + "The verdict covers no suite but those listed"
                + (absent.Length == 0 ? "." : $": {string.Join(" and ", absent)} {Was(absent.Length)} not run.");
        }
    }
}
