using Conformance.Engine.PassBy.Decay;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Model;

namespace Conformance.Engine.PassBy;

/// <summary>
/// Corrects formula (9), which assumes that each wheel's vibration stays within the pass-by time and within its own band. By
/// formula (1) it does neither. Slow decay carries energy past the buffers, and quick decay makes a burst so short that it spills
/// into other bands.
/// </summary>
internal static class MovingWheels
{
    private const int Neighbours = 3;

    /// <summary>What to add to the roughness of formula (9) in each band, dB.</summary>
    public static double[] Correction(Measurement measurement, SinglePassBy pass, double[] rates, double[] roughness) =>
    [
        .. roughness.Select((level, band) => double.IsNaN(level) ? double.NaN : -Decibels.FromEnergy(
            WheelModel.ShareWithin(pass.Passage.Buffers, pass.Passage.Wheels, rates[band])
            * BandGain(measurement, pass.Recording.Speed, rates, roughness, band))),
    ];

    /// <summary>The share of a band's energy that is found in another, when its amplitude goes as exp(−β v |t|).</summary>
    public static double Spill(ThirdOctave from, ThirdOctave into, double rate, double speed)
    {
        // The burst's spectrum is (2/π) / (1 + u²)² in u = Δf / width; integrated twice, that is u atan(u) / π.
        double width = rate / WheelModel.DecibelsPerNeper * speed / (2 * Math.PI), gap = into.UpperEdge - from.UpperEdge;
        double offset = gap + from.Width;
        double overlap = SecondIntegral(offset) - SecondIntegral(offset - into.Width)
            - SecondIntegral(gap) + SecondIntegral(gap - into.Width);
        return overlap / from.Width;

        double SecondIntegral(double hertz) => hertz * Math.Atan(hertz / width) / Math.PI;
    }

    // The energy found in a band over the energy made in it. The neighbours' levels are taken from the trend of the roughness,
    // since using their own would amplify their scatter.
    private static double BandGain(Measurement measurement, double speed, double[] rates, double[] roughness, int band)
    {
        int[] known = [.. Enumerable.Range(band - Neighbours, (2 * Neighbours) + 1).Where(IsKnown)];
        double slope = known.Length > Neighbours ? Slope(known, roughness) : 0, gain = 0;
        ThirdOctave into = measurement.Bands[band];
        for (int step = -Neighbours; step <= Neighbours; step++)
        {
            // Formula (9) backwards; 40 lg f rises by 4 dB a band.
            int like = IsKnown(band + step) ? band + step : band;
            double louder = (step * (slope + 4)) + Offset(like) - Offset(band);
            gain += Decibels.ToEnergy(louder) * Spill(new ThirdOctave(into.Number + step), into, rates[like], speed);
        }

        return gain;

        bool IsKnown(int at) => at >= 0 && at < roughness.Length && double.IsFinite(roughness[at]);
        double Offset(int at) => measurement.A1[at] + measurement.A2[at] - Decibels.FromEnergy(rates[at]);
    }

    // The median of the slopes between all pairs, in dB a band: one odd band does not tilt it.
    private static double Slope(int[] bands, double[] levels)
    {
        var slopes = new List<double>();
        foreach (int low in bands)
        {
            slopes.AddRange(bands.Where(high => high > low).Select(high => (levels[high] - levels[low]) / (high - low)));
        }

        return Averaged.Median([.. slopes]);
    }
}
