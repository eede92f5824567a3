using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Reports.Statements;

namespace Conformance.Cli.Commands;

internal static class ListCommand
{
    public static Command Create(Terminal terminal)
    {
        var command = new Command("list", "List the cases that 'run' would take with the same options, one a line.");
        var selection = new SelectionOptions(command);
        var catalogue = new CatalogueOptions(command);
        var summary = new Option<bool>("--summary") { Description = "List the suites instead of their cases." };
        command.Add(summary);
        command.SetAction(parsed =>
        {
            Catalogue cases = catalogue.Open(parsed);
            Plan plan = selection.Read(parsed).Apply(cases);
            TextTable.Write(terminal.Out, parsed.GetValue(summary) ? SuiteRows(plan) : CaseRows(plan));
            return selection.MentionGaps(parsed, cases, plan, "not listed", terminal);
        });
        return command;
    }

    private static IEnumerable<string[]> CaseRows(Plan plan) =>
        plan.Cases.Select(testCase => new[] { testCase.Id, testCase.Provenance.Name(), testCase.Title });

    private static IEnumerable<string[]> SuiteRows(Plan plan) => plan.Suites.Select(suite => new[]
    {
        suite.Info.Id,
        Words.Plural(plan.Cases.Count(testCase => testCase.SuiteId == suite.Info.Id), "case"),
        suite.Info.ProvenanceNames(),
        suite.Info.Title,
    });
}
