using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Reports;
using Conformance.Running;

namespace Conformance.Cli.Commands;

internal static class VerifyCommand
{
    private const string WhatItCannotProve = """
        This cannot prove that the answers came from the named product and version, that they were not edited or copied, that
        no worse run was held back, or that a report was drawn from this record. For that, run the product yourself, and draw
        the report with --out DIR.
        """;

    public static Command Create(Terminal terminal)
    {
        Argument<string> run = Options.Record("RUN", "The submitted record");
        var command = new Command(
            "verify", "Judge a submitted record again against your own references. Exits 1 if anything was changed or dropped.")
        {
            run,
        };
        var catalogue = new CatalogueOptions(command);
        Option<string> folder =
            Options.Text("--out", "DIR", "Also draw the reviewer's reports there, with the findings on them.");
        command.Add(folder);
        command.SetAction(parsed =>
        {
            RunFolder? output = parsed.GetValue(folder) is { } path ? new RunFolder(path, terminal.Warn) : null;
            RunResult result = terminal.Interruptibly(interruption =>
                StoredRuns.Verify(parsed.GetRequiredValue(run), () => catalogue.Open(parsed), output, interruption));
            int findings = result.Record.Review.Findings.Count;
            ClosingSummary.Write(terminal.Out, result.Record);
            terminal.Out.WriteLine(findings == 0
                ? $"\nThe record is consistent: its {Words.Plural(result.Record.Cases.Count, "case")}, "
                    + "limits and verdicts are those found here."
                : $"\nThe record does not verify: {Words.Plural(findings, "finding")}. "
                    + "The table above gives the verdicts found here.");
            terminal.Out.WriteLine($"\n{WhatItCannotProve}");
            if (result.Failure is { } failure)
            {
                terminal.Fail(failure.Message);
                return failure.ExitCode;
            }

            if (output is not null)
            {
                terminal.Error.WriteLine($"Wrote {Path.Join(output.Folder, ReportSet.Page)}, and the other reports beside it.");
            }

            return findings == 0 ? ExitCode.Success : ExitCode.Finding;
        });
        return command;
    }
}
