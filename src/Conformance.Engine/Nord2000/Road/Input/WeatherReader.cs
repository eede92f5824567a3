using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Reads one state of the weather. Each method reads the wind's direction in its own way.</summary>
internal static class WeatherReader
{
    public static string[] Fields { get; } = ["t0", "humidity", "pressure", "z0", "zu", "u", "su", "dtdz", "sdtdz", "Cv2", "Ct2"];

    public static WeatherInput Read(JsonField weather)
    {
        var defaults = new WeatherInput(weather["t0"].Celsius());
        return defaults with
        {
            Humidity = weather.Optional("humidity")?.Percent() ?? defaults.Humidity,
            Kilopascals = RoadFields.Pressure(weather),
            RoughnessLength = RoadFields.RoughnessLength(weather, defaults.RoughnessLength),
            WindHeight = weather.NumberOr("zu", defaults.WindHeight, 0.1, 1000),
            WindSpeed = weather.NumberOr("u", 0, -50, 50),
            TemperatureGradient = weather.NumberOr("dtdz", 0, -1, 1),
            WindDeviation = weather.NumberOr("su", 0, 0, 50),
            GradientDeviation = weather.NumberOr("sdtdz", 0, 0, 1),
            Cv2 = weather.NumberOr("Cv2", 0, 0, 100),
            Ct2 = weather.NumberOr("Ct2", 0, 0, 100),
        };
    }
}
