using System.Globalization;
using System.Text;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.Exchange.Kits;

/// <summary>The template as comma-separated text.</summary>
internal static class TemplateCsv
{
    public static byte[] Write(ResultsTemplate template)
    {
        IEnumerable<string> bands =
            template.Bands.Select(band => band.ToString("0.###############", CultureInfo.InvariantCulture));
        var text = new StringBuilder().AppendJoin(',', ResultsTemplate.Headings.Concat(bands)).Append('\n');
        foreach (TemplateRow row in template.Rows)
        {
            text.Append(CsvText.Cell(row.RequestId)).Append(',').Append(CsvText.Cell(row.Quantity))
                .Append(',', 1 + template.Bands.Count).Append('\n');
        }

        // Without a byte-order mark Excel reads the file in the machine's code page.
        byte[] bytes = Encoding.UTF8.GetBytes(text.ToString());
        return Ascii.IsValid(bytes) ? bytes : [.. Encoding.UTF8.Preamble, .. bytes];
    }
}
