using System.CommandLine;
using Conformance.Cli.Output;
using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Results;
using Conformance.Harness.Gating;
using Conformance.Model.IO;
using Conformance.RailMeasurement.PassBy;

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

            string written = PassByFiles.Write(result, parsed.GetRequiredValue(folder));
            TextTable.Write(terminal.Out, ResultTables.ByBand(result, everyMethod: false));
            terminal.Out.WriteLine();
            TextTable.Write(terminal.Out, ResultTables.ByWavelength(result));
            terminal.Out.WriteLine($"\nGrade: {result.Grade}. {result.GradeReason}\n{UserText.Printable(written)}");
            return ExitCode.Success;
        });
        return command;
    }
}
