using System.Text.Json.Nodes;
using Conformance.Model;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>Inputs of <c>cnossos/lines</c> over hard ground in homogeneous conditions, with a receiver at (0, 25, 4).</summary>
internal static class LineScenes
{
    public const string Method = "cnossos/lines";
    public const string Cars = """[{"category": "1", "Q": 900, "v": 70}, {"category": "3", "Q": 100, "v": 60}]""";
    public const string Track =
        """{"track_transfer": "4", "structure_transfer": "3", "rail_roughness": "4", "impact": "1", "bridge": "0"}""";
    public const string Trains = """[{"vehicle": "14", "condition": "constant", "Q": 10, "v": 250}]""";

    private const string Straight = "[[-300, 0], [300, 0]]";

    public static Scene Empty { get; } = new(JsonNode.Parse("""
        {"edition": "2021", "settings": {"reflection_order": 0}, "scene": {
         "receivers": [{"position": [0, 25, 4]}], "p_favourable": 0, "ground": {"default_G": 0}, "buildings": [], "barriers": [],
         "atmosphere": {"temperature_C": 15, "relative_humidity_percent": 70}}}
        """)!);

    public static Scene Road(string fields = "", string line = Straight, string night = Cars) => Empty.Set(
        "scene.roads", JsonNode.Parse($$$"""
            [{ {{{fields}}} "line": {{{line}}}, "traffic": {"day": {{{Cars}}}, "evening": {{{Cars}}}, "night": {{{night}}} }}]
            """));

    public static Scene Railway(string trains = Trains, string line = Straight, string fields = "") =>
        Empty.Set("scene.railways", Railways(trains, line, fields));

    public static JsonNode Railways(string trains = Trains, string line = Straight, string fields = "") => JsonNode.Parse($$$"""
        [{ {{{fields}}} "line": {{{line}}}, "Gs": 0, "track": {{{Track}}},
          "vehicles": {"day": {{{trains}}}, "evening": {{{trains}}}, "night": []}}]
        """)!;

    public static Scene HeardAt(this Scene scene, double x, double y, double z, bool facade = false) =>
        scene.Set("scene.receivers", new JsonArray(new JsonObject { ["position"] = Scene.List(x, y, z), ["facade"] = facade }));

    public static double Lday(this Scene scene) => Scene.Levels(scene.Calculate(Method), "Lday")[0];

    public static double[] Bands(Scene scene, string quantity)
    {
        Answer answer = scene.Calculate(Method);
        answer.ErrorMessage.ShouldBeNull();
        return Scene.Numbers(Scene.Details(answer)["receivers"]![0]![quantity + "_bands"]);
    }
}
