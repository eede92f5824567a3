using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Harness.Records;

/// <summary>A place where two JSON values differ, and what each has there.</summary>
internal sealed record JsonDifference(string Path, string Left, string Right)
{
    /// <summary>The differences under the given keys of two objects.</summary>
    public static IEnumerable<JsonDifference> Find(JsonElement left, JsonElement right, IEnumerable<string> keys) =>
        keys.SelectMany(key => Find(key, Property(left, key), Property(right, key)));

    private static IEnumerable<JsonDifference> Find(string path, JsonElement? left, JsonElement? right) => (left, right) switch
    {
        (null, null) => [],
        ({ ValueKind: JsonValueKind.Object } one, { ValueKind: JsonValueKind.Object } other) =>
            Keys(one).Union(Keys(other)).SelectMany(key => Find($"{path}.{key}", Property(one, key), Property(other, key))),
        ({ ValueKind: JsonValueKind.Array } one, { ValueKind: JsonValueKind.Array } other)
            when one.GetArrayLength() == other.GetArrayLength() =>
            one.EnumerateArray().Zip(other.EnumerateArray())
                .SelectMany((pair, index) => Find($"{path}[{index}]", pair.First, pair.Second)),

        // By value, since a record that passed through another program may spell 1 as 1.0.
        ({ ValueKind: JsonValueKind.Number } one, { ValueKind: JsonValueKind.Number } other) =>
            one.GetDouble() == other.GetDouble() ? [] : [new(path, Quote(one), Quote(other))],
        ({ } one, { } other) when one.ValueKind == other.ValueKind && one.ToString() == other.ToString() => [],
        _ => [new(path, Quote(left), Quote(right))],
    };

    private static IEnumerable<string> Keys(JsonElement value) => value.EnumerateObject().Select(property => property.Name);

    private static JsonElement? Property(JsonElement value, string key) =>
        value.TryGetProperty(key, out JsonElement found) ? found : null;

    private static string Quote(JsonElement? value) => value switch
    {
        null => "absent",
        { ValueKind: JsonValueKind.Array } list => $"a list of {list.GetArrayLength()}",
        { } other => UserText.Truncate(other.GetRawText()),
    };
}
