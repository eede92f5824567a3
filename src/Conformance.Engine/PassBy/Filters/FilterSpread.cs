namespace Conformance.Engine.PassBy.Filters;

/// <summary>
/// How <see cref="BandFilter.Quick"/> spreads the energy of an impulse over time, in periods of the centre frequency.
/// </summary>
internal static class FilterSpread
{
    /// <summary>The periods either side of the impulse that hold all of its energy but a millionth.</summary>
    public const double MaxPeriods = 32;

    private const int Length = 2048;
    private const int StepsPerPeriod = 16;
    private static readonly double[] Cumulative = Integrate();

    /// <summary>The share of the energy that has come out by this many periods after the impulse.</summary>
    public static double ShareBefore(double periods)
    {
        double index = Math.Clamp((periods * StepsPerPeriod) + (Length / 2) + 0.5, 0, Length);
        int step = Math.Min((int)index, Length - 1);
        return (Cumulative[step] + ((index - step) * (Cumulative[step + 1] - Cumulative[step]))) / Cumulative[Length];
    }

    private static double[] Integrate()
    {
        float[] real = new float[Length], imaginary = new float[Length];
        for (int bin = 0; bin < Length; bin++)
        {
            real[bin] = BandFilter.Quick.Gain((double)bin * StepsPerPeriod / Length);
        }

        new Fft(Length).Inverse(real, imaginary, Length);
        var cumulative = new double[Length + 1];
        for (int step = 0; step < Length; step++)
        {
            int at = (step + (Length / 2)) % Length;
            cumulative[step + 1] = cumulative[step] + (real[at] * real[at]) + (imaginary[at] * imaginary[at]);
        }

        return cumulative;
    }
}
