using Conformance.Model;

namespace Conformance.Engine.Imagine.Estimates;

/// <summary>Roughness from pass-by spectra of a microphone or an accelerometer: the method <c>imagine/roughness</c>.</summary>
internal static class RoughnessEstimate
{
    // How far beyond the last measured band a wavelength may lie, in bands. Nominal centres put it there.
    private const double EdgeTolerance = 0.1;

    // As (4.11) prints it.
    private const double DecibelsPerNeper = 8.68;

    public static Outcome Calculate(RoughnessInput input, CancellationToken cancellation)
    {
        var steps = new OrderedDictionary<string, BandLevels>();
        foreach (MeasuredPassBy passBy in input.PassBys)
        {
            cancellation.ThrowIfCancellationRequested();
            steps[$"pass_by_{steps.Count + 1}"] = Roughness(passBy, input);
        }

        int[] bands = Wavelengths(input, [.. steps.Values.SelectMany(each => each.Bands).Distinct().Order()]);
        IEnumerable<double> At(int band) => steps.Values.Where(each => each.Has(band)).Select(each => each[band]);
        var outcome = new Outcome(Domain.Wavelength, bands) { Steps = { ["total_roughness"] = steps } };

        // §8.2.8, and (7.15)
        BandLevels total = BandLevels.Of(bands, band => Decibels.FromEnergy(At(band).Average(Decibels.ToEnergy)));
        outcome.Spectra["total_roughness"] = total;
        outcome.Spectra["wheel_roughness_limit"] = BandLevels.Of(bands, band => At(band).Min());
        if (input.RailRoughness is { } rail)
        {
            (outcome.Spectra["rail_roughness"], outcome.Spectra["wheel_roughness"]) = Separation.Subtract(total, rail.Extended);
        }

        return outcome;
    }

    private static BandLevels Roughness(MeasuredPassBy passBy, RoughnessInput input)
    {
        BandLevels ofAllAxles = passBy.IsVibration
            ? FromVibration(passBy.Levels, input.Rail!.Value.DecayRate, input.Rail.Value.A2)
            : FromSound(passBy.Levels, input.Transfers);
        BandLevels byFrequency = ofAllAxles.Plus(-passBy.AxleLevel);
        BandLevels byWavelength = BandLevels.Of(
            Enumerable.Range(Domain.Wavelength.First, Domain.Wavelength.Last - Domain.Wavelength.First + 1),
            band => Measured(byFrequency, Domain.ConvertAtSpeed(band, passBy.Speed)));
        return byWavelength.IsSilent
            ? throw passBy.Place.Error("gives no roughness: it needs two neighbouring bands in which every spectrum has a level.")
            : byWavelength;
    }

    // A band that was not measured is unknown, not silent.
    private static double Measured(BandLevels levels, double index) =>
        levels.Has((int)Math.Floor(index)) && levels.Has((int)Math.Ceiling(index))
            ? BandLevels.Between(band => levels[band], index)
        : Math.Abs(index - Math.Round(index)) <= EdgeTolerance ? levels[(int)Math.Round(index)]
        : double.NegativeInfinity;

    // (7.14) without the term for the axles.
    private static BandLevels FromSound(BandLevels pressure, BandLevels[] parts)
    {
        BandLevels transfer = BandLevels.Sum(parts);
        return BandLevels.Of(
            pressure.Bands.Where(band => parts.All(part => part.Has(band))), band => pressure[band] - transfer[band]);
    }

    // (4.11) without the term for the axles.
    private static BandLevels FromVibration(BandLevels velocity, BandLevels decay, BandLevels a2) => BandLevels.Of(
        velocity.Bands.Intersect(decay.Bands).Intersect(a2.Bands),
        band => velocity[band] + Decibels.FromEnergy(decay[band] / DecibelsPerNeper) - a2[band]
            - (20 * Math.Log10(2 * Math.PI * Domain.Nominal(band))));

    private static int[] Wavelengths(RoughnessInput input, int[] covered) => input.Wavelengths is null
        ? covered
        : Array.ConvertAll(input.Wavelengths, asked => covered.Contains(asked.Band) ? asked.Band : throw asked.Place.Error(
            $"is covered by no pass-by; they reach from {Domain.Wavelength.Label(covered[0])} " +
            $"to {Domain.Wavelength.Label(covered[^1])}."));
}
