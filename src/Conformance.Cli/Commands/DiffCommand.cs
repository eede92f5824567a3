using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Running;

namespace Conformance.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> old = Options.Record("OLD", "The earlier run");
        Argument<string> current = Options.Record("NEW", "The later run");
        Option<double?> maxDrift = Options.MaxDrift();
        var command = new Command(
            "diff", "Show what moved between two runs, by case and band. A worse verdict or a lost case exits 1.")
        {
            old, current, maxDrift,
        };
        command.SetAction(parsed =>
        {
            RunRecord before = StoredRuns.Open(parsed.GetRequiredValue(old), terminal.Warn).Run;
            RunRecord after = StoredRuns.Open(parsed.GetRequiredValue(current), terminal.Warn).Run;
            GateNote[] changes = [.. Comparison.Between(before, after, parsed.GetValue(maxDrift))];
            IReadOnlyList<GateNote> notes = new Gate(IsStrict: false, null, changes).Notes;
            terminal.Out.WriteLine(UserText.Printable($"From {before.Product.Label} to {after.Product.Label}"));
            ClosingSummary.WriteNotes(terminal.Out, notes, withBands: true);
            terminal.Out.WriteLine(notes.Count == 0
                ? $"Nothing moved in {Words.Plural(after.Cases.Count, "case")}."
                : $"\n{Tally(notes)}.");
            return notes.Any(note => note.Blocks) ? ExitCode.Finding : ExitCode.Success;
        });
        return command;
    }

    private static string Tally(IEnumerable<GateNote> notes) => string.Join(", ", notes
        .CountBy(note => note.Kind)
        .OrderByDescending(kind => kind.Key)
        .Select(kind => $"{kind.Value} {kind.Key.Name()}"));
}
