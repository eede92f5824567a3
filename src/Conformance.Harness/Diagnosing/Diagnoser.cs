using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Names the likely cause of a suite's deviations from their pattern, and says nothing where there is none.</summary>
internal static class Diagnoser
{
    public static IEnumerable<Diagnosis> Diagnose(SuiteRecord suite, FamilyList families) =>
        suite.Cases.Any(record => record.Verdict is Verdict.Attention or Verdict.Fail)
            ? new[] { FromLevels(suite, families), FirstWrongStep.Find(suite) }.OfType<Diagnosis>()
            : [];

    private static Diagnosis? FromLevels(SuiteRecord suite, FamilyList families)
    {
        Sample[][] views = Sample.Views(suite.Cases, families);
        if (!Array.Exists(views[0], sample => sample.IsOff))
        {
            return null;
        }

        Hypothesis[] familyFaults =
            [.. suite.Cases.GroupBy(record => families.Of(record.Case)).SelectMany(cases => cases.Key?.Faults([.. cases]) ?? [])];
        return views.Select((samples, view) => FromPattern(suite.Id, samples, familyFaults, bySpectra: view == 0))
            .Concat(views.Select(samples => Scope.Find(samples) is { } scope ? Describe(suite.Id, scope) : null))
            .FirstOrDefault(found => found is not null);
    }

    // A product often has separate code for each method, so a pattern may hold in some and leave the others right.
    private static Diagnosis? FromPattern(string suite, Sample[] samples, Hypothesis[] familyFaults, bool bySpectra)
    {
        // Among totals, the few spectra that are left would speak for the air unopposed.
        Fit? Explain(Sample[] some) =>
            Best(some, [.. LevelFaults.For(some), .. familyFaults, .. bySpectra ? AirFaults.For(some) : []]);

        Fit? whole = Explain(samples);
        if (whole is null || (whole.Hypothesis.SparesNone && whole.Explained < whole.Tested))
        {
            List<string> methods = DeviatingMethods(samples);
            ILookup<bool, Sample> parts = samples.ToLookup(sample => methods.Contains(sample.Record.Case.Method));
            double others = Statistics.Quantile(parts[false].Select(sample => sample.Size), 0.9);
            if (parts[false].Any() && Explain([.. parts[true]]) is { } fit && fit.Before > Scope.Contrast * others)
            {
                return new(
                    suite,
                    fit.Hypothesis.Cause,
                    $"Only the cases of {string.Join(" and ", methods)} deviate. {fit.Hypothesis.Summary}",
                    $"{fit.Evidence} {Scope.Elsewhere(parts[false].Count(), others)}");
            }
        }

        return whole is null ? null : new(suite, whole.Hypothesis.Cause, whole.Hypothesis.Summary, whole.Evidence);
    }

    // Not those with a stray case or two, which an honest program has.
    private static List<string> DeviatingMethods(Sample[] samples)
    {
        Sample[] off = Array.FindAll(samples, sample => sample.IsOff);
        return [.. off.CountBy(sample => sample.Record.Case.Method)
            .Where(method => method.Value >= 0.1 * off.Length)
            .Select(method => method.Key)];
    }

    private static Fit? Best(IReadOnlyList<Sample> samples, IEnumerable<Hypothesis> hypotheses) =>
        hypotheses.Select(hypothesis => hypothesis.Test(samples)).OfType<Fit>().MinBy(fit => fit.After / fit.Before);

    private static Diagnosis Describe(string suite, Scope scope)
    {
        string summary = $"Only the cases {scope.Trait.Cases} deviate.";
        if (scope.Rivals.Count > 0)
        {
            string rivals = string.Join(", and those ", scope.Rivals.Select(rival => rival.Cases));
            summary += $" They are nearly the same cases as those {rivals}, so the suite cannot tell which trait is at fault.";
        }

        return Best(scope.Samples, LevelFaults.For(scope.Samples)) is { } fit
            ? new(suite, scope.Trait.Cause, $"{summary} {fit.Hypothesis.Summary}", $"{scope.Evidence} {fit.Evidence}")
            : new(suite, scope.Trait.Cause, summary, scope.Evidence);
    }
}
