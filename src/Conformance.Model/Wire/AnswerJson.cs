using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Model.Wire;

/// <summary>An answer as the protocol, case files and run records all write it: <c>levels</c>, and details beside them.</summary>
internal static class AnswerJson
{
    private static readonly string[] OwnKeys = ["id", "levels", "unsupported", "error"];

    /// <summary>Reads an answer, whatever its <c>id</c>. A quantity that is null is left out, and a null band is a gap.</summary>
    public static Answer Read(JsonField answer)
    {
        if (answer.Optional("error") is { } error)
        {
            return Answer.Error(error.Text());
        }

        if (answer.Optional("unsupported") is { } unsupported)
        {
            return Answer.Unsupported(unsupported.Text());
        }

        bool hasDetails = answer.Properties().Exists(entry => !OwnKeys.Contains(entry.Name));
        return Answer.FromLevels(
            ReadLevels(answer["levels"]), hasDetails ? Json.BuildObject(writer => WriteDetails(writer, answer.Element)) : null);
    }

    public static OrderedDictionary<string, Level> ReadLevels(JsonField levels)
    {
        var read = new OrderedDictionary<string, Level>();
        foreach ((string quantity, JsonField level) in levels.Properties().Where(entry => entry.Value.Kind != JsonValueKind.Null))
        {
            read.Add(quantity, ReadLevel(level));
        }

        return read;
    }

    public static Level ReadLevel(JsonField level) => level.Kind == JsonValueKind.Array
        ? Level.OfBands(Array.ConvertAll(level.Items(), band => band.Kind == JsonValueKind.Null ? (double?)null : band.Number()))
        : Level.Total(level.Number());

    /// <summary>Writes the answer's properties into an object that the caller has opened. Its levels must be finite.</summary>
    public static void WriteProperties(Utf8JsonWriter writer, Answer answer)
    {
        if (answer.ErrorMessage is not null || answer.UnsupportedReason is not null)
        {
            writer.WriteIfPresent("error", answer.ErrorMessage);
            writer.WriteIfPresent("unsupported", answer.UnsupportedReason);
            return;
        }

        WriteLevels(writer, "levels", answer.Levels);
        if (answer.Details is { } details)
        {
            WriteDetails(writer, details);
        }
    }

    public static void WriteLevels(Utf8JsonWriter writer, string name, IReadOnlyDictionary<string, Level> levels)
    {
        writer.WriteStartObject(name);
        foreach ((string quantity, Level level) in levels)
        {
            WriteLevel(writer, quantity, level);
        }

        writer.WriteEndObject();
    }

    public static void WriteLevel(Utf8JsonWriter writer, string name, Level level)
    {
        if (!level.IsSpectrum)
        {
            writer.WriteNumber(name, level.Values[0]!.Value);
            return;
        }

        writer.WriteList(name, level.Values, band =>
        {
            if (band is { } value)
            {
                writer.WriteNumberValue(value);
            }
            else
            {
                writer.WriteNullValue();
            }
        });
    }

    /// <summary>The answer itself if every level is finite, else an error that names the first one that is not.</summary>
    public static Answer RequireFinite(Answer answer)
    {
        foreach ((string quantity, Level level) in answer.Levels)
        {
            for (int band = 0; band < level.Values.Count; band++)
            {
                if (level.Values[band] is { } value && !double.IsFinite(value))
                {
                    string where = level.IsSpectrum ? $"{quantity}[{band}]" : quantity;
                    return Answer.Error($"{where} is {(double.IsNaN(value) ? "NaN" : "infinite")}.").WithLog(answer.Log);
                }
            }
        }

        return answer;
    }

    /// <summary>A calculated answer with further warnings after its own.</summary>
    public static Answer WithWarnings(Answer answer, IReadOnlyCollection<string> warnings)
    {
        if (warnings.Count == 0 || answer.ErrorMessage is not null || answer.UnsupportedReason is not null)
        {
            return answer;
        }

        return Answer.FromLevels(answer.Levels, Json.BuildObject(writer =>
        {
            writer.WriteTexts("warnings", answer.Warnings.Concat(warnings));
            if (answer.Details is { } details)
            {
                WriteDetails(writer, details, except: "warnings");
            }
        })).WithLog(answer.Log);
    }

    private static void WriteDetails(Utf8JsonWriter writer, JsonElement answer, string? except = null)
    {
        foreach (JsonProperty property in answer.EnumerateObject())
        {
            if (!OwnKeys.Contains(property.Name) && property.Name != except)
            {
                property.WriteTo(writer);
            }
        }
    }
}
