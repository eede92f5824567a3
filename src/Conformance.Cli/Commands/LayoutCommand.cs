using System.CommandLine;
using Conformance.Harness.Gating;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model.IO;

namespace Conformance.Cli.Commands;

internal static class LayoutCommand
{
    public static Command Create(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Workbooks, or their folder. Without it, those that 'fetch' downloaded.",
        };
        var command = new Command(
            "layout", "Describe how the Nord2000 workbooks are laid out, without their levels, to send with a bug report.")
        {
            paths,
        };
        command.SetAction(parsed =>
        {
            string[] given = parsed.GetValue(paths) is [_, ..] named ? named : [WorkbookFolder.Cache()];
            terminal.Out.Write(UserText.Printable(WorkbookLayout.Describe(given)));
            return ExitCode.Success;
        });
        return command;
    }
}
