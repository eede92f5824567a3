using Conformance.Engine.PassBy.Signals;

namespace Conformance.Engine.PassBy.Axles;

/// <summary>Finds the wheels in a trigger signal of either polarity and any height.</summary>
internal static class TriggerPulses
{
    // A contact that bounces gives several pulses for one wheel.
    private const double SameWheelMetres = 0.25;

    /// <summary>The middle of each pulse, in metres of travel.</summary>
    public static double[] Find(Signal trigger, double speed)
    {
        float[] samples = trigger.Samples;
        double mean = 0;
        float top = float.MinValue, bottom = float.MaxValue;
        foreach (float sample in samples)
        {
            (mean, top, bottom) = (mean + sample, sample > top ? sample : top, sample < bottom ? sample : bottom);
        }

        // The signal's resting level is on the same side of the middle as its mean.
        double middle = (top + bottom) / 2.0, sign = mean / samples.Length <= middle ? 1 : -1;
        double metresPerSample = speed / trigger.Rate;
        var wheels = new List<double>();
        int first = -1, last = -1;
        for (int at = 0; at <= samples.Length; at++)
        {
            if (first >= 0 && (at == samples.Length || (at - last) * metresPerSample > SameWheelMetres))
            {
                wheels.Add((first + last) / 2.0 * metresPerSample);
                first = -1;
            }

            if (at < samples.Length && sign * (samples[at] - middle) > 0)
            {
                (first, last) = (first < 0 ? at : first, at);
            }
        }

        return [.. wheels];
    }
}
