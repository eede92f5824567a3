using System.Globalization;
using System.Text.Json;

namespace Conformance.Model.IO;

/// <summary>One field of an object.</summary>
internal sealed record JsonEntry(string Name, JsonField Value);

/// <summary>A JSON value that knows where it stands, so that every complaint about it names the field.</summary>
/// <remarks>A field that is null counts as left out. The path is put together only when there is a complaint.</remarks>
internal sealed class JsonField
{
    // Far below any quantity, and far enough above the smallest double that no product of a few comes out as 0.
    private const double Negligible = 1e-30;

    private readonly JsonField? parent;
    private readonly string? name;
    private readonly int index;
    private readonly string? place;

    /// <summary>A root value. Messages read "place: name.field[2]: cause", less the parts that are null.</summary>
    public JsonField(JsonElement element, string? place, string? name = null)
    {
        Element = element;
        this.place = place;
        this.name = name;
    }

    private JsonField(JsonElement element, JsonField parent, string? name, int index)
    {
        Element = element;
        this.parent = parent;
        this.name = name;
        this.index = index;
        place = parent.place;
    }

    public JsonElement Element { get; }

    public JsonValueKind Kind => Element.ValueKind;

    public string Path => (parent?.Path, name) switch
    {
        (null, _) => name ?? "",
        (var outer, null) => $"{outer}[{index}]",
        ("", _) => UserText.Truncate(name),
        (var outer, _) => $"{outer}.{UserText.Truncate(name)}",
    };

    /// <summary>A field that must be there.</summary>
    public JsonField this[string field] => Optional(field) ?? throw new JsonField(default, this, field, 0).Error("is missing.");

    public JsonField? Optional(string field) =>
        Require(JsonValueKind.Object, "an object").TryGetProperty(field, out JsonElement value)
            && value.ValueKind != JsonValueKind.Null
            ? new JsonField(value, this, field, 0)
            : null;

    /// <summary>Refuses any other field: a misspelt optional one would otherwise change the result in silence.</summary>
    public JsonField Only(params ReadOnlySpan<string> known) => FirstUnknown(known) is { } unknown
        ? throw UnknownFieldError(unknown, known.ToArray())
        : this;

    /// <summary>The name of this object's first field that is not known, or null.</summary>
    public string? FirstUnknown(ReadOnlySpan<string> known)
    {
        foreach (JsonProperty property in Require(JsonValueKind.Object, "an object").EnumerateObject())
        {
            if (!known.Contains(property.Name))
            {
                return property.Name;
            }
        }

        return null;
    }

    public InputException UnknownFieldError(string field, string[] known)
    {
        string advice = Spelling.DidYouMeanIfClose(field, known) ?? $" The fields here are: {string.Join(", ", known)}.";
        return new JsonField(default, this, field, 0).Error($"is not a known field.{advice}");
    }

    public List<JsonEntry> Properties()
    {
        var entries = new List<JsonEntry>();
        foreach (JsonProperty property in Require(JsonValueKind.Object, "an object").EnumerateObject())
        {
            string key = property.Name;
            entries.Add(new(key, new JsonField(property.Value, this, key, 0)));
        }

        return entries;
    }

    /// <summary>An object's fields in their order, each read by <paramref name="read"/>.</summary>
    public OrderedDictionary<string, T> Map<T>(Func<JsonField, T> read)
    {
        var map = new OrderedDictionary<string, T>();
        Properties().ForEach(entry => map.Add(entry.Name, read(entry.Value)));
        return map;
    }

    public JsonField[] Items()
    {
        var items = new JsonField[Require(JsonValueKind.Array, "a list").GetArrayLength()];
        int at = 0;
        foreach (JsonElement item in Element.EnumerateArray())
        {
            items[at] = new JsonField(item, this, null, at);
            at++;
        }

        return items;
    }

    /// <summary>The items of an optional list, each read by <paramref name="read"/>; none if it is left out.</summary>
    public T[] List<T>(string field, Func<JsonField, T> read) =>
        Optional(field) is { } list ? Array.ConvertAll(list.Items(), item => read(item)) : [];

    public string Text() => Require(JsonValueKind.String, "text in quotes").GetString()!;

    public string OneOf(params ReadOnlySpan<string> choices) => choices.Contains(Text())
        ? Text()
        : throw Error($"must be one of {string.Join(", ", choices!)}, not {Quoted()}.");

    public bool Boolean() => Kind is JsonValueKind.True or JsonValueKind.False
        ? Element.GetBoolean()
        : throw Error($"must be true or false, not {Quoted()}.");

    public double Number() => Require(JsonValueKind.Number, "a number").TryGetDouble(out double value) && double.IsFinite(value)
        ? value
        : throw Error($"must be a finite number, not {Quoted()}.");

    /// <summary>A number from <paramref name="min"/> to <paramref name="max"/>, both included; 0 if negligible.</summary>
    public double Number(double min, double max) => ZeroIfNegligible(Number()) is var value && value >= min && value <= max
        ? value
        : throw Error(string.Create(CultureInfo.InvariantCulture, $"must be from {min} to {max}, not {Quoted()}."));

    public double Positive() => Number() is >= Negligible and var value
        ? value
        : throw Error(Number() > 0 ? $"is too small to calculate with: {Quoted()}." : $"must be above 0, not {Quoted()}.");

    public int Integer(int min = int.MinValue, int max = int.MaxValue) =>
        Number(min, max) is var value && double.IsInteger(value)
        ? (int)value
        : throw Error($"must be a whole number, not {Quoted()}.");

    public double[] Numbers() => Array.ConvertAll(Items(), item => item.Number());

    public double[] Numbers(int count) => Numbers() is var numbers && numbers.Length == count
        ? numbers
        : throw Error($"must have {count} numbers, not {numbers.Length}.");

    /// <summary>An exception to throw, whose message is this field's place and the cause.</summary>
    public InputException Error(string cause) =>
        new(string.Join(": ", new[] { place, Path, cause }.Where(part => !string.IsNullOrEmpty(part))));

    private static double ZeroIfNegligible(double value) => value != 0 && Math.Abs(value) < Negligible ? 0 : value;

    private JsonElement Require(JsonValueKind kind, string what) =>
        Kind == kind ? Element : throw Error($"must be {what}, not {Quoted()}.");

    private string Quoted() => Kind switch
    {
        JsonValueKind.Undefined => "nothing",
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "a list",
        _ => UserText.Truncate(Element.GetRawText()),
    };
}
