using Conformance.Harness.Families;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>Every suite that there is to run. A suite is loaded when it is first needed.</summary>
internal sealed class Catalogue
{
    private readonly OrderedDictionary<string, Lazy<Suite>> suites = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> optional = new(StringComparer.OrdinalIgnoreCase);

    public Catalogue(FamilyList families, params IEnumerable<Suite> loaded)
    {
        Families = families;
        foreach (Suite suite in loaded)
        {
            suites[suite.Info.Id] = new(suite);
        }
    }

    public FamilyList Families { get; }

    public IReadOnlyList<string> SuiteIds => suites.Keys;

    /// <summary>The bundled suites that an adapter other than the engine gets only when they are asked for.</summary>
    public IReadOnlyList<string> OptionalSuiteIds => [.. SuiteIds.Where(optional.Contains)];

    /// <summary>The suites that are not here because their publisher's workbooks are not.</summary>
    public IReadOnlyList<string> AbsentSuiteIds =>
        [.. Families.ExternalSuites.Select(suite => suite.Id).Where(id => !suites.ContainsKey(id))];

    public string DescribeOptionalSuites() =>
        $"Left out, since no suite was selected: {string.Join(", ", OptionalSuiteIds)}. Name them with --suite, or give "
        + "--suite '*'.";

    /// <summary>The workbooks (from the cache unless a folder is given), the bundled suites and the user's own.</summary>
    /// <remarks>
    /// A user's suite takes the place of a bundled one with the same id, and like all of theirs certifies nothing.
    /// </remarks>
    public static Catalogue Open(FamilyList families, string? workbooks = null, params IEnumerable<string> caseFolders)
    {
        var catalogue = new Catalogue(families);
        foreach (ExternalSuite external in families.ExternalSuites)
        {
            if ((workbooks ?? external.FindCached()) is { } found)
            {
                catalogue.suites[external.Id] = new(() => external.Load(found));
            }
        }

        foreach ((string id, Lazy<Suite> suite) in BundledSuites.Of(families))
        {
            catalogue.suites[id] = suite;
            catalogue.optional.Add(id);
        }

        catalogue.optional.ExceptWith(families.All.SelectMany(family => family.DefaultSuites));

        var own = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (SuiteFolder folder in caseFolders.SelectMany(SuiteFolder.OnDisk))
        {
            Suite suite = new SuiteReader(folder, families).Read();
            catalogue.optional.Remove(suite.Info.Id);
            catalogue.suites[suite.Info.Id] = own.TryAdd(suite.Info.Id, folder.Place)
                ? new(suite)
                : throw new InputException($"{folder.Place}: the suite '{suite.Info.Id}' is also in {own[suite.Info.Id]}.");
        }

        return catalogue;
    }

    /// <summary>The suite with this id, letter case aside; null if there is none.</summary>
    public Suite? Find(string suiteId) => suites.GetValueOrDefault(suiteId)?.Value;

    /// <summary>This catalogue with other suites in the place of those that have their ids.</summary>
    public Catalogue With(IEnumerable<Suite> replacements)
    {
        var changed = new Catalogue(Families);
        SuiteIds.ToList().ForEach(id => changed.suites[id] = suites[id]);
        replacements.ToList().ForEach(suite => changed.suites[suite.Info.Id] = new(suite));
        return changed;
    }

    /// <summary>Whether there is such a case, or may be: without workbooks, nothing is known of theirs.</summary>
    public bool MayHave(string caseId) =>
        Find(CaseId.SuiteOf(caseId))?.Info.CaseIds.Contains(caseId) ?? IsAbsent(CaseId.SuiteOf(caseId));

    public bool IsAbsent(string suiteId) => AbsentSuiteIds.Contains(suiteId, StringComparer.OrdinalIgnoreCase);

    /// <summary>Loads several suites at once, and returns them in the order given.</summary>
    public IReadOnlyList<Suite> Load(IEnumerable<string> suiteIds)
    {
        Task<Suite>[] loading = [.. suiteIds.Select(id => Task.Run(() => suites[id].Value))];
        return Array.ConvertAll(loading, task => task.GetAwaiter().GetResult());
    }
}
