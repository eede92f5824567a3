using System.Text.Json;
using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>One term of (4.14), or the whole traction noise by operating condition.</summary>
internal sealed class TractionPart
{
    private const int MaxParts = 50;

    // In the order of Condition.
    private static readonly SpectrumKind[] TotalKinds =
    [
        SpectrumKind.TractionIdling, SpectrumKind.TractionConstant, SpectrumKind.TractionAccelerating,
        SpectrumKind.TractionDecelerating,
    ];

    private readonly string name = "traction";
    private readonly Func<Condition, double, NamedSpectrum> pressure;
    private readonly double?[] duties = new double?[Conditions.Names.Length];
    private readonly bool? isMonopole;

    // The document gives table 6.8 no heights. The CNOSSOS-EU catalogue, made from it, shares it so.
    private readonly Heights heights = new((0.5, 1), (4, 1));

    private TractionPart(JsonField part, SourceData data)
    {
        if (part.IsName())
        {
            pressure = Total(part, Named(part, data));
            return;
        }

        string type = part.Optional("type")?.OneOf("total", "drive", "fan", "auxiliary") ?? "total";
        string[] shaft = ["exponent", "max_rpm", "rpm", "max_speed_kmh"];
        string[] own = type switch
        {
            "total" => Conditions.Names,
            "drive" => [.. shaft, "idle_rpm"],
            "fan" => [.. shaft, "min_rpm", "low_rpm"],
            _ => [],
        };
        part.Only(["type", "levels", "height", "duty", "directivity", .. own]);
        duties = Conditions.Numbers(part.Optional("duty"), 0, 1);
        isMonopole = part.Optional("directivity") is { } given ? given.OneOf("dipole", "monopole") == "monopole"
            : part.Optional("idle_rpm") is not null ? true
            : null;
        if (type == "total")
        {
            NamedSpectrum?[] shared = part.Optional("levels") is { } levels
                ? Named(levels, data)
                : new NamedSpectrum?[own.Length];
            pressure =
                Total(part, [.. own.Select((condition, at) => data.Optional(part, condition, TotalKinds[at]) ?? shared[at])]);
            heights = part.Optional("height") is { } height ? Heights.Read(height) : heights;
            return;
        }

        (name, heights) = (type, Heights.Read(part["height"]));
        NamedSpectrum spectrum = data.Read(part["levels"], SpectrumKind.Find(type)!);
        Shaft? turning = type == "auxiliary" ? null : new(part, spectrum);
        pressure = (condition, speed) => spectrum with { Levels = turning?.Pressure(condition, speed) ?? spectrum.Levels };
    }

    public static TractionPart[] Read(JsonField field, SourceData data) =>
        [.. (field.Kind == JsonValueKind.Array ? field.Items(0, MaxParts) : [field])
            .Select(part => new TractionPart(part, data))];

    /// <summary>With the duty factor of (4.17).</summary>
    public IEnumerable<Contribution> Contributions(Condition condition, double speed)
    {
        NamedSpectrum running = pressure(condition, speed);
        BandLevels averaged = running.Levels.Plus(Decibels.FromEnergy(duties[(int)condition] ?? 1));
        return heights.Share(name, averaged, isMonopole ?? running.IsMonopole);
    }

    private static NamedSpectrum?[] Named(JsonField levels, SourceData data)
    {
        NamedSpectrum any = data.Read(levels, TotalKinds);
        return Array.ConvertAll(TotalKinds, kind => levels.IsName() && !levels.IsNone() ? data.Find(kind, any.Name) : any);
    }

    // Table 6.8 has no deceleration; by table 4.4 the drive idles then.
    private static Func<Condition, double, NamedSpectrum> Total(JsonField part, NamedSpectrum?[] spectra) => (condition, _) =>
        spectra[(int)condition]
            ?? (condition == Condition.Decelerating ? spectra[(int)Condition.Idling] : null)
            ?? throw part.Error($"has no traction noise for the condition '{Conditions.Names[(int)condition]}'.");
}
