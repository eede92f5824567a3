using System.Text.Json;
using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;

namespace Conformance.RailMeasurement.Database;

/// <summary>
/// The spectra in a passby.json: the averages under one name, and each pass-by's sound as NAME/1, NAME/2 and so on.
/// </summary>
internal static class PassByResults
{
    private const int Format = 1;

    public static bool IsOne(JsonField file) => (file.Optional("pass_bys") ?? file.Optional("transfer_function")) is not null;

    /// <summary>Without a <paramref name="name"/> the spectra take the measurement's title.</summary>
    public static NamedSpectrum[] Read(JsonField file, string? name, Descriptor? track)
    {
        if (file["format"].Integer(1) > Format)
        {
            throw file["format"].Error($"is newer than this version reads, which is {Format}. Update the tool.");
        }

        name = RecordName.Require(
            name ?? file.Optional("title")?.Text() ?? throw file.Error("has no title to name its spectra by. Give --name."),
            file.Error);
        if (file.Optional("rail_pad")?.OneOf("soft", "medium", "stiff") is { } pads
            && (track?[TrackCode.RailPads] ?? "u") == Descriptor.Unknown)
        {
            track = (track ?? Descriptor.Blank(DescriptorScheme.Track))
                .With(TrackCode.RailPads, pads switch { "soft" => "S", "medium" => "M", _ => "H" });
        }

        string[] warnings = [.. file.List("warnings", warning => warning["code"].Text()).Distinct()];
        string quality =
            $"Grade: {file["grade"].Text()}." + (warnings.Length > 0 ? $" Warnings: {string.Join(", ", warnings)}." : "");
        var origin = new Origin($"Pass-by analysis to {file.Optional("method")?.Text() ?? "CEN/TR 16891"}");
        NamedSpectrum Spectrum(SpectrumKind kind, JsonField? values) => new(kind, name, Levels(kind, file, values))
        {
            Description = quality,
            Track = track,
            Origin = origin,
        };

        NamedSpectrum[] all =
        [
            Spectrum(SpectrumKind.TotalRoughness, file["roughness"]),
            Spectrum(SpectrumKind.TotalTransfer, file["transfer_function"]),
            Spectrum(SpectrumKind.DecayRate, file["decay_rate"]),
            Spectrum(SpectrumKind.LateralDecayRate, file.Optional("lateral_decay_rate")),
            .. file["pass_bys"].Items().Index().Where(pass => pass.Item["used"].Boolean()).Select(pass =>
                Spectrum(SpectrumKind.PassBy, pass.Item.Optional("pressure_level")) with
                {
                    Name = RecordName.Require($"{name}/{pass.Index + 1}", file.Error),
                    Speed = pass.Item["speed_kmh"].Speed(),
                    Description = Train(pass.Item),
                }),
        ];
        return Array.FindAll(all, spectrum => !spectrum.Levels.IsSilent);
    }

    private static string Train(JsonField passBy) => FormattableString.Invariant(
        $"{passBy["name"].Text()}: {passBy["axle_count"].Integer()} axles in {passBy["train_length"].Number()} m");

    private static BandLevels Levels(SpectrumKind kind, JsonField file, JsonField? values)
    {
        JsonField[] bands = file[kind.Domain == Domain.Frequency ? "bands" : "wavelengths_cm"].Items();
        var levels = new Dictionary<int, double>();
        foreach ((JsonField nominal, JsonField value) in bands.Zip(values?.Items(bands.Length, bands.Length) ?? []))
        {
            int band = kind.Domain.Band(nominal.Number()) ?? throw nominal.Error($"is not {kind.Domain.Expectation}.");
            if (value.Kind != JsonValueKind.Null && !levels.TryAdd(band, value.Within(kind.Range)))
            {
                throw nominal.Error("comes twice.");
            }
        }

        return BandLevels.Of(levels.Keys, band => levels[band]);
    }
}
