using System.Collections.Concurrent;
using Conformance.Harness.Families;

namespace Conformance.Harness.Suites;

/// <summary>A suite that is built into the tool, and how to read it.</summary>
internal sealed record BundledSuite(string Id, Func<Suite> Load);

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

    private static SortedList<string, Lazy<Suite>> Index(FamilyList families)
    {
        var suites = new SortedList<string, Lazy<Suite>>(StringComparer.Ordinal);
        foreach (SuiteFolder folder in SuiteFolder.Bundled())
        {
            suites[Path.GetFileName(folder.Place)] = new(() => new SuiteReader(folder, families).Read());
        }

        foreach (BundledSuite suite in families.All.SelectMany(family => family.OtherSuites))
        {
            suites[suite.Id] = new(suite.Load);
        }

        return suites;
    }
}
