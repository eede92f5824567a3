namespace Conformance.Harness.Suites;

/// <summary>The suites that are built into the tool. They never change, so each is read at most once.</summary>
internal static class BundledSuites
{
    private static readonly Lazy<OrderedDictionary<string, Lazy<Suite>>> Index = new(() =>
    {
        var suites = new OrderedDictionary<string, Lazy<Suite>>();
        foreach (SuiteFolder folder in SuiteFolder.Bundled())
        {
            suites[Path.GetFileName(folder.Place)] = new(() => new SuiteReader(folder).Read());
        }

        return suites;
    });

    public static IReadOnlyDictionary<string, Lazy<Suite>> ById => Index.Value;

    /// <summary>Reads them all in the background. A failure reaches whoever then asks for that suite.</summary>
    public static void StartLoading() => _ = Task.Factory.StartNew(
        () =>
        {
            foreach (Lazy<Suite> suite in ById.Values)
            {
                _ = suite.Value;
            }
        },
        CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
