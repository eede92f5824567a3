using System.CommandLine;
using Conformance.Cli.Commands.Imagine;
using Conformance.Cli.Output;
using Conformance.Harness.Gating;
using Conformance.Model.IO;
using Conformance.Model.Wire;
using Conformance.RailMeasurement.Imagine;

namespace Conformance.Cli.Commands;

/// <summary>The IMAGINE railway source model on a user's input, with its source database as subcommands.</summary>
internal static class ImagineCommand
{
    private const string FileHelp = """
        A JSON input, or a case as 'conformance show ID --json' prints it. What it holds decides the calculation:
        track and traffic: sound power a metre at the five heights
        pressure and height: sound power from a measured pass-by
        pass_bys: roughness from microphone or accelerometer spectra
        total_transfer or pass_by: the track's and the vehicle's transfer functions
        """;

    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE") { Description = FileHelp, Arity = ArgumentArity.ZeroOrOne };
        var json = new Option<bool>("--json") { Description = "Print JSON, with the intermediate spectra, and not tables." };
        Option<string> folder = Options.Text("--out", "DIR", "Also write imagine.json, imagine.csv and imagine.svg there.");
        var database = new DatabaseOption();
        var command = new Command("imagine", "Calculate railway sources by the IMAGINE model, and keep its source database.")
        {
            file, database.Option, json, folder,
        };
        foreach (Command each in ViewCommands.Create(terminal, database).Concat(ChangeCommands.Create(terminal, database)))
        {
            command.Subcommands.Add(each);
        }

        command.SetAction(parsed =>
        {
            string path = parsed.GetValue(file)
                ?? throw new InputException("'imagine' needs a FILE or a subcommand. See 'conformance imagine --help'.");
            if (!Path.Exists(path) && path.All(char.IsAsciiLetter))
            {
                string hint = Spelling.DidYouMean(path, command.Subcommands.Select(each => each.Name));
                throw new InputException($"{path}: no such file or subcommand.{hint}");
            }

            var results = Results.Calculate(Json.ReadFile(path), database.Read(parsed).ToSourceData(), terminal.Cancellation);
            foreach (string warning in results.Warnings)
            {
                terminal.Warn(warning);
            }

            if (parsed.GetValue(folder) is { } output)
            {
                ResultFiles.Write(results, output, path);
            }

            if (parsed.GetValue(json))
            {
                terminal.Out.Write(ResultFiles.ToJson(results));
            }
            else
            {
                ResultText.Write(results, terminal.Out);
            }

            return ExitCode.Success;
        });
        return command;
    }
}
