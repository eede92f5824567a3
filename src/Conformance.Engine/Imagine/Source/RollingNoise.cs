using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Imagine.Source;

/// <summary>Rolling and impact noise of one flow on its track (§4.3.1).</summary>
internal sealed class RollingNoise
{
    private readonly Flow flow;
    private readonly Action<string> warn;

    public RollingNoise(Flow flow, Track track, SourceData data, Action<string> warn)
    {
        (this.flow, this.warn) = (flow, warn);
        (BandLevels ofTrack, BandLevels ofVehicle) = flow.TotalTransfer is { } total
            ? Defaults.Split(Transfer(total))
            : (Transfer(track.Transfer ?? throw NoTransfer(track.Place, SpectrumKind.TrackTransfer, data)),
                Transfer(flow.Vehicle.Transfer ?? throw NoTransfer(flow.Vehicle.Place, SpectrumKind.VehicleTransfer, data)));

        // (4.12)
        int[] radiating = [.. Domain.ModelBands.Where(band => ofTrack.Has(band) || ofVehicle.Has(band))];
        Func<int, double>[] parts =
            [.. Surfaces(track, data).Select(surface => Effective(surface, radiating)), track.Joints.ImpactRoughness().Extended];
        Roughness = AtSpeed(band => Decibels.FromEnergy(parts.Sum(part => Decibels.ToEnergy(part(band)))), flow.Speed);

        // (4.7), (4.8)
        BandLevels excitation = Roughness.Plus(Decibels.FromEnergy(flow.Vehicle.AxleDensity));
        Contributions =
        [
            new("rolling", Heights.RailHead, excitation.Plus(band => ofTrack[band])),
            new("rolling", Heights.Axle, excitation.Plus(band => ofVehicle[band])),
        ];
    }

    /// <summary>The total effective roughness by frequency.</summary>
    public BandLevels Roughness { get; }

    public IReadOnlyList<Contribution> Contributions { get; }

    /// <summary>Turns roughness by wavelength into the model's bands, at a speed in km/h.</summary>
    public static BandLevels AtSpeed(Func<int, double> roughness, double speed) =>
        BandLevels.Of(Domain.ModelBands, band => BandLevels.Between(roughness, Domain.ConvertAtSpeed(band, speed)));

    private static InputException NoTransfer(InputPlace owner, SpectrumKind kind, SourceData data) => owner.Error(
        "needs a transfer, or a descriptor that the document has a default for. "
        + $"Among the {kind.Name} spectra are: {string.Join(", ", data.Names(kind).Take(10))}.");

    private NamedSpectrum[] Surfaces(Track track, SourceData data)
    {
        Vehicle vehicle = flow.Vehicle;
        if (flow.TotalRoughness is { } total)
        {
            return [total];
        }

        if ((vehicle.Roughness ?? track.Roughness) is not null)
        {
            const string Cause = "needs a roughness or a direct_roughness, since the other surface has one. It may be \"none\".";
            return [vehicle.Roughness ?? throw vehicle.Place.Error(Cause), track.Roughness ?? throw track.Place.Error(Cause)];
        }

        // Table 6.2
        (string brakes, string rail) = (vehicle.Descriptor[VehicleCode.Brakes], track.Descriptor[TrackCode.Roughness]);
        string? name = (brakes, rail) switch
        {
            ("c", "M") => "cast-iron-network",
            ("n", "M") => "disc-network",
            ("n", "E") => "disc-smooth",
            ("k", "E") => "k-block-smooth",
            _ => null,
        };
        NamedSpectrum? found = name is null ? null : data.Find(SpectrumKind.TotalRoughness, name);
        return found is not null ? [found] : throw flow.Place.Error(
            $"the document has no default roughness for brakes '{brakes}' on rail '{rail}'. "
            + "Give the vehicle's and the track's roughness, or a total_roughness such as: "
            + $"{string.Join(", ", data.Names(SpectrumKind.TotalRoughness).Take(10))}.");
    }

    private Func<int, double> Effective(NamedSpectrum surface, int[] radiating)
    {
        BandLevels levels = surface.Levels;
        int held = surface.IsDefault || levels.IsSilent ? 0 : radiating.Select(band => Domain.ConvertAtSpeed(band, flow.Speed))
            .Count(index => index < levels.Bands[0] - 0.5 || index > levels.Bands[^1] + 0.5);
        if (held > 0)
        {
            warn($"The {surface.Kind.Name} is known from {Domain.Wavelength.Label(levels.Bands[0])} to "
                + $"{Domain.Wavelength.Label(levels.Bands[^1])}; its end values were held in {held} of the bands.");
        }

        if (levels.IsSilent
            || (surface.Kind != SpectrumKind.DirectRailRoughness && surface.Kind != SpectrumKind.DirectWheelRoughness))
        {
            return levels.Extended;
        }

        // (4.10). No filter is 0 dB, not silence.
        BandLevels filter = flow.Vehicle.ContactFilter?.Levels
            ?? throw flow.Vehicle.Place.Error(
                "needs a contact_filter, or a descriptor with its wheel diameter, for direct roughness.");
        return band => levels.Extended(band) + (filter.IsSilent ? 0 : filter.Extended(band));
    }

    private BandLevels Transfer(NamedSpectrum transfer)
    {
        int missing = Domain.ModelBands.Count(band => !transfer.Levels.Has(band));
        if (missing > 0 && !transfer.Levels.IsSilent)
        {
            warn($"The {transfer.Kind.Name} has no level in {missing} of the 27 bands, which get no rolling noise from it.");
        }

        return transfer.Levels;
    }
}
