using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>
/// A sheet's cross-section. A row's ground belongs to the segment that starts there, so the last point has none.
/// </summary>
internal sealed partial class TerrainProfile
{
    private const int MaxPoints = 1000;

    // A description may measure its distance from the road's edge or from the source line.
    private const double DistanceSlack = 5;

    private readonly Row[] points;

    private TerrainProfile(Cell[] headings, double? distance)
    {
        List<Row> rows = Rows(headings);
        int count = rows.Count == 0 || rows[0].IsPadding ? 0 : 1;
        while (count > 0 && count < rows.Count && !IsZero(rows[count - 1].Resistivity) && !rows[count].Ends(rows[count - 1]))
        {
            count++;
        }

        points = Problems.ReadAll(Enumerable.Range(0, count), index => Check(rows, index, isLast: index == count - 1));
        RequireEnd(rows, headings[0], distance);
        foreach (Cell note in points.Skip(1).Select(row => row.NoteAbove).OfType<Cell>())
        {
            note.AddCaveat("this text in the terrain profile was taken for a note.");
        }
    }

    private double[] X => Array.ConvertAll(points, row => row.X.Number("X"));

    private double[] Z => Array.ConvertAll(points, row => row.Z.Number("Z"));

    private double[] Resistivities => Array.ConvertAll(points[..^1], row => row.Resistivity.Number("the flow resistivity"));

    private double[] Roughnesses => Array.ConvertAll(points[..^1], row => row.Roughness.Number("the roughness"));

    /// <param name="sheet">A case's sheet.</param>
    /// <param name="distance">From the road to the receiver, where the report gives it; else the sheet's description may.</param>
    public static TerrainProfile Read(Sheet sheet, double? distance = null)
    {
        Cell[] named = [.. sheet.Texts.Where(IsResistivity)];
        if (named.Length == 0)
        {
            throw sheet.Error("no cell has the label 'Flow res.'.");
        }

        distance ??= sheet.Texts.Select(StatedDistance).FirstOrDefault(stated => stated is not null);
        (Cell, TerrainProfile)[] found = Problems.ReadAll(
            Problems.Readable(named, "the terrain profile", Columns), table =>
                (table.Place, new TerrainProfile(table.Value, distance)));
        return Problems.Agreed(found, "the terrain profile", (one, other) =>
            one.X.SequenceEqual(other.X) && one.Z.SequenceEqual(other.Z)
            && one.Resistivities.SequenceEqual(other.Resistivities) && one.Roughnesses.SequenceEqual(other.Roughnesses));
    }

    public void Write(Utf8JsonWriter writer)
    {
        writer.WriteNumbers("x", X);
        writer.WriteNumbers("z", Z);
        writer.WriteNumbers("flow_resistivity", Resistivities);
        writer.WriteNumbers("roughness", Roughnesses);
    }

    private static bool IsResistivity(Cell cell) => cell.StartsWith("flowres");

    private static bool IsZero(Cell cell) => cell.IsBlank || cell.Value == 0;

    // Another table may stand beside this one, so each heading is looked for on its usual side first.
    private static Cell[] Columns(Cell resistivity)
    {
        Cell[] left = [.. resistivity.Sheet.Row(resistivity.Row).Where(cell => cell.Column < resistivity.Column)
            .Reverse().TakeWhile(cell => !IsResistivity(cell)).Reverse()];
        Cell[] right = [.. resistivity.ToTheRight().TakeWhile(cell => !IsResistivity(cell))];
        Cell Column(string label, Cell[] near, Cell[] far, Func<Cell[], IEnumerable<Cell>> find) =>
            Sheet.AtMostOne(label, find(near)) ?? Sheet.AtMostOne(label, find(far))
            ?? throw resistivity.Error($"the terrain profile has no column '{label}' in this row.");

        Cell[] headings =
        [
            Column("X", left, right, cells => Sheet.Labelled(cells, "x")),
            Column("Z", left, right, cells => Sheet.Labelled(cells, "z")),
            resistivity,
            Column("Roughn.", right, left, cells => cells.Where(cell => cell.StartsWith("rough"))),
        ];
        foreach (Cell heading in headings)
        {
            (Unit unit, Cell below) =
                (heading == resistivity ? Unit.FlowResistivity : Unit.Metre, heading.InRow(heading.Row + 1));
            if (unit.IsOtherIn(below) || unit.IsOtherIn(heading, inBrackets: true))
            {
                throw heading.Error($"this column must be in {unit.Name}, but its unit is another.");
            }
        }

        return headings;
    }

    // The rows that have a number, down to another profile's heading.
    private static List<Row> Rows(Cell[] headings)
    {
        var rows = new List<Row>();
        Cell? note = null;
        Sheet sheet = headings[0].Sheet;
        for (int row = headings[0].Row + 1; row < sheet.RowCount && !headings[0].InRow(row).Is("x"); row++)
        {
            Cell[] cells = sheet.Row(row).Count > 0 ? Array.ConvertAll(headings, heading => heading.InRow(row)) : [];
            bool isNote = !cells.Any(cell => cell.IsNumber) && (rows.Count == 0 || cells.Any(cell => cell.IsWords));
            if (isNote || cells.All(cell => cell.IsBlank))
            {
                note ??= Array.Find(cells, cell => !cell.IsBlank);
                continue;
            }

            rows.Add(new Row(cells[0], cells[1], cells[2], cells[3], note));
            note = null;
        }

        return rows;
    }

    private static Row Check(List<Row> rows, int index, bool isLast)
    {
        Row row = rows[index];
        double x = row.X.Number("X", -1e5, 1e5);
        if (index > 0 && rows[index - 1].X.Value is { } before && x <= before)
        {
            throw row.X.Error($"X must rise along the terrain profile, but {Words.Number(x)} follows {Words.Number(before)}.");
        }

        _ = index < MaxPoints
            ? row.Z.Number("Z", -1e4, 1e4)
            : throw rows[MaxPoints].X.Error($"the terrain profile has more than the limit of {MaxPoints} points.");
        if (!isLast)
        {
            _ = (row.Resistivity.Number("the flow resistivity", 1, 1e9), row.Roughness.Number("the roughness", 0, 10));
        }

        return row;
    }

    private static double? StatedDistance(Cell cell) => Distance().Match(cell.Text!) is { Success: true } match
        ? double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
        : null;

    [GeneratedRegex(@"\bd\s*=\s*([0-9]{1,6})\s*m", RegexOptions.IgnoreCase)]
    private static partial Regex Distance();

    // A profile that was cut short would still make a calculation, with the receiver in the wrong place.
    private void RequireEnd(List<Row> rows, Cell heading, double? distance)
    {
        Row? last = points.LastOrDefault();
        bool isMarked = last is not null && IsZero(last.Resistivity);
        Row? further = rows.Skip(points.Length).TakeWhile(row => row.NoteAbove is null)
            .FirstOrDefault(row => row.X.Value > last?.X.Value);
        if (further is not null)
        {
            Cell end = isMarked ? last!.Resistivity : rows[points.Length].X;
            further.X.AddCaveat(last!.X.Value == distance
                ? "this point was not read: the terrain profile ends above it, at the receiver's distance."
                : throw end.Error(
                    $"the terrain profile ends here, as the cell {end.Describe()}, but there is a further point in cell "
                    + $"{further.X.Address}."));
        }

        if (points.Length < 2)
        {
            throw heading.Error("the terrain profile under this cell needs at least two points.");
        }

        if (!isMarked)
        {
            last!.Resistivity.AddCaveat(last.X.Value < distance - DistanceSlack
                ? throw last.Resistivity.Error(
                    $"the terrain profile ends short of the receiver at {Words.Number(distance!.Value)} m, and not with the flow "
                    + "resistivity 0. A point after this one seems to be missing.")
                : "the last point's flow resistivity is not 0. No segment starts there, so it was not used.");
        }
    }

    private sealed record Row(Cell X, Cell Z, Cell Resistivity, Cell Roughness, Cell? NoteAbove)
    {
        public bool IsPadding => IsZero(X) && IsZero(Z) && IsZero(Resistivity) && IsZero(Roughness);

        /// <summary>Whether it only fills the table, with zeros or the last point again, or starts another block.</summary>
        public bool Ends(Row before) => IsPadding
            || (X.Value == 0 && IsZero(Z) && before.X.Value > 0)
            || (X.Value <= before.X.Value && (NoteAbove is not null || (X.Value == before.X.Value && Z.Value == before.Z.Value)));
    }
}
