using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>Finds and reads the signals of one pass-by, in m/s² and Pa.</summary>
internal static class RecordingFiles
{
    public static Dictionary<Channel, Signal> Read(Recording recording)
    {
        var signals = new Dictionary<Channel, Signal>();
        foreach ((string path, Channel?[] channels) in recording.Files)
        {
            Signal?[] read = IsWav(path) ? ReadWav(path, channels, recording) : [ReadOneChannel(path)];
            for (int at = 0; at < channels.Length; at++)
            {
                if (channels[at] is { } channel && read[at] is { } signal)
                {
                    signals[channel] = (signal with { Rate = recording.SampleRate ?? signal.Rate }).Checked(path);
                }
            }
        }

        return signals;
    }

    public static bool IsWav(string path) => Path.GetExtension(path).ToUpperInvariant() is ".WAV" or ".WAVE" or ".BWF" or ".RF64";

    /// <summary>
    /// The files of the pass-by that a name such as V1_008.mat belongs to (IMAGINE §7.3.5); any other file alone.
    /// </summary>
    public static List<(string Path, Channel?[] Channels)> ImagineSet(string path)
    {
        string name = Path.GetFileName(path), folder = Path.GetDirectoryName(path)!;
        if (name is not [_, '1' or '2', '_', ..] || !File.Exists(path))
        {
            return [(path, [Channel.Vertical])];
        }

        string[] beside = [.. Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)];
        var set = new List<(string, Channel?[])>();
        foreach (Channel channel in Channel.All)
        {
            string wanted = channel.Descriptor + name[2..];
            string? found = Array.Find(beside, file => Path.GetFileName(file).Equals(wanted, StringComparison.OrdinalIgnoreCase));
            if (found is not null)
            {
                set.Add((found, [channel]));
            }
        }

        return set;
    }

    private static Signal ReadOneChannel(string path) =>
        Path.GetExtension(path).Equals(".mat", StringComparison.OrdinalIgnoreCase) ? MatFile.Read(path) : AsciiFile.Read(path);

    private static Signal?[] ReadWav(string path, Channel?[] channels, Recording recording)
    {
        using var file = new WavFile(path);
        if (file.Channels != channels.Length)
        {
            throw new InputException(
                $"{path}: has {file.Channels} channels, but the measurement names {channels.Length} for it.");
        }

        return file.Read(Array.ConvertAll(channels, channel => channel is null ? (double?)null : Scale(channel)));

        // Only the first accelerometer and the microphone need a true scale. A second accelerometer needs the same one as the
        // first.
        double Scale(Channel channel) => recording.FullScale.TryGetValue(channel, out double given) ? given
            : channel == Channel.SecondVertical ? Scale(Channel.Vertical)
            : channel == Channel.SecondLateral ? Scale(Channel.Lateral)
            : file.IsFloat || channel == Channel.Trigger || channel == Channel.Lateral ? 1
            : throw recording.Place.Error($"needs {channel.ScaleField}, because {Path.GetFileName(path)} holds whole numbers.");
    }
}
