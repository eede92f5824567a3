namespace Conformance.Harness.Suites;

/// <summary>A fault in a reference file that leaves some of a suite's cases uncertain, so that they cannot be run.</summary>
/// <param name="Message">Names the place and the cause.</param>
/// <param name="CaseIds">The cases that it costs.</param>
internal sealed record Problem(string Message, IReadOnlyList<string> CaseIds)
{
    /// <summary>All the problems, one a line, and what to do about them.</summary>
    public static string Describe(IReadOnlyList<Problem> problems) =>
        $"{Words.Plural(problems.SelectMany(problem => problem.CaseIds).Distinct().Count(), "case")} could not be read, for "
        + $"{Words.Plural(problems.Count, "reason")}:\n{string.Concat(problems.Select(problem => $"  {problem}\n"))}"
        + "If the files are as the publisher made them, please report this, with what 'conformance layout' prints. It holds "
        + "no level.";

    public override string ToString() => $"{Message} This costs {Words.List(CaseIds, CaseIds.Count > 2 ? 1 : 2)}.";
}
