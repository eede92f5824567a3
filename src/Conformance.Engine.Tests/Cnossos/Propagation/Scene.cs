using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Geometry;
using Conformance.Model;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>An input of <c>cnossos/propagation</c> that a test builds or changes.</summary>
internal sealed class Scene(JsonNode input)
{
    public JsonNode Input { get; } = input.DeepClone();

    public static IEnumerable<string> CaseNames => Enumerable.Range(1, 28).Select(number => $"TC{number:00}");

    public static JsonNode Case(string name) =>
        JsonNode.Parse(File.ReadAllText(Repository.File($"testcases/cnossos-propagation/{name}.json")))!;

    public static Scene Of(string name) => new(Case(name)["input"]!);

    /// <summary>Level ground of G = 0.5 with nothing on it, lateral paths on and reflections off.</summary>
    public static Scene Open(Point3 source, Point3 receiver) =>
        Of("TC02").Source(source).Receiver(receiver).Set("settings.lateral_diffraction", true);

    public static JsonArray List(params IEnumerable<double> numbers) => new([.. numbers.Select(number => (JsonNode)number)]);

    public static JsonArray Points(int size, params IEnumerable<double> coordinates) =>
        new([.. coordinates.Chunk(size).Select(List)]);

    public static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];

    public static JsonNode Details(Answer answer) => JsonNode.Parse(answer.Details!.Value.GetRawText())!;

    public static double[] Levels(Answer answer, string quantity)
    {
        answer.ErrorMessage.ShouldBeNull();
        return [.. answer.Levels[quantity].Values.Select(level => level!.Value)];
    }

    /// <summary>A copy with one field replaced, such as <c>scene.source.Gs</c>.</summary>
    public Scene Set(string path, JsonNode? value)
    {
        var copy = new Scene(Input);
        string[] names = path.Split('.');
        names[..^1].Aggregate(copy.Input, (node, name) => node[name]!)[names[^1]] = value;
        return copy;
    }

    public Scene Source(Point3 at) => Set("scene.source.position", List(at.X, at.Y, at.Z));

    public Scene Receiver(Point3 at) => Set("scene.receiver.position", List(at.X, at.Y, at.Z));

    public Scene Order(int order) => Set("settings.reflection_order", order);

    public Scene Building(double roof, double[] corners, double? absorption = null) =>
        Add("buildings", new() { ["footprint"] = Points(2, corners), ["roof_z"] = roof }, absorption);

    public Scene Block(double x1, double y1, double x2, double y2, double roof, double? absorption = null) =>
        Building(roof, [x1, y1, x2, y1, x2, y2, x1, y2], absorption);

    public Scene Barrier(double[] top, double? absorption = null) =>
        Add("barriers", new() { ["top"] = Points(3, top) }, absorption);

    public Scene FromBreakLines() => Input["scene"]!["terrain"] is null ? this : Set("scene.terrain.derived_triangles", null);

    /// <summary>A copy with every point in plan mirrored in the x axis if asked, then turned, then moved.</summary>
    public Scene Moved(double angle, bool mirror, Point2 shift)
    {
        var copy = new Scene(Input);
        var east = new Point2(Math.Cos(angle), Math.Sin(angle));
        Move(copy.Input);
        return copy;

        void Move(JsonNode? node)
        {
            if (node is JsonArray { Count: 2 or 3 } point && point[0] is JsonValue)
            {
                Point2 at = shift + (east * (double)point[0]!) + (east.Left * (mirror ? -1 : 1) * (double)point[1]!);
                (point[0], point[1]) = (at.X, at.Y);
                return;
            }

            foreach (JsonNode? part in node is JsonObject fields ? fields.Select(field => field.Value) : node as JsonArray ?? [])
            {
                Move(part);
            }
        }
    }

    public JsonElement ToElement() => JsonElement.Parse(Input.ToJsonString());

    public Answer Calculate(string method = "cnossos/propagation", BundledEngine? engine = null) =>
        (engine ?? new BundledEngine()).Calculate(new("test", method, ToElement()));

    public double[] LA() => Levels(Calculate(), "LA");

    public JsonObject Paths()
    {
        Answer answer = Calculate();
        answer.ErrorMessage.ShouldBeNull();
        return Details(answer)["paths"]!.AsObject();
    }

    public string Refusal(string method = "cnossos/propagation") => Calculate(method).ErrorMessage.ShouldNotBeNull();

    public override string ToString() => Input.ToJsonString();

    private Scene Add(string list, JsonObject obstacle, double? absorption)
    {
        var copy = new Scene(Input);
        obstacle["absorption"] = absorption is { } value ? List(Enumerable.Repeat(value, 8)) : null;
        copy.Input["scene"]![list]!.AsArray().Add(obstacle);
        return copy;
    }
}
