using Conformance.Harness.Families;
using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Harness.Records;

/// <summary>
/// Finds totals that are not the sum of the product's own bands. Each may pass alone, but not both can be true.
/// </summary>
internal static class Contradictions
{
    // A-weights differ by up to 0.05 dB between tables, and a program may sum more bands than it prints.
    private const double Allowance = 0.2;

    /// <summary>One sentence on all such cases; null if there is none.</summary>
    public static string? Describe(IEnumerable<CaseRecord> cases, FamilyList families)
    {
        List<Gap> gaps = [];
        foreach (CaseRecord record in cases.Where(record => record.IsJudged))
        {
            IEnumerable<TotalOfBands> totals = families.Of(record.Case.Method)?.Totals ?? [];
            if (record.Answers.SelectMany(answer => totals.Select(total => Find(record.Id, answer, total))).OfType<Gap>()
                .MaxBy(gap => gap.Size) is { } worst)
            {
                gaps.Add(worst);
            }
        }

        return gaps.MaxBy(gap => gap.Size) is not { } largest
            ? null
            : $"The answers contradict themselves in {Words.Plural(gaps.Count, "case")}: in {largest.CaseId}, "
                + $"{largest.Names.Total} is {Words.Level(largest.Total)} dB, but the product's own bands of "
                + $"{largest.Names.Spectrum} add up to {Words.Level(largest.Sum)} dB(A).";
    }

    private static Gap? Find(string caseId, Answer answer, TotalOfBands names)
    {
        if (answer.Levels.GetValueOrDefault(names.Total) is not { IsSpectrum: false, Values: [{ } total] }
            || answer.Levels.GetValueOrDefault(names.Spectrum) is not { } spectrum
            || Suites.Axis.Standard(spectrum) is not { } axis
            || spectrum.Values.All(level => level is null))
        {
            return null;
        }

        // Bands that are left out can only add to the sum.
        double[] bands = [.. spectrum.Values.Select(level => Math.Min(level ?? -1000, 1000))];
        var gap = new Gap(caseId, names, total, Math.Max(Decibels.AWeightedSum(bands, axis.Values), -1000));
        double limit = Allowance + (Rounding.Step([total]) + Rounding.Step(bands)) / 2;
        return Tolerance.IsWithin(gap.Size, limit) || (gap.Sum < total && spectrum.Values.Contains(null)) ? null : gap;
    }

    private sealed record Gap(string CaseId, TotalOfBands Names, double Total, double Sum)
    {
        public double Size => Math.Abs(Total - Sum);
    }
}
