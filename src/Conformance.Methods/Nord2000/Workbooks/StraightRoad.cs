using System.Globalization;
using System.Text.Json;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 62 cases of RL 18-18 §2, one a sheet.</summary>
internal static class StraightRoad
{
    private const int FlatCases = 18;
    private const int ForestGroup = 12;

    // Table 1.
    private static readonly string[] Groups =
    [
        "Flat terrain", "Flat mixed terrain", "Elevated road, roughness class N", "Elevated road, roughness class M", "Valley",
        "Valley with a lake in the middle", "Thin hard screen on flat ground", "Thick hard screen on flat ground",
        "Two screens on flat ground", "Non-flat valley-shaped terrain", "Non-flat hill-shaped terrain", "Forest, flat terrain",
    ];

    // The ranges are those of the method's schema. In the Symbol font, f and j are the two forms of φ.
    private static readonly Parameter[] Parameters =
    [
        new("hr", "hr", Unit.Metre, 0.001, 1000),
        new("t0", "t0", Unit.Celsius, -60, 60, "to"),
        new("z0", "z0", Unit.Metre, 0.001, 10, "zo"),
        new("zu", "zu", Unit.Metre, 0.1, 1000),
        new("u", "u", Unit.WindSpeed, -50, 50),
        new("phi", "φ", Unit.Degree, -360, 360, "j", "fi", "phi", "fu", "phiu"),
        new("su", "su", Unit.WindSpeed, 0, 50, "sigmau"),
        new("dtdz", "dt/dz", Unit.Gradient, -1, 1),
        new("sdtdz", "sdt/dz", Unit.Gradient, 0, 1, "sigmadtdz"),
        new("Cv2", "Cv2", Unit.WindTurbulence, 0, 100),
        new("Ct2", "Ct2", Unit.HeatTurbulence, 0, 100),
    ];

    private static readonly Parameter Vehicles = new("vehicles", "Nvc", Unit.Vehicles, 1, 1e9, "nveh", "n");
    private static readonly Parameter Hours = new("hours", "T", Unit.Hours, 0.001, 8784);

    public static IReadOnlyList<string> CaseNames { get; } =
    [
        .. Enumerable.Range(1, FlatCases)
            .Concat(Enumerable.Range(2, Groups.Length - 1).SelectMany(group => Enumerable.Range((10 * group) + 1, 4)))
            .Select(number => $"{number}"),
    ];

    public static Parameter ReceiverHeight => Parameters[0];

    public static Parameter Speed { get; } = new("speed", "v", Unit.Speed, 1, 250);

    public static void Read(Workbook workbook) => workbook.ReadCases((sheet, name) => ReadCase(workbook, name, sheet));

    private static TestCase ReadCase(Workbook workbook, string name, Sheet sheet)
    {
        int number = int.Parse(name, CultureInfo.InvariantCulture);
        int group = number <= FlatCases ? 1 : number / 10;
        int category = number switch { 17 => 2, 18 => 3, _ => 1 };
        var problems = new Problems();
        Cell[] traffic = problems.Try(() => Problems.ReadAll([Speed, Vehicles, Hours], parameter => parameter.Find(sheet)));
        double[] weather = problems.Try(() => Problems.ReadAll(Parameters, parameter => parameter.Read(sheet)));
        TerrainProfile terrain = problems.Try(() => TerrainProfile.Read(sheet));
        Series[] series = problems.Try(() => ReadSeries(sheet));
        problems.ThrowIfAny();

        (double speed, Cell vehicles, Cell hours) = (traffic[0].Value!.Value, traffic[1], traffic[2]);
        OrderedDictionary<string, Level> expected = Levels(series[0], series[1], vehicles, hours);

        void WriteInput(Utf8JsonWriter writer)
        {
            terrain.Write(writer);
            for (int index = 0; index < Parameters.Length; index++)
            {
                writer.WriteNumber(Parameters[index].Field, weather[index]);
            }

            writer.WriteNumber("humidity", ReportText.Humidity);
            ReportText.WriteVehicle(writer, category, speed);
            writer.WriteNumber("vehicles", vehicles.Number("Nvc"));
            writer.WriteNumber("hours", hours.Number("T"));
            ReportText.WriteSurface(writer);
            if (group == ForestGroup)
            {
                ReportText.WriteForest(writer);
            }
        }

        string title = $"Case {name}: {Description(sheet) ?? Groups[group - 1]}{(category > 1 ? $" (category {category})" : "")}";
        return workbook.Case(name, title, sheet, WriteInput, expected, Nord2000Rules.Straight) with
        {
            Group = Groups[group - 1],
            SoundPower = expected.GetValueOrDefault("dL")?.Values.Contains(null) == false ? null : SoundPower.Of(category, speed),
            Notes = category == 3 ? ["Five axles are assumed. RL 18-18 gives that number for the curved road only."] : [],
        };
    }

    private static Series[] ReadSeries(Sheet sheet)
    {
        IReadOnlyList<BandTable> tables = BandTable.All(sheet);
        return Problems.ReadAll([true, false], isEquivalent => isEquivalent
            ? Series.Read(
                "LAeq,24h",
                LabelledValue.Find(sheet, Unit.Decibel, "LAeq,24h", "laeq"),
                BandTable.RequiredColumns(tables, "Leq,24h", "leq"))
            : Series.Read("LAE", LabelledValue.Find(sheet, Unit.Decibel, "LAE"), BandTable.RequiredColumns(tables, "LE")));
    }

    private static OrderedDictionary<string, Level> Levels(Series equivalent, Series exposure, Cell vehicles, Cell hours)
    {
        // This goes first because it names the very cell, where a sum can only name a column.
        double offset = Decibels.FromEnergy(3600 * hours.Number("T") / vehicles.Number("Nvc"));
        exposure.RequireEqual(
            equivalent, offset,
            $"with Nvc in {vehicles.Address} and T in {hours.Address}, LE must be Leq,24h plus {Words.Level(offset)} dB");
        var levels = new OrderedDictionary<string, Level>
        {
            ["LAeq24h"] = equivalent.RequireSum().Total,
            ["LAE"] = exposure.RequireSum().Total,
        };

        Sheet sheet = vehicles.Sheet;
        if (Sheet.Labelled(sheet.Texts, "lamax").Length == 0)
        {
            sheet.AddCaveat("there is no LAmax, which is never judged.");
        }
        else if (Series.Shown(LabelledValue.Find(sheet, Unit.Decibel, "LAmax"), "LAmax") is { } maximum)
        {
            levels["LAmax"] = Level.Total(maximum);
        }

        (levels["Leq24h"], levels["LE"]) = (equivalent.Spectrum, exposure.Spectrum);
        if (PropagationEffect(equivalent.BandCells[0]) is { } effect)
        {
            levels["dL"] = effect;
        }

        return levels;
    }

    // From the table that has the spectrum.
    private static Level? PropagationEffect(Cell firstBand)
    {
        BandTable table = BandTable.All(firstBand.Sheet)
            .Last(each => each.Heading.Column < firstBand.Column && each.Cells(firstBand.Column)[0] == firstBand);
        List<(Cell, double?[])> columns = [.. BandTable.Columns([table], "dL", "deltal")
            .Where(cells => cells.Any(cell => cell.IsNumber))
            .Select(cells => (cells[0], Array.ConvertAll(cells, cell => cell.IsBlank ? null : Series.Shown(cell, "dL"))))];
        return columns.Count == 0
            ? null
            : Level.PartialSpectrum(Problems.Agreed(columns, "dL", (one, other) => one.SequenceEqual(other)));
    }

    private static string? Description(Sheet sheet) => sheet.Texts
        .Where(cell => cell.Text!.Contains('=', StringComparison.Ordinal) && cell.Text.Contains(',', StringComparison.Ordinal))
        .Select(cell => UserText.Truncate(cell.Text!, 120))
        .FirstOrDefault();
}
