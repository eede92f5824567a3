using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using static Conformance.Harness.Diagnosing.Inputs;

namespace Conformance.Harness.Diagnosing;

/// <summary>Reads from a case's input which parts of a method it exercises.</summary>
internal static class Traits
{
    public static IEnumerable<Trait> Of(TestCase testCase) =>
    [
        .. Vehicles(testCase.Main.Input),
        new(Trait.CaseGroup, $"of the group '{testCase.Group}'"),
        new(Trait.CaseGroup, $"of the method {testCase.Method}"),
        .. (Propagates(testCase) ? [.. Terrain(testCase), .. Weather(testCase)] : Emission(testCase.Main.Input))
            .Where(each => each.Applies)
            .Select(each => new Trait(Trait.SubModel, each.Cases)),
    ];

    public static bool Propagates(TestCase testCase) =>
        testCase.Method.StartsWith("nord2000/", StringComparison.Ordinal) || testCase.Method == "cnossos/propagation";

    /// <summary>The wind's components in m/s, to a millionth; null in still air.</summary>
    public static (double Along, double Across)? Wind(TestCase testCase)
    {
        JsonElement? weather = Field(testCase.Main.Input, "weather") ?? testCase.Main.Input;
        double speed = Number(weather, "u");
        (double sin, double cos) = double.SinCosPi((Number(weather, "phi") + Number(weather, "wind_from")) / 180);
        return speed == 0 ? null : (Math.Round(speed * cos, 6) + 0, Math.Round(speed * sin, 6) + 0);
    }

    private static IEnumerable<Trait> Vehicles(JsonElement input)
    {
        string[] categories = [.. Categories(input).Distinct()];
        string[] kinds =
        [
            .. categories.Select(category => $"with vehicles of category {category}"),
            .. categories.Where(category => category is "2" or "3").Take(1).Select(_ => "with heavy vehicles (category 2 or 3)"),
        ];
        return kinds.Concat(categories.Length == 1 ? kinds.Select(kind => $"{kind} alone") : [])
            .Select(kind => new Trait(Trait.VehicleCategory, kind));
    }

    private static (bool Applies, string Cases)[] Terrain(TestCase testCase)
    {
        JsonElement input = testCase.Main.Input;
        JsonElement? scene = Field(input, "scene") ?? input;
        double[] x = Numbers(input, "x"), z = Numbers(input, "z");
        bool hasWall = x.Length == z.Length && x.Index().Skip(1)
            .Any(point => Math.Abs(z[point.Index] - z[point.Index - 1]) > 3 * (point.Item - x[point.Index - 1]));
        bool isUneven = z.Distinct().Count() > 1;
        bool hasContours = Field(scene, "terrain") is not null || Items(Field(scene, "ground"), "contours").Length > 0;
        bool Has(string objects) => Items(scene, objects).Length > 0;
        string[] paths = [.. ExpectedPaths(testCase)];
        return
        [
            (Field(input, "forest") is not null, "with a forest (scattering zones)"),
            (hasWall, "with a screen in the profile (diffraction)"),
            (hasWall || Has("screens") || Has("barriers") || Has("buildings"), "with a screen or a building (diffraction)"),
            (Has("barriers"), "with a barrier"),
            (Has("buildings"), "with a building"),
            (isUneven || hasContours, "with terrain that is not flat"),
            (isUneven && !hasWall, "with a slope, valley or hill and no screen"),
            (Numbers(input, "roughness").Any(roughness => roughness > 0), "with rough ground"),
            (paths.Any(path => path is "left" or "right"), "with lateral paths"),
            (paths.Any(path => path.StartsWith("reflection", StringComparison.Ordinal)), "with a reflected path"),
        ];
    }

    private static (bool Applies, string Cases)[] Weather(TestCase testCase)
    {
        JsonElement input = testCase.Main.Input;
        JsonElement? weather = Field(input, "weather") ?? input;
        (double Along, double Across)? wind = Wind(testCase);
        double? crosswind = Field(input, "phi") is null ? null : wind?.Along;
        double gradient = Number(weather, "dtdz");

        // A year's weather, a wind over a curved road and a wind along a straight one bend rays both ways.
        bool bothWays = Field(input, "classes") is not null
            || (wind is not null && (crosswind is null || wind.Value.Across != 0));
        return
        [
            (wind is not null, "with wind (refraction)"),
            (crosswind > 0, "downwind (downward refraction, multiple ground reflections)"),
            (crosswind < 0, "upwind (upward refraction, shadow zones)"),
            (gradient != 0, "with a temperature gradient"),
            (bothWays || crosswind > 0 || gradient > 0, "in which some rays bend down (downwind, multiple ground reflections)"),
            (bothWays || crosswind < 0 || gradient < 0, "in which some rays bend up (upwind, shadow zones)"),
            (Number(weather, "Cv2") + Number(weather, "Ct2") > 0, "with turbulence (coherence, scattering)"),
        ];
    }

    private static (bool Applies, string Cases)[] Emission(JsonElement input) =>
    [
        (Number(input, "slope") != 0, "on a gradient"),
        (Number(input, "studded_months") > 0, "with studded tyres"),
        (Number(Field(input, "junction"), "type") is 1 or 2, "near a junction"),
        (Field(input, "temperature") is not null && Number(input, "temperature") != 20, "at another temperature than 20 °C"),
        (Text(input, "surface") is not (null or "0"), "on another surface than the reference"),
        (Items(input, "traffic").Any(traffic => Number(traffic, "v") is > 0 and < 20), "with road traffic under 20 km/h"),
        (Text(input, "source") == "A", "of the lower rail source"),
        (Text(input, "source") == "B", "of the upper rail source"),
        (Items(input, "vehicles").Any(train => Number(train, "v") is > 0 and < 50), "with a train under 50 km/h"),
        (Items(input, "vehicles").Any(train => Number(train, "v") >= 200), "with a train at 200 km/h or more"),
        (Field(input, "idling")?.ValueKind == JsonValueKind.True, "with idling vehicles"),
        (Number(Field(input, "track"), "curve_radius") is > 0 and <= 500, "in a tight curve (squeal)"),
    ];

    private static IEnumerable<string> ExpectedPaths(TestCase testCase) => testCase.Requests
        .Where(request => request.Rule.PathLimit is not null)
        .SelectMany(request => PathChecks.Levels(request.Expected)?.Keys.AsEnumerable() ?? [])
        .Select(name => name.Split('/')[1]);

    private static IEnumerable<string> Categories(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Object when Field(value, "category") is { } category =>
            Field(value, "Q") is null || Number(value, "Q") > 0 ? [category.ToString()] : [],
        JsonValueKind.Object => value.EnumerateObject()
            .Where(field => field.Name is "roads" or "lanes" or "traffic")
            .SelectMany(field => Categories(field.Value)),
        JsonValueKind.Array => value.EnumerateArray().SelectMany(Categories),
        _ => [],
    };
}
