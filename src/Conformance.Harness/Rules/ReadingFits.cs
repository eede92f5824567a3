using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Rules;

/// <summary>How an answer stands to one set of expected levels.</summary>
/// <param name="Verdict">The worst of its judged bands.</param>
/// <param name="Size">The largest judged deviation, in dB.</param>
/// <param name="Spread">The same with the best constant taken off.</param>
internal sealed record ReadingFit(Verdict Verdict, double Size, double Spread);

/// <summary>How a case's answer stands to each combination of its open readings. The case has the best verdict of them.</summary>
internal sealed class ReadingFits
{
    private readonly CaseReadings readings;
    private readonly ReadingFit[] byAlternative;
    private readonly int nearest;

    private ReadingFits(CaseReadings readings, ReadingFit[] byAlternative)
    {
        (this.readings, this.byAlternative) = (readings, byAlternative);
        for (int combination = 1; combination < readings.Table.Count; combination++)
        {
            (ReadingFit fit, ReadingFit best) = (this[combination], this[nearest]);
            if (fit.Verdict < best.Verdict || (fit.Verdict == best.Verdict && fit.Size < best.Size))
            {
                nearest = combination;
            }
        }
    }

    public OpenReadings Open => readings.Open;

    /// <summary>Whether some combination makes the answer acceptable: a pass, or attention.</summary>
    public bool IsAcceptable => this[nearest].Verdict <= Verdict.Attention;

    /// <summary>The combination for the case alone: the first if that fits, else the nearest.</summary>
    public int Own => Fits(0) ? 0 : nearest;

    public ReadingFit this[int combination] => byAlternative[readings.Table[combination]];

    /// <summary>Null if the case has no readings, or no level of it was compared.</summary>
    public static ReadingFits? Of(TestCase testCase, IReadOnlyList<Answer> answers, double facadeCorrection)
    {
        if (testCase.Readings is not { } readings || answers.Count == 0)
        {
            return null;
        }

        Answer answer = AnswerJson.RequireFinite(answers[0]);
        var fits = new ReadingFit[readings.Alternatives.Count];
        try
        {
            for (int index = 0; index < fits.Length; index++)
            {
                CaseRequest request = readings.Apply(testCase.Main, index);
                if (Measure(Judge.Levels(testCase, request, answer, facadeCorrection)) is not { } fit)
                {
                    return null;
                }

                fits[index] = fit;
            }
        }
        catch (InputException)
        {
            return null; // A wrong shape, which the judge reports.
        }

        return new(readings, fits);
    }

    /// <summary>Whether the answer is acceptable by this combination, and by none more so.</summary>
    public bool Fits(int combination) => IsAcceptable && this[combination].Verdict == this[nearest].Verdict;

    /// <summary>The preferred combination, unless the case has a better verdict by another.</summary>
    public int Choose(int preferred) => this[preferred].Verdict == this[nearest].Verdict ? preferred : Own;

    /// <summary>What the case's message says of the combination that it was judged by; null if there is nothing to say.</summary>
    public string? Describe(int combination)
    {
        if (IsAcceptable)
        {
            return readings.Table[combination] == 0 ? null : $"Judged by the open readings {Open.Describe(combination)}.";
        }

        string nearer = this[nearest].Size < this[combination].Size
            ? $" By the nearest, {Open.Describe(nearest)}, it is {Words.Level(this[nearest].Size)} dB off."
            : "";
        return $"No combination of the open readings makes it pass. The figures are by {Open.Describe(combination)}.{nearer}";
    }

    private static ReadingFit? Measure(IEnumerable<Check> checks)
    {
        (Verdict worst, double low, double high) = (Verdict.Pass, double.MaxValue, double.MinValue);
        foreach (Check check in checks)
        {
            foreach (BandCheck band in check.Bands)
            {
                worst = band.Verdict > worst ? band.Verdict.Value : worst;
                if (band.Verdict is not null && band.Deviation is { } deviation)
                {
                    (low, high) = (Math.Min(low, deviation), Math.Max(high, deviation));
                }
            }
        }

        return low <= high ? new(worst, Math.Max(-low, high), (high / 2) - (low / 2)) : null;
    }
}
