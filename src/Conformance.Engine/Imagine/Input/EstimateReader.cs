using Conformance.Engine.Imagine.Estimates;
using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Input;

/// <summary>Reads the inputs of <c>imagine/roughness</c> and <c>imagine/split</c>.</summary>
internal static class EstimateReader
{
    private const int MaxPassBys = 1000;
    private const int MaxWavelengths = 50;

    public static RoughnessInput ReadRoughness(JsonField input, SourceData data)
    {
        input.OnlyInput(
            "pass_bys", "total_transfer", "track_transfer", "vehicle_transfer", "decay_rate", "a2", "rail_roughness",
            "wavelengths_cm");
        input.AtMostOneOf("total_transfer", "track_transfer");
        input.AtMostOneOf("total_transfer", "vehicle_transfer");
        MeasuredPassBy[] passBys = Array.ConvertAll(input["pass_bys"].Items(1, MaxPassBys), ReadSoundOrVibration);
        return new(passBys)
        {
            Transfers = passBys.Any(passBy => !passBy.IsVibration) ? ReadTransfers() : [],
            Rail = passBys.Any(passBy => passBy.IsVibration)
                ? (Read("decay_rate", SpectrumKind.DecayRate), Read("a2", SpectrumKind.A2))
                : null,
            Wavelengths = input.Optional("wavelengths_cm")?.Items(1, MaxWavelengths).Select(ReadWavelength).ToArray(),
            RailRoughness = input.Optional("rail_roughness") is null ? null : Read("rail_roughness", SpectrumKind.RailRoughness),
        };

        BandLevels Read(string name, SpectrumKind kind) => ReadNotSilent(input[name], kind, data);

        BandLevels[] ReadTransfers() => (input.Optional("track_transfer") ?? input.Optional("vehicle_transfer")) is null
            ? [Read("total_transfer", SpectrumKind.TotalTransfer)]
            : [Read("track_transfer", SpectrumKind.TrackTransfer), Read("vehicle_transfer", SpectrumKind.VehicleTransfer)];

        MeasuredPassBy ReadSoundOrVibration(JsonField field)
        {
            field.Only("pressure", "rail_velocity", "speed_kmh", "axles", "length").AtMostOneOf("pressure", "rail_velocity");
            (double speed, double axleDensity) = ReadTrain(field, data);
            JsonField? velocity = field.Optional("rail_velocity");
            SpectrumKind kind = velocity is null ? SpectrumKind.PassBy : SpectrumKind.RailVelocity;
            return new(ReadNotSilent(velocity ?? field["pressure"], kind, data), speed, axleDensity, InputPlace.Of(field))
            {
                IsVibration = velocity is not null,
            };
        }
    }

    public static SplitInput ReadSplit(JsonField input, SourceData data)
    {
        input.OnlyInput("total_transfer", "pass_by", "track_transfer").AtMostOneOf("total_transfer", "pass_by");
        JsonField source = input.Optional("pass_by") ?? input["total_transfer"];
        SplitInput split = input.Optional("pass_by") is null
            ? new(data.Read(source, SpectrumKind.TotalTransfer).Levels, null, InputPlace.Of(source))
            : new(null, ReadWithRoughness(source, data), InputPlace.Of(source));
        return input.Optional("track_transfer") is { } track
            ? split with { Track = (data.Read(track, SpectrumKind.TrackTransfer).Levels, InputPlace.Of(track)) }
            : split;
    }

    private static (MeasuredPassBy, BandLevels) ReadWithRoughness(JsonField field, SourceData data)
    {
        field.Only("pressure", "speed_kmh", "axles", "length", "total_roughness");
        (double speed, double axleDensity) = ReadTrain(field, data);
        BandLevels roughness = ReadNotSilent(field["total_roughness"], SpectrumKind.TotalRoughness, data);
        BandLevels pressure = data.Read(field["pressure"], SpectrumKind.PassBy).Levels;
        return (new(pressure, speed, axleDensity, InputPlace.Of(field)), roughness);
    }

    // A stored pass-by may know its own speed.
    private static (double Speed, double AxleDensity) ReadTrain(JsonField field, SourceData data)
    {
        double? stored = data.Optional(field, "pressure", SpectrumKind.PassBy)?.Speed;
        double speed = field.Optional("speed_kmh")?.Speed() ?? stored ?? field["speed_kmh"].Speed();
        return (field.Optional("axles") ?? field.Optional("length")) is null
            ? (speed, SourceFields.AxleDensity(null, 1))
            : (speed, SourceFields.AxleDensity(field["axles"].Axles(), field["length"].Length()));
    }

    private static (int, InputPlace) ReadWavelength(JsonField item) => Domain.Wavelength.Band(item.Number()) is { } band
        ? (band, InputPlace.Of(item))
        : throw item.Error($"is not {Domain.Wavelength.Expectation}.");

    private static BandLevels ReadNotSilent(JsonField field, SpectrumKind kind, SourceData data) =>
        data.Read(field, kind).Levels is { IsSilent: false } levels ? levels : throw field.Error("has no level.");
}
