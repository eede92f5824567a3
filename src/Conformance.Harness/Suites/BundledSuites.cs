using System.Collections.Concurrent;
using Conformance.Harness.Families;

namespace Conformance.Harness.Suites;

/// <summary>A folder in testcases/ that holds something other than case files, and how to read it.</summary>
internal sealed record BundledSuite(string Id, Func<SuiteFolder, Suite> Load);

/// <summary>The suites that are built into the tool. They never change, so each is read at most once.</summary>
internal static class BundledSuites
{
    private static readonly ConcurrentDictionary<FamilyList, Lazy<SortedList<string, Lazy<Suite>>>> Indexes = new();

    public static IReadOnlyDictionary<string, Lazy<Suite>> Of(FamilyList families) =>
        Indexes.GetOrAdd(families, _ => new(() => Index(families))).Value;

    /// <summary>Reads them all in the background. A failure reaches whoever then asks for that suite.</summary>
    public static void StartLoading(FamilyList families) => _ = Task.Factory.StartNew(
        () =>
        {
            foreach (Lazy<Suite> suite in Of(families).Values)
            {
                _ = suite.Value;
            }
        },
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>The earlier revision of a bundled suite that was read from these files; null if there is none.</summary>
    public static Suite? FindEarlier(string suiteId, IEnumerable<string> sha256, FamilyList families) =>
        EarlierRevisions.Of(suiteId)
        .Select(folder => Read(folder, families))
        .FirstOrDefault(suite => suite.Info.References.Select(file => file.Sha256).SequenceEqual(sha256));

    private static Suite Read(SuiteFolder folder, FamilyList families) =>
        families.All.SelectMany(family => family.OtherSuites).FirstOrDefault(suite => suite.Id == Path.GetFileName(folder.Place))
            ?.Load(folder) ?? new SuiteReader(folder, families).Read();

    private static SortedList<string, Lazy<Suite>> Index(FamilyList families)
    {
        var suites = new SortedList<string, Lazy<Suite>>(StringComparer.Ordinal);
        foreach (SuiteFolder folder in SuiteFolder.Bundled())
        {
            suites[Path.GetFileName(folder.Place)] = new(() => Read(folder, families));
        }

        // A family's own loader may need no files.
        foreach (BundledSuite suite in families.All.SelectMany(family => family.OtherSuites))
        {
            var empty = new SuiteFolder(SuiteFolder.BundledRoot + suite.Id, [], _ => [], IsBundled: true);
            suites.TryAdd(suite.Id, new(() => suite.Load(empty)));
        }

        return suites;
    }
}
