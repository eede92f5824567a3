using ClosedXML.Excel;

namespace Conformance.Exchange.Kits;

/// <summary>The template as an Excel workbook. Every name is stored as text, so none is ever a formula.</summary>
internal static class TemplateWorkbook
{
    private const int TotalColumn = 3;

    private static readonly string[] Instructions =
    [
        "How to fill in the sheet Results",
        "",
        "Each row is one quantity of one case. The case's input is in the kit's folder inputs.",
        "Enter levels in dB, with two decimals or more, in the white cells. Grey cells do not apply.",
        "A single number goes under 'total'. A spectrum goes under its bands: frequencies in Hz, or wavelengths.",
        "Quantities in bold are required: without them a case is missing. The others may be left empty.",
        "If your program cannot calculate a case, write the word unsupported in one of its white cells.",
        "Rows may be sorted or removed. Leave the first row and the first two columns as they are.",
        "",
        "Save a copy as results.xlsx, and run: conformance run --adapter results:results.xlsx",
        "Add the --suite, --case, --workbooks and --cases that the kit was exported with.",
    ];

    public static byte[] Write(ResultsTemplate template)
    {
        using var workbook = new XLWorkbook();
        WriteResults(workbook.AddWorksheet("Results"), template);
        IXLWorksheet help = workbook.AddWorksheet("Instructions");
        foreach ((int index, string line) in Instructions.Index())
        {
            help.Cell(index + 1, 1).Value = line;
        }

        help.Cell(1, 1).Style.Font.Bold = true;
        help.Column(1).Width = 110;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void WriteResults(IXLWorksheet sheet, ResultsTemplate template)
    {
        XLCellValue[] headings = [.. ResultsTemplate.Headings, .. template.Bands];
        foreach ((int index, XLCellValue heading) in headings.Index())
        {
            sheet.Cell(1, index + 1).Value = heading;
        }

        IXLStyle header = sheet.Range(1, 1, 1, headings.Length).Style;
        header.Font.Bold = true;
        header.Border.BottomBorder = XLBorderStyleValues.Thin;
        sheet.Cell(1, TotalColumn).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        foreach ((int index, TemplateRow row) in template.Rows.Index())
        {
            WriteRow(sheet.Row(index + 2), row, template.Bands);
        }

        sheet.Column(1).Width = Math.Min(80, template.Rows.Select(row => row.RequestId.Length).Append(10).Max() + 2);
        sheet.Column(2).Width = Math.Min(40, template.Rows.Select(row => row.Quantity.Length).Append(10).Max() + 2);
        sheet.SheetView.Freeze(1, 2);
    }

    private static void WriteRow(IXLRow cells, TemplateRow row, IReadOnlyList<double> bands)
    {
        cells.Cell(1).Value = row.RequestId;
        cells.Cell(2).Value = row.Quantity;
        cells.Cell(2).Style.Font.Bold = row.IsRequired;
        foreach ((int index, bool applies) in bands.Select(row.Bands.Contains).Prepend(row.HasTotal).Index())
        {
            if (!applies)
            {
                cells.Cell(TotalColumn + index).Style.Fill.BackgroundColor = XLColor.LightGray;
            }
        }
    }
}
