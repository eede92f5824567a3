namespace Conformance.Engine.PassBy.Filters;

/// <summary>
/// A third-octave filter within class 1 of IEC 61260-1 and with no phase shift: a causal filter would delay the low bands
/// past the wheel that made them. Its power gain is 2^(−|x|^order), where x = ±1 at the band's edges.
/// </summary>
internal sealed class BandFilter
{
    private const int StepsPerUnit = 4096;
    private readonly float[] gains;

    private BandFilter(int order)
    {
        // Beyond 100 dB of attenuation the gain is nil.
        MaxRatio = Math.Pow(10, Math.Pow(100 / (10 * Math.Log10(2)), 1.0 / order) / 20);
        gains = new float[(int)(MaxRatio * StepsPerUnit) + 2];
        for (int step = (int)(StepsPerUnit / MaxRatio); step < gains.Length; step++)
        {
            gains[step] = (float)Math.Pow(2, -Math.Pow(Math.Abs(20 * Math.Log10((double)step / StepsPerUnit)), order) / 2);
        }
    }

    /// <summary>For level histories: the soft shoulders give it a short impulse response.</summary>
    public static BandFilter Quick { get; } = new(3);

    /// <summary>For band levels: the steep flanks keep a louder neighbour out.</summary>
    public static BandFilter Steep { get; } = new(16);

    /// <summary>The highest frequency that passes, over the centre frequency. The lowest is its inverse.</summary>
    public double MaxRatio { get; }

    /// <summary>The amplitude gain at a frequency given over the centre frequency.</summary>
    public float Gain(double ratio)
    {
        int step = (int)((ratio * StepsPerUnit) + 0.5);
        return step < gains.Length ? gains[step] : 0;
    }
}
