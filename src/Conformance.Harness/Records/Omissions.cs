using Conformance.Harness.Rules;

namespace Conformance.Harness.Records;

/// <summary>Says what a suite's verdict does not cover.</summary>
internal static class Omissions
{
    public static IEnumerable<string> Of(SuiteRecord suite)
    {
        if (suite.NotSelected.Count > 0)
        {
            string all = Words.Plural(suite.Info.CaseIds.Count, "case");
            yield return $"Not run: {suite.NotSelected.Count} of {all} ({Words.List(suite.NotSelected, 3)}).";
        }

        if (suite.Unreadable.Count() is > 0 and var unreadable)
        {
            string others = suite.Info.Problems.Count > 1
                ? $" And {Words.Plural(suite.Info.Problems.Count - 1, "more problem")}."
                : "";
            yield return $"{unreadable} of those could not be read. {suite.Info.Problems[0].Message}{others}";
        }

        foreach (var group in suite.Cases.Where(record => !record.IsJudged).GroupBy(record => record.Verdict))
        {
            string examples = Words.List(group.Select(record => record.Id), 3);
            yield return $"Not judged, {group.Key.Name()}: {Words.Plural(group.Count(), "case")} ({examples}).";
        }

        CaseRecord[] judged = [.. suite.Cases.Where(record => record.IsJudged)];
        string unanswered =
            Quantities(judged, check => check.Answered is null && !check.IsPath && check.Tolerance.Role != Role.Shown);
        if (unanswered.Length > 0)
        {
            yield return $"Not answered, so not judged: {unanswered}.";
        }

        foreach ((bool gaveSome, int count) in judged.Where(LacksPaths).CountBy(GivesPaths))
        {
            yield return gaveSome
                ? $"Single paths were not judged in {Words.Plural(count, "case")}: the request that they are judged on got none."
                : $"Single paths were not reported, so not judged, in {Words.Plural(count, "case")}.";
        }

        string gaps = Quantities(judged, check => check.Verdict is not null && check.Bands.Count < check.Expected?.Values.Count);
        if (gaps.Length > 0)
        {
            yield return $"Some bands have no reference value and were not judged: {gaps}.";
        }

        if (Quantities(judged, check => check.Tolerance.Role == Role.Shown) is [_, ..] shown)
        {
            yield return $"Shown, not judged: {shown}.";
        }
    }

    private static bool LacksPaths(CaseRecord record) =>
        record.Case.Requests.Any(request => request.Rule.PathLimit is not null) && !record.Checks.Any(check => check.IsPath);

    private static bool GivesPaths(CaseRecord record) =>
        record.Answers.Any(answer => answer.Details?.TryGetProperty("paths", out _) == true);

    private static string Quantities(CaseRecord[] records, Func<Check, bool> applies) => Words.List(
        records.SelectMany(record => record.Checks).Where(applies).CountBy(check => check.Name)
            .Select(quantity => $"{quantity.Key} in {Words.Plural(quantity.Value, "case")}"),
        max: 8);
}
