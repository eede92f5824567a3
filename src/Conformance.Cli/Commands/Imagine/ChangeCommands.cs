using System.CommandLine;
using Conformance.Engine.Imagine.Library;
using Conformance.Harness;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;
using Conformance.RailMeasurement.Sheets;

namespace Conformance.Cli.Commands.Imagine;

/// <summary>The subcommands that write to a source database.</summary>
internal static class ChangeCommands
{
    public static Command[] Create(Terminal terminal, DatabaseOption database) =>
        [Init(terminal, database), Import(terminal, database), Remove(terminal, database)];

    private static Command Init(Terminal terminal, DatabaseOption database)
    {
        var file = new Argument<string?>("DB") { Description = "The file to make.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("init", "Make a source database that holds the document's defaults.") { file };
        command.SetAction(parsed =>
        {
            (parsed.GetValue(file) is { Length: > 0 } path ? new SourceDatabase(path) : database.Require(parsed)).Create();
            terminal.Out.WriteLine($"Made a database with {Defaults.Spectra.Count} default spectra.");
        });
        return command;
    }

    private static Command Import(Terminal terminal, DatabaseOption database)
    {
        var files = new Argument<string[]>("FILES")
        {
            Description = "passby.json or its folder; spectra as CSV, .xls or .xlsx; vehicles and tracks as JSON.",
            Arity = ArgumentArity.OneOrMore,
        };
        var replace = new Option<bool>("--replace") { Description = "Replace imported records of the same kind and name." };
        Option<string> name = Options.Text("--name", "NAME", "Names a pass-by analysis. Without it: the measurement's title.");
        Option<string> kind = Options.Text("--kind", "KIND", "For spreadsheets that give no kind.");
        Option<string> vehicle = Options.Text("--vehicle", "DESCRIPTOR", "For spectra that give no vehicle.");
        Option<string> track = Options.Text("--track", "DESCRIPTOR", "For spectra that give no track.");
        var importer = new Option<string>("--as")
        {
            Description = "Who imports: the Commission, the IMAGINE project, a member state or a local user.",
            DefaultValueFactory = _ => "LU",
        };
        importer.AcceptOnlyFromAmong("EC", "IM", "MS", "LU");
        var command = new Command("import", "Add files to a database, with their origin: all of them, or nothing.")
        {
            files, replace, name, kind, vehicle, track, importer,
        };
        Option<string>[] origin =
            [.. SheetColumns.OriginFields.Select(
                field => Options.Text($"--{field}", "TEXT", $"For spectra that give no {field}."))];
        Array.ForEach(origin, command.Options.Add);
        command.SetAction(parsed =>
        {
            SourceDatabase target = database.Require(parsed);
            string[] given = Array.ConvertAll(origin, option => parsed.GetValue(option) ?? "");
            var reader = new DeliveryReader(terminal.Warn)
            {
                Name = parsed.GetValue(name),
                Kind = parsed.GetValue(kind) is { } text ? SheetColumns.Kind(text, cause => new($"--kind: {cause}")) : null,
                Vehicle = SearchOptions.Descriptor(parsed, vehicle, DescriptorScheme.Vehicle),
                Track = SearchOptions.Descriptor(parsed, track, DescriptorScheme.Track),
                Origin = new(given[0], given[1], given[2], given[3], given[4]),
            };
            ImportCounts counts = OrNothing("imported", () => target.Import(
                Array.ConvertAll(parsed.GetRequiredValue(files), reader.Read), parsed.GetRequiredValue(importer),
                parsed.GetValue(replace)));
            terminal.Out.WriteLine(
                $"{Words.Plural(counts.Added, "record")} added, {counts.Replaced} replaced, {counts.Unchanged} there already.");
        });
        return command;
    }

    private static Command Remove(Terminal terminal, DatabaseOption database)
    {
        var command =
            new Command("remove", "Take imported records out of a database. 'search' shows what the same options match.");
        var options = new SearchOptions(command);
        command.SetAction(parsed =>
        {
            Search search = options.Read(parsed);
            int count = search is { Name: null, Import: null }
                ? throw new InputException("'remove' needs --name or --import.")
                : OrNothing("removed", () => database.Require(parsed).Remove(search));
            terminal.Out.WriteLine(count > 0
                ? $"{Words.Plural(count, "record")} removed."
                : throw new InputException("No imported record matches. The defaults cannot be removed."));
        });
        return command;
    }

    private static T OrNothing<T>(string done, Func<T> change)
    {
        try
        {
            return change();
        }
        catch (InputException refusal)
        {
            throw new InputException($"{refusal.Message} Nothing was {done}.", refusal);
        }
    }
}
