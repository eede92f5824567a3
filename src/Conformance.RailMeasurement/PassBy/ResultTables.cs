using System.Globalization;
using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Exchange.Results;
using Conformance.Harness;
using Conformance.Reports.Drawings;

namespace Conformance.RailMeasurement.PassBy;

/// <summary>The results as rows of text, headings first, for the terminal and the report alike.</summary>
internal static class ResultTables
{
    public static IEnumerable<string[]> ByBand(PassByResult result, bool everyMethod) => Rows(
        "Hz",
        result.Bands,
        [
            .. Direction("Vertical", result.Vertical, everyMethod),
            .. Direction("Lateral", result.Lateral, everyMethod),
            new("Transfer, dB re 20 Pa/√m", result.Transfer.Mean, "0.0"),
            new("Power transfer, dB re 1 W/m²", result.PowerTransfer, "0.0"),
        ]);

    public static IEnumerable<string[]> ByWavelength(PassByResult result) => Rows(
        "cm",
        result.Wavelengths,
        [new("Roughness, dB re 1 µm", result.Roughness.Mean, "0.0"), Counts("Pass-bys", result.Roughness)]);

    public static IEnumerable<string[]> PassBys(PassByResult result) => result.PassBys.Select((pass, at) => new[]
    {
        (at + 1).ToString(CultureInfo.InvariantCulture),
        pass.Recording.Name,
        Number(pass.Recording.Speed * 3.6, "0.#"),
        Number(pass.Recording.Train.Length, "0.##"),
        Number(pass.Passage.Wheels.Length, "0"),
        pass.Passage.Source.Replace('-', ' '),
        Number(pass.SampleRate, "0"),
        result.Used[at] ? "yes" : "no",
    }).Prepend(["No.", "Recording", "km/h", "Length, m", "Axles", "Axles from", "Sample rate, Hz", "In the averages"]);

    /// <summary>The methods that gave anything, under their names for people.</summary>
    public static IEnumerable<(string Name, Averaged Rates)> Methods(ByMethod<Averaged> rates)
    {
        (string Name, Averaged Rates)[] all =
        [
            ("Energy iteration", rates.EnergyIteration), ("Formulae (7), (8) as printed", rates.AsPrinted),
            ("Slope, one sensor", rates.OneAccelerometer), ("Slope, two sensors", rates.TwoAccelerometers),
        ];
        return all.Where(method => method.Rates.HasValues);
    }

    private static IEnumerable<Column> Direction(string name, ByMethod<Averaged> rates, bool everyMethod) =>
    [
        new($"{name} decay, dB/m", rates.EnergyIteration.Mean, "0.00"),
        Counts("Pass-bys", rates.EnergyIteration),
        .. Methods(rates).Where(method => everyMethod && method.Rates != rates.EnergyIteration)
            .Select(method => new Column($"{method.Name}, dB/m", method.Rates.Mean, "0.00")),
    ];

    private static Column Counts(string heading, Averaged average) =>
        new(heading, [.. average.Count.Select(count => average.HasValues ? count : double.NaN)], "0");

    private static IEnumerable<string[]> Rows(string unit, ThirdOctave[] axis, Column[] columns)
    {
        Column[] shown = Array.FindAll(columns, column => Array.Exists(column.Values, double.IsFinite));
        return axis.Select(Row).Prepend([unit, .. shown.Select(column => column.Heading)]);

        string[] Row(ThirdOctave band, int at) =>
            [Words.Number(band.Nominal), .. shown.Select(column => Number(column.Values[at], column.Format))];
    }

    private static string Number(double value, string format) =>
        double.IsFinite(value) ? value.ToString(format, CultureInfo.InvariantCulture) : "-";

    private sealed record Column(string Heading, double[] Values, string Format);
}
