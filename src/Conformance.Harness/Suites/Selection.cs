using System.IO.Enumeration;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>What the user asked to run: cases that match a suite pattern and a case pattern, where there are any.</summary>
internal sealed record Selection(IReadOnlyList<string> Suites, IReadOnlyList<string> Cases, Shard? Shard = null)
{
    public static Selection Everything { get; } = new([], []);

    public bool HasPatterns => Suites.Count + Cases.Count > 0;

    /// <summary>The same for all shards of one run, and for no others.</summary>
    public (string Suites, string Cases, int? Shards) Family => (string.Join(',', Suites), string.Join(',', Cases), Shard?.Count);

    /// <summary>Splits values such as <c>a,b</c> into their patterns.</summary>
    public static string[] Patterns(IEnumerable<string> values) =>
        [.. values.SelectMany(value => value.Split(',', StringSplitOptions.TrimEntries)).Select(pattern => pattern.TrimEnd('/'))];

    /// <summary>
    /// Whether the pattern is the id, a glob for it, or either for its first whole segments; letter case aside.
    /// </summary>
    public static bool Matches(string pattern, string id) =>
        FileSystemName.MatchesSimpleExpression(pattern, id) || FileSystemName.MatchesSimpleExpression($"{pattern}/*", id);

    /// <summary>Whether a case is selected, in this shard or another.</summary>
    public bool Includes(string caseId) =>
        (Suites.Count == 0 || Suites.Any(pattern => MatchesAsSuite(pattern, caseId)))
        && (Cases.Count == 0 || Cases.Any(pattern => Matches(pattern, caseId)));

    /// <summary>
    /// For an adapter other than the engine: with no pattern, it gets no suite that is newer than its job may be.
    /// </summary>
    public Selection WithoutOptionalSuites(Catalogue catalogue) =>
        HasPatterns ? this : this with { Suites = [.. catalogue.SuiteIds.Except(catalogue.OptionalSuiteIds)] };

    /// <exception cref="InputException">A pattern, or the shard, matches nothing; or no selected case can be read.</exception>
    public Plan Apply(Catalogue catalogue)
    {
        IReadOnlyList<Suite> loaded = catalogue.Load(catalogue.SuiteIds.Where(MayInclude));
        TestCase[] chosen = [.. loaded.SelectMany(suite => suite.Cases).Where(testCase => Includes(testCase.Id))];
        string[] chosenIds = [.. IdsOf(loaded).Where(Includes)];
        RequireEveryPatternMatches(catalogue, loaded, chosenIds);

        // Naming the suites keeps the selection's meaning when a later version bundles more of them.
        HashSet<string> suiteIds = [.. chosenIds.Select(CaseId.SuiteOf)];
        Suite[] suites = [.. loaded.Where(suite => suiteIds.Contains(suite.Info.Id))];
        string[] named = Suites.Any(ReachesIntoCases) ? [.. Suites] : [.. suites.Select(suite => suite.Info.Id)];
        TestCase[] cases = [.. chosen.Where((_, index) => Shard?.Takes(index) != false)];
        var plan = new Plan(this with { Suites = named }, suites, cases, catalogue.Families);
        if (cases.Length == 0)
        {
            string cause = Shard is null ? "" : $": shard {Shard} of {Words.Plural(chosen.Length, "case")} is empty";
            throw new InputException(chosen.Length == 0 && plan.Problems.Count > 0
                ? Problem.Describe(plan.Problems)
                : $"Nothing is selected{cause}.");
        }

        return plan;
    }

    private static bool ReachesIntoCases(string pattern) => pattern.Contains('/', StringComparison.Ordinal);

    // A glob such as *road* names suites, and must not reach into other suites' case ids.
    private static bool MatchesAsSuite(string pattern, string caseId) =>
        Matches(pattern, ReachesIntoCases(pattern) ? caseId : CaseId.SuiteOf(caseId));

    private static bool MayReach(string pattern, string suiteId)
    {
        string first = CaseId.SuiteOf(pattern);
        return first.AsSpan().ContainsAny('*', '?') || first.Equals(suiteId, StringComparison.OrdinalIgnoreCase);
    }

    // A case that cannot be read is still selected, so that its problem is reported.
    private static IEnumerable<string> IdsOf(IEnumerable<Suite> suites) => suites.SelectMany(suite =>
        suite.Cases.Select(testCase => testCase.Id).Concat(suite.Info.Problems.SelectMany(problem => problem.CaseIds)));

    private static InputException NothingMatches(string what, string pattern, Catalogue catalogue, IEnumerable<string> ids)
    {
        string suiteId = CaseId.SuiteOf(pattern).ToLowerInvariant();
        return new(catalogue.IsAbsent(suiteId)
            ? $"The suite '{suiteId}' needs the publisher's workbooks: run 'conformance fetch', or give --workbooks DIR."
            : $"No {what} matches '{UserText.Truncate(pattern)}'.{Spelling.DidYouMean(pattern, ids)} "
                + "'conformance list' shows what there is.");
    }

    private void RequireEveryPatternMatches(Catalogue catalogue, IReadOnlyList<Suite> loaded, string[] chosen)
    {
        if (Suites.FirstOrDefault(pattern => !IdsOf(loaded).Any(id => MatchesAsSuite(pattern, id))) is { } noSuite)
        {
            throw NothingMatches("suite", noSuite, catalogue, catalogue.SuiteIds);
        }

        if (Cases.FirstOrDefault(pattern => !chosen.Any(id => Matches(pattern, id))) is { } noCase)
        {
            IEnumerable<string> ids = IdsOf(loaded.Count > 0 ? loaded : catalogue.Load(catalogue.SuiteIds));
            throw NothingMatches(Suites.Count > 0 ? "case of the selected suites" : "case", noCase, catalogue, ids);
        }
    }

    private bool MayInclude(string suiteId) => Suites.Count > 0
        ? Suites.Any(pattern => ReachesIntoCases(pattern) ? MayReach(pattern, suiteId) : Matches(pattern, suiteId))
        : Cases.Count == 0 || Cases.Any(pattern => MayReach(pattern, suiteId));
}
