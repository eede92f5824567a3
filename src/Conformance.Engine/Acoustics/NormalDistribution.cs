namespace Conformance.Engine.Acoustics;

/// <summary>The normal distribution with mean 0 and standard deviation 1.</summary>
internal static class NormalDistribution
{
    private const double MaxDeviations = 40;
    private const int Bisections = 64;
    private const int Terms = 200;
    private const double SeriesEnd = 2;

    /// <summary>The value that a share of the distribution exceeds, within 1e-14. The share is above 0 and below 1.</summary>
    public static double ValueExceededBy(double share)
    {
        if (share > 0.5)
        {
            return -ValueExceededBy(1 - share);
        }

        (double low, double high) = (0, MaxDeviations);
        for (int step = 0; step < Bisections; step++)
        {
            double middle = (low + high) / 2;
            (low, high) = ShareAbove(middle) > share ? (middle, high) : (low, middle);
        }

        return low;
    }

    // Near the mean, ½ - density × (x + x³/3 + x⁵/15 + …). In the tail, density / (x + 1/(x + 2/(x + …))).
    private static double ShareAbove(double x)
    {
        double density = Math.Exp(-x * x / 2) / Math.Sqrt(Math.Tau);
        double rest = x;
        for (int n = Terms; n > 0; n--)
        {
            rest = x + (x < SeriesEnd ? rest * x * x / ((2 * n) + 1) : n / rest);
        }

        return x < SeriesEnd ? 0.5 - (density * rest) : density / rest;
    }
}
