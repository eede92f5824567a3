using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.Cli.Imagine.Sheets;

/// <summary>Writes rows of text and numbers so that a spreadsheet never takes the text for a formula.</summary>
internal static class SheetWriter
{
    public static byte[] ToCsv(object?[][] rows)
    {
        string text = string.Concat(rows.Select(row => string.Join(',', row.Select(Cell)) + "\n"));
        return [.. Ascii.IsValid(text) ? [] : Encoding.UTF8.GetPreamble(), .. Encoding.UTF8.GetBytes(text)];
    }

    public static byte[] ToWorkbook(object?[][] rows)
    {
        using var workbook = new XLWorkbook();
        IXLWorksheet sheet = workbook.AddWorksheet("Spectra");
        foreach ((int row, object?[] cells) in rows.Index())
        {
            foreach ((int column, object? value) in cells.Index().Where(cell => cell.Item is not (null or "")))
            {
                // The library takes a leading apostrophe for Excel's mark of text, and drops it.
                sheet.Cell(row + 1, column + 1).Value = value is string text
                    ? (text[0] == '\'' ? "'" + text : text)
                    : (double)value!;
            }
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.Columns(1, 3).Width = 26;
        sheet.SheetView.Freeze(1, 2);
        using var file = new MemoryStream();
        workbook.SaveAs(file);
        return file.ToArray();
    }

    private static string Cell(object? value) => value switch
    {
        string text => CsvText.Cell(text),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
