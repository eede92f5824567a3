using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Conformance.Model.IO;

/// <summary>Parses JSON within our limits and with messages for people, and writes it the same in every locale.</summary>
internal static class Json
{
    [ThreadStatic]
    private static ArrayBufferWriter<byte>? spareBuffer;

    /// <summary>Compact, with letters beyond ASCII left readable. Not safe to paste into HTML.</summary>
    public static JsonWriterOptions Compact { get; } = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Reads a file that people may have edited: any Unicode encoding, comments and trailing commas.</summary>
    public static JsonField ReadFile(string path, int limit = Limits.FileBytes, int nesting = Limits.Nesting) =>
        Parse(InputFile.ToUtf8(InputFile.ReadBytes(path, limit)).Span, path, nesting);

    public static JsonField Parse(string text, string place) => Parse(Encoding.UTF8.GetBytes(text), place);

    /// <summary>Parses one value. <paramref name="place"/> starts every message about it: a file, or a file and a line.</summary>
    public static JsonField Parse(ReadOnlySpan<byte> utf8, string place, int nesting = Limits.Nesting)
    {
        var options = new JsonDocumentOptions
        {
            MaxDepth = nesting,
            AllowDuplicateProperties = false,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        try
        {
            RequireText(utf8, options);
            return new JsonField(JsonElement.Parse(utf8, options), place);
        }
        catch (Exception cause) when (cause is JsonException or InvalidOperationException or DecoderFallbackException)
        {
            bool hasLines = utf8.TrimEnd("\r\n"u8).Contains((byte)'\n');
            string position = cause switch
            {
                JsonException { LineNumber: { } line, BytePositionInLine: { } column } =>
                    hasLines ? $" at line {line + 1}, column {column + 1}" : $" at column {column + 1}",
                _ => "",
            };
            string reason = utf8.Trim(" \t\r\n"u8).IsEmpty ? "it is empty." : cause.Message.Split(" LineNumber:")[0];
            throw new InputException($"{place}: not valid JSON{position}: {UserText.Truncate(reason, 200)}", cause);
        }
    }

    public static byte[] ToUtf8(Action<Utf8JsonWriter> write) => Written(write, utf8 => utf8.ToArray());

    /// <summary>The value on one line.</summary>
    public static string ToText(JsonElement value) => Written(value.WriteTo, Encoding.UTF8.GetString);

    /// <summary>Builds an object from the properties that <paramref name="writeProperties"/> writes.</summary>
    public static JsonElement BuildObject(Action<Utf8JsonWriter> writeProperties) => Written(
        writer =>
        {
            writer.WriteStartObject();
            writeProperties(writer);
            writer.WriteEndObject();
        },
        utf8 => JsonElement.Parse(utf8));

    public static void WriteNumbers(this Utf8JsonWriter writer, string name, ReadOnlySpan<double> numbers)
    {
        writer.WriteStartArray(name);
        foreach (double number in numbers)
        {
            writer.WriteNumberValue(number);
        }

        writer.WriteEndArray();
    }

    public static void WriteList<T>(this Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        writer.WriteStartArray(name);
        foreach (T item in items)
        {
            writeItem(item);
        }

        writer.WriteEndArray();
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter writer, string name, IEnumerable<T> items, Action<T> writeProperties) =>
        writer.WriteList(name, items, item =>
        {
            writer.WriteStartObject();
            writeProperties(item);
            writer.WriteEndObject();
        });

    public static void WriteTexts(this Utf8JsonWriter writer, string name, IEnumerable<string> texts) =>
        writer.WriteList(name, texts, writer.WriteStringValue);

    public static void WriteIfPresent(this Utf8JsonWriter writer, string name, string? text)
    {
        if (text is not null)
        {
            writer.WriteString(name, text);
        }
    }

    public static void WriteIfPresent(this Utf8JsonWriter writer, string name, double? number)
    {
        if (number is { } value)
        {
            writer.WriteNumber(name, value);
        }
    }

    // The buffer is out of its place while in use, since writing one value may build another.
    private static T Written<T>(Action<Utf8JsonWriter> write, Func<ReadOnlySpan<byte>, T> read)
    {
        ArrayBufferWriter<byte> buffer = spareBuffer ?? new();
        spareBuffer = null;
        using (var writer = new Utf8JsonWriter(buffer, Compact))
        {
            write(writer);
        }

        T result = read(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
        spareBuffer = buffer.Capacity <= Limits.Mebibyte ? buffer : null;
        return result;
    }

    // The parser lets broken UTF-8 and half a surrogate pair through, and throws only when the string is used.
    private static void RequireText(ReadOnlySpan<byte> utf8, JsonDocumentOptions options)
    {
        if (!System.Text.Unicode.Utf8.IsValid(utf8))
        {
            throw new JsonException("the text is not UTF-8.");
        }

        if (utf8.IndexOf("\\ud"u8) < 0 && utf8.IndexOf("\\uD"u8) < 0)
        {
            return;
        }

        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions
        {
            MaxDepth = options.MaxDepth,
            AllowTrailingCommas = true,
            CommentHandling = options.CommentHandling,
        });
        while (reader.Read())
        {
            if (reader.ValueIsEscaped)
            {
                _ = reader.GetString();
            }
        }
    }
}
