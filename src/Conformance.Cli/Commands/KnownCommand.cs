using System.CommandLine;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Running;

namespace Conformance.Cli.Commands;

internal static class KnownCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> record = Options.Record("RUN", "The run whose deviations you accept");
        var file = new Argument<string>("FILE") { Description = "The list to write. If it exists, its reasons are kept." };
        Option<string> reason = Options.Text("--reason", "TEXT", "Why the new entries are accepted.");
        var strict = new Option<bool>("--strict")
        {
            Description = "List the cases that need attention too, as for a run with --strict.",
        };
        var command = new Command("known", "Write or update the list of known deviations that 'run --known' takes.")
        {
            record, file, reason, strict,
        };
        command.SetAction(parsed =>
        {
            RunRecord run = StoredRuns.Open(parsed.GetRequiredValue(record), terminal.Warn).Run;
            string path = parsed.GetRequiredValue(file);
            IReadOnlyList<KnownDeviation> old = File.Exists(path) ? KnownFile.Read(path) : [];
            bool withAttention = parsed.GetValue(strict) || run.Gate.IsStrict;
            IReadOnlyList<KnownDeviation> entries = KnownList.Update(old, run, parsed.GetValue(reason), withAttention);
            KnownFile.Save(path, entries);
            if (run.Cases.Where(each => each.Verdict == Verdict.Error).Select(each => each.Id).ToArray() is [_, ..] errors)
            {
                terminal.Warn($"No list excuses an error: {Words.List(errors)}.");
            }

            terminal.Out.WriteLine($"Wrote {Words.Plural(entries.Count, "known deviation")} to {path}.");
            return ExitCode.Success;
        });
        return command;
    }
}
