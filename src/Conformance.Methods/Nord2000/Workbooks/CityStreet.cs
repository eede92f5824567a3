using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Suites;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 4 cases of RL 18-18 §4, each at three heights and two reflection coefficients.</summary>
internal static class CityStreet
{
    public const double Speed = 50;

    private static readonly string[] SheetNames = ["1", "2", "3", "4"];
    private static readonly (double Height, double Reflection)[] Variants =
        [(1.5, 1), (4, 1), (8, 1), (1.5, 0.7), (4, 0.7), (8, 0.7)];

    public static IReadOnlyList<string> CaseNames { get; } =
        [.. SheetNames.SelectMany(name => Variants.Select(variant => CaseName(name, variant)))];

    public static void Read(Workbook workbook)
    {
        var scene = new Lazy<CityScene>(() => new CityScene(CoordinateSheet.FindIn(workbook.Book)));
        workbook.ReadCases((sheet, name) => ReadCase(workbook, sheet, name, scene));
    }

    private static string CaseName(string sheet, (double Height, double Reflection) variant) =>
        $"{sheet}/h{Words.Number(variant.Height)}-r{Words.Number(variant.Reflection)}";

    private static TestCase ReadCase(Workbook workbook, Sheet sheet, string name, Lazy<CityScene> scene)
    {
        int position = name[0] - '0';
        (double height, double reflection) = Array.Find(Variants, variant => CaseName($"{position}", variant) == name);
        var problems = new Problems();
        Action<Utf8JsonWriter> writeInput = problems.Try(() => scene.Value.Input(position, height, reflection));
        Series series = problems.Try(() => ReadSeries(sheet, height, reflection));
        problems.ThrowIfAny();

        TestCase testCase = workbook.Case(
            name,
            $"Position {position}, {Words.Number(height)} m high, reflection coefficient {Words.Number(reflection)}",
            sheet,
            writeInput,
            new() { ["LAeq24h"] = series.Total, ["Leq24h"] = series.Spectrum },
            Nord2000Rules.City);
        string note = "Assumed, as RL 18-18 does not say: hard ground everywhere, "
            + $"{(scene.Value.HasCentreLine ? "" : "the road's centre line along x = 0, ")}and no reflections in the buildings' "
            + "end walls.";
        return testCase with { SoundPower = SoundPower.Of(1, Speed), Notes = [note] };
    }

    private static Series ReadSeries(Sheet sheet, double height, double reflection)
    {
        Cell[] labels = sheet.FindAll("LAeq,24h", "laeq");
        (Cell Place, Cell Label)[] totals = [.. labels
            .Where(label => label.ToTheRight().Any(cell => cell.IsNumber))
            .DefaultIfEmpty(labels[0])
            .SelectMany(label => Columns(label, height, reflection).Select(column => (label.InColumn(column), label)))];
        (Cell total, Cell label) = Problems.Agreed(
            Array.ConvertAll(totals, each => (each.Place, each)), "this case's LAeq,24h", (one, other) =>
                one.Place.Value == other.Place.Value);

        // The spectra have no headings of their own: they stand in the order of their totals.
        Cell[][] spectra =
            [.. BandTable.All(sheet).Select(table => table.Cells(total.Column - label.Column + table.Heading.Column))];
        return Series.Read("LAeq,24h", total, spectra).RequireSum();
    }

    // The columns in which the rows hR and σE that are nearest to a row of totals have these values; at least one.
    private static int[] Columns(Cell totals, double height, double reflection)
    {
        Cell Nearest(string label, params string[] otherKeys) => totals.Sheet.FindAll(label, otherKeys)
            .MinBy(cell => Math.Abs(cell.Row - totals.Row) + Math.Abs(cell.Column - totals.Column))!;
        static bool Is(Cell? cell, double value) => cell?.Value is { } number && Math.Round(number, 3) == value;
        (Cell heights, Cell reflections) = (Nearest("hR", "hrm"), Nearest("σE", "sigmae", "re", "rhoe"));

        // A merged cell has its value in the first of its columns.
        Cell[] stated = [.. reflections.ToTheRight()];
        bool areMerged = stated.Length == 2;
        Cell? Reflection(int column) =>
            areMerged ? stated.LastOrDefault(cell => cell.Column <= column) : reflections.InColumn(column);
        int[] columns = [.. heights.ToTheRight().TakeWhile(cell => cell.Key != heights.Key)
            .Where(cell => Is(cell, height) && Is(Reflection(cell.Column), reflection))
            .Select(cell => cell.Column)];
        return columns.Length > 0 ? columns : throw heights.Error(
            $"no column has hR {Words.Number(height)} in this row and σE {Words.Number(reflection)} in row "
            + $"{reflections.Row + 1}.");
    }
}
