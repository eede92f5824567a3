using Conformance.Model;

namespace Conformance.Engine.PassBy;

/// <summary>A spectrum of each pass-by and their average by CEN/TR 16891 §11.1. NaN stands for no value.</summary>
/// <param name="Each">By pass-by, then by band.</param>
/// <param name="Rejected">By pass-by, then by band: more than 5 dB from the median, and so not in the mean.</param>
/// <param name="Count">By band: how many pass-bys are in the mean.</param>
/// <param name="Deviation">By band: the standard deviation of their levels, dB.</param>
internal sealed record Averaged(double[][] Each, bool[][] Rejected, double[] Mean, int[] Count, double[] Deviation)
{
    public const double RejectionDecibels = 5;

    /// <summary>The fewest pass-bys of a valid result, and the fewest among which one can be told to be the outlier.</summary>
    public const int MinPassBys = 3;

    public bool HasValues => Array.Exists(Count, count => count > 0);

    /// <summary>The arithmetic mean of levels, over the pass-bys that are <paramref name="used"/>.</summary>
    public static Averaged OfLevels(double[][] each, bool[] used)
    {
        int bands = each[0].Length;
        var result = new Averaged(
            each, Array.ConvertAll(each, _ => new bool[bands]), new double[bands], new int[bands], new double[bands]);
        for (int band = 0; band < bands; band++)
        {
            int[] present = [.. Enumerable.Range(0, each.Length).Where(pass => used[pass] && double.IsFinite(each[pass][band]))];
            double[] levels = Array.ConvertAll(present, pass => each[pass][band]);
            double median = Median(levels);
            if (levels.Length >= MinPassBys && Array.FindAll(levels, Agrees) is { Length: > 0 } agreeing)
            {
                levels = agreeing;
                Array.ForEach(present, pass => result.Rejected[pass][band] = !Agrees(each[pass][band]));
            }

            double mean = levels.Sum() / levels.Length;
            (result.Mean[band], result.Count[band]) = (mean, levels.Length);
            result.Deviation[band] = levels.Length > 1
                ? Math.Sqrt(levels.Sum(level => Math.Pow(level - mean, 2)) / (levels.Length - 1))
                : double.NaN;

            bool Agrees(double level) => Math.Abs(level - median) <= RejectionDecibels;
        }

        return result;
    }

    /// <summary>Decay rates in dB/m are averaged and compared as their levels, 10 lg D.</summary>
    public static Averaged OfRates(double[][] each, bool[] used)
    {
        Averaged levels = OfLevels(Array.ConvertAll(each, rates => Array.ConvertAll(rates, Decibels.FromEnergy)), used);
        return levels with { Each = each, Mean = Array.ConvertAll(levels.Mean, Decibels.ToEnergy) };
    }

    public static double Median(double[] values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? double.NaN : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }
}
