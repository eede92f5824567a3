using Conformance.Engine.Imagine.Library;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Estimates;

/// <summary>Roughness from pass-by spectra of a microphone or an accelerometer: the method <c>imagine/roughness</c>.</summary>
internal static class RoughnessEstimate
{
    private const int MaxPassBys = 1000;

    // In bands: how far beyond the last measured band a wavelength may lie, as nominal centres make it.
    private const double EdgeTolerance = 0.1;

    public static Outcome Calculate(JsonField input, SourceData data, CancellationToken cancellation)
    {
        input.OnlyInput(
            "pass_bys", "total_transfer", "track_transfer", "vehicle_transfer", "decay_rate", "a2", "rail_roughness",
            "wavelengths_cm");
        input.AtMostOneOf("total_transfer", "track_transfer");
        input.AtMostOneOf("total_transfer", "vehicle_transfer");
        var steps = new OrderedDictionary<string, BandLevels>();
        foreach (JsonField passBy in input["pass_bys"].Items(1, MaxPassBys))
        {
            cancellation.ThrowIfCancellationRequested();
            steps[$"pass_by_{steps.Count + 1}"] = Roughness(passBy, input, data);
        }

        int[] bands = Wavelengths(input, [.. steps.Values.SelectMany(each => each.Bands).Distinct().Order()]);
        IEnumerable<double> At(int band) => steps.Values.Where(each => each.Has(band)).Select(each => each[band]);
        var outcome = new Outcome(Domain.Wavelength, bands) { Steps = { ["total_roughness"] = steps } };

        // §8.2.8, and (7.15)
        BandLevels total = BandLevels.Of(bands, band => Decibels.FromEnergy(At(band).Average(Decibels.ToEnergy)));
        outcome.Spectra["total_roughness"] = total;
        outcome.Spectra["wheel_roughness_limit"] = BandLevels.Of(bands, band => At(band).Min());
        if (input.Optional("rail_roughness") is { } rail)
        {
            (outcome.Spectra["rail_roughness"], outcome.Spectra["wheel_roughness"]) =
                Separation.Subtract(total, ReadNotSilent(rail, SpectrumKind.RailRoughness, data).Extended);
        }

        return outcome;
    }

    private static BandLevels Roughness(JsonField field, JsonField input, SourceData data)
    {
        field.Only("pressure", "rail_velocity", "speed_kmh", "axles", "length").AtMostOneOf("pressure", "rail_velocity");
        var passBy = new MeasuredPassBy(field, data);
        BandLevels byFrequency = (field.Optional("rail_velocity") is { } velocity
            ? FromVibration(ReadNotSilent(velocity, SpectrumKind.RailVelocity, data), input, data)
            : FromSound(ReadNotSilent(field["pressure"], SpectrumKind.PassBy, data), input, data)).Plus(-passBy.AxleLevel);
        BandLevels byWavelength = BandLevels.Of(
            Enumerable.Range(Domain.Wavelength.First, Domain.Wavelength.Last - Domain.Wavelength.First + 1),
            band => Measured(byFrequency, Domain.ConvertAtSpeed(band, passBy.Speed)));
        return byWavelength.IsSilent
            ? throw field.Error("gives no roughness: it needs two neighbouring bands in which every spectrum has a level.")
            : byWavelength;
    }

    // A band that was not measured is unknown, not silent.
    private static double Measured(BandLevels levels, double index) =>
        levels.Has((int)Math.Floor(index)) && levels.Has((int)Math.Ceiling(index))
            ? BandLevels.Between(band => levels[band], index)
        : Math.Abs(index - Math.Round(index)) <= EdgeTolerance ? levels[(int)Math.Round(index)]
        : double.NegativeInfinity;

    // (7.14), but for the axles.
    private static BandLevels FromSound(BandLevels pressure, JsonField input, SourceData data)
    {
        BandLevels[] parts = (input.Optional("track_transfer") ?? input.Optional("vehicle_transfer")) is null
            ? [ReadNotSilent(input["total_transfer"], SpectrumKind.TotalTransfer, data)]
            :
            [
                ReadNotSilent(input["track_transfer"], SpectrumKind.TrackTransfer, data),
                ReadNotSilent(input["vehicle_transfer"], SpectrumKind.VehicleTransfer, data),
            ];
        BandLevels transfer = BandLevels.Sum(parts);
        return BandLevels.Of(
            pressure.Bands.Where(band => parts.All(part => part.Has(band))), band => pressure[band] - transfer[band]);
    }

    // (4.11), but for the axles.
    private static BandLevels FromVibration(BandLevels velocity, JsonField input, SourceData data)
    {
        BandLevels decay = ReadNotSilent(input["decay_rate"], SpectrumKind.DecayRate, data);
        BandLevels a2 = ReadNotSilent(input["a2"], SpectrumKind.A2, data);
        return BandLevels.Of(
            velocity.Bands.Intersect(decay.Bands).Intersect(a2.Bands),
            band => velocity[band] + Decibels.FromEnergy(decay[band] / 8.68) - a2[band]
                - (20 * Math.Log10(2 * Math.PI * Domain.Nominal(band))));
    }

    private static BandLevels ReadNotSilent(JsonField field, SpectrumKind kind, SourceData data) =>
        data.Read(field, kind).Levels is { IsSilent: false } levels ? levels : throw field.Error("has no level.");

    private static int[] Wavelengths(JsonField input, int[] covered) =>
        input.Optional("wavelengths_cm")?.Items(1, 50).Select(item => Domain.Wavelength.Band(item.Number()) switch
        {
            null => throw item.Error($"is not {Domain.Wavelength.Expectation}."),
            { } band when covered.Contains(band) => band,
            _ => throw item.Error(
                $"is covered by no pass-by; they reach from {Domain.Wavelength.Label(covered[0])} "
                + $"to {Domain.Wavelength.Label(covered[^1])}."),
        }).ToArray() ?? covered;
}
