using System.CommandLine;
using System.Text.Json;
using Conformance.Cli.Output;
using Conformance.Cli.PassBy;
using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Results;
using Conformance.Harness.Gating;
using Conformance.Model.IO;

namespace Conformance.Cli.Commands;

internal static class PassByCommand
{
    public static Command Create(Terminal terminal)
    {
        var measurement = new Argument<string>("MEASUREMENT")
        {
            Description = "A JSON file that describes the train and names the recordings.",
        };
        Option<string> folder =
            Options.Out(Path.Combine("reports", "passby"), "Where passby.json, passby.html and catalogue/ go.");
        var command = new Command(
            "passby", "Get track decay rates, combined roughness and transfer functions from recorded pass-bys (CEN/TR 16891).")
        {
            measurement, folder,
        };
        command.SetAction(parsed =>
        {
            PassByResult result =
                PassByAnalysis.Run(MeasurementReader.ReadFile(parsed.GetRequiredValue(measurement)), terminal.Cancellation);
            foreach (Warning warning in result.Warnings)
            {
                terminal.Warn(warning.ToString());
            }

            string written = Write(result, parsed.GetRequiredValue(folder));
            TextTable.Write(terminal.Out, ResultTables.ByBand(result, everyMethod: false));
            terminal.Out.WriteLine();
            TextTable.Write(terminal.Out, ResultTables.ByWavelength(result));
            terminal.Out.WriteLine($"\nGrade: {result.Grade}. {result.GradeReason}\n{UserText.Printable(written)}");
            return ExitCode.Success;
        });
        return command;
    }

    private static string Write(PassByResult result, string folder)
    {
        string json = Path.Combine(folder, "passby.json"), report = Path.Combine(folder, "passby.html");
        string catalogue = Path.Combine(folder, "catalogue");
        AtomicFile.WriteText(json, ReadableJson.Format(JsonElement.Parse(PassByJson.ToUtf8(result))) + "\n");
        AtomicFile.WriteText(report, PassByReport.ToHtml(result));
        Dictionary<string, string> files = CnossosCatalogue.Files(result, DateOnly.FromDateTime(DateTime.UtcNow));
        foreach ((string name, string text) in files)
        {
            AtomicFile.WriteText(Path.Combine(catalogue, name), text);
        }

        return files.Count > 0
            ? $"Wrote {json}, {report} and the CNOSSOS-EU catalogue in {catalogue}."
            : $"Wrote {json} and {report}. A CNOSSOS-EU catalogue needs a transfer function, and so a pressure signal."
                + (Directory.Exists(catalogue) ? $" What is in {catalogue} is from an earlier run." : "");
    }
}
