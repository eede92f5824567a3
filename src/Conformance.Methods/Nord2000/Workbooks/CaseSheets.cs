using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Finds each case's sheet by its name, in whatever order they come.</summary>
internal static partial class CaseSheets
{
    /// <summary>Each case's sheets, of which there should be one. Sheets that are not named by a number are left alone.</summary>
    public static ILookup<string, Sheet> Find(Book book, IReadOnlyList<string> names)
    {
        Sheet[] numbered = [.. book.Sheets.Where(sheet => sheet.RowCount > 0 && CaseName(sheet.Name) is not null)];

        // One account of the 2009 edition has the straight road's sheets named 1 to 62; then the titles say which is which.
        HashSet<string> counts = [.. Enumerable.Range(1, names.Count).Select(count => $"{count}")];
        bool areCounted = !counts.SetEquals(names) && counts.SetEquals(numbered.Select(sheet => CaseName(sheet.Name)!));
        return numbered.ToLookup(sheet =>
        {
            (Cell Cell, string Number)? title = Title(sheet);
            string name = areCounted ? title?.Number ?? "" : CaseName(sheet.Name)!;
            if (!names.Contains(name))
            {
                sheet.AddCaveat($"it was not read: it is none of this workbook's {names.Count} case sheets in RL 18-18.");
            }
            else if (title is var (cell, number) && number != name.Split('-')[0])
            {
                cell.AddCaveat("the title has another number than the sheet's name. The name was followed.");
            }

            return name;
        });
    }

    /// <summary>
    /// <c>4-1</c> for <c>4-1</c>, <c>Pos. 4.1</c> or <c>Case 04 – 1</c>; null for other text, such as <c>4-1L</c>.
    /// </summary>
    public static string? CaseName(string text) =>
        Name().Match(Label.WithPlainDashes(text)) is { Success: true, Groups: var groups }
            ? groups[1].Value + (groups[2].Success ? $"-{groups[2].Value}" : "")
            : null;

    /// <summary>The case that a cell names, as text or as a number.</summary>
    public static string? CaseName(Cell cell) => CaseName(cell.IsNumber ? Words.Number(cell.Number("a case")) : cell.Text ?? "");

    private static (Cell Cell, string Number)? Title(Sheet sheet)
    {
        foreach (Cell cell in sheet.Texts)
        {
            if (TitleNumber().Match(cell.Text!) is { Success: true } match)
            {
                return (cell, match.Groups[1].Value);
            }
        }

        return null;
    }

    [GeneratedRegex(
        @"^\s*(?:(?:test\s*)?case|pos(?:ition)?)?[\s._]*(?:no[\s.]*)?0*([0-9]{1,4})(?:\s*[-._]\s*([0-9]))?\s*$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Name();

    [GeneratedRegex(@"(?:^nord\s*2000.*case\s*no|^receiver\s*position)[\s.:]*0*([0-9]{1,4})", RegexOptions.IgnoreCase)]
    private static partial Regex TitleNumber();
}
