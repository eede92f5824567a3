using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The four kinds of calculation in RL 18-18, and the choices that its text leaves open.</summary>
internal static class RoadMethods
{
    private static readonly EngineOption Shoulders = new(
        "shoulders", "Nord2000 scenes: the ground leaves the road edge as the contours say, or at 45 degrees.", "contours", "45");

    private static readonly EngineOption EndWalls = new(
        "end-walls", "Nord2000 city street: walls across the road reflect or only screen.", "as-given", "reflect", "screen");

    private static readonly EngineOption Bearings = new(
        "bearings", "Nord2000 yearly average: the statistics' directions are as given, or opposite.", "as-given", "reversed");

    public static EngineMethod[] All { get; } =
    [
        new("nord2000/straight", (input, _, cancellation) =>
            StraightRoad.Calculate(StraightRoadReader.Read(input), cancellation)),
        new("nord2000/curved", Curved),
        new("nord2000/city", City),
        new("nord2000/yearly", (input, options, cancellation) =>
            YearlyAverage.Calculate(YearlyReader.Read(input), options[Bearings] == "reversed", cancellation)),
    ];

    public static EngineOption[] Options { get; } = [Shoulders, EndWalls, Bearings];

    private static Answer Curved(JsonField input, EngineOptions options, CancellationToken cancellation)
    {
        var rules = new SceneRules(IsCity: false, options[Shoulders] == "45", EndWallsReflect: null);
        return Calculate(input, rules, cancellation).ToAnswer(withMaximum: true);
    }

    private static Answer City(JsonField input, EngineOptions options, CancellationToken cancellation)
    {
        bool? endWallsReflect = options[EndWalls] == "as-given" ? null : options[EndWalls] == "reflect";
        var rules = new SceneRules(IsCity: true, options[Shoulders] == "45", endWallsReflect);
        return Calculate(input, rules, cancellation).ToAnswer(withMaximum: false);
    }

    private static SceneLevels Calculate(JsonField input, SceneRules rules, CancellationToken cancellation) =>
        SceneLevels.Calculate(new Scene(SceneReader.Read(input), rules, cancellation), cancellation);
}
