using System.CommandLine;
using Conformance.Harness.Gating;
using Conformance.Harness.Suites;

namespace Conformance.Cli.Commands;

/// <summary><c>--suite</c> and <c>--case</c>.</summary>
internal sealed class SelectionOptions
{
    private readonly Option<string[]> suites = Patterns(
        "--suite",
        "Suites by id or glob, such as cnossos-*; '*' is all. Without it: your own, nord2000 if there are workbooks, and the "
        + "bundled ones. Only the bundled engine then gets those that are newer than version 0.1.0.");

    private readonly Option<string[]> cases = Patterns(
        "--case", "Cases by id, glob or leading segments, such as nord2000/straight. Both options take several values.");

    public SelectionOptions(Command command)
    {
        command.Add(suites);
        command.Add(cases);
    }

    public Selection Read(ParseResult parsed) =>
        new(Selection.Patterns(parsed.GetValue(suites) ?? []), Selection.Patterns(parsed.GetValue(cases) ?? []));

    /// <summary>Says which cases a list or a kit lacks, and why. Returns the exit code.</summary>
    public int MentionGaps(ParseResult parsed, Catalogue catalogue, Plan plan, string leftOut, Terminal terminal)
    {
        foreach (string id in Read(parsed).HasPatterns ? [] : catalogue.AbsentSuiteIds)
        {
            terminal.Error.WriteLine($"The suite '{id}' is {leftOut}: it needs 'conformance fetch' or --workbooks DIR.");
        }

        plan.Warnings.ToList().ForEach(terminal.Warn);
        if (plan.Problems.Count > 0)
        {
            terminal.Fail(Problem.Describe(plan.Problems));
        }

        return plan.Problems.Count > 0 ? ExitCode.BadInput : ExitCode.Success;
    }

    private static Option<string[]> Patterns(string name, string description) =>
        new(name) { Description = description, HelpName = "PATTERN", AllowMultipleArgumentsPerToken = true };
}
