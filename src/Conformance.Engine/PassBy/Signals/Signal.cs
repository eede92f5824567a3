using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>One channel of a recording, at <paramref name="Rate"/> samples a second.</summary>
internal sealed record Signal(float[] Samples, double Rate)
{
    /// <summary>Samples of one channel: 20 minutes at 48 kHz.</summary>
    public const int MaxSamples = 60_000_000;

    public const int MaxFileBytes = 1024 * Limits.Mebibyte;
    public const double MinRate = 500;
    public const double MaxRate = 1_000_000;

    // Far above any vibration or sound, and far enough below the largest float for sums of samples.
    private const float MaxSample = 1e12f;

    // The test for clipping looks at the sample before this many of the extremes.
    private const int MaxApproaches = 1000;

    public double Seconds => Samples.Length / Rate;

    public static InputException TooLong(string path) =>
        new($"{path}: has more than the limit of {MaxSamples} samples a channel.");

    /// <summary>Returns this signal, or refuses one that cannot be analysed.</summary>
    public Signal Checked(string path)
    {
        if (Rate is not (>= MinRate and <= MaxRate))
        {
            throw new InputException(FormattableString.Invariant(
                $"{path}: its sample rate is {Rate:G6} Hz, but must be from {MinRate} to {MaxRate} Hz."));
        }

        for (int at = 0; at < Samples.Length; at++)
        {
            if (!(Math.Abs(Samples[at]) <= MaxSample))
            {
                throw new InputException(
                    FormattableString.Invariant($"{path}: sample {at + 1} is {Samples[at]}, which no sensor gives."));
            }
        }

        return Samples.Length > 0 ? this : throw new InputException($"{path}: has no samples.");
    }

    /// <summary>How many samples lie on a flat top or bottom, at whatever level the chain was overloaded.</summary>
    public int ClippedSamples()
    {
        float top = float.MinValue, bottom = float.MaxValue;
        foreach (float sample in Samples)
        {
            (top, bottom) = (sample > top ? sample : top, sample < bottom ? sample : bottom);
        }

        return SamplesAt(top) + SamplesAt(bottom);
    }

    public bool IsConstant() => Samples.AsSpan().IndexOfAnyExcept(Samples[0]) < 0;

    // How many samples are at an extreme, or 0 if that is not clipping. Noise reaches its extreme once, or twice by rounding. A
    // looped signal reaches it many times, but always from the same value.
    private int SamplesAt(float extreme)
    {
        int count = 0;
        var approaches = new HashSet<float>();
        for (int at = 1; at < Samples.Length; at++)
        {
            if (Samples[at] != extreme)
            {
                continue;
            }

            count++;
            if (count < MaxApproaches)
            {
                approaches.Add(Samples[at - 1]);
            }
        }

        return approaches.Count > 2 || (approaches.Contains(extreme) && count > 2) ? count : 0;
    }
}
