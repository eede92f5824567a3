using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 10 cases of RL 18-18 §3, each in three winds.</summary>
internal sealed class CurvedRoad
{
    private static readonly string[] SheetNames = ["1", "2", "3", "4-1", "4-2", "5-1", "5-2", "6", "7", "8"];

    private readonly Workbook workbook;
    private readonly Lazy<CurvedScene> scene;
    private readonly ToBeTested? summary;
    private readonly SortedSet<string> uncoloured = new(StringComparer.Ordinal);

    private CurvedRoad(Workbook workbook)
    {
        this.workbook = workbook;
        scene = new(() => new CurvedScene(CoordinateSheet.FindIn(workbook.Book)));
        summary = workbook.Book.Find(ToBeTested.Name) is { } sheet ? new ToBeTested(workbook.Book, sheet) : null;
    }

    public static IReadOnlyList<string> CaseNames { get; } =
        [.. SheetNames.SelectMany(name => WindColumns.Winds.Select(wind => $"{name}/{WindColumns.Name(wind)}"))];

    public static void Read(Workbook workbook)
    {
        var road = new CurvedRoad(workbook);
        if (road.summary is null && !road.scene.Value.HasReceivers)
        {
            // An older edition may never have had them; the 2018 edition has.
            workbook.AddCaveat(
                $"The {CaseNames.Count} curved-road cases are left out: the sheet Coordinates of {workbook.File.Name} gives no "
                + "receivers.");
            return;
        }

        workbook.ReadCases(road.ReadCase);
        if (road.uncoloured.Count > 0)
        {
            string cases = road.uncoloured.Count == SheetNames.Length
                ? "every case"
                : $"case {string.Join(", ", road.uncoloured)}";
            workbook.AddCaveat(
                $"The curved road's downwind column was found from RL 18-18 §3 and the geometry in {cases}: "
                + (road.summary is null
                    ? "the workbook has no sheet ToBeTested."
                    : "the yellow cells of ToBeTested do not mark no wind and downwind."));
        }
    }

    // A label may also head a table's column, with no wind above it or no level beside it.
    private static Cell FindLevel(Sheet sheet, int wind, string label, params string[] otherKeys)
    {
        Cell InWind(Cell cell) => cell.InColumn(WindColumns.Above(cell)[wind]);
        Cell[] labels = sheet.FindAll(label, otherKeys);
        (Cell, Cell)[] levels = [.. labels.Where(cell => cell.ToTheRight().Any(other => other.IsNumber))
            .Select(InWind).Select(cell => (cell, cell))];
        return levels.Length == 0 ? InWind(labels[0]) : Problems.Agreed(levels, label, (one, other) => one.Value == other.Value);
    }

    // Only LAeq,24h is judged. Its spectrum is needed to confirm it, unless ToBeTested does.
    private static OrderedDictionary<string, Level> ReadLevels(Cell total, int wind, Cell? copy)
    {
        Sheet sheet = total.Sheet;
        var levels = new OrderedDictionary<string, Level> { ["LAeq24h"] = Level.Total(Series.Decibel(total, "LAeq,24h")) };
        if (Sheet.Labelled(sheet.Texts, "lamax").Length == 0)
        {
            sheet.AddCaveat("there is no LAmax, which is never judged.");
        }
        else if (Series.Shown(FindLevel(sheet, wind, "LAmax"), "LAmax") is { } maximum)
        {
            levels["LAmax"] = Level.Total(maximum);
        }

        bool isRepeated = copy?.IsNumber == true;
        Cell[][] columns = isRepeated && !sheet.Texts.Any(BandTable.IsHeading)
            ? []
            : [.. BandTable.All(sheet)
                .Select(table => table.Cells(WindColumns.Above(table.Cells(table.Heading.Column)[0])[wind]))];
        if (isRepeated && !columns.Any(column => column.All(cell => cell.IsNumber)))
        {
            total.AddCaveat("this level has no whole spectrum. That is never judged, and ToBeTested repeats the level.");
        }
        else
        {
            levels["Leq24h"] = Series.Read("LAeq,24h", total, columns).RequireSum().Spectrum;
        }

        if (isRepeated)
        {
            Series.RequireEqual(copy!, total, 0, "ToBeTested must repeat the case's LAeq,24h");
        }
        else
        {
            copy?.AddCaveat("there is no number here, so the case's own sheet was read alone.");
        }

        return levels;
    }

    private TestCase ReadCase(Sheet sheet, string caseName)
    {
        string name = caseName.Split('/')[0];
        int position = name[0] - '0';
        int wind = WindColumns.Winds.First(each => caseName == $"{name}/{WindColumns.Name(each)}");
        ToBeTested.Row? row =
            summary?.Find(name, each => new Problems().Try(() => FindLevel(sheet, each, "LAeq,24h", "laeq").Value));

        var problems = new Problems();
        Action<Utf8JsonWriter> writeInput =
            problems.Try(() => scene.Value.Input(position, hasEmbankment: name is [_, '-', '2'], wind));
        OrderedDictionary<string, Level> expected =
            problems.Try(() => ReadLevels(FindLevel(sheet, wind, "LAeq,24h", "laeq"), wind, row?[wind]));
        problems.ThrowIfAny();

        (int downwind, string? note) = Downwind(name, row is null ? [] : summary!.YellowWinds(row));
        string screen = name.Split('-') switch
        {
            [_, "1"] => ", thick screen as a building",
            [_, _] => ", thick screen as an embankment",
            _ => "",
        };
        string weather = wind == 0 ? "no wind" : $"{(wind == downwind ? "downwind" : "upwind")} (u = {Words.Number(wind)} m/s)";
        Rule rule = wind == -downwind ? Nord2000Rules.CurvedUpwind : Nord2000Rules.CurvedBinding;
        TestCase testCase = workbook.Case(caseName, $"Position {position}{screen}, {weather}", sheet, writeInput, expected, rule);
        return testCase with { Notes = wind != 0 && note is not null ? [note] : [] };
    }

    private (int Wind, string? Note) Downwind(string name, int[] yellow)
    {
        int position = name[0] - '0';
        int geometric = scene.Value.Downwind(position);
        int? stated = position switch { 1 or 3 or 4 => 3, 2 or 5 => -3, _ => null };
        const string Opposite = ", though the geometry suggests the opposite.";
        if (yellow is [0, var marked] && !(stated == -marked && geometric == -marked))
        {
            return (marked, marked == geometric
                ? null
                : $"The yellow cell of ToBeTested makes u = {Words.Number(marked)} m/s downwind and is followed{Opposite}");
        }

        uncoloured.Add(name);
        int wind = stated ?? geometric;
        string source = stated is null ? "was found from the geometry" : "is downwind by RL 18-18 §3";
        return (wind, $"The yellow cells do not mark the downwind column; u = {Words.Number(wind)} m/s {source}"
            + (wind == geometric ? "." : Opposite));
    }
}
