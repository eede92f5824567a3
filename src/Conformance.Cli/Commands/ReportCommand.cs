using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Running;

namespace Conformance.Cli.Commands;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var runs = new Argument<string[]>("RUN")
        {
            Description = "One or more records: a run.json or its folder.",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> folder = Options.Out("reports", "Where the reports and the merged run.json go.");
        Option<bool> allure = Options.Allure();
        var command = new Command(
            "report", "Check a record against the references and draw its reports again, or merge the parts of a split run. "
            + "Exits as the whole run would, and 1 if the record was changed.")
        {
            runs, folder, allure,
        };
        var gate = new GateCommandOptions(command);
        var catalogue = new CatalogueOptions(command);
        command.SetAction(parsed =>
        {
            var output = new RunFolder(parsed.GetRequiredValue(folder), terminal.Warn) { RenderAllure = parsed.GetValue(allure) };
            RunResult result = terminal.Interruptibly(interruption => StoredRuns.Report(
                parsed.GetRequiredValue(runs), () => catalogue.Open(parsed), gate.Read(parsed), output, interruption));
            return RunOutput.Write(result, output.Folder, output.RenderAllure, terminal);
        });
        return command;
    }
}
