using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Where the adapter gives intermediate values, the step at which most deviating cases first go wrong.</summary>
internal static class FirstWrongStep
{
    private const int MinCases = 3;
    private const double MinShare = 0.7;

    public static Diagnosis? Find(SuiteRecord suite)
    {
        CaseRecord[] off = [.. suite.Cases.Where(record => record.Verdict is Verdict.Attention or Verdict.Fail)];
        (string? step, int count) =
            off.Select(FirstOff).OfType<string>().CountBy(name => name).DefaultIfEmpty().MaxBy(each => each.Value);
        return count >= MinCases && count >= MinShare * off.Length
            ? new Diagnosis(
                suite.Id,
                "first-wrong-step",
                $"The calculation first goes wrong at {step}.",
                $"It is the first intermediate value that is off in {count} of the {Words.Plural(off.Length, "deviating case")}.")
            : null;
    }

    // A path's own levels stand first in a case, but are calculated last.
    private static string? FirstOff(CaseRecord record) => record.Requests.Zip(record.Answers)
        .SelectMany(pair => Intermediates.Compare(pair.First, pair.Second))
        .Where(value => value.IsOff)
        .Select(value => value.Name.Split('/')[^1])
        .FirstOrDefault(step => !PathChecks.States.Contains(step));
}
