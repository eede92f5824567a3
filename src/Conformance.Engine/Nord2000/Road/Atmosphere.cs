using Conformance.Engine.Acoustics;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Turns one state of the weather into the sound speed profile of a path in any direction.</summary>
internal sealed class Atmosphere
{
    private readonly Weather calm;
    private readonly double downwind;

    public Atmosphere(WeatherInput weather)
    {
        Celsius = weather.Celsius;
        Air = new(new AirAbsorption(Celsius, weather.Humidity, weather.Kilopascals));
        var still = new Weather(Celsius, weather.RoughnessLength);
        downwind = still.FromWind(weather.WindSpeed, weather.WindHeight);
        calm = still with
        {
            B = still.FromGradient(weather.TemperatureGradient),
            SA = still.FromWind(weather.WindDeviation, weather.WindHeight),
            SB = still.FromGradient(weather.GradientDeviation),
            Cv2 = weather.Cv2,
            Ct2 = weather.Ct2,
        };
    }

    public double Celsius { get; }

    public BandAbsorption Air { get; }

    /// <summary>The weather of a path. Only the mean wind depends on the direction.</summary>
    /// <param name="cosine">Of the angle between the path and the direction that the wind blows in.</param>
    public Weather Along(double cosine) => calm with { A = Math.Abs(cosine) < 1e-9 || downwind == 0 ? 0 : downwind * cosine };
}
