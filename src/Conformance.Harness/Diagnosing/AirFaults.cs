using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Too much or too little air absorption.</summary>
internal static class AirFaults
{
    // Absorption grows as f² at the top; a road's far sources, which it removes first, flatten that.
    private static readonly double[] Growths = [0.5, 0.75, 1, 1.3, 1.7, 2.2];

    public static Hypothesis[] For(IReadOnlyList<Sample> spectra) =>
        [AirAbsorption(spectra, +1, "too little or no"), AirAbsorption(spectra, -1, "too much")];

    private static Hypothesis AirAbsorption(IReadOnlyList<Sample> samples, int sign, string amount)
    {
        Dictionary<Sample, (double Scale, double Growth)?> curves =
            samples.ToDictionary(sample => sample, sample => RisingCurve(sample, sign));
        return new(
            "air-absorption",
            $"The deviation is nil at low frequencies and grows towards the highest: {amount} air absorption. "
                + "Check humidity, temperature and the unit of distance.",
            (sample, band) => curves[sample] is { } curve ? curve.Scale * Math.Pow(sample.Hertz(band), curve.Growth) : null)
        { SparesNone = true };
    }

    // The least-squares power of frequency with this sign, where the case has a path through air.
    private static (double Scale, double Growth)? RisingCurve(Sample sample, int sign)
    {
        if (sample.Method?.HasAirAbsorption != true || sample.Bands is not [_, _, _, _, _, .., var top]
            || !(sample.Hertz(top) >= Bands.Octaves[^2]))
        {
            return null;
        }

        // Neither one wrong band at the top is the air, nor a deviation that the low bands share.
        double[] off = [.. sample.Bands.Select(band => sign * band.Deviation!.Value)];
        if (off[^2] <= 0.1 * off[^1] || off[^3] <= 0 || Math.Abs(off[..(off.Length / 3)].Average()) > 0.25 * off[^3..].Average())
        {
            return (0, 1);
        }

        return Growths.Select(growth =>
        {
            double[] shape = [.. sample.Bands.Select(band => Math.Pow(sample.Hertz(band), growth))];
            double overlap = Math.Max(0, shape.Zip(off, (a, b) => a * b).Sum());
            double scale = overlap / shape.Sum(value => value * value);
            return (Curve: (sign * scale, growth), Explained: scale * overlap);
        }).MaxBy(fit => fit.Explained).Curve;
    }
}
