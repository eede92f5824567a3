using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy.Decay;

/// <summary>Formulae (5), (7) and (8) of CEN/TR 16891 to the letter, for comparison with other software.</summary>
internal static class PrintedIteration
{
    // The report expects about five steps; low decay rates take dozens.
    private const int MaxSteps = 500;

    /// <summary>The decay rate in dB/m; NaN if it does not converge.</summary>
    public static double Rate(History history, double[] wheels) =>
        Rate(new Windows(wheels, Windows.ShortestDistance(wheels), history.Extent).Ratio(history), wheels);

    public static double Rate(double ratio, double[] wheels)
    {
        double window = Windows.ShortestDistance(wheels), weight = 2 * wheels.Length, exponent = 0;
        for (int step = 0; step < MaxSteps; step++)
        {
            double next = -Math.Log(1 - (ratio * wheels.Length / weight)) / window; // (7)
            if (next * WheelModel.DecibelsPerNeper is not (> EnergyIteration.MinRate and < double.PositiveInfinity))
            {
                break;
            }

            if (Math.Abs(next - exponent) < 1e-4 * next)
            {
                return next * WheelModel.DecibelsPerNeper;
            }

            (exponent, weight) = (next, Weight(next, wheels));
        }

        return double.NaN;
    }

    // Formula (8), with each wheel's sum over those before it carried forward.
    private static double Weight(double exponent, double[] wheels)
    {
        double weight = wheels.Length, before = 0;
        for (int at = 1; at < wheels.Length; at++)
        {
            before = (before + 1) * Math.Exp(-2 * exponent * (wheels[at] - wheels[at - 1]));
            weight += 2 * before;
        }

        return weight;
    }
}
