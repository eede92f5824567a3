using Conformance.Adapters;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Reports.Drawings;
using Conformance.Reports.Statements;

namespace Conformance.Running;

/// <summary>One run from its selection to its reports. The tool asks all its cases at once, and NUnit one in each test.</summary>
internal sealed class RunSession : IDisposable
{
    private const string InProcess = "in-process";

    private readonly ConformanceRun options;
    private readonly CancellationToken cancellation;
    private readonly Catalogue catalogue;
    private readonly RunSettings settings;
    private readonly Lazy<GateKeeper> keeper;
    private readonly List<string> warnings = [];
    private Runner? runner;

    /// <summary>Selects the cases. Nothing is started or written yet.</summary>
    /// <exception cref="InputException">An option is wrong, or the selection matches nothing.</exception>
    public RunSession(ConformanceRun options, CancellationToken cancellation = default)
    {
        (this.options, this.cancellation) = (options, cancellation);
        settings = Settings(options);
        catalogue =
            Catalogue.Open(AllFamilies.List, options.PathOf(options.Workbooks), options.CaseFolders.Select(options.PathOf)!);
        var selection =
            new Selection(Selection.Patterns(options.Suites), Selection.Patterns(options.Cases), ReadShard(options.Shard));
        if (!selection.HasPatterns && (options.Adapter is null || AdapterSpec.Split(options.Adapter).Kind != AdapterSpec.Default))
        {
            selection = selection.WithoutOptionalSuites(catalogue);
            warnings.AddRange(catalogue.OptionalSuiteIds.Count > 0 ? [catalogue.DescribeOptionalSuites()] : []);
        }

        Plan = selection.Apply(catalogue);
        warnings.AddRange(Plan.Warnings);
        keeper = new(() => options.Gate.Open(catalogue, options.BaseFolder ?? "", options.PathOf(options.OutputFolder), Warn));
    }

    public Plan Plan { get; }

    /// <summary>Where Allure's results go, if not beside the other reports.</summary>
    public AllureTarget? Allure { get; init; }

    private Runner Runner => runner ?? throw new InvalidOperationException("The run has not been started.");

    private RunFolder? Folder => options.PathOf(options.OutputFolder) is { } path
        ? new RunFolder(path, Warn) { RenderAllure = options.RenderAllure, Allure = Allure }
        : null;

    /// <summary>What will fail the run whatever the answers are, such as a case that the baseline has and it has not.</summary>
    public IEnumerable<Outcome> Remarks()
    {
        return Outcomes.Remarks(keeper.Value.Apply(Runner.Unanswered(Plan)));
    }

    /// <summary>Finds out now, and not after the last case, whether the adapter, the gate and the folder can be used.</summary>
    public void Start()
    {
        warnings.ForEach(Warn);
        AdapterFactory factory = options.CreateAdapter is { } create
            ? new AdapterFactory(InProcess, _ => create())
            : AdapterSpec.Parse(options.Adapter!, catalogue, Warn, options.BaseFolder ?? "");
        _ = keeper.Value;
        Folder?.RequireWritable();
        runner = new Runner(Plan, factory, settings, cancellation);
        runner.Start();
    }

    public void AskAll(Action<CaseRecord>? finished = null) => Runner.AskAll(finished);

    /// <summary>Asks one of the plan's cases, unless it has been asked.</summary>
    /// <exception cref="AdapterStartException">The adapter does not start.</exception>
    public CaseResult Ask(int index)
    {
        CaseRecord record = Runner.Ask(index);
        return new CaseResult(record, new Outcomes(keeper.Value.Apply(record)).Of(record));
    }

    /// <summary>Asks a suite's selected cases, unless they have been asked, and gates how their open readings agree.</summary>
    /// <exception cref="AdapterStartException">The adapter does not start.</exception>
    public Outcome AskReadings(SuiteInfo suite)
    {
        CaseRecord[] cases =
            [.. Plan.Cases.Index().Where(each => each.Item.SuiteId == suite.Id).Select(each => Runner.Ask(each.Index))];
        var record = new SuiteRecord(suite, cases, Plan.Families, Review.None);
        return Outcomes.OfReadings(record, keeper.Value.ApplyToReadings(record));
    }

    /// <summary>Ends the adapter, and writes the record of the cases that were asked and its reports.</summary>
    public RunResult Finish()
    {
        RunRecord run = keeper.Value.Apply(Runner.Finish());
        return Folder?.Write(run, cancellation) ?? new RunResult(run);
    }

    public void Dispose() => runner?.Dispose();

    private static Shard? ReadShard(string? text) => text is null
        ? null
        : Shard.Parse(text) ?? throw new InputException($"--shard must be I/N with I from 1 to N, such as 2/4, not '{text}'.");

    private static RunSettings Settings(ConformanceRun options)
    {
        static void Require(string name, double? value, double min, double max)
        {
            if (value is { } given && !(given >= min && given <= max))
            {
                throw new InputException(
                    $"{name} must be from {Words.Number(min)} to {Words.Number(max)}, not {Words.Number(given)}.");
            }
        }

        Require(nameof(options.Jobs), options.Jobs, 1, RunSettings.MaxJobs);
        Require("The timeout in seconds", options.Timeout.TotalSeconds, RunSettings.MinSeconds, RunSettings.MaxSeconds);
        Require(nameof(options.FacadeCorrection), options.FacadeCorrection, -Product.MaxFacadeCorrection,
            Product.MaxFacadeCorrection);
        Require(nameof(options.Gate.MaxDrift), options.Gate.MaxDrift, 0, GateKeeper.MaxDriftLimit);
        return new RunSettings
        {
            Jobs = options.Jobs,
            Timeout = options.Timeout,
            ProductName = options.ProductName,
            ProductVersion = options.ProductVersion,
            FacadeCorrection = Math.Abs(options.FacadeCorrection),
        };
    }

    private void Warn(string message) => options.OnWarning?.Invoke(message);
}
