using System.Text.Json;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Harness.Rules;

/// <summary>An expected intermediate value beside the adapter's. It points to a faulty step and is never judged.</summary>
/// <param name="Name">Its keys joined by slashes, such as <c>paths/direct/homogeneous/Adiv</c>.</param>
/// <param name="Expected">A number or a list, not always in dB.</param>
/// <param name="Answered">Null if the adapter did not give it in the same shape.</param>
/// <param name="Deviation">The largest difference, signed; null if nothing could be compared.</param>
/// <param name="IsOff">Whether some value differs by more than the rule allows for that key.</param>
internal sealed record Intermediate(string Name, Level Expected, Level? Answered, double? Deviation, bool IsOff);

internal static class Intermediates
{
    private static readonly IntermediateTolerance Default = new([], 0.1);

    /// <summary>
    /// Every expected number and flat list beside <c>levels</c>, in the case's order, which is the calculation's.
    /// </summary>
    public static IReadOnlyList<Intermediate> Compare(CaseRequest request, Answer? answer)
    {
        var found = new List<Intermediate>();
        if (request.Expected.Details is { } expected)
        {
            Walk(request.Rule, "", expected, answer?.Details, found);
        }

        return found;
    }

    private static void Walk(Rule rule, string prefix, JsonElement expected, JsonElement? answered, List<Intermediate> found)
    {
        foreach (JsonProperty property in expected.EnumerateObject())
        {
            string key = property.Name;
            JsonElement? twin = answered is { ValueKind: JsonValueKind.Object } given
                && given.TryGetProperty(key, out JsonElement value)
                ? value
                : null;
            if (property.Value.ValueKind == JsonValueKind.Object)
            {
                Walk(rule, $"{prefix}{key}/", property.Value, twin, found);
            }
            else if (Numbers(property.Value) is { } reference)
            {
                IntermediateTolerance tolerance = rule.Intermediates.FirstOrDefault(each => each.Keys.Contains(key))
                    ?? rule.Intermediates.FirstOrDefault(each => each.Keys.Count == 0)
                    ?? Default;
                found.Add(Pair(prefix + key, reference, Numbers(twin), tolerance));
            }
        }
    }

    private static Intermediate Pair(string name, Level expected, Level? answered, IntermediateTolerance tolerance)
    {
        if (answered?.Values.Count != expected.Values.Count)
        {
            return new(name, expected, null, null, IsOff: false);
        }

        (double? largest, bool isOff) = (null, false);
        for (int index = 0; index < expected.Values.Count; index++)
        {
            if (expected.Values[index] is { } reference && answered.Values[index] - reference is { } deviation)
            {
                isOff |= !Tolerance.IsWithin(deviation, tolerance.Absolute + (tolerance.Relative * Math.Abs(reference)));
                largest = largest is { } before && Math.Abs(before) >= Math.Abs(deviation) ? before : deviation;
            }
        }

        return new(name, expected, answered, largest, isOff);
    }

    private static Level? Numbers(JsonElement? element) => element switch
    {
        { ValueKind: JsonValueKind.Array } list => FlatList(list),
        { } single when Number(single) is { } number => Level.Total(number),
        _ => null,
    };

    private static Level? FlatList(JsonElement list)
    {
        var numbers = new double?[list.GetArrayLength()];
        int index = 0;
        foreach (JsonElement item in list.EnumerateArray())
        {
            if ((numbers[index++] = Number(item)) is null && item.ValueKind != JsonValueKind.Null)
            {
                return null;
            }
        }

        return Level.OfBands(numbers);
    }

    private static double? Number(JsonElement element) =>
        element.ValueKind == JsonValueKind.Number && element.TryGetDouble(out double number) && double.IsFinite(number)
            ? number
            : null;
}
