using System.Globalization;
using Conformance.Model.IO;

namespace Conformance.NUnit;

/// <summary>What the run parameters ask for. Paths start at the repository's root.</summary>
internal sealed class Cases : ConformanceTests
{
    private static readonly string Root = Path.GetFullPath("../../../../..", AppContext.BaseDirectory);

    private static readonly string[] Names =
    [
        "adapter", "suites", "cases", "workbooks", "out", "allure", "strict", "known", "baseline", "max_drift", "shard",
        "jobs", "timeout", "product", "product_version", "facade_correction",
    ];

    protected override ConformanceRun Run
    {
        get
        {
            // A misspelt 'adapter' would otherwise test the bundled engine, and pass.
            if (TestContext.Parameters.Names.FirstOrDefault(name => !Names.Contains(name)) is { } unknown)
            {
                throw new InputException(
                    $"Unknown run parameter '{unknown}'.{Spelling.DidYouMean(unknown, Names)} They are: "
                    + $"{string.Join(", ", Names)}.");
            }

            ILookup<bool, string> cases = List("cases").ToLookup(entry => Directory.Exists(Path.Combine(Root, entry)));
            var run = new ConformanceRun(Text("adapter") ?? "bundled")
            {
                BaseFolder = Root,
                Suites = List("suites"),
                Cases = [.. cases[false]],
                CaseFolders = [.. cases[true]],
                Workbooks = Text("workbooks"),
                Shard = Text("shard"),
                OutputFolder = Text("out") ?? Path.Join("reports", "nunit"),
                RenderAllure = Flag("allure"),
                Gate = new()
                {
                    Strict = Flag("strict"),
                    KnownDeviations = Text("known"),
                    Baseline = Text("baseline"),
                    MaxDrift = Number("max_drift"),
                },
                Jobs = (int?)Number("jobs"),
                ProductName = Text("product"),
                ProductVersion = Text("product_version"),
                FacadeCorrection = Number("facade_correction") ?? 0,
            };
            return Number("timeout") is { } seconds ? run with { Timeout = TimeSpan.FromSeconds(seconds) } : run;
        }
    }

    private static string? Text(string name) => TestContext.Parameters.Get(name)?.Trim() is { Length: > 0 } text ? text : null;

    private static string[] List(string name) => Text(name)?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    private static bool Flag(string name) => Text(name) is { } text
        && (bool.TryParse(text, out bool flag)
            ? flag
            : throw new InputException($"The run parameter '{name}' must be true or false, not '{text}'."));

    private static double? Number(string name) => Text(name) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && Math.Abs(number) <= 1e9
            ? number
            : throw new InputException($"The run parameter '{name}' must be a number, with a decimal point, not '{text}'.");
}
