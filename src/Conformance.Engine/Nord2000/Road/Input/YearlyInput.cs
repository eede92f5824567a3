namespace Conformance.Engine.Nord2000.Road;

/// <summary>The input of <c>nord2000/yearly</c>.</summary>
/// <param name="Bearing">Of the perpendicular from the road to the receiver, in degrees clockwise from north.</param>
internal sealed record YearlyInput(CrossSectionInput Section, double Bearing, ClimateInput Climate, PeriodInput[] Periods);

/// <summary>The weather classes of a year, and the directions that their statistics are given for.</summary>
/// <param name="Directions">Increasing, in degrees clockwise from north.</param>
internal sealed record ClimateInput(WeatherClass[] Classes, double[] Directions)
{
    /// <summary>Whether a direction points from the receiver to the source, and not the other way.</summary>
    public bool DirectionsPointToSource { get; init; }

    public double Kilopascals { get; init; } = Acoustics.AirAbsorption.StandardPressureKilopascals;

    /// <summary>z0, m.</summary>
    public double RoughnessLength { get; init; } = 0.025;

    /// <summary>The standard deviation of A in every class.</summary>
    public double SA { get; init; }

    /// <summary>The standard deviation of B in every class.</summary>
    public double SB { get; init; }

    public double Cv2 { get; init; } = 0.12;

    public double Ct2 { get; init; } = 0.008;
}

/// <summary>The coefficients of a class's sound speed profile (2).</summary>
internal sealed record WeatherClass(string Name, double A, double B);

/// <summary>A part of the day.</summary>
/// <param name="Penalty">What Lden adds to its level, dB.</param>
/// <param name="Vehicles">How many pass in all its hours.</param>
/// <param name="Statistics">One for each weather class that occurs.</param>
internal sealed record PeriodInput(double Hours, double Penalty, double Vehicles, ClassStatistics[] Statistics)
{
    /// <summary>The sum of all classes' probabilities in each direction, which should be near 100 %.</summary>
    public double[] TotalPercent() =>
        [.. Statistics[0].Percent.Select((_, direction) => Statistics.Sum(row => row.Percent[direction]))];
}

/// <summary>How often a class occurs in each direction, and its mean air then. An empty temperature or humidity is NaN.</summary>
/// <param name="Class">An index of <see cref="ClimateInput.Classes"/>.</param>
internal sealed record ClassStatistics(int Class, double[] Percent, double[] Celsius, double[] Humidity);
