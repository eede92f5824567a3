using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The points of a Coordinates sheet from one heading to the next.</summary>
/// <remarks>The <c>X Y</c> row may be above the heading, beside it or below it, and the first point may be beside it.</remarks>
internal sealed class CoordinateBlock
{
    private const int MaxPoints = 10_000;

    private readonly List<Cell> starts = [];
    private readonly HashSet<int> noteRows = [];
    private readonly bool hasZ;
    private readonly int xColumn;
    private readonly int yColumn;
    private readonly bool hasAxes;

    /// <param name="heading">Its label.</param>
    /// <param name="end">The row of the next heading.</param>
    /// <param name="hasZ">Whether there is a third coordinate; without it Z is 0.</param>
    public CoordinateBlock(Cell heading, int end, bool hasZ)
    {
        (Heading, this.hasZ) = (heading, hasZ);
        int[] numeric =
            [.. Enumerable.Range(heading.Row, end - heading.Row).Where(row => Sheet.Row(row).Any(cell => cell.IsNumber))];
        (xColumn, yColumn, ZColumn, hasAxes) = Columns(numeric);
        numeric = Array.FindAll(numeric, row => Cells(row).Any(cell => cell.IsNumber));
        if (numeric.Length is 0 or > MaxPoints)
        {
            throw heading.Error($"from 1 to {MaxPoints} rows of coordinates must follow this heading, not {numeric.Length}.");
        }

        for (int row = numeric[0]; row <= numeric[^1]; row++)
        {
            Cell[] cells = Cells(row);
            if (cells.Length == 0 || cells.Any(ContourLines.IsLabel) && !cells.Any(cell => cell.IsNumber))
            {
                continue;
            }

            Cell? words = cells.Any(cell => cell.IsNumber) ? null : Array.Find(cells, cell => cell.IsWords);
            if (words is not null && StartsOtherBlock(words, Array.Find(numeric, next => next > row)))
            {
                break;
            }

            if (words is not null)
            {
                noteRows.Add(row);
                words.AddCaveat("this text among the coordinates was taken for a note.");
            }
            else if (!CoordinateSheet.IsAxisRow(cells))
            {
                starts.Add(new Cell(Sheet, row, xColumn));
            }
        }
    }

    public Cell Heading { get; }

    public int ZColumn { get; }

    public IReadOnlyList<Point> Points => field ??= Problems.ReadAll(starts, PointAt);

    private Sheet Sheet => Heading.Sheet;

    public bool IsNote(int row) => noteRows.Contains(row);

    public bool HasPointsOf(CoordinateBlock other) => Points.Count == other.Points.Count
        && Points.Zip(other.Points).All(pair => pair.First.IsAt(pair.Second) && pair.First.Z == pair.Second.Z);

    /// <summary>The points without repeats of the one before; at least two.</summary>
    public Point[] Line() => Require(2, [.. Points.Where((point, index) => index == 0 || !point.IsAt(Points[index - 1]))]);

    /// <summary>The corners without a repeat of the first; at least three.</summary>
    public Point[] Outline() => Line() is var line && line[0].IsAt(line[^1]) ? Require(3, line[..^1]) : Require(3, line);

    /// <summary>
    /// One of <paramref name="count"/> receivers: by its label (<c>Pos 1</c>), or by its place if all are in order.
    /// </summary>
    public Point Receiver(int position, int count)
    {
        string?[] labels = [.. starts.Select(start =>
            Sheet.Row(start.Row).Where(cell => cell.StartsWith("pos")).Select(CaseSheets.CaseName).FirstOrDefault())];
        if (starts.Count == count && labels.Index().All(label => label.Item is null || label.Item == $"{label.Index + 1}"))
        {
            return PointAt(starts[position - 1]);
        }

        (Cell, Point)[] labelled =
            [.. starts.Where((_, index) => labels[index] == $"{position}").Select(start => (start, PointAt(start)))];
        if (starts.Count > count && labelled.Length > 0)
        {
            Heading.AddCaveat($"more than {count} receivers follow. Those labelled 'Pos 1' to 'Pos {count}' were read.");
        }

        return labelled.Length > 0
            ? Problems.Agreed(labelled, $"position {position}", (one, other) => one.IsAt(other) && one.Z == other.Z)
            : throw Heading.Error(labels.Any(label => label is not null)
                ? $"no receiver below this heading is labelled 'Pos {position}'."
                : $"{count} receivers must follow this heading, not {starts.Count}.");
    }

    // Whatever stands further right is a remark.
    private Cell[] Cells(int row) =>
        [.. Sheet.Row(row).Where(cell => cell.Column <= Math.Max(Math.Max(xColumn, yColumn), hasZ ? ZColumn : 0))];

    private Point PointAt(Cell start) => new(
        start.Number("X", -1e8, 1e8),
        start.InColumn(yColumn).Number("Y", -1e8, 1e8),
        hasZ ? start.InColumn(ZColumn).Number("Z", -1e4, 1e4) : 0,
        start);

    /// <summary>Whether text between two points heads a block that RL 18-18 does not have, and is not just a note.</summary>
    /// <param name="words">The text.</param>
    /// <param name="nextRow">The row of the point after it.</param>
    private bool StartsOtherBlock(Cell words, int nextRow)
    {
        bool HasLabel(int first, int last) =>
            Enumerable.Range(first, last - first + 1).Any(row => Sheet.Row(row).Any(ContourLines.IsLabel));
        bool looksLikeHeading = hasAxes
            ? Enumerable.Range(words.Row - 1, nextRow - words.Row + 1).Any(row => CoordinateSheet.IsAxisRow(Sheet.Row(row)))
            : Cells(words.Row - 1).Length == 0;
        if (!looksLikeHeading || HasLabel(words.Row, nextRow))
        {
            return false;
        }

        var next = new Cell(Sheet, nextRow, xColumn);
        bool mayContinue = !hasAxes
            || words.Key.Contains("cont", StringComparison.Ordinal)
            || (Heading.StartsWith("terrain") && !HasLabel(Heading.Row, words.Row))
            || (next.Value == starts[^1].Value && next.InColumn(yColumn).Value == starts[^1].InColumn(yColumn).Value);
        words.AddCaveat(mayContinue
            ? throw words.Error(
                $"the cell {words.Describe()}, so the points below it may or may not belong to those under {Heading.Address}.")
            : "the points under this heading were not read: RL 18-18 has no such object.");
        return true;
    }

    private Point[] Require(int count, Point[] found) => found.Length >= count
        ? found
        : throw Heading.Error($"at least {count} different points must follow this heading, not {found.Length}.");

    // By the nearest X Y row, else the leftmost columns that hold numbers.
    private (int X, int Y, int Z, bool AreNamed) Columns(int[] numeric)
    {
        for (int row = numeric[0] - 1; row >= 0 && (row >= Heading.Row || !Sheet.Row(row).Any(cell => cell.IsNumber)); row--)
        {
            int? Column(string key) => Sheet.Labelled(Sheet.Row(row), key).FirstOrDefault()?.Column;
            if (Column("x") is { } x && Column("y") is { } y)
            {
                return (x, y, Column("z") ?? y + 1, true);
            }
        }

        int first = numeric.Min(row => Sheet.Row(row).First(cell => cell.IsNumber).Column);
        return (first, first + 1, first + 2, false);
    }
}
