using System.CommandLine;
using Conformance.Adapters;
using Conformance.Cli.Output;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;

namespace Conformance.Cli.Commands;

/// <summary>The main job: load the cases, ask the adapter, judge, record and report.</summary>
internal static class RunCommand
{
    private const string AdapterHelp = """
        The software under test:
        bundled (default): our engine
        results:FILE: a CSV case,quantity,band,value, or the template from 'export'
        process:COMMAND: JSON Lines on standard input and output
        console:EXE: called like the CNOSSOS reference console
        plugin:DLL: a .NET assembly with an IAdapter
        """;

    public static Command Create(Terminal terminal)
    {
        var command = new Command("run", "Run test cases on an implementation, judge its answers and write the reports.");
        var selection = new SelectionOptions(command);
        var catalogue = new CatalogueOptions(command);
        Option<string> adapter = Options.Text("--adapter", "SPEC", AdapterHelp);
        Option<string> folder = Options.Out("reports", "Where run.json and the reports go.");
        Option<bool> allure = Options.Allure();
        Option<string> shard = Options.Text("--shard", "I/N", "Run part I of N, counted from 1; 'report' merges the parts.");
        Array.ForEach<Option>([adapter, folder, allure, shard], command.Add);
        var settings = new RunSettingsOptions(command);
        var gate = new GateCommandOptions(command);

        command.SetAction(parsed =>
        {
            Selection selected = selection.Read(parsed);
            var run = new ConformanceRun(parsed.GetValue(adapter) ?? AdapterSpec.Default)
            {
                Suites = selected.Suites,
                Cases = selected.Cases,
                Shard = parsed.GetValue(shard),
                Gate = gate.Read(parsed),
                OutputFolder = parsed.GetRequiredValue(folder),
                RenderAllure = parsed.GetValue(allure),
                OnWarning = terminal.Warn,
            };
            run = settings.Apply(parsed, catalogue.Apply(parsed, run));
            RunResult result = terminal.Interruptibly(interruption =>
            {
                using var bar = new ProgressBar(terminal);
                return run.Run(cases => record => bar.Step(cases, record.Id), interruption);
            });
            return RunOutput.Write(result, run.OutputFolder!, run.RenderAllure, terminal);
        });
        return command;
    }
}
