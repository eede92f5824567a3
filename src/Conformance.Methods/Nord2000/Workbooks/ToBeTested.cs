using Conformance.Exchange.Spreadsheets;
using Conformance.Harness.Rules;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 2018 edition's summary of the curved road, whose yellow cells are those with a binding limit.</summary>
internal sealed class ToBeTested
{
    public const string Name = "ToBeTested";

    private readonly Sheet sheet;
    private readonly HashSet<Cell> yellow;
    private readonly List<Row> rows = [];

    public ToBeTested(Book book, Sheet sheet)
    {
        this.sheet = sheet;
        yellow = book.YellowCells(sheet);
        WindColumns? columns = null;
        for (int row = 0; row < sheet.RowCount; row++)
        {
            IReadOnlyList<Cell> cells = sheet.Row(row);
            columns = WindColumns.In(cells) ?? columns;
            if (cells is [var label, _, ..] && label.Column < columns?.First && CaseSheets.CaseName(label) is { } name)
            {
                rows.Add(new Row(name, label, columns));
            }
        }
    }

    /// <summary>A case's row; null, with a caveat, if it has none. Of several, it is the one that repeats its totals.</summary>
    /// <param name="name">The case's sheet.</param>
    /// <param name="total">Its LAeq,24h in each wind, if known.</param>
    public Row? Find(string name, Func<int, double?> total)
    {
        List<Row> found = rows.FindAll(row => row.Name == name);
        Row? best = found.MaxBy(row => WindColumns.Winds.Count(wind =>
            row[wind]?.Value - total(wind) is { } difference && Tolerance.IsWithin(difference, Series.CopySlack)));
        if (best is null)
        {
            sheet.AddCaveat($"it has no row for case {name} under the three winds, so that case's own sheet was read alone.");
        }

        foreach (Row other in found.Where(row => row != best))
        {
            other.Label.AddCaveat("this row was not read: another one repeats the case's LAeq,24h.");
        }

        return best;
    }

    public int[] YellowWinds(Row row) => [.. WindColumns.Winds.Where(wind => row[wind] is { } cell && yellow.Contains(cell))];

    internal sealed record Row(string Name, Cell Label, WindColumns Columns)
    {
        public Cell? this[int wind] => Columns.Find(wind) is { } column ? Label.InColumn(column) : null;
    }
}
