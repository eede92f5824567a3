using Conformance.Engine.Imagine.Library;
using Conformance.Engine.Imagine.Source;
using Conformance.Model;

namespace Conformance.Engine.Imagine.Estimates;

/// <summary>Splits a total transfer function into the track's and the vehicle's: the method <c>imagine/split</c>.</summary>
internal static class Separation
{
    /// <summary>
    /// Takes a known part from a total: (7.5), (7.6) and (7.9). Where the part is within 1 dB of the total, the rest cannot be
    /// told. The part is then put 1 dB under the total, and the rest 7 dB under it.
    /// </summary>
    public static (BandLevels Known, BandLevels Remainder) Subtract(BandLevels total, Func<int, double> known)
    {
        // The tolerance keeps a difference of exactly 1 dB from counting as less.
        bool IsClose(int band) => total[band] - known(band) < 1 - 1e-9;
        return (
            BandLevels.Of(total.Bands, band => IsClose(band) ? total[band] - 1 : known(band)),
            BandLevels.Of(total.Bands, band => IsClose(band)
                ? total[band] - 7
                : Decibels.FromEnergy(Decibels.ToEnergy(total[band]) - Decibels.ToEnergy(known(band)))));
    }

    public static Outcome Calculate(SplitInput input)
    {
        BandLevels total = input.Measured is var (passBy, roughness) ? FromPassBy(passBy, roughness) : input.Total!;
        if (total.IsSilent)
        {
            throw input.Place.Error("has no level from 25 Hz to 10 kHz.");
        }

        var outcome = new Outcome(Domain.Frequency, total.Bands);
        BandLevels? track = input.Track?.Levels;
        if (track is not null && total.Bands.Except(track.Bands).ToArray() is [var missing, ..])
        {
            throw input.Track!.Value.Place.Error(
                $"has no level at {Domain.Frequency.Label(missing)}, where the total has one.");
        }

        outcome.Spectra["total_transfer"] = total;
        (outcome.Spectra["track_transfer"], outcome.Spectra["vehicle_transfer"]) =
            track is null ? Defaults.Split(total) : Subtract(total, band => track[band]);
        return outcome;
    }

    // (7.1)
    private static BandLevels FromPassBy(MeasuredPassBy passBy, BandLevels roughness)
    {
        BandLevels excitation = RollingNoise.AtSpeed(roughness.Extended, passBy.Speed);
        return BandLevels.Of(Domain.ModelBands, band => passBy.Levels[band] - excitation[band] - passBy.AxleLevel);
    }
}
