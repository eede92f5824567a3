using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Input;

/// <summary>Reads a track that is written out or named, and fills in the defaults that its descriptor calls for.</summary>
internal static class TrackReader
{
    // Table 6.7, joints a metre.
    private static readonly Dictionary<string, double> JointDensities =
        new() { ["none"] = 0, ["single-joint"] = 0.01, ["points"] = 0.03, ["two-points"] = 0.06, ["junction"] = 0.08 };

    public static Track Read(JsonField given, SourceData data)
    {
        JsonField field = data.Resolve(given, Definition.Track).Only(
            "description", "descriptor", "transfer", "roughness", "direct_roughness", "joint_density", "joint_severity",
            "impact_roughness", "curve_radius");
        field.Optional("description")?.Text();
        field.AtMostOneOf("roughness", "direct_roughness");
        Descriptor descriptor =
            field.Optional("descriptor")?.Descriptor(DescriptorScheme.Track) ?? Descriptor.Blank(DescriptorScheme.Track);
        return new(
            descriptor,
            data.Optional(field, "transfer", SpectrumKind.TrackTransfer)
                ?? (DefaultTransfer(descriptor) is { } name ? data.Find(SpectrumKind.TrackTransfer, name) : null),
            data.Optional(field, "roughness", SpectrumKind.RailRoughness)
                ?? data.Optional(field, "direct_roughness", SpectrumKind.DirectRailRoughness),
            field.Optional("curve_radius")?.Within(SourceFields.Radii),
            ReadJoints(field, descriptor, data),
            InputPlace.Of(field));
    }

    private static Joints ReadJoints(JsonField track, Descriptor descriptor, SourceData data)
    {
        NamedSpectrum? impact = data.Optional(track, "impact_roughness", SpectrumKind.ImpactRoughness)
            ?? data.Find(SpectrumKind.ImpactRoughness, "joint");
        double severity = track.Optional("joint_severity")?.Number(0.01, 100) ?? 1;
        string? described = descriptor[TrackCode.Joints] switch
        {
            "S" => "points",
            "D" => "two-points",
            "M" => "junction",
            _ => null,
        };

        // A track that says what its joints are like must also say how many it has.
        bool needsDensity =
            described is null && (track.Optional("impact_roughness") ?? track.Optional("joint_severity")) is not null;
        double density = (needsDensity ? track["joint_density"] : track.Optional("joint_density")) switch
        {
            null => JointDensities[described ?? "none"],
            var given => given.IsName() ? JointDensities[given.OneOf([.. JointDensities.Keys])] : given.Number(0, 1),
        };
        return new(impact?.Levels ?? BandLevels.Silence, density, severity);
    }

    // Table 6.5 is for ballasted track without measures.
    private static string? DefaultTransfer(Descriptor descriptor)
    {
        if (descriptor[TrackCode.Base] is not ("B" or Descriptor.Unknown)
            || descriptor[TrackCode.Measures] is not ("N" or Descriptor.Unknown))
        {
            return null;
        }

        string? pads = descriptor[TrackCode.RailPads] switch { "S" => "soft", "M" => "medium", "H" => "stiff", _ => null };
        return (descriptor[TrackCode.Sleepers], pads) switch
        {
            ("W", _) => "wood",
            ("M", not null) => $"monoblock-{pads}",
            ("B", not null) => $"biblock-{pads}",
            _ => null,
        };
    }
}
