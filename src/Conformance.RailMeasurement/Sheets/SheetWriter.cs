using System.Globalization;
using System.Text;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.RailMeasurement.Sheets;

/// <summary>Writes rows of text and numbers so that a spreadsheet never takes the text for a formula.</summary>
internal static class SheetWriter
{
    public static byte[] ToCsv(object?[][] rows)
    {
        string text = string.Concat(rows.Select(row => string.Join(',', row.Select(Cell)) + "\n"));
        return [.. Ascii.IsValid(text) ? [] : Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
    }

    public static byte[] ToWorkbook(object?[][] rows) => XlsxWriter.Write(
        new OutputSheet("Spectra", rows.Select((row, at) => row.Select(value => Cell(value, new() { IsBold = at == 0 }))))
        {
            Widths = [26, 26, 26],
            Frozen = (1, 2),
        });

    private static OutputCell Cell(object? value, CellStyle style) =>
        value is string text ? new(text, style) : new((double?)value, style);

    private static string Cell(object? value) => value switch
    {
        string text => CsvText.Cell(text),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
