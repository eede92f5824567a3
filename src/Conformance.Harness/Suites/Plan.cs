using Conformance.Harness.Families;

namespace Conformance.Harness.Suites;

/// <summary>What one run is to do.</summary>
/// <param name="Selection">As the record keeps it.</param>
/// <param name="Suites">Every suite that has a selected case, in this shard or another.</param>
/// <param name="Cases">The cases of this shard, in the suites' order.</param>
/// <param name="Families">What is known of the cases' methods.</param>
internal sealed record Plan(Selection Selection, IReadOnlyList<Suite> Suites, IReadOnlyList<TestCase> Cases, FamilyList Families)
{
    /// <summary>What keeps selected cases from being read.</summary>
    public IReadOnlyList<Problem> Problems =>
        [.. Suites.SelectMany(suite => suite.Info.Problems).Where(problem => problem.CaseIds.Any(Selection.Includes))];

    /// <summary>What else came up in reading the suites: caveats, and problems of cases that are not selected.</summary>
    public IEnumerable<string> Warnings => Suites.SelectMany(suite => suite.Warnings.Concat(
        suite.Info.Problems.Where(problem => !problem.CaseIds.Any(Selection.Includes)).Select(problem => problem.ToString())));
}
