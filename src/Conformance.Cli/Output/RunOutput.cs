using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Reports;
using Conformance.Reports.Allure;

namespace Conformance.Cli.Output;

/// <summary>What <c>run</c> and <c>report</c> print at their end.</summary>
internal static class RunOutput
{
    /// <summary>Prints the closing table, what went wrong and where the reports are. Returns the exit code.</summary>
    public static int Write(RunResult result, string folder, bool allure, Terminal terminal)
    {
        ClosingSummary.Write(terminal.Out, result.Record);
        if (result.Record.Gate.Notes.Count(note => note.Kind == GateNoteKind.Outdated) is > 0 and var outdated)
        {
            string deviations = Words.Plural(outdated, "known deviation");
            terminal.Warn($"Open readings now allow {deviations}. Update the list with 'conformance known'.");
        }

        foreach (string error in result.Errors)
        {
            terminal.Fail(error);
        }

        if (result.Failure is null)
        {
            terminal.Error.WriteLine(
                $"Wrote {Path.Join(folder, ReportSet.Page)}, and beside it {RecordWriter.FileName}, {ReportSet.JUnit}, "
                + $"{ReportSet.Summary}, {ReportSet.BadgeFile} and {AllureFolder.Name}/."
                + (allure ? $"\nWrote {AllureRenderer.PagePath(folder)}." : ""));
        }

        return result.ExitCode;
    }
}
