using System.CommandLine;
using Conformance.Harness.Suites;
using Conformance.Harness.Suites.Workbooks;

namespace Conformance.Cli.Commands;

/// <summary><c>--suite</c> and <c>--case</c>.</summary>
internal sealed class SelectionOptions
{
    private readonly Option<string[]> suites = Patterns(
        "--suite",
        "Suites by id or glob, such as cnossos-*. "
        + "Without it: every bundled suite, your own, and nord2000 if there are workbooks.");

    private readonly Option<string[]> cases = Patterns(
        "--case", "Cases by id, glob or leading segments, such as nord2000/straight. Both options take several values.");

    public SelectionOptions(Command command)
    {
        command.Add(suites);
        command.Add(cases);
    }

    public Selection Read(ParseResult parsed) =>
        new(Selection.Patterns(parsed.GetValue(suites) ?? []), Selection.Patterns(parsed.GetValue(cases) ?? []));

    /// <summary>Where everything was asked for but there are no workbooks, says that their suite is left out.</summary>
    public void MentionAbsentWorkbooks(ParseResult parsed, Catalogue catalogue, string leftOut, Terminal terminal)
    {
        if (Read(parsed) is { Suites: [], Cases: [] } && !catalogue.SuiteIds.Contains(WorkbookSuite.Id))
        {
            terminal.Error.WriteLine(
                $"The suite '{WorkbookSuite.Id}' is {leftOut}: it needs 'conformance fetch' or --workbooks DIR.");
        }
    }

    private static Option<string[]> Patterns(string name, string description) =>
        new(name) { Description = description, HelpName = "PATTERN", AllowMultipleArgumentsPerToken = true };
}
