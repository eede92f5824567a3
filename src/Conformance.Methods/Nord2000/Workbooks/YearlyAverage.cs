using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 4 cases of RL 18-18 §5.</summary>
internal static class YearlyAverage
{
    // From the road to the receiver, as in straight case 4.
    private const double Distance = 100;

    private const string ProfileNote =
        "The weather classes' profiles and z0 = 0.025 m are second-hand from VTT-R-02530-06, and the turbulence is assumed to be "
        + "that of the curved road.";

    private static readonly (string Road, string Side, double Bearing)[] Layouts =
        [("north-south", "east", 90), ("north-south", "west", 270), ("east-west", "south", 180), ("east-west", "north", 0)];

    // Denmark's: 07-19, 19-22 and 22-07.
    private static readonly (string Name, double Hours, double Penalty)[] Periods =
        [("day", 12, 0), ("evening", 3, 5), ("night", 9, 10)];

    public static IReadOnlyList<string> CaseNames { get; } = ["1", "2", "3", "4"];

    public static void Read(Workbook workbook)
    {
        Book book = workbook.Book;
        var statistics = new Lazy<WeatherStatistics>(() => new WeatherStatistics(
            book.Find("Met. statistics", key => key.StartsWith("met", StringComparison.Ordinal) && key.Contains("stat"))
            ?? throw book.Error("there is no sheet 'Met. statistics'.")));
        workbook.ReadCases((sheet, name) => ReadCase(workbook, name[0] - '1', sheet, statistics));
    }

    private static TestCase ReadCase(Workbook workbook, int index, Sheet sheet, Lazy<WeatherStatistics> weather)
    {
        (string road, string side, double bearing) = Layouts[index];
        foreach (Cell cell in sheet.Texts.Where(cell =>
            Layouts.Any(other => other.Side != side && cell.Key.Contains($"receiver{other.Side}", StringComparison.Ordinal))))
        {
            cell.AddCaveat(
                $"the description has the receiver elsewhere than RL 18-18 §5, which was followed: {side} of the road.");
        }

        var problems = new Problems();
        double speed = problems.Try(() => StraightRoad.Speed.Read(sheet));
        double height = problems.Try(() => StraightRoad.ReceiverHeight.Read(sheet));
        double[] vehicles = problems.Try(() => Problems.ReadAll(Periods, period =>
            new Parameter("vehicles", $"N({period.Name})", Unit.Vehicles, 0, 1e9).Read(sheet)));
        TerrainProfile terrain = problems.Try(() => TerrainProfile.Read(sheet, Distance));
        Series series = problems.Try(() => ReadSeries(sheet, index, workbook.Book.Find("OverAll")));
        WeatherStatistics statistics = problems.Try(() => weather.Value);
        problems.ThrowIfAny();

        void WriteInput(Utf8JsonWriter writer)
        {
            terrain.Write(writer);
            writer.WriteNumber("hr", height);
            ReportText.WriteVehicle(writer, 1, speed);
            ReportText.WriteSurface(writer);
            writer.WriteNumber("bearing", bearing);
            statistics.WriteClasses(writer);
            writer.WriteObjects("periods", Periods.Index(), period =>
            {
                writer.WriteString("name", period.Item.Name);
                writer.WriteNumber("hours", period.Item.Hours);
                writer.WriteNumber("penalty", period.Item.Penalty);
                writer.WriteNumber("vehicles", vehicles[period.Index]);
                statistics.WritePeriod(writer, period.Index);
            });
        }

        string title = $"Case {index + 1}: road {road}, receiver to the {side}";
        TestCase testCase = workbook.Case(
            CaseNames[index], title, sheet, WriteInput, new() { ["Lden"] = series.Total, ["Lden_bands"] = series.Spectrum },
            Nord2000Rules.Yearly);
        return testCase with { SoundPower = SoundPower.Of(1, speed), Notes = [ProfileNote, .. statistics.Notes] };
    }

    private static Series ReadSeries(Sheet sheet, int index, Sheet? overall)
    {
        Cell total = LabelledValue.Find(sheet, Unit.Decibel, "Lden", "ldendb");
        Series series = Series.Read("Lden", total, BandTable.RequiredColumns(BandTable.All(sheet), "Lden")).RequireSum();
        if (overall is not null)
        {
            RequireCopy(overall, index, series);
        }

        return series;
    }

    // Little is known of the labels of OverAll, so its rows are found by their shape: a band's frequency, or Lden, and four
    // levels. A row that comes again belongs to another table.
    private static void RequireCopy(Sheet overall, int index, Series series)
    {
        var seen = new HashSet<int>();
        for (int row = 0; row < overall.RowCount; row++)
        {
            IReadOnlyList<Cell> cells = overall.Row(row);
            if (cells.Count != 1 + Layouts.Length || !cells.Skip(1).All(cell => cell.IsNumber))
            {
                continue;
            }

            Cell label = cells[0];
            bool isHeading = cells.Skip(1).Select(CaseSheets.CaseName).SequenceEqual(CaseNames);
            int band = label.Value is { } frequency ? Bands.Nord2000.ToList().IndexOf(frequency) : -1;
            if ((band >= 0 || (label.Is("lden", "ldendb") && !isHeading)) && seen.Add(band))
            {
                Cell original = band >= 0 ? series.BandCells[band] : series.TotalCell;
                Series.RequireEqual(cells[index + 1], original, 0, "OverAll must repeat the case's levels");
            }
        }
    }
}
