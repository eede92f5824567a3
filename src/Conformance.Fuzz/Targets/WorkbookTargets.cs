using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Fuzz.Driving;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Methods.Tests.Nord2000.Workbooks;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;

namespace Conformance.Fuzz.Targets;

/// <summary>Workbooks, damaged at each of their levels: the file, the records or XML parts in it, and the cells.</summary>
internal static class WorkbookTargets
{
    private static readonly XlsWriter[] Writers = [new(), new() { PacksNumbers = true, HasCharts = true, Palette = [0xFFFF00] }];

    public static Target[] All { get; } =
    [
        new("workbook-file", () => [XlsWriter.Write(Small()), Small().ToXlsx()], ReadBook),
        new("workbook-xls", () => Writers.Select(writer => writer.Stream(Small())), input => ReadBook(XlsWriter.Compound(input))),
        new("workbook-xlsx", () => [Bundle.Unzip(Small().ToXlsx())], input => ReadBook(Bundle.Zip(input))),
        .. WorkbookKind.All.Select(Cells),
        new(
            "fetch-notes",
            () => ["""{"format": 1, "files": [{"sha256": "aa", "address": "http://127.0.0.1/a.xls"}]}"""u8.ToArray()],
            input => FetchNotes.Describe(
                Path.GetDirectoryName(Scratch.Write(FetchNotes.FileName, input))!, [new("a.xls", "aa", null)])),
    ];

    private static Draft Small() => Synthetic.Curved().With(draft => draft.Sheets.RemoveRange(1, draft.Sheets.Count - 2));

    private static void ReadBook(byte[] file)
    {
        var book = Book.Read("book", file);
        _ = book.Sheets.Sum(sheet => book.YellowCells(sheet).Count);
    }

    // An input has some of the sheets, as lists of rows. The other case sheets are alike, and stay whole.
    private static Target Cells(WorkbookKind kind)
    {
        var whole = new Lazy<Draft>(() => Synthetic.Of(kind.Name));
        return new(
            $"workbook-{kind.Name}",
            () => whole.Value.Sheets.Where(sheet => sheet.Name == "1" || char.IsLetter(sheet.Name[0])).Select(Rows),
            input =>
            {
                JsonField changed = Json.Parse(input, "input");
                var draft = new Draft(kind);
                draft.Sheets.AddRange(
                    whole.Value.Sheets.Select(sheet => changed.Optional(sheet.Name) is { } rows ? Sheet(sheet, rows) : sheet));
                _ = draft.Read().Caveats;
                _ = WorkbookLayout.Describe(kind.FileName, XlsWriter.Write(draft));
            });
    }

    private static byte[] Rows(DraftSheet sheet) => JsonSerializer.SerializeToUtf8Bytes(new Dictionary<string, object>
    {
        [sheet.Name] = Enumerable.Range(1, sheet.Cells.Keys.Max(cell => cell.Row)).Select(row => Enumerable
            .Range(1, sheet.Cells.Keys.Max(cell => cell.Column))
            .Select(column => sheet.Cells.GetValueOrDefault((row, column)))),
    });

    private static DraftSheet Sheet(DraftSheet original, JsonField rows)
    {
        var sheet = new DraftSheet { Name = original.Name };
        sheet.Yellow.UnionWith(original.Yellow);
        foreach ((int index, JsonField row) in rows.Items().Index().Where(row => row.Item.Kind == JsonValueKind.Array))
        {
            sheet.Set($"A{index + 1}", [.. row.Items().Take(200).Select(cell => cell.Kind switch
            {
                JsonValueKind.Number => cell.Number(),
                JsonValueKind.String => cell.Text(),
                _ => (object?)null,
            })]);
        }

        return sheet;
    }
}
