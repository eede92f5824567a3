using System.Text.Json;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Adapters.Protocol;

/// <summary>The lines of the process protocol (docs/protocol.md). Each one that is written ends with its line feed.</summary>
internal static partial class Messages
{
    public const int Version = 1;

    public static byte[] Greeting() => Write(writer => writer.WriteNumber("protocol", Version));

    public static byte[] Identity(AdapterInfo info) => Write(writer =>
    {
        writer.WriteNumber("protocol", Version);
        writer.WriteString("name", info.Name);
        writer.WriteString("version", info.Version);
        if (info.Methods is not null)
        {
            writer.WriteTexts("methods", info.Methods);
        }

        if (info.Settings.Count > 0)
        {
            writer.WriteStartObject("settings");
            foreach ((string name, string value) in info.Settings.OrderBy(setting => setting.Key, StringComparer.Ordinal))
            {
                writer.WriteString(name, value);
            }

            writer.WriteEndObject();
        }
    });

    public static byte[] Request(Request request) => Write(writer => RequestJson.WriteProperties(writer, request));

    /// <summary>An answer, under the id just as the request had it; null if it had none.</summary>
    public static byte[] Reply(JsonElement? id, Answer answer) => Write(writer =>
    {
        writer.WritePropertyName("id");
        if (id is { } given)
        {
            given.WriteTo(writer);
        }
        else
        {
            writer.WriteNullValue();
        }

        AnswerJson.WriteProperties(writer, answer);
    });

    /// <exception cref="InputException">The line is not an adapter's half of the handshake.</exception>
    public static AdapterInfo ReadIdentity(Line line, bool mayBeBlank = false)
    {
        JsonField identity = Parse(line, "Its handshake");
        RequireVersion(identity);
        string Name(JsonField field) =>
            !mayBeBlank && string.IsNullOrWhiteSpace(field.Text()) ? throw field.Error("is empty.") : field.Text();

        return new AdapterInfo(
            Name(identity["name"]),
            Name(identity["version"]),
            identity.Optional("methods")?.Items().Select(method => method.Text()).ToArray())
        {
            Settings = identity.Optional("settings")?.Properties()
                .ToDictionary(each => each.Name, each => each.Value.Text()) ?? [],
        };
    }

    public static void RequireVersion(JsonField handshake)
    {
        int other = handshake["protocol"].Integer();
        if (other != Version)
        {
            throw handshake["protocol"].Error($"must be {Version}, the version that this release speaks, not {other}.");
        }
    }

    /// <exception cref="InputException">The line is not a well-formed answer to this request.</exception>
    public static Answer ReadReply(Line line, Request request)
    {
        JsonField reply = Parse(line, "The answer");
        string id = reply["id"].Text();
        if (id != request.Id)
        {
            throw reply["id"].Error(
                $"must be '{request.Id}', not '{UserText.Truncate(id)}'. Write one line for each request, with its id.");
        }

        // JavaScript and some other libraries write NaN as null.
        Answer answer = AnswerJson.Read(reply);
        foreach ((string quantity, Level level) in answer.Levels.Where(level => level.Value.Values.Contains(null)))
        {
            JsonField band = reply["levels"][quantity].Items()[level.Values.ToList().IndexOf(null)];
            throw band.Error("must be a number, not null. Is it a NaN?");
        }

        if (MethodLevels.WrongShape(request.Method, answer) is { } wrong)
        {
            throw new InputException($"Wrong shape: {wrong}");
        }

        return answer;
    }

    private static JsonField Parse(Line line, string what)
    {
        if (line.IsTooLong)
        {
            throw new InputException($"{what} {Line.TooLong}.");
        }

        try
        {
            return Json.Parse(line.Bytes.Span, what);
        }
        catch (InputException notJson)
        {
            string text = InputFile.Decode(line.Bytes.Span).Trim();
            throw new InputException(
                text switch
                {
                    not ['{', ..] =>
                        $"{what} is not JSON: '{UserText.Truncate(text)}'. Write anything but answers to standard error.",
                    _ when NotFinite().Match(text) is { Success: true } found =>
                        $"{what} holds {found.Groups[1]}, which is not a finite level.",
                    "{" => $"{what} is only '{{'. Write each JSON object on one line, without indenting it.",
                    _ => notJson.Message,
                },
                notJson);
        }
    }

    public static byte[] Write(Action<Utf8JsonWriter> writeProperties) =>
    [
        .. Json.ToUtf8(writer =>
        {
            writer.WriteStartObject();
            writeProperties(writer);
            writer.WriteEndObject();
        }),
        (byte)'\n',
    ];

    [GeneratedRegex(@"[:,\[] ?(-?(?:nan|inf|infinity)) ?[,\]}]", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();
}
