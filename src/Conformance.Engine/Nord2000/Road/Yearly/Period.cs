using System.Globalization;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>How often a weather class occurs in one direction and period, as a fraction, and its mean air then.</summary>
internal readonly record struct Occurrence(double Share, double Celsius, double Humidity);

/// <summary>A part of the day with its traffic, its penalty and its weather statistics. Immutable.</summary>
internal sealed class Period
{
    private const double MaxMissingPercent = 10;

    private readonly Statistics?[] byClass;
    private readonly double[] totals;

    public Period(JsonField period, string[] classes, Compass compass)
    {
        period.Only("name", "hours", "penalty", "vehicles", "statistics");
        Hours = period["hours"].PositiveUpTo(24);
        WeightedVehicles =
            period["vehicles"].Number(0, RoadFields.MaxVehicles) * Decibels.ToEnergy(period["penalty"].Number(0, 30));
        byClass = new Statistics?[classes.Length];
        totals = new double[compass.Count];
        foreach (JsonField row in period["statistics"].Items(1, 100))
        {
            JsonField name = row.Only("class", "probability", "temperature", "humidity")["class"];
            ref Statistics? entry = ref byClass[Array.IndexOf(classes, name.OneOf(classes))];
            entry = entry is null ? new(row, compass.Count) : throw name.Error("is listed twice in this period.");
            for (int column = 0; column < totals.Length; column++)
            {
                totals[column] += entry.Probability[column];
            }
        }

        if (Array.FindIndex(totals, total => Math.Abs(total - 100) > MaxMissingPercent) is >= 0 and var wrong)
        {
            throw period["statistics"].Error(string.Create(
                CultureInfo.InvariantCulture,
                $"the probabilities for directions[{wrong}] add up to {totals[wrong]:0.##} %, not about 100 %."));
        }
    }

    public double Hours { get; }

    /// <summary>The number of vehicles, multiplied up by the penalty.</summary>
    public double WeightedVehicles { get; }

    public Occurrence Of(int weatherClass, ColumnPair bearing) =>
        byClass[weatherClass] is { } row && bearing.Interpolate(row.Probability) is > 0 and var percent
            ? new(percent / bearing.Interpolate(totals), bearing.Interpolate(row.Temperature), bearing.Interpolate(row.Humidity))
            : default;

    private sealed class Statistics
    {
        public Statistics(JsonField row, int columns)
        {
            Probability = Read(row["probability"], columns, RoadFields.Percent, empty: 0);
            Temperature = ReadWhereNeeded(row["temperature"], RoadFields.Celsius);
            Humidity = ReadWhereNeeded(row["humidity"], RoadFields.Percent);
        }

        public double[] Probability { get; }

        public double[] Temperature { get; }

        public double[] Humidity { get; }

        private static double[] Read(JsonField list, int columns, Func<JsonField, double> read, double empty) => Array.ConvertAll(
            list.Items(columns, "direction"), item => item.Kind == System.Text.Json.JsonValueKind.Null ? empty : read(item));

        // A class that occurs in a column is interpolated towards both its neighbours, so each of the two pairs needs a value.
        private double[] ReadWhereNeeded(JsonField list, Func<JsonField, double> read)
        {
            int columns = Probability.Length;
            double[] values = Read(list, columns, read, double.NaN);
            for (int at = 0; at < columns; at++)
            {
                if (Probability[at] > 0 && double.IsNaN(values[at])
                    && (double.IsNaN(values[(at + 1) % columns]) || double.IsNaN(values[(at + columns - 1) % columns])))
                {
                    throw list.Items()[at].Error("needs a value, since the class occurs in this direction.");
                }
            }

            return values;
        }
    }
}
