using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Records;

/// <summary>A case with its answers. The verdict is always worked out from those, so it cannot disagree with them.</summary>
internal sealed class CaseRecord
{
    public CaseRecord(TestCase testCase, IReadOnlyList<Answer> answers, double facadeCorrection, Timing timing)
    {
        Case = testCase;
        Answers = answers;
        Timing = timing;
        (Verdict, Message, Checks) = Judge.Case(testCase, answers, facadeCorrection);
        Worst = Deviation.WorstOf(Checks
            .Where(check => check.Verdict is not null)
            .Select(check => check.Worst is { } band ? new Deviation(Id, check, band) : null));
    }

    public string Id => Case.Id;

    public TestCase Case { get; }

    /// <summary>As the adapter gave them, in the order of the case's requests; those not asked are left off the end.</summary>
    public IReadOnlyList<Answer> Answers { get; }

    public Timing Timing { get; }

    public Verdict Verdict { get; }

    /// <summary>Why it is not a plain pass, one cause a line, the worst first.</summary>
    public string? Message { get; }

    public IReadOnlyList<Check> Checks { get; }

    /// <summary>The worst judged deviation; null if nothing was compared.</summary>
    public Deviation? Worst { get; }

    /// <summary>Whether it has a verdict on its levels: pass, attention or fail.</summary>
    public bool IsJudged => Verdict is Verdict.Pass or Verdict.Attention or Verdict.Fail;

    public bool HasDipShift => Checks.Any(check => check.DipShifts.Count > 0);
}
