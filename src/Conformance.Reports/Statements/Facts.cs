using System.Globalization;
using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;

namespace Conformance.Reports.Statements;

/// <summary>One line of a report's particulars.</summary>
internal sealed record Fact(string Name, string Value);

/// <summary>What every report states about the run, a suite and a case.</summary>
internal static class Facts
{
    private const string WarningName = "Product’s warning";
    private const int MaxWarnings = 20;
    private const int MaxWarningLength = 500;

    public static List<Fact> OfRun(RunRecord run)
    {
        List<Fact> facts =
        [
            new("Product", run.Product.Name),
            new("Version", run.Product.Version),
            new("Adapter", run.Product.Adapter),
            new("Settings", Settings(run.Product)),
            new("Façade correction", FacadeCorrection(run)),
            new("Run", When(run)),
        ];
        if (run.Shortfall is { } shortfall)
        {
            facts.Add(new("Absent", shortfall));
        }

        if (run.Stop is { } stop)
        {
            facts.Add(new("Stopped", stop.Message));
        }

        if (run.Gate.IsStrict || run.Gate.Baseline is not null)
        {
            string?[] rules =
                [run.Gate.IsStrict ? "strict" : null, run.Gate.Baseline is { } baseline ? $"compared with {baseline}" : null];
            facts.Add(new("Gate", string.Join(", ", rules.OfType<string>())));
        }

        return [.. facts, .. Notices.Of(run)];
    }

    public static List<Fact> OfSuite(SuiteRecord suite) =>
    [
        new("Verdict", suite.Verdict.Phrase()),
        new("Certifies", suite.Certifies ? "yes" : $"no. {string.Join(' ', suite.NotCertifying)}"),
        new("Cases", suite.Counts()),
        .. Each("Readings", [suite.ReadingsFit()]),
        .. Each("Not checked", suite.NotChecked),
        .. Sources(suite),
    ];

    /// <summary>Where a suite's expected values come from, and how far they can be trusted.</summary>
    public static List<Fact> Sources(SuiteRecord suite) =>
    [
        new("Provenance", suite.Info.ProvenanceNames()),
        .. Each("Edition", [suite.Info.Edition]),
        .. Each("Reference", suite.Info.References
            .Select(file => Describe(file.Edition == suite.Info.Edition ? file with { Edition = null } : file))),
        .. Each("Origin", [suite.Info.Origin]),
        .. Each("Problem", suite.Info.Problems.Select(problem => problem.ToString())),
        .. Each("Caveat", suite.Info.Caveats),
        .. Each("Open reading", suite.Info.Readings.Select(reading => $"{reading.Key}: {reading.Value}")),
        .. Each("Credits", [suite.Info.Credits]),
    ];

    /// <summary>The notes of a suite's cases, each once with the cases that carry it.</summary>
    public static List<Fact> Notes(SuiteRecord suite) => ByText(suite, "Note", record => record.Case.Notes);

    /// <summary>The product's warnings in a suite, each once with the cases that got it.</summary>
    public static List<Fact> Warnings(SuiteRecord suite) => ByText(suite, WarningName, Warnings);

    public static List<Fact> OfCase(RunRecord run, CaseRecord record)
    {
        TestCase testCase = record.Case;
        List<Fact> facts =
        [
            new("Method", testCase.Method),
            new("Provenance", testCase.Provenance.Name() + (testCase.Source.Length > 0 ? $": {testCase.Source}" : "")),
            .. Each("File", testCase.Files.Prepend(testCase.Origin).OfType<ReferenceFile>().Select(Describe)),
            .. Each("Clause",
                testCase.Requests.Select(each => each.Name is null ? each.Rule.Clause : $"#{each.Name}: {each.Rule.Clause}")),
            .. Each("Readings", [Readings(record)]),
            .. Each("Note", testCase.Notes),
            .. Each(WarningName, Warnings(record)),
            .. Each("Not judged",
                [Words.List(record.Checks.Where(check => check.Verdict is null).Select(check => check.Name), 12)]),
        ];
        if (run.Product.FacadeCorrection > 0 && testCase.Requests.Any(each => each.Rule.TakesFacadeCorrection == true))
        {
            facts.Add(new("Façade correction", FacadeCorrection(run)));
        }

        return facts;
    }

    /// <summary>The facts with each name once, for formats in which a name is a key.</summary>
    public static IEnumerable<Fact> Joined(this IEnumerable<Fact> facts) =>
        facts.GroupBy(fact => fact.Name, fact => fact.Value).Select(same => new Fact(same.Key, string.Join('\n', same)));

    public static string Settings(Product product) =>
        product.Settings.Count == 0
            ? "none stated"
            : string.Join("; ", product.Settings.Select(pair => $"{pair.Key}: {pair.Value}"));

    public static string FacadeCorrection(RunRecord run) => run.Product.FacadeCorrection > 0
        ? $"{Words.Number(run.Product.FacadeCorrection)} dB was taken off "
            + string.Join(" and ", run.Families.Methods.Select(method => method.FacadeCorrectedAnswers).OfType<string>())
        : "none";

    public static string When(RunRecord run) =>
        $"{run.Timing.Started.UtcDateTime.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture)} "
            + $"UTC, with Conformance {run.ToolVersion}";

    public static string Describe(ReferenceFile file) =>
        $"{file.Name}{(file.Edition is null ? "" : $", edition {file.Edition}")}, SHA-256 {file.Sha256}";

    private static IEnumerable<string> Warnings(CaseRecord record)
    {
        string[] all = [.. record.Answers.SelectMany(answer => answer.Warnings).Distinct()];
        IEnumerable<string> shown = all.Take(MaxWarnings).Select(warning => UserText.Truncate(warning, MaxWarningLength));
        return all.Length > MaxWarnings ? shown.Append($"run.json has {all.Length - MaxWarnings} more.") : shown;
    }

    private static List<Fact> ByText(SuiteRecord suite, string name, Func<CaseRecord, IEnumerable<string>> texts) =>
    [
        .. suite.Cases.SelectMany(record => texts(record).Select(text => new Fact(record.ShortId(), text)))
            .GroupBy(fact => fact.Value, fact => fact.Name)
            .Select(same => new Fact($"{name} on {Words.List(same, 3)}", same.Key)),
    ];

    private static string? Readings(CaseRecord record) => record.Fits?.Open.Describe(record.Combination)
        + (record.Case.Main.Expected.Details is not null && record.Requests[0].Expected.Details is null
            ? ". The case has no intermediate values for these."
            : "");

    private static IEnumerable<Fact> Each(string name, IEnumerable<string?> values) =>
        values.Where(value => !string.IsNullOrEmpty(value)).Select(value => new Fact(name, value!));
}
