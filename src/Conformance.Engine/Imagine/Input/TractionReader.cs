using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Input;

/// <summary>Reads a vehicle's traction noise: a name, one part or a list of parts.</summary>
internal static class TractionReader
{
    private const int MaxParts = 50;

    private static readonly string[] Conditions = OperatingConditions.Names;
    private static readonly string[] ShaftFields = ["exponent", "max_rpm", "rpm", "max_speed_kmh"];

    // In the order of OperatingCondition.
    private static readonly SpectrumKind[] TotalKinds =
    [
        SpectrumKind.TractionIdling, SpectrumKind.TractionConstant, SpectrumKind.TractionAccelerating,
        SpectrumKind.TractionDecelerating,
    ];

    // Table 4.4, in the same order: how far up its range a shaft runs.
    private static readonly double[] DieselShares = [0, 0.5, 0.75, 0];
    private static readonly double[] FanShares = [0, 0.25, 0.75, 0.75];
    private static readonly double[] TwoSpeedShares = [0, 0, 1, 1];

    // The document gives table 6.8 no heights. The CNOSSOS-EU catalogue, which was made from it, has these.
    private static readonly Heights DefaultHeights = new((0.5, 1), (4, 1));

    public static TractionPart[] Read(JsonField field, SourceData data) =>
        Array.ConvertAll(field.Kind == JsonValueKind.Array ? field.Items(0, MaxParts) : [field], part => ReadPart(part, data));

    private static TractionPart ReadPart(JsonField part, SourceData data)
    {
        if (part.IsName())
        {
            return new("traction", ReadByCondition(part, data), DefaultHeights, InputPlace.Of(part));
        }

        string type = part.Optional("type")?.OneOf("total", "drive", "fan", "auxiliary") ?? "total";
        string[] ownFields = type switch
        {
            "total" => Conditions,
            "drive" => [.. ShaftFields, "idle_rpm"],
            "fan" => [.. ShaftFields, "min_rpm", "low_rpm"],
            _ => [],
        };
        part.Only(["type", "levels", "height", "duty", "directivity", .. ownFields]);
        double?[] duties = ReadNumbers(part.Optional("duty"), 1);
        bool? isMonopole = part.Optional("directivity") is { } given ? given.OneOf("dipole", "monopole") == "monopole"
            : part.Optional("idle_rpm") is not null ? true
            : null;
        TractionPart read = type == "total" ? ReadTotal(part, data) : ReadMachine(part, type, data);
        return read with { Duties = duties, IsMonopole = isMonopole };
    }

    private static TractionPart ReadTotal(JsonField part, SourceData data)
    {
        NamedSpectrum?[]? common = part.Optional("levels") is { } levels ? ReadByCondition(levels, data) : null;
        NamedSpectrum?[] spectra = [.. Conditions.Select((name, at) => data.Optional(part, name, TotalKinds[at]) ?? common?[at])];
        return new("traction", spectra, part.Optional("height")?.Heights() ?? DefaultHeights, InputPlace.Of(part));
    }

    private static TractionPart ReadMachine(JsonField part, string type, SourceData data)
    {
        Heights heights = part["height"].Heights();
        NamedSpectrum spectrum = data.Read(part["levels"], SpectrumKind.Find(type)!);
        return new(type, [.. Conditions.Select(_ => spectrum)], heights, InputPlace.Of(part))
        {
            Shaft = type == "auxiliary" ? null : ReadShaft(part, spectrum),
        };
    }

    private static Shaft ReadShaft(JsonField part, NamedSpectrum atMaximum)
    {
        bool isFan = atMaximum.Kind == SpectrumKind.Fan;
        double exponent = part.Optional("exponent")?.Within(SourceFields.Exponents) ?? atMaximum.Exponent ?? (isFan ? 50 : 30);
        part.AtMostOneOf("max_speed_kmh", "idle_rpm", "min_rpm", "low_rpm");
        double? gearedSpeed = part.Optional("max_speed_kmh")?.Speed();
        (JsonField? lowest, double[] shares) = part.Optional("low_rpm") is { } low ? (low, TwoSpeedShares)
            : isFan ? (part.Optional("min_rpm"), FanShares)
            : (part.Optional("idle_rpm"), DieselShares);
        double max = (lowest ?? part.Optional("rpm")) is null ? 1 : part["max_rpm"].Number(1, 1e6);
        double? min = lowest?.Number(0, max);

        // The levels may be from "the nearest feasible speed", so a shaft can run somewhat faster.
        double?[] ratios =
        [
            .. ReadNumbers(part.Optional("rpm"), 2 * max)
                .Select((given, condition) => (given ?? (min + (shares[condition] * (max - min)))) / max),
        ];
        return new(atMaximum, exponent, ratios, gearedSpeed, InputPlace.Of(part));
    }

    // A name stands for that name's spectrum in each condition. Levels that are written out hold in all.
    private static NamedSpectrum?[] ReadByCondition(JsonField levels, SourceData data)
    {
        NamedSpectrum any = data.Read(levels, TotalKinds);
        return Array.ConvertAll(TotalKinds, kind => levels.IsName() && !levels.IsNone() ? data.Find(kind, any.Name) : any);
    }

    // One number for every condition, or numbers by condition; null where there is none.
    private static double?[] ReadNumbers(JsonField? field, double max) => Array.ConvertAll(
        Conditions,
        name => (field?.Kind == JsonValueKind.Object ? field.Only(Conditions).Optional(name) : field)?.Number(0, max));
}
