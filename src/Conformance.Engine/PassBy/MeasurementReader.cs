using System.Globalization;
using Conformance.Engine.Input;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy;

/// <summary>Reads a measurement in the form of schemas/passby-measurement.schema.json.</summary>
internal static class MeasurementReader
{
    private const int MaxRecordings = 1000;
    private const int MaxAxles = 2000;
    private const double MinAxleSpacing = 0.3;

    private static readonly string[] TrainFields = ["channels", "train_length", "axle_positions", "axle_count"];

    private static readonly string[] RecordingFields =
    [
        "name", "file", "files", "speed_kmh", "front_arrives_at_s", "sample_rate_hz", "rail_temperature",
        .. TrainFields, .. Channel.All.Select(channel => channel.ScaleField),
    ];

    public static Measurement ReadFile(string path) => Read(Json.ReadFile(path), Path.GetDirectoryName(Path.GetFullPath(path))!);

    public static Measurement Read(JsonField root, string folder, params ReadOnlySpan<string> otherFields)
    {
        root.Only(
        [
            "$schema", "format", "title", "rail_pad", "frequency_range", "a1", "a2", "trigger_offset", "accelerometer_spacing",
            "recordings", .. TrainFields, .. otherFields,
        ]);
        if (root.Optional("format") is { } format && format.Integer() != 1)
        {
            throw format.Error("is not 1, the only format that this version reads.");
        }

        ThirdOctave[] bands = ReadRange(root.Optional("frequency_range"));
        JsonField? padField = root.Optional("a2") is null ? root["rail_pad"] : root.Optional("rail_pad");
        string? pad = padField?.Text().Trim().ToLowerInvariant() switch
        {
            null => null,
            "hard" => "stiff",
            ("soft" or "medium" or "stiff") and var known => known,
            _ => padField.OneOf("soft", "medium", "stiff"),
        };
        JsonField[] recordings = root["recordings"].Items();
        if (recordings.Length is 0 or > MaxRecordings)
        {
            throw root["recordings"].Error($"must list from 1 to {MaxRecordings} pass-bys.");
        }

        return new Measurement(
            root.Optional("title")?.Text(),
            pad,
            bands,
            ByBand(root.Optional("a1"), bands, _ => 0),
            ByBand(root.Optional("a2"), bands, band => pad is null ? double.NaN : PassByTables.A2(pad, band)),
            root.Optional("trigger_offset")?.Number(-100, 100) ?? 0,
            root.Optional("accelerometer_spacing")?.Number(0.1, 10),
            Array.ConvertAll(recordings, recording => ReadRecording(recording.Only(RecordingFields), root, folder)));
    }

    /// <summary>The band that a nominal or exact centre names.</summary>
    public static ThirdOctave Band(double centre, JsonField place, double min, double max) =>
        centre >= min * 0.98 && centre <= max * 1.02 && ThirdOctave.Nearest(centre) is var band
            && Math.Abs((centre / band.Centre) - 1) < 0.02
            ? band
            : throw place.Error(FormattableString.Invariant($"must be the centre of a third octave from {min} to {max}."));

    public static ThirdOctave FrequencyBand(JsonField centre) => Band(centre.Number(), centre, 25, 10000);

    private static ThirdOctave[] ReadRange(JsonField? range) => range?.Items() switch
    {
        null => ThirdOctave.Range(ThirdOctave.Nearest(63), ThirdOctave.Nearest(5000)),
        [var first, var last] when first.Number() <= last.Number() =>
            ThirdOctave.Range(FrequencyBand(first), FrequencyBand(last)),
        _ => throw range.Error("must be the lowest and the highest band, such as [63, 5000]."),
    };

    private static double[] ByBand(JsonField? given, ThirdOctave[] bands, Func<ThirdOctave, double> otherwise)
    {
        double[] values = [.. bands.Select(otherwise)];
        foreach ((string name, JsonField value) in given?.Properties() ?? [])
        {
            _ = double.TryParse(name, NumberStyles.Float, CultureInfo.InvariantCulture, out double centre);
            (int at, double decibels) = (Array.IndexOf(bands, Band(centre, value, 25, 10000)), value.Number(-60, 60));
            if (at >= 0)
            {
                values[at] = decibels;
            }
        }

        return values;
    }

    private static Recording ReadRecording(JsonField recording, JsonField root, string folder)
    {
        List<(string Path, Channel?[] Channels)> files = ReadFiles(recording, root, folder);
        Channel[] channels = [.. files.SelectMany(file => file.Channels).OfType<Channel>()];
        if (!channels.Contains(Channel.Vertical))
        {
            throw recording.Error("has no vertical rail acceleration: the channel 'acceleration', or a file V1_….");
        }

        if (channels.Distinct().Count() < channels.Length)
        {
            throw recording.Error("names a channel twice. A second accelerometer is 'acceleration_2'.");
        }

        _ = recording.Optional("rail_temperature")?.Number(-60, 100);
        return new Recording(
            InputPlace.Of(recording),
            UserText.Truncate(recording.Optional("name")?.Text() ?? Path.GetFileName(files[0].Path)),
            files,
            Channel.All.Where(channel => recording.Optional(channel.ScaleField) is not null)
                .ToDictionary(channel => channel, channel => recording[channel.ScaleField].Number(1e-9, 1e9)),
            recording.Optional("sample_rate_hz")?.Number(Signal.MinRate, Signal.MaxRate),
            recording["speed_kmh"].Number(5, 600) / 3.6,
            recording.Optional("front_arrives_at_s")?.Number(-1e5, 1e5),
            ReadTrain(recording.Optional("train_length") is null ? root : recording, recording));
    }

    private static List<(string, Channel?[])> ReadFiles(JsonField recording, JsonField root, string folder)
    {
        if (recording.Optional("files") is { } files)
        {
            return recording.Optional("file") is not null
                ? throw recording.Error("has both file and files. Keep one.")
                : [.. files.Properties().Select(file => (Resolve(file.Value), new[] { Channel.Parse(file.Name, file.Value) }))];
        }

        string path = Resolve(recording["file"]);
        if (!RecordingFiles.IsWav(path))
        {
            return RecordingFiles.ImagineSet(path);
        }

        JsonField[] channels = (recording.Optional("channels") ?? root["channels"]).Items();
        return [(path, Array.ConvertAll(channels, name => Channel.Parse(name.Text(), name)))];

        // A measurement written on Windows must open anywhere.
        string Resolve(JsonField name) => name.Text() is { Length: > 0 } text && !text.Contains('\0', StringComparison.Ordinal)
            ? Path.GetFullPath(Path.Combine(folder, text.Replace('\\', '/')))
            : throw name.Error("must be the name of a file.");
    }

    // A recording that gives its own length is of another train, and inherits none of the measurement's axles.
    private static Train ReadTrain(JsonField train, JsonField recording)
    {
        double length = train["train_length"].Number(1, 5000);
        JsonField? list = recording.Optional("axle_positions") ?? train.Optional("axle_positions");
        JsonField? countField = recording.Optional("axle_count") ?? train.Optional("axle_count");
        double[]? positions = list is null ? null : [.. list.Items().Select(position => position.Number(0, length)).Order()];
        int? count = countField?.Integer(2, MaxAxles);
        if (positions is null)
        {
            return new Train(length, null, count);
        }

        if (positions.Length is < 2 or > MaxAxles
            || positions.Skip(1).Where((next, at) => next - positions[at] < MinAxleSpacing).Any())
        {
            throw list!.Error(
                FormattableString.Invariant($"must list from 2 to {MaxAxles} axles, at least {MinAxleSpacing} m apart."));
        }

        return count is null || count == positions.Length
            ? new Train(length, positions, positions.Length)
            : throw countField!.Error($"is {count}, but axle_positions lists {positions.Length}.");
    }
}
