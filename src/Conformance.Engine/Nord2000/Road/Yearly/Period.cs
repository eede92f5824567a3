using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>How often a weather class occurs in one direction and period, as a fraction, and its mean air then.</summary>
internal readonly record struct Occurrence(double Share, double Celsius, double Humidity);

/// <summary>A part of the day with its traffic, its penalty and its weather statistics. Immutable.</summary>
internal sealed class Period
{
    private readonly ClassStatistics?[] byClass;
    private readonly double[] totals;

    public Period(PeriodInput period, int classes)
    {
        WeightedVehicles = period.Vehicles * Decibels.ToEnergy(period.Penalty);
        totals = period.TotalPercent();
        byClass = new ClassStatistics?[classes];
        foreach (ClassStatistics row in period.Statistics)
        {
            byClass[row.Class] = row;
        }
    }

    /// <summary>The number of vehicles, multiplied up by the penalty.</summary>
    public double WeightedVehicles { get; }

    public Occurrence Of(int weatherClass, ColumnPair bearing) =>
        byClass[weatherClass] is { } row && bearing.Interpolate(row.Percent) is > 0 and var percent
            ? new(percent / bearing.Interpolate(totals), bearing.Interpolate(row.Celsius), bearing.Interpolate(row.Humidity))
            : default;
}
