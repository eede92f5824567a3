using Conformance.Harness.Diagnosing;
using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>The weather of an input: an object of its own in a scene, and among the other fields of a cross-section.</summary>
internal sealed class Weather
{
    private readonly double speed;
    private readonly double? angleToRoad;
    private readonly double? from;
    private readonly double gradient;
    private readonly bool isTurbulent;
    private readonly bool isYearly;

    private Weather(JsonField input)
    {
        JsonField weather = input.Optional("weather") ?? input;
        double? Field(string name) => weather.Optional(name) is { } number ? ShapeReader.Coordinate(number) : null;
        speed = Field("u") ?? 0;
        angleToRoad = Field("phi");
        from = Field("wind_from");
        gradient = Field("dtdz") ?? 0;
        isTurbulent = Field("Cv2") > 0 || Field("Ct2") > 0;
        isYearly = input.Optional("classes") is not null;
    }

    /// <summary>The wind's components in m/s, to a millionth; null in still air.</summary>
    public (double Along, double Across)? WindComponents
    {
        get
        {
            (double sin, double cos) = double.SinCosPi(((angleToRoad ?? 0) + (from ?? 0)) / 180);
            return speed == 0 ? null : (Math.Round(speed * cos, 6) + 0, Math.Round(speed * sin, 6) + 0);
        }
    }

    // A negative speed is the opposite wind.
    public Wind? CompassWind => speed != 0 && from is { } bearing
        ? new(Math.Abs(speed), (((bearing + (speed < 0 ? 180 : 0)) % 360) + 360) % 360)
        : null;

    /// <summary>Null if it is faulty, which is no reason not to draw the geometry.</summary>
    public static Weather? Of(JsonField input) => new ShapeReader().Try(() => new Weather(input));

    public static bool IsOfWind(string field) => field is "u" or "phi" or "wind_from";

    public IEnumerable<Trait> Traits()
    {
        (double Along, double Across)? wind = WindComponents;
        double? crosswind = angleToRoad is null ? null : wind?.Along;

        // A year's weather, a wind over a curved road and a wind along a straight one bend rays both ways.
        bool bothWays = isYearly || (wind is not null && (crosswind is null || wind.Value.Across != 0));
        return Trait.SubModels(
            (wind is not null, "with wind (refraction)"),
            (crosswind > 0, "downwind (downward refraction, multiple ground reflections)"),
            (crosswind < 0, "upwind (upward refraction, shadow zones)"),
            (gradient != 0, "with a temperature gradient"),
            (bothWays || crosswind > 0 || gradient > 0, "in which some rays bend down (downwind, multiple ground reflections)"),
            (bothWays || crosswind < 0 || gradient < 0, "in which some rays bend up (upwind, shadow zones)"),
            (isTurbulent, "with turbulence (coherence, scattering)"));
    }
}
