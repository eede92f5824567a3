namespace Conformance.Harness.Rules;

/// <summary>How finely a program prints its levels.</summary>
internal static class Rounding
{
    /// <summary>The largest of 1, 0.1, 0.01 and so on that all the levels are multiples of; 0 if they are not rounded.</summary>
    public static double Step(ReadOnlySpan<double> levels)
    {
        for (double scale = 1; scale <= 1e6; scale *= 10)
        {
            bool fits = true;
            foreach (double level in levels)
            {
                fits &= Math.Abs(level - (Math.Round(level * scale) / scale)) < Tolerance.Slack;
            }

            if (fits)
            {
                return 1 / scale;
            }
        }

        return 0;
    }
}
