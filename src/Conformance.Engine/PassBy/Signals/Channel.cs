using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>What a sensor measures: its name in a measurement file, and its descriptor in IMAGINE §7.3.3.</summary>
internal sealed record Channel(string Name, string Descriptor)
{
    public static Channel Vertical { get; } = new("acceleration", "V1");

    public static Channel SecondVertical { get; } = new("acceleration_2", "V2");

    public static Channel Lateral { get; } = new("lateral_acceleration", "L1");

    public static Channel SecondLateral { get; } = new("lateral_acceleration_2", "L2");

    public static Channel Pressure { get; } = new("pressure", "M1");

    public static Channel Trigger { get; } = new("trigger", "T1");

    public static Channel[] All { get; } = [Vertical, SecondVertical, Lateral, SecondLateral, Pressure, Trigger];

    /// <summary>The field of a recording that says what a WAV file's full scale stands for.</summary>
    public string ScaleField => $"full_scale_{Name}";

    /// <summary>Null for a channel that the method has no use for.</summary>
    public static Channel? Parse(string name, JsonField place) => name.Trim().ToUpperInvariant() is "UNUSED" or "M2" or "S1"
        ? null
        : Array.Find(All, channel => Same(channel.Name, name) || Same(channel.Descriptor, name)) ?? throw place.Error(
            $"'{UserText.Truncate(name)}' is not one of {string.Join(", ", All.Select(each => each.Name))}, unused.");

    private static bool Same(string known, string written) => known.Equals(written.Trim(), StringComparison.OrdinalIgnoreCase);
}
