using Conformance.Harness.Rules;
using Conformance.Model;

namespace Conformance.Harness.Diagnosing;

/// <summary>Faults that show in the levels alone: an offset, a weighting, a slipped band, another edition.</summary>
internal static class LevelFaults
{
    private const int MaxEditions = 8;

    private static readonly Dictionary<double, double> AWeights =
        Bands.ThirdOctaves.ToDictionary(hertz => hertz, Decibels.AWeight);

    public static IEnumerable<Hypothesis> For(IReadOnlyList<Sample> samples) =>
    [
        .. samples.SelectMany(sample => sample.Record.Case.OtherEditions.Keys).Distinct().Take(MaxEditions)
            .Select(edition => Edition(edition, samples)),
        ConstantOffset(samples),
        new("a-weighted", "The spectra are A-weighted. Give unweighted band levels.", AWeight),
        new(
            "a-weighting-missing",
            "The spectra lack an A-weighting that the reference has.",
            (sample, band) => -AWeight(sample, band)),
        Slipped(+1, "up"),
        Slipped(-1, "down"),
    ];

    private static Hypothesis Edition(string edition, IReadOnlyList<Sample> samples) => new(
        "wrong-edition",
        samples.First(sample => sample.Record.Case.OtherEditions.ContainsKey(edition)).Family?.DescribeWrongEdition(edition)
            ?? $"The answers follow the edition '{edition}' of the method. Switch the product to this suite's.",
        (sample, band) => sample.Record.Case.OtherEditions.GetValueOrDefault(edition)?.GetValueOrDefault(sample.Check.Quantity)
            ?.Values.ElementAtOrDefault(band.Index) - band.Expected)
    { MinReach = 0.5 };

    private static Hypothesis ConstantOffset(IReadOnlyList<Sample> samples)
    {
        var offset = new Offset(
            Statistics.Median(samples.SelectMany(sample => sample.Bands).Select(band => band.Deviation!.Value)), samples);
        string size = $"{Words.Level(Math.Abs(offset.Size))} dB too {(offset.Size > 0 ? "high" : "low")}";
        string suspects = samples.Select(sample => sample.Family).Distinct().Select(family => family?.Suspects(offset))
            .OfType<string>().FirstOrDefault(offset.TrafficSuspects);
        return new("constant-offset", $"The levels are {size}: a constant offset. {suspects}", (_, _) => offset.Size)
        {
            SparesNone = true,
        };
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
