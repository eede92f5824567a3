using Conformance.Harness.Families;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;

namespace Conformance.Harness.Records;

/// <summary>Notices answers that are the expected values, rounded. That proves nothing, so it is never a verdict.</summary>
internal static class CloseAgreement
{
    // Fewer values, or fewer than two decimals, can agree by chance.
    private const int MinValues = 100;
    private const double MaxStep = 0.01;

    // An honest program that is this close in some cases just misses the last digit in others. A copy never does.
    private const double NearMiss = 0.1;
    private const double MaxShareOfNearMisses = 0.02;

    /// <summary>A remark for the report; null if there is none to make.</summary>
    public static string? Describe(SuiteInfo suite, IEnumerable<CaseRecord> cases, FamilyList families)
    {
        // A vendor's own cases often hold that product's own levels.
        if (suite.Declaration is null && suite.Provenances.Contains(Provenance.UserSupplied))
        {
            return null;
        }

        (int same, int nearMisses, int others, int values) = (0, 0, 0, 0);
        foreach (CaseRecord record in cases.Where(
            each => each.IsJudged && families.Of(each.Case.Method)?.IsExact(each.Case.Method) != true))
        {
            BandCheck[] bands =
                [.. record.Checks.Where(check => check is { Verdict: not null, IsPath: false }).SelectMany(check => check.Bands)];
            double worst = bands.Max(band => Math.Abs(band.Deviation ?? double.MaxValue));
            bool isSame = worst <= MaxStep
                && Tolerance.IsWithin(
                    worst, Math.Min(Rounding.Step(Array.ConvertAll(bands, band => band.Answered!.Value)), MaxStep) / 2);
            (same, values) = isSame ? (same + 1, values + bands.Length) : (same, values);
            nearMisses += !isSame && worst <= NearMiss ? 1 : 0;
            others += isSame ? 0 : 1;
        }

        // Derived values follow a reading that is written down, so another program can match part of them.
        bool isTooClose = suite.Provenances.Contains(Provenance.Derived)
            ? others == 0 && 2 * same > suite.CaseIds.Count
            : nearMisses <= MaxShareOfNearMisses * same;
        return isTooClose && values >= MinValues
            ? $"In {same} of {Words.Plural(same + others, "case")}, all {values} judged answers equal the expected values to "
                + "their last decimal. That is closer than a separate program's could be: ask whether they were copied. "
                + "This is no verdict."
            : null;
    }
}
