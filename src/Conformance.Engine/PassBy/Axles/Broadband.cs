using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model;

namespace Conformance.Engine.PassBy.Axles;

/// <summary>The unfiltered level history, and what it shows of single wheels.</summary>
internal static class Broadband
{
    /// <summary>CEN/TR 16891 B.9: a wheel whose peak is this far above the others' may spoil the results.</summary>
    public const double FlatDecibels = 3;

    // Long enough that chance alone does not give 3 dB, and short enough to show an impact.
    private const double PeakSeconds = 0.02;

    // Half a wheel's circumference: a flat strikes once within this distance of the sensor.
    private const double StrikeMetres = 1.5;

    public static History Of(Signal signal, double speed)
    {
        double perCell = History.Cell * signal.Rate / speed, offset = 0;
        foreach (float sample in signal.Samples)
        {
            offset += sample;
        }

        offset /= signal.Samples.Length;
        var power = new double[(int)(signal.Samples.Length / perCell) + 1];
        for (int at = 0; at < signal.Samples.Length; at++)
        {
            power[(int)(at / perCell)] += (signal.Samples[at] - offset) * (signal.Samples[at] - offset) / perCell;
        }

        return new History(0, power);
    }

    /// <summary>Each wheel's peak level above that of the median wheel, dB.</summary>
    public static double[] PeakExcess(Signal acceleration, double speed, double[] wheels)
    {
        History history = Of(acceleration, speed);
        var peaks = new double[wheels.Length];
        for (int at = 0; at < wheels.Length; at++)
        {
            double from = Math.Max(wheels[at] - StrikeMetres, at > 0 ? (wheels[at - 1] + wheels[at]) / 2 : 0);
            double to =
                Math.Min(wheels[at] + StrikeMetres, at + 1 < wheels.Length ? (wheels[at] + wheels[at + 1]) / 2 : double.MaxValue);
            double width = Math.Min(PeakSeconds * speed, to - from);
            for (double start = from; start + width <= to + 1e-9; start += History.Cell / 2)
            {
                peaks[at] = Math.Max(peaks[at], history.Mean(new(start, start + width)));
            }
        }

        double median = Averaged.Median(peaks);
        return Array.ConvertAll(peaks, peak => Decibels.FromEnergy(peak / median));
    }
}
