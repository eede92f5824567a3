using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Engine.Imagine.Library;
using Conformance.Harness;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;

namespace Conformance.Cli.Commands.Imagine;

/// <summary>The subcommands that look at a source database, or at the defaults: the data viewer of §8.3.4.</summary>
internal static class ViewCommands
{
    public static Command[] Create(Terminal terminal, DatabaseOption database)
    {
        Command Viewer(string name, string description, Argument<string>? file, Action<Contents, string> show)
        {
            var command = new Command(name, description);
            var options = new SearchOptions(command);
            if (file is not null)
            {
                command.Arguments.Add(file);
            }

            command.SetAction(parsed => show(
                options.Read(parsed).In(database.Read(parsed)) is var found && found.Spectra.Count + found.Definitions.Count > 0
                    ? found
                    : throw new InputException("No record matches."),
                file is null ? "" : database.Output(parsed, parsed.GetRequiredValue(file))));
            return command;
        }

        return
        [
            Viewer("search", "List spectra, vehicles and tracks.", null, (found, _) => RecordText.List(found, terminal.Out)),
            Viewer("show", "Print records in full, with their origin.", null, (found, _) => RecordText.Show(found, terminal.Out)),
            Viewer(
                "plot", "Draw spectra, one chart for each kind.", new("OUT") { Description = "An .svg file." },
                (found, path) => Plot(found, path, terminal)),
            Viewer(
                "export", "Write records in a form that 'import' reads.",
                new("OUT") { Description = "A .csv or .xlsx file for spectra; a .json file for vehicles and tracks." },
                (found, path) => Export(found, path, terminal)),
            Original(terminal, database),
            Describe(terminal),
        ];
    }

    private static void Plot(Contents found, string path, Terminal terminal)
    {
        RecordExport.Plot(found, path, terminal.Warn);
        terminal.Out.WriteLine(UserText.Printable($"Wrote {path}."));
    }

    private static void Export(Contents found, string path, Terminal terminal)
    {
        (int written, int left) = RecordExport.Write(found, path);
        terminal.Out.WriteLine(UserText.Printable($"Wrote {Words.Plural(written, "record")} to {path}.")
            + (left > 0 ? $" {left} more matched: spectra go to .csv or .xlsx, and vehicles and tracks to .json." : ""));
    }

    private static Command Original(Terminal terminal, DatabaseOption database)
    {
        var import = new Argument<long>("IMPORT") { Description = "The import's number, as 'search' lists it." };
        var file = new Argument<string>("OUT") { Description = "The file to write." };
        var command = new Command("original", "Get back a file that was imported, byte for byte.") { import, file };
        command.SetAction(parsed =>
        {
            string path = database.Output(parsed, parsed.GetRequiredValue(file));
            AtomicFile.WriteBytes(path, database.Require(parsed).Original(parsed.GetRequiredValue(import)));
            terminal.Out.WriteLine(UserText.Printable($"Wrote {path}."));
        });
        return command;
    }

    private static Command Describe(Terminal terminal)
    {
        Option<string> vehicle = Options.Text("--vehicle", "DESCRIPTOR", "Such as F4mSllcn. '*' lists every code.");
        Option<string> track = Options.Text("--track", "DESCRIPTOR", "Such as MBMSu6060NMNMu. '*' lists every code.");
        var command = new Command("describe", "Spell out a vehicle's or a track's descriptor.") { vehicle, track };
        command.SetAction(parsed =>
        {
            Descriptor[] given =
            [
                .. new[]
                {
                    SearchOptions.Descriptor(parsed, vehicle, DescriptorScheme.Vehicle),
                    SearchOptions.Descriptor(parsed, track, DescriptorScheme.Track),
                }.OfType<Descriptor>(),
            ];
            if (given.Length == 0)
            {
                throw new InputException("'describe' needs --vehicle or --track.");
            }

            foreach (Descriptor each in given)
            {
                TextTable.Write(terminal.Out, RecordText.Places(each));
            }
        });
        return command;
    }
}
