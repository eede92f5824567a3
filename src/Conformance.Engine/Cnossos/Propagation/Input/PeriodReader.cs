using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation.Lines;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Passes a line's traffic of one period to the readers of <c>cnossos/road</c> and <c>cnossos/rail</c>.</summary>
internal static class PeriodReader
{
    /// <summary>
    /// Reads a line's source for one period, with messages that name the user's own fields. Null if it has no traffic then.
    /// </summary>
    /// <param name="traffic">The name of the line's field that holds a list for each period.</param>
    /// <param name="adapt">Turns a copy of the line into the reader's input.</param>
    public static T? Read<T>(
        JsonField line, string traffic, Period period, Action<JsonObject> adapt, Func<JsonField, List<string>, T> read,
        List<string> warnings)
        where T : class
    {
        JsonField list = line[traffic].Only(Period.Names)[period.Name];
        if (list.Items().All(IsSilent))
        {
            return null;
        }

        JsonObject input = JsonObject.Create(line.Element)!;
        input.Remove("line");
        input.Remove("Gs");
        input[traffic] = JsonArray.Create(list.Element);
        adapt(input);
        List<string> found = [];
        try
        {
            T source = read(new(JsonElement.Parse(input.ToJsonString()), null, line.Path), found);
            warnings.AddRange(found.Select(WithPeriod));
            return source;
        }
        catch (InputException refusal)
        {
            throw new InputException(WithPeriod(refusal.Message), refusal);
        }

        string WithPeriod(string message) => message.Replace($"{line.Path}.{traffic}", list.Path, StringComparison.Ordinal);
    }

    // An idling entry counts by its idling time and any other by its flow, even if it has both fields.
    private static bool IsSilent(JsonField entry) =>
        entry.Optional(entry.Optional("condition")?.Text() == "idling" ? "idling_time" : "Q")?.Number() == 0;
}
