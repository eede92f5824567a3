using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Adapters.Checking;

/// <summary>Says what is still to be filled in, for each suite that a results file has levels of.</summary>
internal static class ResultsCheck
{
    public static IEnumerable<Finding> Run(ResultsAdapter results, Catalogue catalogue)
    {
        yield return results.Answers.Count > 0
            ? new(Status.Ok, "file", $"{results.Info.Name} answers {Words.Plural(results.Answers.Count, "request")}.")
            : new(Status.Mend, "file", $"{results.Info.Name} has no level that can be judged.");

        foreach (Suite suite in catalogue.Load(results.Answers.Keys.Select(id => id.Split('/')[0]).Distinct()))
        {
            (string Id, Judgement Judgement)[] cases =
                [.. suite.Cases.Select(testCase => (testCase.Id, Judge.Case(testCase, Answers(testCase))))];
            foreach ((string id, Judgement judgement) in cases.Where(each => each.Judgement.Verdict == Verdict.Error))
            {
                yield return new(Status.Error, suite.Info.Id, $"{id}: {judgement.Message}");
            }

            string[] gaps = [.. cases
                .Where(each => each.Judgement.Verdict == Verdict.Unsupported || Lacking(each.Judgement).Any())
                .Select(each => $"{each.Id} ({string.Join(", ", Lacking(each.Judgement).DefaultIfEmpty("unsupported"))})")];
            yield return gaps.Length == 0
                ? new(Status.Ok, suite.Info.Id, $"all {Words.Plural(cases.Length, "case")} are filled in.")
                : new(
                    Status.Mend,
                    suite.Info.Id,
                    $"{gaps.Length} of {Words.Plural(cases.Length, "case")} lack levels: {Words.List(gaps)}.");
        }

        Answer[] Answers(TestCase testCase) =>
            [.. testCase.Requests.Select(request => results.Calculate(testCase.ToRequest(request), default))];
    }

    /// <summary>The judged quantities that were not answered, in whole or in part.</summary>
    public static IEnumerable<string> Lacking(Judgement judgement) => judgement.Checks
        .Where(check => check.Bands.Any(band => band.Verdict == Verdict.Missing))
        .Select(check => check.Tolerance.Quantity + (check.Request is null ? "" : $" of #{check.Request}"));
}
