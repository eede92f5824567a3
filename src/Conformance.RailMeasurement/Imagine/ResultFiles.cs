using Conformance.Engine.Imagine;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;
using Conformance.RailMeasurement.Sheets;

namespace Conformance.RailMeasurement.Imagine;

/// <summary>Results as JSON, as CSV and as a drawing.</summary>
internal static class ResultFiles
{
    public static void Write(Results results, string folder, string input)
    {
        string json = Path.Combine(folder, "imagine.json");
        AtomicFile.WriteText(
            AtomicFile.IsSamePath(json, input)
                ? throw new InputException($"{json}: is the input. Choose another --out.")
                : json,
            ToJson(results));
        AtomicFile.WriteBytes(Path.Combine(folder, "imagine.csv"), SheetWriter.ToCsv(Rows(results)));
        AtomicFile.WriteText(Path.Combine(folder, "imagine.svg"), SpectrumCharts.OfResults(results));
    }

    public static string ToJson(Results results) => ReadableJson.Format(Json.BuildObject(writer =>
    {
        writer.WriteNumber("format", 1);
        writer.WriteString("method", results.Method);
        writer.WriteString("engine_version", ProductVersion.Text);
        writer.WriteIfPresent("title", results.Title);
        writer.WriteObjects("results", results.Periods, each =>
        {
            writer.WriteIfPresent("period", each.Period);
            AnswerJson.WriteProperties(writer, each.Outcome.ToAnswer());
        });
    })) + "\n";

    // Estimates are written as `import` reads them. Sound powers have no place in a database.
    private static object?[][] Rows(Results results)
    {
        Outcome first = results.Periods[0].Outcome;
        (string? Period, string Name, BandLevels Levels)[] columns =
        [
            .. results.Periods.SelectMany(
                each => each.Outcome.Spectra.Select(spectrum => (each.Period, spectrum.Key, spectrum.Value))),
        ];
        string title = results.Title ?? "estimate";
        object?[][] headings = first.IsEmission
            ? [["Hz", .. columns.Select(column => column.Period is null ? column.Name : $"{column.Period} {column.Name}")]]
            :
            [
                ["kind", .. columns.Select(column => Results.Kind(column.Name)?.Name ?? "wheel-roughness")],
                ["name", .. columns.Select(column => Results.Kind(column.Name) is null ? $"{title}, upper limit" : title)],
            ];
        return
        [
            .. headings,
            .. first.Bands.Select<int, object?[]>(band =>
            [
                Domain.Nominal(band),
                .. columns.Select(column => column.Levels.Has(band) ? Math.Round(column.Levels[band], 3) : (double?)null),
            ]),
        ];
    }
}
