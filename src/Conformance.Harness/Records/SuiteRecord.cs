using Conformance.Harness.Families;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Records;

/// <summary>The verdict on a whole suite, worked out from its cases. Nothing that was left out can read as conforming.</summary>
internal sealed class SuiteRecord
{
    public SuiteRecord(SuiteInfo info, IReadOnlyList<CaseRecord> cases, FamilyList families, Review review)
    {
        Info = info;
        Readings = SuiteReadings.Of(cases);
        Cases = Readings is null ? cases : [.. cases.Select(Readings.Apply)];
        NotSelected = [.. info.CaseIds.Except(cases.Select(record => record.Id))];
        Verdict = Count(Model.Verdict.Fail) > 0 ? SuiteVerdict.DoesNotConform
            : NotSelected.Count > 0 || cases.Count == 0 || !cases.All(record => record.IsJudged) ? SuiteVerdict.Incomplete
            : Count(Model.Verdict.Attention) > 0 || Readings is { IsMixed: true } ? SuiteVerdict.ConformsWithAttention
            : SuiteVerdict.Conforms;
        Contradiction = Contradictions.Describe(Cases, families);
        CloseAgreement = Records.CloseAgreement.Describe(info, Cases, families);
        string[] reasons = [.. FindReasons()];
        Objection = reasons.Length == 0 ? review.Objection(info.Id) : null;
        NotCertifying = Objection is null ? reasons : [Objection];
        Worst = Deviation.WorstOf(Cases.Select(record => record.Worst));
        NotChecked = [.. Omissions.Of(this)];
    }

    public string Id => Info.Id;

    public SuiteInfo Info { get; }

    /// <summary>The selected cases.</summary>
    public IReadOnlyList<CaseRecord> Cases { get; }

    /// <summary>The ids of the suite's other cases.</summary>
    public IReadOnlyList<string> NotSelected { get; }

    /// <summary>Those of them that a problem in the reference files kept from being read.</summary>
    public IEnumerable<string> Unreadable => NotSelected.Intersect(Info.Problems.SelectMany(problem => problem.CaseIds));

    public SuiteVerdict Verdict { get; }

    /// <summary>Which open readings fit its cases; null if none bears on a case that was compared.</summary>
    public SuiteReadings? Readings { get; }

    public bool Certifies => NotCertifying.Count == 0;

    /// <summary>Why the run does not certify, in whole sentences; empty if it does.</summary>
    public IReadOnlyList<string> NotCertifying { get; }

    /// <summary>Where the product's totals are not the sums of its own bands; null if they are.</summary>
    public string? Contradiction { get; }

    /// <summary>A remark on answers that look copied; null if they do not.</summary>
    public string? CloseAgreement { get; }

    /// <summary>What a review has against a run that would otherwise certify; null for nothing.</summary>
    public string? Objection { get; }

    /// <summary>Everything that the verdict does not cover, in whole sentences.</summary>
    public IReadOnlyList<string> NotChecked { get; }

    public Deviation? Worst { get; }

    public int Count(Verdict verdict) => Cases.Count(record => record.Verdict == verdict);

    private IEnumerable<string> FindReasons()
    {
        if (Verdict is SuiteVerdict.DoesNotConform or SuiteVerdict.Incomplete)
        {
            yield return Verdict == SuiteVerdict.Incomplete
                ? "Not every case of the suite was judged."
                : "The product does not conform.";
        }

        if (Contradiction is not null)
        {
            yield return "The answers contradict themselves.";
        }

        foreach (string reason in Info.ReasonsNotToCertify)
        {
            yield return reason;
        }

        if (Info.ReasonsNotToCertify.Count == 0 && Info.Declaration is null)
        {
            yield return "No declaration of conformity rests on this suite.";
        }
    }
}
