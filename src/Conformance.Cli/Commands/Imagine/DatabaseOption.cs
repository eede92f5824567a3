using System.CommandLine;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;

namespace Conformance.Cli.Commands.Imagine;

/// <summary><c>--database</c>, which <c>imagine</c> and its subcommands share.</summary>
internal sealed class DatabaseOption
{
    public DatabaseOption()
    {
        Option = Options.Text(
            "--database", "DB", "A source database. Without one, the document's defaults are all that there is.");
        Option.Recursive = true;
    }

    public Option<string> Option { get; }

    public Contents Read(ParseResult parsed) => parsed.GetValue(Option) is null ? Contents.OfDefaults() : Require(parsed).Read();

    public SourceDatabase Require(ParseResult parsed) => new(parsed.GetValue(Option)
        ?? throw new InputException($"'{parsed.CommandResult.Command.Name}' needs --database DB."));

    /// <summary>The path of a file to write, which must not be the database's.</summary>
    public string Output(ParseResult parsed, string path) =>
        parsed.GetValue(Option) is { } database && AtomicFile.IsSamePath(database, path)
            ? throw new InputException($"{path}: is the database itself.")
            : path;
}
