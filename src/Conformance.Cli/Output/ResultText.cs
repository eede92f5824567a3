using System.Globalization;
using Conformance.Engine.Imagine;
using Conformance.Harness;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Imagine;
using Conformance.Reports.Drawings;

namespace Conformance.Cli.Output;

/// <summary>Results as tables for the terminal. A dash is silence.</summary>
internal static class ResultText
{
    public static void Write(Results results, TextWriter output)
    {
        if (results.Title is not null)
        {
            output.WriteLine(UserText.Printable(results.Title) + "\n");
        }

        foreach ((string? period, Outcome outcome) in results.Periods)
        {
            string units = string.Join("; ", outcome.Spectra.Keys.Select(Results.Unit).Distinct());
            output.WriteLine(UserText.Printable(period is null ? $"Levels in {units}" : $"Period {period}, levels in {units}"));
            IEnumerable<BandLevels> spectra = outcome.Spectra.Values;
            TextTable.Write(
                output,
                [
                    [outcome.Domain.Unit, .. outcome.Spectra.Keys],
                    .. outcome.Bands.Select(band => Row(Words.Number(Domain.Nominal(band)), spectra.Select(each => each[band]))),
                    .. outcome.IsEmission ? new[] { Row("A", spectra.Select(each => each.AWeighted())) } : [],
                ]);
            foreach ((string name, double total) in outcome.Totals)
            {
                output.WriteLine($"{name} = {Level(total)} {Results.Unit(name)}");
            }

            output.WriteLine();
        }

        if (results.Method == ImagineMethods.Source)
        {
            output.WriteLine("One pass-by at 7.5 m, A-weighted, in dB re 20 µPa");
            TextTable.Write(output, results.Periods[0].Outcome.Steps.Values.SelectMany((steps, flow) => steps
                .Where(step => step.Key != "roughness")
                .Select(step => Row(
                    $"traffic[{flow}]  {(step.Key == Outcome.PassByLevel ? "total" : step.Key)}", [step.Value.AWeighted()]))));
        }
    }

    private static string[] Row(string label, IEnumerable<double> levels) =>
        [label, .. levels.Select(level => Level(level).PadLeft(5))];

    private static string Level(double level) =>
        double.IsFinite(level) ? level.ToString("0.0", CultureInfo.InvariantCulture) : "-";
}
