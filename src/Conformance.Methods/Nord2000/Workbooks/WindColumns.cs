using System.Globalization;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>A row of the curved road's headings <c>u = 0 m/s</c>, <c>u = 3 m/s</c> and <c>u = -3 m/s</c>, in any order.</summary>
internal sealed partial class WindColumns
{
    private readonly Cell[] headings;

    private WindColumns(Cell[] headings) => this.headings = headings;

    /// <summary>In m/s, in the order of the cases.</summary>
    public static IReadOnlyList<int> Winds { get; } = [0, 3, -3];

    /// <summary>The leftmost column.</summary>
    public int First => headings[0].Column;

    public int this[int wind] =>
        Find(wind) ?? throw headings[0].Error($"this row needs one heading 'u = {Words.Number(wind)} m/s'.");

    /// <summary>As in a case's id: <c>u0</c>, <c>u+3</c>, <c>u-3</c>.</summary>
    public static string Name(int wind) => wind.ToString("'u+'0;'u-'0;'u'0", CultureInfo.InvariantCulture);

    /// <summary>The nearest headings above a cell and to its right.</summary>
    public static WindColumns Above(Cell cell) => cell.Sheet.Texts
        .Where(each => each.Row < cell.Row && each.Column > cell.Column && Wind(each) is not null)
        .GroupBy(each => each.Row)
        .Select(In)
        .LastOrDefault(columns => columns is not null)
        ?? throw cell.Error("no row above this cell has the headings 'u = 0 m/s', 'u = 3 m/s' and 'u = -3 m/s'.");

    /// <summary>
    /// The first three headings among a row's cells: further ones are another table's. Null for fewer than two.
    /// </summary>
    public static WindColumns? In(IEnumerable<Cell> row)
    {
        Cell[] found = [.. row.Where(cell => Wind(cell) is not null)];
        if (found.Length > Winds.Count)
        {
            found[Winds.Count].AddCaveat("the columns from here on were taken for another table, and not read.");
        }

        return found.Length < 2 ? null : new WindColumns([.. found.Take(Winds.Count)]);
    }

    /// <summary>Null unless exactly one heading names this wind.</summary>
    public int? Find(int wind) => Array.FindAll(headings, cell => Wind(cell) == wind) is [var only] ? only.Column : null;

    private static int? Wind(Cell cell)
    {
        string text = cell.StartsWith("u") ? Label.WithPlainDashes(cell.Text!) : "";
        Match match = Heading().Match(string.Concat(text.Where(letter => !char.IsWhiteSpace(letter))));
        return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(@"^u[=:]?([+-]?[0-9]{1,2})(?:[.,]0+)?[(\[]?(?:m/s)?[)\]]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Heading();
}
