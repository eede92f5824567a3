using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The sheet <c>Coordinates</c>: its blocks by name. Each is read when a case first needs it.</summary>
internal sealed class CoordinateSheet
{
    private readonly Dictionary<string, Lazy<CoordinateBlock>> blocks = [];

    /// <param name="sheet">The sheet.</param>
    /// <param name="hasZ">Whether there is a third coordinate; without it Z is 0.</param>
    /// <param name="nameOf">A heading's name, and null for other text.</param>
    public CoordinateSheet(Sheet sheet, bool hasZ, Func<Cell, string?> nameOf)
    {
        Sheet = sheet;

        // Text to the right of a point is a remark on it.
        Cell[] named = [.. sheet.Texts.Where(cell => nameOf(cell) is not null)
            .DistinctBy(cell => cell.Row)
            .Where(cell => !sheet.Row(cell.Row).TakeWhile(other => other != cell).Any(other => other.IsNumber || other.Is("x")))];

        // A note may begin like a heading. Where the sheet gives its blocks an X Y row, a note has none.
        HashSet<Cell> withAxes = [.. named.Where(HasAxes)];
        HashSet<string?> namesWithAxes = [.. withAxes.Select(nameOf)];
        Cell[] headings = Array.FindAll(named, cell => withAxes.Contains(cell) || !namesWithAxes.Contains(nameOf(cell)));
        foreach (IGrouping<string, int> places in Enumerable.Range(0, headings.Length).GroupBy(index => nameOf(headings[index])!))
        {
            int End(int index) => index + 1 < headings.Length ? headings[index + 1].Row : sheet.RowCount;
            bool HasNumbers(int index) => Enumerable.Range(headings[index].Row, End(index) - headings[index].Row)
                .Any(row => sheet.Row(row).Any(cell => cell.IsNumber));
            int[] filled = [.. places.Where(HasNumbers)];
            if (filled.Length > 0)
            {
                blocks[places.Key] = new(() => Problems.Agreed(
                    Array.ConvertAll(filled, index => (headings[index], new CoordinateBlock(headings[index], End(index), hasZ))),
                    $"the block '{places.Key}'",
                    (one, other) => one.HasPointsOf(other)));
            }
        }
    }

    public Sheet Sheet { get; }

    public IEnumerable<string> Names => blocks.Keys;

    public CoordinateBlock this[string name] =>
        blocks.GetValueOrDefault(name)?.Value ?? throw Sheet.Error($"no heading '{name}' has coordinates below it.");

    public static Sheet FindIn(Book book) =>
        book.Find("Coordinates", key => key.StartsWith("coord", StringComparison.Ordinal))
        ?? throw book.Error("there is no sheet 'Coordinates'.");

    public static bool IsAxisRow(IReadOnlyList<Cell> row) => row.Any(cell => cell.Is("x")) && row.Any(cell => cell.Is("y"));

    public bool Has(string name) => blocks.ContainsKey(name);

    // The X Y row may be beside the heading, above it or below it.
    private static bool HasAxes(Cell heading) =>
        Enumerable.Range(heading.Row - 2, 5).Where(row => IsAxisRow(heading.Sheet.Row(row))).Any(axes =>
            Math.Abs(axes - heading.Row) < 2 || heading.Sheet.Row((axes + heading.Row) / 2).Count == 0);
}
