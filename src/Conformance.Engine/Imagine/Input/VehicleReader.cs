using System.Globalization;
using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Input;

/// <summary>Reads a vehicle that is written out or named, and fills in the defaults that its descriptor calls for.</summary>
internal static class VehicleReader
{
    private const int MaxAerodynamicParts = 50;

    private static readonly Heights Axle = new((0.5, 1));
    private static readonly Heights Roof = new((4, 1));

    private static readonly SpectrumKind[] AerodynamicKinds =
        [SpectrumKind.AerodynamicBogie, SpectrumKind.AerodynamicPantograph, SpectrumKind.AerodynamicTotal];

    public static Vehicle Read(JsonField given, SourceData data)
    {
        JsonField field = data.Resolve(given, Definition.Vehicle).Only(
            "description", "descriptor", "length", "axles", "transfer", "roughness", "direct_roughness", "contact_filter",
            "traction", "braking", "brake_squeal", "curve_squeal", "aerodynamic");
        field.Optional("description")?.Text();
        field.AtMostOneOf("roughness", "direct_roughness");
        Descriptor descriptor =
            field.Optional("descriptor")?.Descriptor(DescriptorScheme.Vehicle) ?? Descriptor.Blank(DescriptorScheme.Vehicle);
        double length = field["length"].Length();
        string axleCode = descriptor[VehicleCode.Axles];
        double? axles = field.Optional("axles")?.Axles()
            ?? (axleCode == Descriptor.Unknown ? null : int.Parse(axleCode, CultureInfo.InvariantCulture));

        // One default stands for each class of wheel; the document has none for small wheels or for wheels with measures.
        string? wheel = descriptor[VehicleCode.Wheel] switch { "l" => "920mm", "m" => "680mm", "s" => "360mm", _ => null };
        bool isPlainWheel = descriptor[VehicleCode.WheelMeasure] is "n" or Descriptor.Unknown;
        JsonField? braking = field.Optional("braking") ?? (descriptor[VehicleCode.Brakes] == "c" ? Default("cast-iron") : null);
        return new(descriptor, length, SourceFields.AxleDensity(axles, length), InputPlace.Of(field))
        {
            Transfer = data.Optional(field, "transfer", SpectrumKind.VehicleTransfer)
                ?? (wheel is not (null or "360mm") && isPlainWheel ? data.Find(SpectrumKind.VehicleTransfer, wheel) : null),
            ContactFilter = data.Optional(field, "contact_filter", SpectrumKind.ContactFilter)
                ?? (wheel is null ? null : data.Find(SpectrumKind.ContactFilter, $"{wheel}-50kN")),
            Roughness = data.Optional(field, "roughness", SpectrumKind.WheelRoughness)
                ?? data.Optional(field, "direct_roughness", SpectrumKind.DirectWheelRoughness),
            Traction = field.Optional("traction") is { } traction ? TractionReader.Read(traction, data) : null,
            Braking = braking is null ? null : ReadBraking(braking, data),
            BrakeSqueal = field.Optional("brake_squeal") is { } squeal ? ReadBrakeSqueal(squeal, data) : null,
            Aerodynamic = field.Optional("aerodynamic") is { } aerodynamic ? ReadAerodynamic(aerodynamic, data) : null,
            SquealInPoints = ReadCurveSqueal(field.Optional("curve_squeal") ?? Default("points"), data),
            SquealInCurves = ReadCurveSqueal(field.Optional("curve_squeal") ?? Default("curve"), data),
        };
    }

    private static JsonField Default(string name) => new(JsonElement.Parse($"\"{name}\""), "the defaults");

    private static SpeedSource ReadBraking(JsonField field, SourceData data)
    {
        JsonField levels = field.IsName() ? field : field.Only("levels", "speed_kmh", "exponent")["levels"];
        return ReadSpeedSource(field, data.Read(levels, SpectrumKind.Braking), Axle);
    }

    // A name stands for its bogie spectrum at 0.5 m and its pantograph spectrum at 4 m.
    private static SpeedSource[] ReadAerodynamic(JsonField field, SourceData data)
    {
        if (!field.IsName())
        {
            JsonField[] parts = field.Kind == JsonValueKind.Array ? field.Items(0, MaxAerodynamicParts) : [field];
            return Array.ConvertAll(parts, part => ReadAerodynamicPart(part, data));
        }

        NamedSpectrum first = data.Read(field, AerodynamicKinds);
        if (first.Kind == SpectrumKind.AerodynamicTotal)
        {
            throw field.Error("names a total, which has no height. Give it as {\"levels\", \"part\": \"total\", \"height\"}.");
        }

        return
        [
            .. AerodynamicKinds.Zip([Axle, Roof], (kind, heights) => (Spectrum: data.Find(kind, first.Name), Heights: heights))
                .Where(part => part.Spectrum is not null)
                .Select(part => ReadSpeedSource(field, part.Spectrum!, part.Heights)),
        ];
    }

    private static SpeedSource ReadAerodynamicPart(JsonField part, SourceData data)
    {
        part.Only("levels", "part", "speed_kmh", "exponent", "height");
        string kind = part["levels"].IsName() ? part["part"].OneOf("bogie", "pantograph", "total") : "total";
        NamedSpectrum spectrum = data.Read(part["levels"], SpectrumKind.Find($"aerodynamic-{kind}")!);
        return ReadSpeedSource(part, spectrum, part["height"].Heights());
    }

    // The input's values come before the stored spectrum's. The default exponents are those of formulas 6.1, 6.5 and 6.6.
    private static SpeedSource ReadSpeedSource(JsonField field, NamedSpectrum spectrum, Heights heights)
    {
        JsonField? given = field.IsName() ? null : field;
        return new(
            spectrum.Levels,
            given?.Optional("speed_kmh")?.Speed() ?? spectrum.Speed
                ?? (spectrum.Levels.IsSilent ? 1 : field["speed_kmh"].Speed()),
            given?.Optional("exponent")?.ByBand(SourceFields.Exponents, spectrum.Levels.Bands)
                ?? (_ => spectrum.Exponent ?? (spectrum.Kind == SpectrumKind.Braking ? 30 : 60)),
            heights);
    }

    private static BrakeSqueal ReadBrakeSqueal(JsonField field, SourceData data)
    {
        JsonField? given = field.IsName() ? null : field.Only("levels", "duty", "below_speed_kmh");
        NamedSpectrum spectrum = data.Read(given?["levels"] ?? field, SpectrumKind.BrakeSqueal);
        return new(
            spectrum.Levels,
            given?.Optional("duty")?.Number(0, 1) ?? 1,
            given?.Optional("below_speed_kmh")?.Speed() ?? spectrum.Speed ?? 50);
    }

    private static CurveSqueal ReadCurveSqueal(JsonField field, SourceData data)
    {
        JsonField? given = field.IsName() ? null : field.Only("levels", "speed_kmh", "radius", "occurrence");
        JsonField levels = given?["levels"] ?? field;
        NamedSpectrum spectrum = data.Read(levels, SpectrumKind.CurveSqueal);

        // Stored levels include the likelihood (§6.7, §7.1.8); measured ones are for half of the pass-bys (§4.3.4).
        double occurrence = given?.Optional("occurrence")?.Number(0, 1) ?? (levels.IsName() ? 1 : 0.5);
        return spectrum.Levels.IsSilent ? new(BandLevels.Silence, 1, 1, 1) : new(
            spectrum.Levels,
            occurrence,
            given?.Optional("speed_kmh")?.Speed() ?? spectrum.Speed ?? field["speed_kmh"].Speed(),
            given?.Optional("radius")?.Within(SourceFields.Radii) ?? spectrum.Radius ?? field["radius"].Number());
    }
}
