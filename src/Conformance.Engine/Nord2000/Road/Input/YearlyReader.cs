using System.Globalization;
using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reads the form of schemas/methods/nord2000-yearly.schema.json.</summary>
internal static class YearlyReader
{
    private const double MaxMissingPercent = 10;

    private static readonly string[] Fields =
    [
        .. StraightRoadReader.CrossSectionFields,
        "bearing", "pressure", "z0", "sA", "sB", "Cv2", "Ct2", "classes", "directions", "directions_point", "periods",
    ];

    public static YearlyInput Read(JsonField input)
    {
        CrossSectionInput section = StraightRoadReader.ReadCrossSection(input.Only(Fields));
        ClimateInput climate = ReadClimate(input);
        return new(section, input["bearing"].Number(0, 360), climate, ReadPeriods(input["periods"], climate));
    }

    private static ClimateInput ReadClimate(JsonField input)
    {
        double[] directions = ReadDirections(input["directions"]);
        var defaults = new ClimateInput(ReadClasses(input["classes"]), directions);
        return defaults with
        {
            Kilopascals = RoadFields.Pressure(input),
            DirectionsPointToSource = input.Optional("directions_point")?.OneOf("to-receiver", "to-source") == "to-source",
            RoughnessLength = RoadFields.RoughnessLength(input, defaults.RoughnessLength),
            SA = input.NumberOr("sA", defaults.SA, 0, 10),
            SB = input.NumberOr("sB", defaults.SB, 0, 1),
            Cv2 = input.NumberOr("Cv2", defaults.Cv2, 0, 100),
            Ct2 = input.NumberOr("Ct2", defaults.Ct2, 0, 100),
        };
    }

    private static double[] ReadDirections(JsonField list)
    {
        JsonField[] items = list.Items(1, 361);
        double[] directions = Array.ConvertAll(items, item => item.Number(0, 360));
        for (int at = 1; at < items.Length; at++)
        {
            if (directions[at] <= directions[at - 1])
            {
                throw items[at].Error("must be greater than the direction before it.");
            }
        }

        return directions;
    }

    private static WeatherClass[] ReadClasses(JsonField list)
    {
        List<WeatherClass> classes = [];
        foreach (JsonField item in list.Items(1, 100))
        {
            (double a, double b) = (item.Only("name", "A", "B")["A"].Number(-10, 10), item["B"].Number(-1, 1));
            string name = item["name"].Text();
            if (classes.Exists(earlier => earlier.Name == name))
            {
                throw item["name"].Error("is the name of an earlier class.");
            }

            classes.Add(new(name, a, b));
        }

        return [.. classes];
    }

    private static PeriodInput[] ReadPeriods(JsonField list, ClimateInput climate)
    {
        PeriodInput[] periods = Array.ConvertAll(list.Items(1, 24), period => ReadPeriod(period, climate));
        double hours = periods.Sum(period => period.Hours);
        if (Math.Abs(hours - 24) > 0.01)
        {
            throw list.Error(string.Create(CultureInfo.InvariantCulture, $"their hours add up to {hours:0.##}, not 24."));
        }

        return Array.Exists(periods, period => period.Vehicles > 0) ? periods : throw list.Error("no period has any vehicles.");
    }

    private static PeriodInput ReadPeriod(JsonField field, ClimateInput climate)
    {
        field.Only("name", "hours", "penalty", "vehicles", "statistics");
        var period = new PeriodInput(
            Hours: field["hours"].PositiveUpTo(24),
            Vehicles: field["vehicles"].Number(0, RoadFields.MaxVehicles),
            Penalty: field["penalty"].Number(0, 30),
            Statistics: ReadStatistics(field["statistics"], climate));
        double[] totals = period.TotalPercent();
        int wrong = Array.FindIndex(totals, total => Math.Abs(total - 100) > MaxMissingPercent);
        return wrong < 0 ? period : throw field["statistics"].Error(string.Create(
            CultureInfo.InvariantCulture,
            $"the probabilities for directions[{wrong}] add up to {totals[wrong]:0.##} %, not about 100 %."));
    }

    private static ClassStatistics[] ReadStatistics(JsonField list, ClimateInput climate)
    {
        string[] names = Array.ConvertAll(climate.Classes, each => each.Name);
        List<ClassStatistics> rows = [];
        foreach (JsonField row in list.Items(1, 100))
        {
            JsonField name = row.Only("class", "probability", "temperature", "humidity")["class"];
            int weatherClass = Array.IndexOf(names, name.OneOf(names));
            if (rows.Exists(earlier => earlier.Class == weatherClass))
            {
                throw name.Error("is listed twice in this period.");
            }

            double[] percent = ReadColumns(row["probability"], climate.Directions.Length, RoadFields.Percent, empty: 0);
            double[] celsius = ReadWhereNeeded(row["temperature"], percent, RoadFields.Celsius);
            rows.Add(new(weatherClass, percent, celsius, ReadWhereNeeded(row["humidity"], percent, RoadFields.Percent)));
        }

        return [.. rows];
    }

    private static double[] ReadColumns(JsonField list, int columns, Func<JsonField, double> read, double empty) =>
        Array.ConvertAll(list.Items(columns, "direction"), item => item.Kind == JsonValueKind.Null ? empty : read(item));

    // Where a class occurs, its column may be empty only if the columns on both sides have a value to stand in for it.
    private static double[] ReadWhereNeeded(JsonField list, double[] percent, Func<JsonField, double> read)
    {
        int columns = percent.Length;
        double[] values = ReadColumns(list, columns, read, double.NaN);
        for (int at = 0; at < columns; at++)
        {
            if (percent[at] > 0 && double.IsNaN(values[at])
                && (double.IsNaN(values[(at + 1) % columns]) || double.IsNaN(values[(at + columns - 1) % columns])))
            {
                throw list.Items()[at].Error("needs a value, since the class occurs in this direction.");
            }
        }

        return values;
    }
}
