using System.CommandLine;
using System.CommandLine.Parsing;
using Conformance.Cli.Commands;
using Conformance.Harness.Gating;
using Conformance.Harness.Running;
using Conformance.Model.IO;

namespace Conformance.Cli;

/// <summary>Parses the command line, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class Application
{
    private const string Description =
        "Runs noise-prediction software on the Nord2000 and CNOSSOS-EU test cases, "
        + "applies the published tolerances and writes reports.\n\n"
        + "Start with 'conformance run', which tests the bundled engine, and open reports/report.html.\n\n"
        + "Exit codes: 0 every selected case passed or needs attention only; "
        + "1 a case failed, is missing or unsupported, or regressed; "
        + "2 wrong usage or unreadable input; 3 the adapter or the harness broke.";

    // In the order of the help.
    private static readonly OrderedDictionary<string, Func<Terminal, Command>> Commands = new()
    {
        ["run"] = RunCommand.Create,
        ["list"] = ListCommand.Create,
        ["show"] = ShowCommand.Create,
        ["fetch"] = FetchCommand.Create,
        ["layout"] = LayoutCommand.Create,
        ["export"] = ExportCommand.Create,
        ["check-adapter"] = CheckAdapterCommand.Create,
        ["report"] = ReportCommand.Create,
        ["diff"] = DiffCommand.Create,
        ["verify"] = VerifyCommand.Create,
        ["known"] = KnownCommand.Create,
        ["calc"] = CalcCommand.Create,
        ["serve"] = ServeCommand.Create,
        ["source"] = SourceCommand.Create,
        ["imagine"] = ImagineCommand.Create,
        ["passby"] = PassByCommand.Create,
    };

    public static int Run(string[] args, Terminal terminal)
    {
        try
        {
            // A file name may start with @, so nothing is a response file.
            var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
            ParseResult parsed = Root(args, terminal).Parse(args.Length == 0 ? ["--help"] : args, configuration);
            return parsed.Action is System.CommandLine.Invocation.ParseErrorAction
                ? ReportUsage(parsed, terminal)
                : parsed.Invoke(new() { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure)
        {
            (int code, string message) = Explain(failure);
            terminal.Fail(message);
            return code;
        }
    }

    private static Command Root(string[] args, Terminal terminal)
    {
        // Not a RootCommand, which would take its name from the assembly.
        var root = new Command("conformance", Description) { new System.CommandLine.Help.HelpOption(), new VersionOption() };

        // Building the commands that were not asked for would take a third of a short one's time.
        string? asked = args.Length > 0 && Commands.ContainsKey(args[0]) ? args[0] : null;
        foreach ((string name, Func<Terminal, Command> create) in Commands)
        {
            if (asked is null || asked == name)
            {
                root.Add(create(terminal));
            }
        }

        return root;
    }

    private static int ReportUsage(ParseResult parsed, Terminal terminal)
    {
        Command command = parsed.CommandResult.Command;
        if (parsed.UnmatchedTokens is [var unknown, ..])
        {
            IEnumerable<string> known = unknown.StartsWith('-')
                ? command.Options.Select(option => option.Name)
                : command.Subcommands.Select(subcommand => subcommand.Name);
            terminal.Fail($"'{UserText.Truncate(unknown)}' is not understood here.{Spelling.DidYouMeanIfClose(unknown, known)}");
        }
        else
        {
            foreach (ParseError error in parsed.Errors)
            {
                terminal.Fail(error.SymbolResult is ArgumentResult { Tokens.Count: 0, Parent: CommandResult } absent
                    ? $"{absent.Argument.Name} is missing. {absent.Argument.Description}"
                    : error.Message);
            }
        }

        terminal.Error.WriteLine($"See '{FullName(command)} --help'.");
        return ExitCode.BadInput;
    }

    private static string FullName(Symbol command) =>
        command.Parents.FirstOrDefault() is { } parent ? $"{FullName(parent)} {command.Name}" : command.Name;

    private static (int Code, string Message) Explain(Exception failure) => failure switch
    {
        AggregateException { InnerException: { } inner } => Explain(inner),
        InputException or ConformanceException or IOException or UnauthorizedAccessException =>
            (ExitCode.BadInput, failure.Message),
        AdapterStartException => (ExitCode.Broken, failure.Message),
        _ when Environment.GetEnvironmentVariable("CONFORMANCE_TRACE") is not null => (ExitCode.Broken, failure.ToString()),
        _ => (
            ExitCode.Broken,
            $"The harness itself failed: {failure.Message} Set CONFORMANCE_TRACE=1 to see where, and please report it."),
    };
}
