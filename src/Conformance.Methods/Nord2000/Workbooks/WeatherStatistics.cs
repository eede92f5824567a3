using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>
/// The sheet <c>Met. statistics</c>: each weather class's share, temperature and humidity, by period and direction.
/// </summary>
internal sealed class WeatherStatistics
{
    private const int Periods = ClassTables.Periods;
    private const int FirstDownwardClass = 15;
    // Class M(5i + j + 1) has the sound speed profile A[i] ln(z/z0 + 1) + B[j] z (VTT-R-02530-06).
    private static readonly double[] A = [-1, -0.4, 0, 0.4, 1];
    private static readonly double[] B = [-0.12, -0.04, 0, 0.04, 0.12];

    private readonly IReadOnlyList<double> directions;
    private readonly List<Occurrence>[] periods;
    private readonly bool pointsToSource;
    private readonly List<Cell> gaps = [];

    public WeatherStatistics(Sheet sheet)
    {
        ClassTable[] tables = ClassTables.Find(sheet);
        directions = tables[0].Directions;
        foreach (ClassTable table in tables.Where(table => !table.Directions.SequenceEqual(directions)))
        {
            throw table.Corner.Error($"the directions in this row must be those that follow cell {tables[0].Corner.Address}.");
        }

        periods = Problems.ReadAll(
            Enumerable.Range(0, Periods),
            period => ReadPeriod(tables[period], tables[Periods + period], tables[(2 * Periods) + period]));

        // Denmark's wind is mostly westerly, so sound bends down most often on its way east.
        int peak = Enumerable.Range(0, directions.Count)
            .MaxBy(direction => periods[0].Where(each => each.Class >= FirstDownwardClass).Sum(each => each.Shares[direction]));
        pointsToSource = directions[peak] % 360 >= 180;
        string sense = pointsToSource ? "from the receiver to the source" : "from the source to the receiver";
        Notes =
        [
            $"The statistics' directions are taken to point {sense}: downward refraction is most frequent at "
                + $"{Words.Number(directions[peak])}°, and Denmark's wind is mostly westerly.",
            .. gaps.Take(1).Select(_ =>
                $"Where a class occurs but has no temperature or humidity ({Words.List(gaps.Select(cell => cell.Address))}), "
                + "that of the nearest direction is used."),
        ];
    }

    public IReadOnlyList<string> Notes { get; }

    public void WriteClasses(Utf8JsonWriter writer)
    {
        writer.WriteNumber("z0", 0.025);
        writer.WriteNumber("Cv2", 0.12);
        writer.WriteNumber("Ct2", 0.008);
        IEnumerable<int> occurring = periods.SelectMany(period => period).Select(each => each.Class).Distinct().Order();
        writer.WriteObjects("classes", occurring, index =>
        {
            writer.WriteString("name", $"M{index + 1}");
            writer.WriteNumber("A", A[index / B.Length]);
            writer.WriteNumber("B", B[index % B.Length]);
        });
        writer.WriteNumbers("directions", [.. directions]);
        writer.WriteString("directions_point", pointsToSource ? "to-source" : "to-receiver");
    }

    public void WritePeriod(Utf8JsonWriter writer, int period) => writer.WriteObjects("statistics", periods[period], occurrence =>
    {
        void WriteValue(double? value)
        {
            if (value is { } known)
            {
                writer.WriteNumberValue(known);
            }
            else
            {
                writer.WriteNullValue();
            }
        }

        writer.WriteString("class", $"M{occurrence.Class + 1}");
        writer.WriteNumbers("probability", occurrence.Shares);
        writer.WriteList("temperature", occurrence.Temperatures, WriteValue);
        writer.WriteList("humidity", occurrence.Humidities, WriteValue);
    });

    private List<Occurrence> ReadPeriod(ClassTable shares, ClassTable temperatures, ClassTable humidities)
    {
        double[][] percent = shares.Shares();
        double humidityScale = humidities.PercentScale("humidities", humidities.Numbers.DefaultIfEmpty().Max());
        return [.. percent.Index().Where(row => row.Item.Any(share => share > 0)).Select(row =>
        {
            // Where a class does not occur, its cells may hold any placeholder. No real air has a humidity of 0.
            bool[] isKnown = [.. row.Item.Select((share, direction) => share > 0
                || (humidities[row.Index, direction] is { IsNumber: true } humidity
                    && humidity.Number("a humidity") is > 0 and <= 100
                    && temperatures[row.Index, direction] is { IsNumber: true } temperature
                    && Math.Abs(temperature.Number("a temperature")) <= 60))];
            return new Occurrence(
                row.Index,
                row.Item,
                ReadRow(temperatures, row.Index, isKnown, "a temperature", -60, 60),
                Array.ConvertAll(
                    ReadRow(humidities, row.Index, isKnown, "a relative humidity", 0, 100), value => value * humidityScale));
        })];
    }

    private double?[] ReadRow(ClassTable table, int index, bool[] isKnown, string what, double min, double max)
    {
        int[] filled =
            [.. Enumerable.Range(0, directions.Count).Where(direction => isKnown[direction] && !table[index, direction].IsBlank)];
        return [.. isKnown.Select((known, direction) =>
        {
            Cell cell = table[index, direction];
            if (known && cell.IsBlank && filled.Length > 0)
            {
                gaps.Add(cell);
                cell = table[index, filled.MinBy(
                    other => Math.Abs(Math.IEEERemainder(directions[other] - directions[direction], 360)))];
            }

            return known ? cell.Number(what, min, max) : (double?)null;
        })];
    }

    private sealed record Occurrence(int Class, double[] Shares, double?[] Temperatures, double?[] Humidities);
}
