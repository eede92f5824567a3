using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Records;

/// <summary>A case with its answers. The verdict is always worked out from those, so it cannot disagree with them.</summary>
internal sealed class CaseRecord
{
    private readonly double facadeCorrection;

    public CaseRecord(TestCase testCase, IReadOnlyList<Answer> answers, double facadeCorrection, Timing timing)
        : this(testCase, answers, facadeCorrection, timing, ReadingFits.Of(testCase, answers, facadeCorrection), null)
    {
    }

    private CaseRecord(
        TestCase testCase, IReadOnlyList<Answer> answers, double facadeCorrection, Timing timing,
        ReadingFits? fits, int? combination)
    {
        Case = testCase;
        Answers = answers;
        Timing = timing;
        this.facadeCorrection = facadeCorrection;
        Combination = combination ?? fits?.Own ?? 0;
        TestCase judged = testCase.By(Combination);
        Requests = judged.Requests;
        (Verdict, string? causes, Checks) = Judge.Case(judged, answers, facadeCorrection);
        Fits = Checks.Count > 0 ? fits : null;
        NarrowFailure = testCase.RoundedInput?.Explain(Checks) ?? [];
        string?[] lines = [causes, .. NarrowFailure, Fits?.Describe(Combination)];
        Message = string.Join('\n', lines.OfType<string>()) is [_, ..] message ? message : causes;
        Worst = Deviation.WorstOf(Checks
            .Where(check => check.Verdict is not null)
            .Select(check => check.Worst is { } band ? new Deviation(Id, check, band) : null));
    }

    public string Id => Case.Id;

    public TestCase Case { get; }

    /// <summary>The case's requests as they were judged: with the expected levels of <see cref="Combination"/>.</summary>
    public IReadOnlyList<CaseRequest> Requests { get; }

    /// <summary>As the adapter gave them, in the order of the case's requests; those not asked are left off the end.</summary>
    public IReadOnlyList<Answer> Answers { get; }

    public Timing Timing { get; }

    public Verdict Verdict { get; }

    /// <summary>Why it is not a plain pass, one cause a line, the worst first.</summary>
    public string? Message { get; }

    /// <summary>Those lines of the message that say what a rounded input has to do with its failure.</summary>
    public IReadOnlyList<string> NarrowFailure { get; }

    public IReadOnlyList<Check> Checks { get; }

    /// <summary>How the answer stands to the case's open readings; null if it has none, or nothing was compared.</summary>
    public ReadingFits? Fits { get; }

    /// <summary>The combination of the case's open readings that it was judged by.</summary>
    public int Combination { get; }

    /// <summary>The worst judged deviation; null if nothing was compared.</summary>
    public Deviation? Worst { get; }

    /// <summary>Whether it has a verdict on its levels: pass, attention or fail.</summary>
    public bool IsJudged => Verdict is Verdict.Pass or Verdict.Attention or Verdict.Fail;

    public bool HasDipShift => Checks.Any(check => check.DipShifts.Count > 0);

    /// <summary>Judged without regard to the other cases, and so the same in every shard and selection.</summary>
    public CaseRecord Alone() => By(Fits?.Own ?? 0);

    /// <summary>Judged by the case's <c>expected</c> alone, as if it had no open readings.</summary>
    public CaseRecord WithoutReadings() => By(0);

    /// <summary>The same answers, judged by another combination of the case's open readings.</summary>
    public CaseRecord By(int combination) =>
        combination == Combination || Fits is null ? this : new(Case, Answers, facadeCorrection, Timing, Fits, combination);
}
