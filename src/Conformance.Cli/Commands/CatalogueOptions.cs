using System.CommandLine;
using Conformance.Harness.Suites;
using Conformance.Methods;

namespace Conformance.Cli.Commands;

/// <summary><c>--workbooks</c> and <c>--cases</c>: where the cases that do not ship with the tool are.</summary>
internal sealed class CatalogueOptions
{
    private readonly Option<string> workbooks = Options.Text(
        "--workbooks",
        "DIR",
        "The folder with the publisher's four Nord2000 workbooks. Without it, those that 'fetch' downloaded.");

    private readonly Option<string[]> cases = new("--cases")
    {
        Description = "Adds your own cases: a suite's folder, or a folder of them. May be repeated.",
        HelpName = "DIR",
    };

    public CatalogueOptions(Command command)
    {
        command.Add(workbooks);
        command.Add(cases);
    }

    public Catalogue Open(ParseResult parsed) =>
        Catalogue.Open(AllFamilies.List, parsed.GetValue(workbooks), parsed.GetValue(cases) ?? []);

    public ConformanceRun Apply(ParseResult parsed, ConformanceRun run) =>
        run with { Workbooks = parsed.GetValue(workbooks), CaseFolders = parsed.GetValue(cases) ?? [] };
}
