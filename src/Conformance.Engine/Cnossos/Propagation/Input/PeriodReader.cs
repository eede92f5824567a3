using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation.Lines;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Passes a line's traffic, period by period, to the readers of <c>cnossos/road</c> and <c>cnossos/rail</c>.</summary>
internal static class PeriodReader
{
    /// <summary>
    /// Reads a line's source for each period, with messages that name the user's own fields. It is null for a period with no
    /// traffic, or with an error.
    /// </summary>
    /// <param name="traffic">The name of the line's field that holds a list for each period.</param>
    /// <param name="known">The line's fields. Any other has been reported already.</param>
    /// <param name="adapt">Turns a copy of the line into the reader's input.</param>
    public static T?[] Read<T>(
        FieldReader line, string traffic, Period[] periods, string[] known, Action<JsonObject, Period> adapt,
        Func<JsonField, List<string>, T> read)
        where T : class
    {
        FieldReader? lists = line.Part(traffic, Period.Names);
        return Array.ConvertAll(periods, period => lists?.Required(period.Name, list =>
        {
            if (list.Items().All(IsSilent))
            {
                return null;
            }

            JsonObject input = JsonObject.Create(line.Owner.Element)!;
            KeepOnly(input, known);
            input.Remove("line");
            input.Remove("Gs");
            input[traffic] = JsonArray.Create(list.Element);
            adapt(input, period);
            return Read(input, line, traffic, list, read);
        }));
    }

    public static void KeepOnly(JsonObject input, string[] known)
    {
        foreach (string name in input.Select(field => field.Key).Where(name => !known.Contains(name)).ToArray())
        {
            input.Remove(name);
        }
    }

    private static T? Read<T>(
        JsonObject input, FieldReader line, string traffic, JsonField list, Func<JsonField, List<string>, T> read)
        where T : class
    {
        string path = line.Owner.Path;
        List<string> found = [];
        try
        {
            T source = read(new(JsonElement.Parse(input.ToJsonString()), null, path), found);
            found.ForEach(warning => line.Problems.Warn(WithPeriod(warning)));
            return source;
        }
        catch (InputException refusal)
        {
            Array.ForEach(refusal.Message.Split('\n'), error => line.Problems.Add(new(WithPeriod(error), refusal)));
            return null;
        }

        string WithPeriod(string message) => message.Replace($"{path}.{traffic}", list.Path, StringComparison.Ordinal);
    }

    // An idling entry counts by its idling time and any other by its flow, even if it has both fields.
    private static bool IsSilent(JsonField entry) =>
        entry.Optional(entry.Optional("condition")?.Text() == "idling" ? "idling_time" : "Q")?.Number() == 0;
}
