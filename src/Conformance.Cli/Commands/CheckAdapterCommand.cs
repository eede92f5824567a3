using System.CommandLine;
using Conformance.Adapters;
using Conformance.Adapters.Checking;
using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;

namespace Conformance.Cli.Commands;

/// <summary>Tries an adapter's wiring, apart from its acoustics.</summary>
internal static class CheckAdapterCommand
{
    private const double DefaultSeconds = 30;
    private const string SpecHelp = """
        As for 'run --adapter'. A process: adapter does this, one JSON object a line:
          read  {"protocol": 1}
          write {"protocol": 1, "name": "Acme", "version": "9.1", "methods": ["cnossos/road"]}
          until the input ends:
            read  {"id": ID, "method": "cnossos/road", "input": {…}}
            write {"id": ID, "levels": {"Lw": […]}}, or "unsupported" or "error" with the reason
        It flushes after each line, and logs to standard error.
        Exits 0 if all is well, 1 if something needs mending, and 3 if the adapter cannot start or gives an error.
        """;

    public static Command Create(Terminal terminal)
    {
        var spec = new Argument<string>("SPEC") { Description = SpecHelp };
        Option<double?> timeout = Options.Number(
            "--timeout", "SECONDS", 0.001, 1_000_000,
            $"The time limit for the start, and for each case. [default: {DefaultSeconds}]");
        var command = new Command("check-adapter", "Try an adapter, or read a results file, and say what to mend.")
        {
            spec, timeout,
        };
        var catalogue = new CatalogueOptions(command);
        command.SetAction(parsed => terminal.Interruptibly(interruption =>
        {
            Catalogue cases = catalogue.Open(parsed);
            string written = parsed.GetRequiredValue(spec);
            AdapterFactory factory = AdapterSpec.Parse(written, cases, terminal.Warn);
            var limit = TimeSpan.FromSeconds(parsed.GetValue(timeout) ?? DefaultSeconds);
            return Report(
                AdapterSpec.Split(written).Kind == "results"
                    ? ResultsCheck.Run((ResultsAdapter)factory.Start(interruption), cases)
                    : AdapterCheck.Run(factory, cases, limit, interruption),
                terminal);
        }));
        return command;
    }

    private static int Report(IEnumerable<Finding> findings, Terminal terminal)
    {
        var problems = new List<Status>();
        try
        {
            foreach (Finding finding in findings)
            {
                if (finding.Status >= Status.Mend)
                {
                    problems.Add(finding.Status);
                }

                terminal.Out.WriteLine(
                    $"{finding.Status.Name(),-5}  {finding.Subject,-19}  {UserText.Truncate(finding.Text, 1000)}");
                foreach (string line in finding.Log is { } log ? UserText.LastLines(log) : [])
                {
                    terminal.Out.WriteLine($"       | {line}");
                }
            }
        }
        catch (OperationCanceledException)
        {
            terminal.Fail("The check was interrupted.");
            return ExitCode.Finding;
        }

        terminal.Out.WriteLine();
        terminal.Out.WriteLine(problems.Count == 0
            ? "The adapter is ready for 'conformance run', which judges its levels."
            : $"{Words.Plural(problems.Count, "thing")} to mend.");
        return problems.Contains(Status.Error) ? ExitCode.Broken : problems.Count > 0 ? ExitCode.Finding : ExitCode.Success;
    }
}
