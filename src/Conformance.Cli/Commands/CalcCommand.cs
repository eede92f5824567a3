using System.CommandLine;
using Conformance.Adapters.Serving;
using Conformance.Engine;
using Conformance.Harness;
using Conformance.Harness.Gating;
using Conformance.Model.IO;

namespace Conformance.Cli.Commands;

/// <summary>The engine on a user's own requests.</summary>
internal static class CalcCommand
{
    private const int MaxMessages = 10;

    private const string FileHelp =
        "Requests {\"id\": …, \"method\": …, \"input\": {…}}: one a line, or one request or a list of them laid out freely; "
        + "- for standard input.\n"
        + "'conformance show ID --json' prints one to start from.\n"
        + "Exits 2 if a request is invalid and 1 if one is unsupported; the others are still answered.";

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = FileHelp };
        Option<int?> jobs =
            Options.WholeNumber("--jobs", "N", 1, 256, "How many requests are calculated at once. Without it: every core.");
        var command = new Command(
            "calc", "Calculate a file of requests with the bundled engine: one answer a line, in the same order.")
        {
            file, jobs,
        };
        var options = new EngineCommandOptions(command);
        command.SetAction(parsed => Calculate(
            options.Engine(parsed),
            parsed.GetRequiredValue(file),
            parsed.GetValue(jobs) ?? Environment.ProcessorCount,
            terminal));
        return command;
    }

    private static int Calculate(BundledEngine engine, string path, int jobs, Terminal terminal)
    {
        using Stream? opened = path == "-" ? null : InputFile.Open(path);
        string name = opened is null ? "standard input" : path;
        (int requests, int unanswered, int warned, Outcome worst) = (0, 0, 0, Outcome.Answered);
        Batch.Run(engine, opened ?? terminal.Input, terminal.Output, jobs, response =>
        {
            requests++;
            worst = response.Outcome > worst ? response.Outcome : worst;
            if (response.Message is not null && ++unanswered <= MaxMessages)
            {
                Action<string> tell = response.Outcome == Outcome.Unsupported ? terminal.Warn : terminal.Fail;
                Array.ForEach(response.Message.Split('\n'), problem => tell($"{name}: {problem}"));
            }

            if (response.Warnings.Length > 0 && ++warned <= MaxMessages)
            {
                Array.ForEach(response.Warnings, warning => terminal.Warn($"{name}: {warning}"));
            }
        });

        if (warned > MaxMessages)
        {
            terminal.Warn($"{name}: {warned} of {Words.Plural(requests, "answer")} have warnings. Their lines list them.");
        }

        if (unanswered > MaxMessages)
        {
            terminal.Fail(
                $"{name}: {unanswered} of {Words.Plural(requests, "request")} got no levels. Their answer lines say why.");
        }

        return worst switch
        {
            Outcome.Answered => requests > 0 ? ExitCode.Success : throw new InputException($"{name}: holds no request."),
            Outcome.Unsupported => ExitCode.Finding,
            Outcome.Invalid => ExitCode.BadInput,
            _ => ExitCode.Broken,
        };
    }
}
