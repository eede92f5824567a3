using Conformance.Harness.Suites.Workbooks;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>Every suite that there is to run. A suite is loaded when it is first needed.</summary>
internal sealed class Catalogue
{
    private readonly OrderedDictionary<string, Lazy<Suite>> suites = new(StringComparer.OrdinalIgnoreCase);

    public Catalogue(params IEnumerable<Suite> loaded)
    {
        foreach (Suite suite in loaded)
        {
            suites[suite.Info.Id] = new(suite);
        }
    }

    public IReadOnlyList<string> SuiteIds => suites.Keys;

    /// <summary>The workbooks (from the cache unless a folder is given), the bundled suites and the user's own.</summary>
    /// <remarks>
    /// A user's suite takes the place of a bundled one with the same id, and like all of theirs certifies nothing.
    /// </remarks>
    public static Catalogue Open(string? workbooks = null, params IEnumerable<string> caseFolders)
    {
        var catalogue = new Catalogue();
        if ((workbooks ?? WorkbookSuite.FindCached()) is { } found)
        {
            catalogue.suites[WorkbookSuite.Id] = new(() => WorkbookSuite.Load(found));
        }

        foreach ((string id, Lazy<Suite> suite) in BundledSuites.ById)
        {
            catalogue.suites[id] = suite;
        }

        var own = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (SuiteFolder folder in caseFolders.SelectMany(SuiteFolder.OnDisk))
        {
            Suite suite = new SuiteReader(folder).Read();
            catalogue.suites[suite.Info.Id] = own.TryAdd(suite.Info.Id, folder.Place)
                ? new(suite)
                : throw new InputException($"{folder.Place}: the suite '{suite.Info.Id}' is also in {own[suite.Info.Id]}.");
        }

        return catalogue;
    }

    /// <summary>The suite with this id, letter case aside; null if there is none.</summary>
    public Suite? Find(string suiteId) => suites.GetValueOrDefault(suiteId)?.Value;

    /// <summary>Whether there is such a case, or may be: without workbooks, nothing is known of theirs.</summary>
    public bool MayHave(string caseId) =>
        Find(CaseId.SuiteOf(caseId))?.Info.CaseIds.Contains(caseId) ?? CaseId.SuiteOf(caseId) == WorkbookSuite.Id;

    /// <summary>Loads several suites at once, and returns them in the order given.</summary>
    public IReadOnlyList<Suite> Load(IEnumerable<string> suiteIds)
    {
        Task<Suite>[] loading = [.. suiteIds.Select(id => Task.Run(() => suites[id].Value))];
        return Array.ConvertAll(loading, task => task.GetAwaiter().GetResult());
    }
}
