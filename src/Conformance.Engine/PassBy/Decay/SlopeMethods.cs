using Conformance.Engine.PassBy.Filters;
using Conformance.Model;

namespace Conformance.Engine.PassBy.Decay;

/// <summary>The two methods of CEN/TR 16891 annex C. Each gives dB/m, or NaN where the level does not fall.</summary>
internal static class SlopeMethods
{
    private const double StepSeconds = 1.0 / 16;
    private const double MinFall = 10;
    private const double MaxFall = 25;

    /// <summary>C.1, on the approach and the departure, where no other wheel flattens the slope.</summary>
    public static double OneAccelerometer(History history, double[] wheels, double speed)
    {
        double approach = Slope(history, wheels[0], -speed * StepSeconds);
        double departure = Slope(history, wheels[^1], speed * StepSeconds);
        return double.IsNaN(approach) ? departure : double.IsNaN(departure) ? approach : (approach + departure) / 2;
    }

    /// <summary>
    /// C.2: the level difference while the first wheel is within 2 m of the first sensor, over the sensors' distance.
    /// </summary>
    public static double TwoAccelerometers(History first, History second, double firstWheel, double spacing)
    {
        var approach = new Stretch(firstWheel - 2, firstWheel);
        return Positive(Decibels.FromEnergy(first.Energy(approach) / second.Energy(approach)) / spacing);
    }

    private static double Positive(double rate) => rate is > 0 and < double.PositiveInfinity ? rate : double.NaN;

    // Formula (C.1) by least squares, from the wheel outward until the level has fallen far or nears the quietest of the flank.
    private static double Slope(History history, double wheel, double step)
    {
        var levels = new List<double>();
        for (double near = wheel; near + step > history.Extent.From && near + step < history.Extent.To; near += step)
        {
            levels.Add(Decibels.FromEnergy(history.Mean(new(Math.Min(near, near + step), Math.Max(near, near + step)))));
        }

        if (levels.Count < 2 || !(levels[0] - levels.Min() >= MinFall))
        {
            return double.NaN;
        }

        double end = Math.Min(levels[0] - MinFall, Math.Max(levels[0] - MaxFall, levels.Min() + MinFall));
        int count = levels.FindIndex(level => level <= end) + 1;
        double moment = 0, spread = 0;
        for (int at = 0; at < count; at++)
        {
            double offset = at - ((count - 1) / 2.0);
            (moment, spread) = (moment + (offset * levels[at]), spread + (offset * offset));
        }

        return Positive(-moment / spread / Math.Abs(step));
    }
}
