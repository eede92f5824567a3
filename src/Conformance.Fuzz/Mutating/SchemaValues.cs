using System.Text.Json.Nodes;

namespace Conformance.Fuzz.Mutating;

/// <summary>Takes from the project's schemas the fields that no seed has, and the ends of each range.</summary>
internal sealed class SchemaValues(Random random)
{
    private const int Deepest = 5;

    private static readonly JsonObject[] Shapes =
    [
        .. Directory.EnumerateFiles("schemas", "*.json", SearchOption.AllDirectories)
            .SelectMany(file => PropertyLists(JsonNode.Parse(File.ReadAllBytes(file)))),
    ];

    /// <summary>Sets the named field, or any, to a value that the object's likeliest schema allows.</summary>
    public void SetField(JsonObject target, string? name)
    {
        JsonObject[] fitting = [.. Shapes.Where(shape => target.All(field => shape.ContainsKey(field.Key)))];
        if (fitting.Length > 0 && random.Among(fitting) is var shape)
        {
            name ??= shape.GetAt(random.Next(shape.Count)).Key;
            target[name] = Make(shape[name], 0);
        }
    }

    private static IEnumerable<JsonObject> PropertyLists(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => field is { Key: "properties", Value: JsonObject { Count: > 0 } list }
            ? PropertyLists(list).Append(list)
            : PropertyLists(field.Value)),
        JsonArray items => items.SelectMany(PropertyLists),
        _ => [],
    };

    private JsonNode? Make(JsonNode? node, int depth)
    {
        if (node is not JsonObject schema || depth > Deepest)
        {
            return 1;
        }

        if (schema["$ref"]?.GetValue<string>() is ['#', '/', .. var pointer])
        {
            return Make(pointer.Split('/').Aggregate((JsonNode?)schema.Root, (outer, key) => outer?[key]), depth);
        }

        if (schema["enum"] is JsonArray choices)
        {
            return random.Among([.. choices])?.DeepClone();
        }

        if (schema["type"] is null && (schema["oneOf"] ?? schema["anyOf"]) is JsonArray alternatives)
        {
            return Make(random.Among([.. alternatives]), depth);
        }

        return (schema["type"] is JsonArray types ? random.Among([.. types]) : schema["type"])?.GetValue<string>() switch
        {
            "object" => MakeObject(schema, depth),
            "array" => new JsonArray([.. Enumerable.Range(0, MakeLength(schema)).Select(_ => Make(schema["items"], depth + 1))]),
            "boolean" => random.Next(2) == 0,
            "string" => schema["default"]?.DeepClone() ?? "1",
            "null" => null,
            _ => schema["const"]?.DeepClone() ?? MakeNumber(schema),
        };
    }

    private JsonObject MakeObject(JsonObject schema, int depth) => new((schema["properties"]?.AsObject() ?? [])
        .Where(field => schema["required"]?.AsArray().GetValues<string>().Contains(field.Key) == true || random.Next(4) == 0)
        .Select(field => KeyValuePair.Create(field.Key, Make(field.Value, depth + 1))));

    private int MakeLength(JsonObject schema) => Math.Min(
        (schema["minItems"]?.GetValue<int>() ?? 0) + random.Next(3), schema["maxItems"]?.GetValue<int>() ?? int.MaxValue);

    private double MakeNumber(JsonObject schema)
    {
        double? min = schema["minimum"]?.GetValue<double>() ?? (schema["exclusiveMinimum"]?.GetValue<double>() + 1e-300);
        double? max = schema["maximum"]?.GetValue<double>();
        return random.Next(3) switch { 0 => min, 1 => max, _ => null }
            ?? Math.Clamp(random.Among([0, 1, 2, 5, 10, 50, -10]), min ?? double.MinValue, max ?? double.MaxValue);
    }
}
