using System.Text.Json;
using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Faults in what the air does: the wind's sign and air absorption.</summary>
internal static class WeatherFaults
{
    // Absorption grows as f² at the top; a road's far sources, which it removes first, flatten that.
    private static readonly double[] Growths = [0.5, 0.75, 1, 1.3, 1.7, 2.2];

    public static Hypothesis[] AirAbsorption(IReadOnlyList<Sample> spectra) =>
        [AirAbsorption(spectra, +1, "too little or no"), AirAbsorption(spectra, -1, "too much")];

    // With the sign wrong, a case answers what is expected of its twin in the opposite wind.
    public static Hypothesis WindSign(IReadOnlyList<CaseRecord> suite)
    {
        Dictionary<CaseRecord, (string Scene, double Along, double Across)> winds = [];
        Dictionary<(string, double, double), CaseRecord> byOppositeWind = [];
        foreach (CaseRecord record in suite)
        {
            if (Traits.Wind(record.Case) is var (along, across))
            {
                winds[record] = (WithoutWind(record.Case.Main.Input), along, across);
                byOppositeWind.TryAdd((winds[record].Scene, -along + 0, -across + 0), record); // Adding 0 turns -0 into 0.
            }
        }

        Dictionary<CaseRecord, CaseRecord?> twins =
            winds.ToDictionary(wind => wind.Key, wind => byOppositeWind.GetValueOrDefault(wind.Value));
        return new(
            "wind-sign",
            "The wind's sign is reversed: downwind cases give the upwind levels and the other way round. On the straight road, "
                + "φ = 0 blows from the road to the receiver; elsewhere the direction is the one that the wind comes from.",
            (sample, band) => twins.GetValueOrDefault(sample.Record)?.Case.Main.Expected.Levels
                .GetValueOrDefault(sample.Check.Quantity)?.Values.ElementAtOrDefault(band.Index) - band.Expected)
        { MinValues = 2, MinReach = 0.5 };
    }

    private static string WithoutWind(JsonElement input) => string.Join(',', input.EnumerateObject()
        .Where(field => field.Name is not ("u" or "phi" or "wind_from"))
        .Select(field => field.Name
            + (field.Value.ValueKind == JsonValueKind.Object ? WithoutWind(field.Value) : field.Value.GetRawText())));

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
        if (!Traits.Propagates(sample.Record.Case) || sample.Bands is not [_, _, _, _, _, .., var top]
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
