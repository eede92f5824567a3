using System.Globalization;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Model;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The rows of the 27 bands under a <c>Freq.</c> heading.</summary>
internal sealed partial class BandTable
{
    // Exact and nominal centre frequencies differ by up to 1 %, and neighbouring bands by 26 %.
    private const double FrequencySlack = 0.03;

    private readonly List<int> rows = [];

    public BandTable(Cell heading)
    {
        Heading = heading;
        Cell cell = Below(heading);
        foreach (double nominal in Bands.Nord2000)
        {
            for (; IsSkipped(cell); cell = Below(cell))
            {
                if (rows.Count > 0 || cell.IsNumber)
                {
                    cell.AddCaveat("this row of the spectrum was not read: it is none of the 27 bands.");
                }
            }

            if (Frequency(cell) is not { } frequency || Math.Abs((frequency / nominal) - 1) > FrequencySlack)
            {
                // Where a frequency was wiped out, point to its own row and not to the next.
                Cell gap = cell.InRow(rows.Count > 0 ? rows[^1] + 1 : cell.Row);
                cell = gap.IsBlank && gap.InColumn(gap.Column + 1).IsNumber ? gap : cell;
                throw cell.Error($"the band {Words.Number(nominal)} Hz must come next, but the cell {cell.Describe()}.");
            }

            rows.Add(cell.Row);
            cell = Below(cell);
        }

        if (cell.IsNumber && cell.Row == rows[^1] + 1)
        {
            cell.AddCaveat("the spectrum was read up to 10000 Hz, and not from here on.");
        }
    }

    public Cell Heading { get; }

    /// <summary>The sheet's tables that have all the bands; at least one.</summary>
    public static IReadOnlyList<BandTable> All(Sheet sheet) => sheet.Texts.Where(IsHeading).ToArray() is [_, ..] headings
        ? Problems.Readable(headings, "the table of 27 bands", heading => new BandTable(heading)).ConvertAll(each => each.Value)
        : throw sheet.Error("no cell has the label 'Freq.'.");

    /// <summary>The 27 cells of each column that has this heading, in any of the tables.</summary>
    public static Cell[][] Columns(IEnumerable<BandTable> tables, string label, params string[] otherKeys) =>
    [
        .. tables.SelectMany(table => Sheet
            .Labelled(table.Heading.ToTheRight().TakeWhile(cell => !IsHeading(cell)), [Label.Key(label), .. otherKeys])
            .Select(heading => table.Cells(heading.Column))),
    ];

    /// <summary>The same, where there must be such a column.</summary>
    public static Cell[][] RequiredColumns(IReadOnlyList<BandTable> tables, string label, params string[] otherKeys) =>
        Columns(tables, label, otherKeys) is [_, ..] columns
            ? columns
            : throw tables[0].Heading.Error($"no column to the right of this cell is headed '{label}'.");

    public static bool IsHeading(Cell cell) => cell.Is("freq", "freqhz", "frequency", "frequencyhz", "fhz");

    public Cell[] Cells(int column) => [.. rows.Select(row => new Cell(Heading.Sheet, row, column))];

    // Also 25 Hz, 1.25k and 1,250. Whichever way that is read, it must then be the band that comes next.
    private static double? Frequency(Cell cell)
    {
        if (cell.Text is null || Written().Match(cell.Text) is not { Success: true, Groups: var groups })
        {
            return cell.Value;
        }

        double number = double.Parse(groups[1].Value.Replace(',', '.'), CultureInfo.InvariantCulture);
        return groups[3].Success || groups[2].Length == 3 ? 1000 * number : number;
    }

    // The next cell down that is not blank, or the blank just below if there is none.
    private static Cell Below(Cell cell)
    {
        for (int row = cell.Row + 1; row < cell.Sheet.RowCount; row++)
        {
            if (cell.Sheet.ContentAt(row, cell.Column) is not null)
            {
                return cell.InRow(row);
            }
        }

        return cell.InRow(cell.Row + 1);
    }

    [GeneratedRegex(@"^([0-9]{1,5}(?:[.,]([0-9]{1,3}))?)\s*(k)?\s*(?:hz)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Written();

    // Units, totals and lower bands may come before the first band, and notes between the bands.
    private bool IsSkipped(Cell cell) => Frequency(cell) is { } frequency
        ? rows.Count == 0 && frequency < Bands.Nord2000[0] * (1 - FrequencySlack)
        : !cell.IsBlank && !IsHeading(cell) && (rows.Count == 0 || !cell.InColumn(cell.Column + 1).IsNumber);
}
