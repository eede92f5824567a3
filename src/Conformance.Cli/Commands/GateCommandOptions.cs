using System.CommandLine;

namespace Conformance.Cli.Commands;

/// <summary>What turns a CI job red beside a failed case, and what keeps it green.</summary>
internal sealed class GateCommandOptions
{
    private readonly Option<bool> strict = new("--strict") { Description = "Exit 1 for attention too." };

    private readonly Option<string> baseline = Options.Text(
        "--baseline", "RUN", "An earlier run.json or its folder. Shows what moved; a worse verdict or a lost case exits 1.");

    private readonly Option<double?> maxDrift = Options.MaxDrift();

    private readonly Option<string> known = Options.Text(
        "--known",
        "FILE",
        "Accepted deviations, as 'conformance known' writes them. They keep the exit code at 0, and change no verdict.");

    public GateCommandOptions(Command command) => Array.ForEach<Option>([strict, baseline, maxDrift, known], command.Add);

    public GateOptions Read(ParseResult parsed) => new()
    {
        Strict = parsed.GetValue(strict),
        Baseline = parsed.GetValue(baseline),
        MaxDrift = parsed.GetValue(maxDrift),
        KnownDeviations = parsed.GetValue(known),
    };
}
