using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Verifying;
using Conformance.Methods;

namespace Conformance.Cli.Commands;

internal static class VerifyCommand
{
    private const string WhatItCannotProve = """
        This cannot prove that the answers came from the named product and version, that they were not edited or copied, that
        no worse run was held back, or that a report was drawn from this record. For that, run the product yourself, and draw
        the report with 'conformance report'.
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
        command.SetAction(parsed =>
        {
            StoredRun stored = RecordReader.Open(parsed.GetRequiredValue(run), AllFamilies.List);
            Verification result = Verifier.Verify(stored, catalogue.Open(parsed));
            TextWriter output = terminal.Out;
            ClosingSummary.Write(output, result.Run);
            output.WriteLine();
            TextTable.Write(output, result.Findings.Select(remark => new[] { "finding", remark.Id, remark.Message })
                .Concat(result.Warnings.Select(remark => new[] { "warning", remark.Id, remark.Message })));
            output.WriteLine(result.Findings.Count == 0
                ? $"The record is consistent: its {Words.Plural(result.Run.Cases.Count, "case")}, "
                    + "limits and verdicts are those found here."
                : $"The record does not verify: {Words.Plural(result.Findings.Count, "finding")}. "
                    + "The table above gives the verdicts found here.");
            output.WriteLine($"\n{WhatItCannotProve}");
            return result.Findings.Count == 0 ? ExitCode.Success : ExitCode.Finding;
        });
        return command;
    }
}
