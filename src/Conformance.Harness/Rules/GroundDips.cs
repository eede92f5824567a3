namespace Conformance.Harness.Rules;

/// <summary>Our reading of the dip that RL 18-18 §6 lets move by one third octave; docs/rules.md gives it in words.</summary>
internal static class GroundDips
{
    private const double MinDepth = 3;
    private const double FallThatEndsARim = 1;
    private const int StepsInABand = 10;

    /// <summary>The zones, from rim to rim, of a propagation effect's dips.</summary>
    public static IReadOnlyList<(int First, int Last)> Find(IReadOnlyList<double> effect)
    {
        var zones = new List<(int First, int Last)>();
        for (int band = 1; band < effect.Count - 1; band++)
        {
            // A band that is no local minimum is its own rim on one side, and so has no depth.
            (int first, int last) = (Rim(effect, band, -1), Rim(effect, band, +1));
            double depth = Math.Min(effect[first], effect[last]) - effect[band];
            if (depth >= MinDepth - Tolerance.Slack && !zones.Contains((first, last)))
            {
                zones.Add((first, last));
            }
        }

        return zones;
    }

    /// <summary>For each dip with a band past the limit, the best shift, if it brings the whole zone within the limit.</summary>
    public static IReadOnlyList<DipShift> Accept(IReadOnlyList<double> effect, IReadOnlyList<BandCheck> bands, double limit)
    {
        var accepted = new List<DipShift>();
        foreach ((int first, int last) in Find(effect))
        {
            BandCheck[] zone = [.. bands.Where(band => band.Index >= first && band.Index <= last)];
            if (zone.Any(band => band.Answered is null) || zone.All(band => Tolerance.IsWithin(band.Deviation!.Value, limit)))
            {
                continue;
            }

            double Residual(double shift) =>
                zone.Max(band => Math.Abs(band.Deviation!.Value - (At(effect, band.Index - shift) - effect[band.Index])));

            double best = Enumerable.Range(-StepsInABand, (2 * StepsInABand) + 1).Select(step => (double)step / StepsInABand)
                .MinBy(Residual);
            if (Tolerance.IsWithin(Residual(best), limit))
            {
                accepted.Add(new DipShift(first, last, best));
            }
        }

        return accepted;
    }

    /// <summary>The curve between its bands: straight, with the end values repeated.</summary>
    public static double At(IReadOnlyList<double> curve, double position)
    {
        position = Math.Clamp(position, 0, curve.Count - 1);
        int below = (int)position;
        return double.Lerp(curve[below], curve[Math.Min(below + 1, curve.Count - 1)], position - below);
    }

    private static int Rim(IReadOnlyList<double> effect, int minimum, int direction)
    {
        int rim = minimum;
        for (int band = minimum + direction; band >= 0 && band < effect.Count; band += direction)
        {
            if (effect[band] < effect[minimum] || effect[rim] - effect[band] >= FallThatEndsARim - Tolerance.Slack)
            {
                break;
            }

            rim = effect[band] > effect[rim] ? band : rim;
        }

        return rim;
    }
}
