using System.Globalization;
using System.Text.Json;
using Conformance.Engine.Imagine.Source;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Library;

/// <summary>The values that all of the model's inputs have, and their ranges.</summary>
internal static class SourceFields
{
    /// <summary>km/h.</summary>
    public static (double Min, double Max) Speeds => (1, 600);

    /// <summary>m.</summary>
    public static (double Min, double Max) Radii => (10, 100_000);

    public static (double Min, double Max) Exponents => (-100, 200);

    public static bool IsName(this JsonField field) => field.Kind == JsonValueKind.String;

    public static bool IsNone(this JsonField field) =>
        field.IsName() && field.Text().Equals(SourceData.None, StringComparison.OrdinalIgnoreCase);

    public static double Within(this JsonField field, (double Min, double Max) range) => field.Number(range.Min, range.Max);

    public static double Speed(this JsonField field) => field.Within(Speeds);

    public static double Length(this JsonField field) => field.Number(1, 5000);

    /// <summary>Axles a metre; table 6.1's passenger coach if their number is not known.</summary>
    public static double AxleDensity(double? axles, double length) => axles / length ?? 0.15;

    public static double Axles(this JsonField field) => field.Number(1, 2000);

    public static Descriptor Descriptor(this JsonField field, DescriptorScheme scheme) =>
        Library.Descriptor.Parse(scheme, field.Text(), field.Error);

    /// <summary>Accepts what any input may start with, and the fields of its own method.</summary>
    public static JsonField OnlyInput(this JsonField input, params ReadOnlySpan<string> fields)
    {
        input.Optional("format")?.Integer(1, 1);
        input.Optional("title")?.Text();
        return input.Only(["$schema", "format", "title", .. fields]);
    }

    public static JsonField[] Items(this JsonField list, int min, int max) =>
        list.Kind == JsonValueKind.Array && list.Element.GetArrayLength() is var count && (count < min || count > max)
            ? throw list.Error($"must have from {min} to {max} entries, not {count}.")
            : list.Items();

    /// <summary>Refuses an object that has more than one of these fields.</summary>
    public static void AtMostOneOf(this JsonField owner, params string[] fields)
    {
        if (Array.FindAll(fields, field => owner.Optional(field) is not null) is [var first, var second, ..])
        {
            throw owner[second].Error($"cannot be given together with {first}.");
        }
    }

    /// <summary>Levels by nominal band, <c>{"1000": 95}</c>, or a list over the model's 27 bands. Null is no level.</summary>
    public static BandLevels Levels(this JsonField field, Domain domain, (double Min, double Max) range)
    {
        var levels = new Dictionary<int, double>();
        IEnumerable<(int Band, JsonField Level)> given = field.Kind == JsonValueKind.Array && domain == Domain.Frequency
            ? field.Element.GetArrayLength() == Domain.ModelBands.Count
                ? Domain.ModelBands.Zip(field.Items())
                : throw field.Error("must have 27 levels, 25 Hz to 10 kHz, or be an object by band, as in {\"1000\": 95}.")
            : field.Properties().Select(entry => (Band(entry.Name, entry.Value, domain), entry.Value));
        foreach ((int band, JsonField level) in given.Where(entry => entry.Level.Kind != JsonValueKind.Null))
        {
            if (!levels.TryAdd(band, level.Within(range)))
            {
                throw level.Error($"is a second level for {domain.Label(band)}.");
            }
        }

        return levels.Count > 0 ? BandLevels.Of(levels.Keys, band => levels[band]) : throw field.Error("has no level.");
    }

    /// <summary>One number for all of the model's bands, or a value for each band that is needed.</summary>
    public static Func<int, double> ByBand(this JsonField field, (double Min, double Max) range, IEnumerable<int> needed)
    {
        if (field.Kind == JsonValueKind.Number)
        {
            double value = field.Within(range);
            return _ => value;
        }

        BandLevels values = field.Levels(Domain.Frequency, range);
        return needed.Intersect(Domain.ModelBands).Except(values.Bands).ToArray() is [var missing, ..]
            ? throw field.Error($"has no value at {Domain.Frequency.Label(missing)}.")
            : values.Extended;
    }

    /// <summary>One height, or weights by height as in <c>{"0.5": 1, "4": 1}</c>.</summary>
    public static Heights Heights(this JsonField field)
    {
        if (field.Kind != JsonValueKind.Object)
        {
            return new((field.Number(0, 4), 1));
        }

        (double Metres, double Weight)[] parts =
        [
            .. field.Properties().Select(part => KeyNumber(part.Name) is >= 0 and <= 4 and var metres
                ? (metres, part.Value.Number(0, 1e6))
                : throw part.Value.Error("is not a height from 0 to 4 m, written as a plain number.")),
        ];
        return parts.Any(part => part.Weight > 0) ? new(parts) : throw field.Error("must give some height a weight above 0.");
    }

    private static double? KeyNumber(string key) =>
        double.TryParse(key, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static int Band(string key, JsonField value, Domain domain) =>
        domain.Band(KeyNumber(key) ?? 0) ?? throw value.Error($"is not {domain.Expectation}, written as a plain number.");
}
