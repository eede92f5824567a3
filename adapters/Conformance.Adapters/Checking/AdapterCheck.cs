using System.Text.Json;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Checking;

/// <summary>
/// Tells a miswired adapter from a wrong calculation: it tries each method once, and judges the form of the answers.
/// </summary>
internal sealed class AdapterCheck(IReadOnlyList<Suite> suites, GuardedAdapter adapter, InputFolders folders)
{
    // An adapter may calculate only some cases of a method.
    private const int MaxTries = 200;

    private (TestCase Case, Answer Answer)? firstAnswered;

    /// <exception cref="AdapterStartException">The adapter cannot start.</exception>
    public static IEnumerable<Finding> Run(
        AdapterFactory factory, Catalogue catalogue, TimeSpan timeout, CancellationToken interruption)
    {
        using var adapter = new GuardedAdapter(factory, timeout, interruption);
        AdapterInfo info = adapter.Start();
        yield return new(Status.Ok, "start", $"{info.Name} {info.Version}");

        IReadOnlyList<Suite> suites = catalogue.Load(catalogue.SuiteIds);
        using var folders = new InputFolders(suites);
        foreach (Finding finding in new AdapterCheck(suites, adapter, folders).Steps(info))
        {
            yield return finding;
        }
    }

    private IEnumerable<Finding> Steps(AdapterInfo info)
    {
        ILookup<string, TestCase> cases = suites.SelectMany(suite => suite.Cases).ToLookup(testCase => testCase.Method);
        string[] known = [.. MethodLevels.Methods.Union(cases.Select(group => group.Key))];
        foreach (string method in info.Methods?.Distinct() ?? cases.Select(group => group.Key))
        {
            yield return cases.Contains(method) ? Try(method, cases[method]) : Untried(method, known);
        }

        if (firstAnswered is not var (testCase, answer))
        {
            yield return new(Status.Mend, "levels", "no request was answered with levels, so a run would judge nothing.");
            yield break;
        }

        if (info.Methods is null)
        {
            Answer unknown = adapter.Ask([new Request("check/unknown-method", "check/unknown", JsonElement.Parse("{}"))])[0];
            yield return unknown.UnsupportedReason is not null
                ? new(Status.Ok, "unknown method", "answered as unsupported.")
                : new(
                    Status.Note,
                    "unknown method",
                    "answer 'unsupported' to a method that you do not know, or list your methods.");
        }

        Answer again = Ask(testCase)[0];
        yield return again.ErrorMessage is { } error ? new(Status.Error, "asked again", $"{testCase.Id}: {error}", again.Log)
            : IsSame(answer, again) ? new(Status.Ok, "asked again", $"{testCase.Id} gives the same levels.")
            : new(Status.Mend, "asked again", $"{testCase.Id} gives other levels. "
                + "An answer must not depend on chance or on earlier requests.");
    }

    private Finding Try(string method, IEnumerable<TestCase> cases)
    {
        // Each suite in turn, since a product may implement only one edition.
        string? reason = null;
        foreach (TestCase testCase in cases.GroupBy(each => each.SuiteId).SelectMany(suite => suite.Take(MaxTries)))
        {
            List<Answer> answers = Ask(testCase);
            if (answers[0].UnsupportedReason is null)
            {
                return Examine(testCase, answers);
            }

            reason ??= answers[0].UnsupportedReason;
        }

        return new(Status.Note, method, $"every case tried is unsupported: {reason}");
    }

    private Finding Examine(TestCase testCase, List<Answer> answers)
    {
        Judgement judgement = Judge.Case(testCase, answers);
        if (judgement.Verdict == Verdict.Error)
        {
            return new(Status.Error, testCase.Method, $"{testCase.Id}: {judgement.Message}", answers[^1].Log);
        }

        firstAnswered ??= answers[0].Levels.Count > 0 ? (testCase, answers[0]) : null;
        string[] names = [.. testCase.Main.Expected.Levels.Keys.Union(MethodLevels.Of(testCase.Method).Keys)];
        string strangers = string.Concat(answers[0].Levels.Keys.Except(names).Take(5)
            .Select(name => $" '{UserText.Truncate(name)}' is no quantity of the method.{Spelling.DidYouMean(name, names)}"));
        string[] lacking = [.. ResultsCheck.Lacking(judgement)];
        if (lacking.Length > 0)
        {
            return new(Status.Mend, testCase.Method, $"{testCase.Id} lacks {Words.List(lacking)}.{strangers}");
        }

        string levels = judgement.Verdict == Verdict.Pass ? "" : " Its levels do not pass: 'conformance run' shows how.";
        Status status = strangers.Length > 0 ? Status.Note : Status.Ok;
        return new(status, testCase.Method, $"{testCase.Id} is answered in the right form.{levels}{strangers}");
    }

    private List<Answer> Ask(TestCase testCase) => adapter.Ask(folders.RequestsOf(testCase));

    private static Finding Untried(string method, string[] known) => known.Contains(method)
        ? new(Status.Note, method, "not tried: there is no case of it without --workbooks or --cases.")
        : new(Status.Mend, UserText.Truncate(method), $"there is no such method.{Spelling.DidYouMean(method, known)}");

    private static bool IsSame(Answer first, Answer second) => first.Levels.All(level =>
        second.Levels.GetValueOrDefault(level.Key) is { } other && other.Values.Count == level.Value.Values.Count
        && level.Value.Values.Zip(other.Values).All(pair => IsSame(pair.First, pair.Second)));

    // Threads that sum in another order may change the last digits.
    private static bool IsSame(double? first, double? second) => first == second || first - second is > -0.001 and < 0.001;
}
