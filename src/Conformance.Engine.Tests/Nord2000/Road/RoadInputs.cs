using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Model;

namespace Conformance.Engine.Tests.Nord2000.Road;

/// <summary>Inputs of the road methods to start from, ways to change them, and the engine's answers to them.</summary>
internal static class RoadInputs
{
    /// <summary>The example in a method's schema.</summary>
    public static JsonNode Example(string method) =>
        Read($"schemas/methods/nord2000-{method}.schema.json")["examples"]![0]!.DeepClone();

    /// <summary>The seven cases printed in RL 18-18, the straight one first.</summary>
    public static JsonNode[] Appendix() =>
        [Read("testcases/nord2000-appendix/1-straight.json"), .. Read("testcases/nord2000-appendix/2-city.json").AsArray()!];

    /// <summary>One of the 62 straight cases: the fields common to all, then those of its group, then its own.</summary>
    public static JsonNode Straight(string number)
    {
        JsonNode file = Read("tools/nord2000/cases/straight.json");
        JsonNode group = file["groups"]!.AsArray().Single(each => each!["cases"]![number] is not null)!;
        JsonNode[] layers = [file["common"]!, group["common"]!, group["cases"]![number]!];
        JsonObject input = [];
        foreach ((string name, JsonNode? value) in layers.SelectMany(layer => layer.AsObject()))
        {
            input[name] = value!.DeepClone();
        }

        input.Remove("assumed");
        return input;
    }

    /// <summary>The city street of RL 18-18.</summary>
    public static JsonNode City(int position, double height, double reflection = 1)
    {
        (double x, double y) = new[] { (10, 60), (10, 25), (10, -150), (110, -150) }[position - 1];
        JsonNode city = Appendix()[1]["input"]!
            .With("receiver.x", x).With("receiver.y", y).With("receiver.height", height)
            .With("roads.0.source_spacing", position == 4 ? 20 : 2);
        return Enumerable.Range(0, 4).Aggregate(
            city, (scene, building) => scene.With($"buildings.{building}.reflection", reflection));
    }

    /// <summary>Cars along the y axis, flat grass, still air, and a receiver 40 m to the east.</summary>
    public static JsonNode OpenField() => JsonNode.Parse("""
        {
          "roads": [{
            "centre_line": [[0, -100, 0], [0, 100, 0]], "infinite": true, "width": 10, "source_spacing": 10, "source_range": 5,
            "lanes": [{"offset": 2.5, "traffic": [{"category": 1, "speed": 80, "vehicles": 10000}]}]
          }],
          "receiver": {"x": 40, "y": 0, "height": 1.5, "z_ground": 0},
          "ground": {"flow_resistivity": 200},
          "weather": {"t0": 15}
        }
        """)!;

    /// <summary>A copy with a value, written as JSON, at a path such as <c>roads.0.width</c>.</summary>
    public static JsonNode With(this JsonNode input, string path, string json)
    {
        JsonNode copy = input.DeepClone();
        string[] steps = path.Split('.');
        JsonNode owner = steps[..^1].Aggregate(copy, (node, step) => int.TryParse(step, out int at) ? node[at]! : node[step]!);
        if (int.TryParse(steps[^1], out int index))
        {
            owner[index] = JsonNode.Parse(json);
        }
        else
        {
            owner[steps[^1]] = JsonNode.Parse(json);
        }

        return copy;
    }

    public static JsonNode With(this JsonNode input, string path, double value) =>
        input.With(path, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>The same with an anonymous object, or an array of them.</summary>
    public static JsonNode WithValue(this JsonNode input, string path, object value) =>
        input.With(path, JsonSerializer.Serialize(value));

    public static JsonElement Element(this JsonNode input) => JsonElement.Parse(input.ToJsonString());

    public static Answer Ask(this JsonNode input, string method, string? option = null, string value = "") =>
        new BundledEngine(option is null ? [] : new Dictionary<string, string> { [option] = value })
            .Calculate(new Request("test", "nord2000/" + method, input.Element()));

    public static double[] Bands(this Answer answer, string quantity = "Leq24h")
    {
        answer.ErrorMessage.ShouldBeNull();
        return [.. answer.Levels[quantity].Values.Select(level => level!.Value)];
    }

    public static double Total(this Answer answer, string quantity = "LAeq24h") => answer.Bands(quantity).Single();

    /// <summary>Compares every quantity and band that has a reference value.</summary>
    public static void ShouldMatch(this Answer answer, JsonNode reference, double total, double band, string name)
    {
        answer.ErrorMessage.ShouldBeNull(name);
        foreach (string quantity in answer.Levels.Keys)
        {
            JsonNode?[] expected = reference[quantity] is JsonArray spectrum ? [.. spectrum] : [reference[quantity]!];
            double[] levels = answer.Bands(quantity);
            levels.Length.ShouldBe(expected.Length);
            foreach ((int at, JsonNode? level) in expected.Index().Where(each => each.Item is not null))
            {
                levels[at].ShouldBe((double)level!, expected.Length == 1 ? total : band, $"{name}: {quantity}[{at}]");
            }
        }
    }

    public static double[][] Rectangle(double west, double south, double east, double north) =>
        [[west, south], [east, south], [east, north], [west, north]];

    private static JsonNode Read(string file) => JsonNode.Parse(File.ReadAllText(Repository.File(file)))!;
}
