using Conformance.Exchange.Spreadsheets;

namespace Conformance.Exchange.Kits;

/// <summary>The template as an Excel workbook. Every name is stored as text, so none is ever a formula.</summary>
internal static class TemplateWorkbook
{
    private static readonly CellStyle Heading = new() { IsBold = true, Borders = Sides.Bottom };
    private static readonly OutputCell Grey = OutputCell.Blank(new() { Fill = 0xD3D3D3 });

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

    public static byte[] Write(ResultsTemplate template) => XlsxWriter.Write(
        new("Results", template.Rows.Select(row => Cells(row, template.Bands)).Prepend(Headings(template.Bands)))
        {
            Widths =
                [Width(template.Rows.Select(row => row.RequestId), 80), Width(template.Rows.Select(row => row.Quantity), 40)],
            Frozen = (1, 2),
        },
        new("Instructions", Instructions.Select((line, at) => new OutputCell[] { new(line, new() { IsBold = at == 0 }) }))
        {
            Widths = [110],
        });

    private static OutputCell[] Headings(IReadOnlyList<double> bands) =>
    [
        .. ResultsTemplate.Headings.Select(name => new OutputCell(name, Heading with { AlignsRight = name == "total" })),
        .. bands.Select(band => new OutputCell(band, Heading)),
    ];

    private static OutputCell[] Cells(TemplateRow row, IReadOnlyList<double> bands) =>
    [
        new(row.RequestId),
        new(row.Quantity, new() { IsBold = row.IsRequired }),
        .. bands.Select(row.Bands.Contains).Prepend(row.HasTotal).Select(applies => applies ? default : Grey),
    ];

    private static int Width(IEnumerable<string> texts, int max) =>
        Math.Min(max, texts.Select(text => text.Length).Append(10).Max() + 2);
}
