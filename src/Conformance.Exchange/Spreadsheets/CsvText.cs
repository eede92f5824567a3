using System.Buffers;
using System.Text.RegularExpressions;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>Users' text as a CSV cell that stays text in a spreadsheet, and that our readers take back unchanged.</summary>
internal static partial class CsvText
{
    // A spreadsheet takes a cell that starts with this invisible character for text, and our readers drop it.
    private const string WordJoiner = "\u2060";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string Cell(string text)
    {
        string safe = FormulaStart().Replace(text, WordJoiner);
        return safe.AsSpan().ContainsAny(NeedQuotes) ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : safe;
    }

    // Where Excel separates by semicolons, a cell starts after each of them too.
    [GeneratedRegex("""(?<=^|[;\t\r\n])(?=[\s"]*[=+@-])""")]
    private static partial Regex FormulaStart();
}
