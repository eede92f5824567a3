using System.Globalization;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>One table of <c>Met. statistics</c>: a row of directions, and a row for each of the classes M1 to M25.</summary>
internal sealed class ClassTable
{
    public const int Classes = 25;

    // Shares that were rounded to whole per cent can add up to this far from 100.
    private const double ShareSlack = 5;

    // Where a class has no row, the others must leave no room for it.
    private const double ShareSlackWithoutARow = 1;

    private readonly Cell?[] labels = new Cell?[Classes];

    public ClassTable(Cell corner)
    {
        Corner = corner;
        Cell[] row =
            [.. corner.ToTheRight().TakeWhile(cell => !IsCorner(cell)).Reverse().SkipWhile(cell => Direction(cell) is null)];
        if (row.Length is 0 or > 361)
        {
            throw corner.Error($"from 1 to 361 directions must follow this label, not {row.Length}.");
        }

        Headings = [.. row.Reverse().OrderBy(cell => Direction(cell) is >= 0 and <= 360 and var degrees
            ? degrees
            : cell.Number("a direction", 0, 360))];
        Directions = [.. Headings.Select(cell => Direction(cell) ?? cell.Number("a direction"))];
        foreach (int index in Enumerable.Range(1, row.Length - 1).Where(index => Directions[index] == Directions[index - 1]))
        {
            throw Headings[index].Error($"this direction is also in cell {Headings[index - 1].Address}.");
        }

        foreach (IGrouping<int, Cell> rows in ClassLabels(corner).GroupBy(cell => ClassNumber(cell)!.Value))
        {
            Cell label = Problems.Agreed([.. rows.Select(cell => (cell, cell))], $"the class M{rows.Key}", HaveSameValues);
            if (rows.Key is >= 1 and <= Classes)
            {
                labels[rows.Key - 1] = label;
            }
            else if (Headings.Any(heading => heading.InRow(label.Row).Value is not (null or 0)))
            {
                throw label.Error($"the classes are M1 to M{Classes}, but the cell {label.Describe()}.");
            }
        }
    }

    public Cell Corner { get; }

    /// <summary>The cells of the directions, which rise.</summary>
    public IReadOnlyList<Cell> Headings { get; }

    public IReadOnlyList<double> Directions { get; }

    public IEnumerable<double> Numbers => Enumerable.Range(0, Classes)
        .SelectMany(index => Enumerable.Range(0, Directions.Count).Select(direction => this[index, direction].Value))
        .OfType<double>();

    /// <summary>Both count from 0. A class that has no row is blank.</summary>
    public Cell this[int weatherClass, int direction] =>
        Headings[direction].InRow(labels[weatherClass]?.Row ?? Corner.Sheet.RowCount);

    public static bool IsCorner(Cell cell) => cell.StartsWith("direction");

    /// <summary>The labels of the classes under a corner, down to the next one or to another table's M1.</summary>
    public static IEnumerable<Cell> ClassLabels(Cell corner)
    {
        bool isComplete = false;
        for (int row = corner.Row + 1; row < corner.Sheet.RowCount; row++)
        {
            Cell cell = corner.InRow(row);
            if ((IsCorner(cell) && cell.ToTheRight().Any()) || (isComplete && ClassNumber(cell) == 1))
            {
                yield break;
            }

            if (ClassNumber(cell) is { } number)
            {
                isComplete |= number == Classes;
                yield return cell;
            }
        }
    }

    /// <summary>Each class's share in per cent, by direction.</summary>
    public double[][] Shares()
    {
        double[][] shares = Problems.ReadAll(Enumerable.Range(0, Classes), index => Problems.ReadAll(
            Enumerable.Range(0, Directions.Count),
            direction => this[index, direction] is { IsBlank: false, Text: not ("-" or "–") } cell
                ? cell.Number("a share in per cent", 0, 100)
                : 0));
        double scale = PercentScale("shares", shares.Sum(row => row[0]));
        double slack = labels.Contains(null) ? ShareSlackWithoutARow : ShareSlack;
        _ = Problems.ReadAll(Enumerable.Range(0, Directions.Count), direction =>
            scale * shares.Sum(row => row[direction]) is var sum && Tolerance.IsWithin(sum - 100, slack)
                ? sum
                : throw Headings[direction]
                    .Error($"the shares below this cell must add up to about 100 %, not {Words.Number(sum)}."));
        if (labels.Contains(null))
        {
            Corner.AddCaveat("some classes have no row in this table. The others add up to 100 %.");
        }

        return Array.ConvertAll(shares, row => Array.ConvertAll(row, share => Math.Min(100, scale * share)));
    }

    /// <summary>100 where the values are fractions, as cells in Excel's per-cent format hold them; else 1.</summary>
    /// <param name="what">The values, for the caveat.</param>
    /// <param name="whole">A value that is near 100 in per cent.</param>
    public double PercentScale(string what, double whole)
    {
        if (whole is <= 0 or > 1 + (ShareSlack / 100))
        {
            return 1;
        }

        Corner.AddCaveat($"the {what} in this table are fractions of 1, and were turned into per cent.");
        return 100;
    }

    public bool HasValuesOf(ClassTable other) => Directions.SequenceEqual(other.Directions) && Enumerable.Range(0, Classes)
        .All(index => Enumerable.Range(0, Directions.Count)
            .All(direction => this[index, direction].Value == other[index, direction].Value));

    private static double? Direction(Cell cell) =>
        cell.Text is [.. var degrees, '°'] && double.TryParse(degrees, CultureInfo.InvariantCulture, out double value)
            ? value
            : cell.Value;

    private static int? ClassNumber(Cell cell) =>
        cell.Key is ['m', .. var digits] && int.TryParse(digits, CultureInfo.InvariantCulture, out int number) ? number : null;

    private bool HaveSameValues(Cell label, Cell other) =>
        Headings.All(heading => heading.InRow(label.Row).Value == heading.InRow(other.Row).Value);
}
