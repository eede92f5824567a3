using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Imagine;
using Conformance.RailMeasurement.Sheets;

namespace Conformance.RailMeasurement.Database;

/// <summary>Writes records to a file of the kind that its name ends in.</summary>
internal static class RecordExport
{
    /// <summary>In a form that <see cref="DeliveryReader"/> reads.</summary>
    /// <returns>How many were written, and how many that kind of file has no place for.</returns>
    public static (int Written, int Left) Write(Contents records, string path)
    {
        switch (Path.GetExtension(path).ToUpperInvariant())
        {
            case ".CSV":
                AtomicFile.WriteBytes(path, SheetWriter.ToCsv(SheetColumns.Rows(Spectra(records))));
                return (records.Spectra.Count, records.Definitions.Count);
            case ".XLSX":
                AtomicFile.WriteBytes(path, SheetWriter.ToWorkbook(SheetColumns.Rows(Spectra(records))));
                return (records.Spectra.Count, records.Definitions.Count);
            case ".JSON" when records.Definitions.Count > 0:
                AtomicFile.WriteText(path, DefinitionFile.Write([.. records.Definitions.Select(stored => stored.Value)]));
                return (records.Definitions.Count, records.Spectra.Count);
            default:
                throw new InputException($"{path}: must end in .csv or .xlsx, or in .json where a vehicle or a track matches.");
        }
    }

    public static void Plot(Contents records, string path, Action<string> warn) => AtomicFile.WriteText(
        path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase) ? path : throw new InputException($"{path}: must end in .svg."),
        SpectrumCharts.OfRecords(Spectra(records), warn));

    private static NamedSpectrum[] Spectra(Contents records) => records.Spectra.Count > 0
        ? [.. records.Spectra.Select(stored => stored.Value)]
        : throw new InputException("No spectrum matches.");
}
