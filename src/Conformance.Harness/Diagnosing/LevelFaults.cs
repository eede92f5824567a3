using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Faults that show in the levels alone: an offset, a weighting, a slipped band, another edition.</summary>
internal static class LevelFaults
{
    private const double NearEnough = 0.35;
    private const int MaxEditions = 8;

    private static readonly Dictionary<double, double> AWeights = Bands.Nord2000.ToDictionary(hertz => hertz, Decibels.AWeight);

    public static IEnumerable<Hypothesis> For(IReadOnlyList<Sample> samples) =>
    [
        .. samples.SelectMany(sample => sample.Record.Case.OtherEditions.Keys).Distinct().Take(MaxEditions).Select(Edition),
        Offset(samples),
        new("a-weighted", "The spectra are A-weighted. Give unweighted band levels.", AWeight),
        new(
            "a-weighting-missing",
            "The spectra lack an A-weighting that the reference has.",
            (sample, band) => -AWeight(sample, band)),
        Slipped(+1, "up"),
        Slipped(-1, "down"),
    ];

    private static Hypothesis Edition(string edition) => new(
        "wrong-edition",
        $"The answers follow the edition '{edition}' of CNOSSOS. Run that edition's suite, or switch the product to this one.",
        (sample, band) => sample.Record.Case.OtherEditions.GetValueOrDefault(edition)?.GetValueOrDefault(sample.Check.Quantity)
            ?.Values.ElementAtOrDefault(band.Index) - band.Expected)
    { MinReach = 0.5 };

    private static Hypothesis Offset(IReadOnlyList<Sample> samples)
    {
        double offset = Statistics.Median(samples.SelectMany(sample => sample.Bands).Select(band => band.Deviation!.Value));
        string size = $"{Words.Level(Math.Abs(offset))} dB too {(offset > 0 ? "high" : "low")}";
        return new("constant-offset", $"The levels are {size}: a constant offset. {Suspects(offset, samples)}", (_, _) => offset)
        {
            SparesNone = true,
        };
    }

    private static string Suspects(double offset, IReadOnlyList<Sample> samples)
    {
        bool IsAbout(double decibels) => Math.Abs(Math.Abs(offset) - decibels) < NearEnough;
        bool AllAre(string method) => samples.All(sample => sample.Record.Case.Method == method);

        string factor = Words.Number(Math.Round(Decibels.ToEnergy(Math.Clamp(offset, -60, 60)), offset < -10 ? 6 : 2));
        string traffic = $"a traffic count or period that is {factor} times the case's";
        if (AllAre("nord2000/city") && IsAbout(6.02))
        {
            return offset > 0
                ? "That is what the receiver's own façade adds. Leave its reflection out, or give --facade-correction 6."
                : "That is the correction for the receiver's own façade, taken from levels that were without its reflection.";
        }

        if (AllAre("cnossos/propagation") || AllAre("passby/analysis"))
        {
            return $"Look for a factor of {factor} in energy{(IsAbout(3.01) ? ", as between a half and a whole space" : "")}.";
        }

        // The level of one vehicle does not depend on how many there are.
        double[] single = [.. samples.SelectMany(sample => sample.Record.Checks)
            .Where(check => check.Quantity is "LAE" or "LE")
            .Select(check => check.Worst?.Deviation)
            .OfType<double>()];
        return single.Length > 0 && Math.Abs(Statistics.Median(single)) < Math.Abs(offset) / 3
                ? $"The exposure levels of one vehicle are right, so look for {traffic}."
            : IsAbout(3.01)
                ? $"3 dB is a factor of two: half space for full space, a lane or source height dropped or doubled, or {traffic}."
            : IsAbout(6.02)
                ? $"6 dB is what a façade behind the receiver adds, or hard ground counted twice; or it is {traffic}."
            : $"Look for {traffic}, or a wrong sound power, reference length or time.";
    }

    private static double? AWeight(Sample sample, BandCheck band) =>
        AWeights.TryGetValue(sample.Hertz(band), out double weight) ? weight : null;

    private static Hypothesis Slipped(int bands, string direction) => new(
        "band-shift",
        $"The spectra are moved one band {direction}. Check the first band of the export, and the order of its columns.",
        (sample, band) => sample.Check.Axis is null
            ? null
            : sample.Check.Expected!.Values.ElementAtOrDefault(band.Index - bands) - band.Expected);
}
