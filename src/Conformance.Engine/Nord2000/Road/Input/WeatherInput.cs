using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>One state of the weather, as the test cases give it, but without the wind's direction.</summary>
/// <param name="Celsius">t0, at the ground.</param>
internal sealed record WeatherInput(double Celsius)
{
    /// <summary>Relative humidity, %.</summary>
    public double Humidity { get; init; } = 70;

    public double Kilopascals { get; init; } = AirAbsorption.StandardPressureKilopascals;

    /// <summary>z0, m.</summary>
    public double RoughnessLength { get; init; } = 0.05;

    /// <summary>zu, m: where the wind is measured.</summary>
    public double WindHeight { get; init; } = 10;

    /// <summary>u, m/s.</summary>
    public double WindSpeed { get; init; }

    /// <summary>su: the standard deviation of the wind speed.</summary>
    public double WindDeviation { get; init; }

    /// <summary>dt/dz, K/m.</summary>
    public double TemperatureGradient { get; init; }

    /// <summary>sdt/dz: the standard deviation of the temperature gradient.</summary>
    public double GradientDeviation { get; init; }

    /// <summary>The turbulence strength of the wind, m^(4/3)/s².</summary>
    public double Cv2 { get; init; }

    /// <summary>The turbulence strength of the temperature, K²/m^(2/3).</summary>
    public double Ct2 { get; init; }
}
