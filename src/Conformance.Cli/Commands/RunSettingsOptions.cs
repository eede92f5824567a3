using System.CommandLine;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Reports.Drawings;

namespace Conformance.Cli.Commands;

/// <summary>How the adapter is driven, and what its vendor declares.</summary>
internal sealed class RunSettingsOptions
{
    private readonly Option<int?> jobs = Options.WholeNumber(
        "--jobs", "N", 1, RunSettings.MaxJobs,
            "How many cases run at once. Without it: one, or every core for the bundled engine.");

    private readonly Option<double?> timeout = Options.Number(
        "--timeout", "SECONDS", RunSettings.MinSeconds, RunSettings.MaxSeconds,
        $"The time limit for one case. [default: {RunSettings.DefaultTimeout.TotalSeconds}]");

    private readonly Option<string> product = Options.Text(
        "--product", "NAME", "The product's name, for results: and console:. Other adapters name themselves.");

    private readonly Option<string> version = Options.Text("--product-version", "TEXT", "The product's version, likewise.");

    private readonly Option<double?> facade = Options.Number(
        "--facade-correction",
        "DB",
        -Product.MaxFacadeCorrection,
        Product.MaxFacadeCorrection,
        "For software that cannot ignore the receiver's own façade (RL 18-18 §4): what the façade adds. "
        + "It is taken off the city cases' answers, whichever sign you give, and the reports say so.");

    public RunSettingsOptions(Command command) => Array.ForEach<Option>([jobs, timeout, product, version, facade], command.Add);

    public ConformanceRun Apply(ParseResult parsed, ConformanceRun run) => run with
    {
        Jobs = parsed.GetValue(jobs),
        Timeout = parsed.GetValue(timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : run.Timeout,
        ProductName = parsed.GetValue(product),
        ProductVersion = parsed.GetValue(version),
        FacadeCorrection = parsed.GetValue(facade) ?? 0,
    };
}
