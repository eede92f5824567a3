using Conformance.Harness.Rules;

namespace Conformance.Harness.Diagnosing;

/// <summary>A fault, and the deviation that it would cause in a band of a case: null where it says nothing.</summary>
internal sealed record Hypothesis(string Cause, string Summary, Func<Sample, BandCheck, double?> Predict)
{
    private const double MinShareExplained = 0.8;

    /// <summary>Fewer values than this can agree by chance.</summary>
    public int MinValues { get; init; } = 6;

    /// <summary>The share of the deviating cases that it must have something to say about.</summary>
    public double MinReach { get; init; } = 0.8;

    /// <summary>Whether the fault would spare no case. One with a fitted size could otherwise explain any few.</summary>
    public bool SparesNone { get; init; }

    /// <summary>How well it fits; null unless it explains most cases that deviate and most that it says should.</summary>
    public Fit? Test(IReadOnlyList<Sample> samples)
    {
        Trial[] tested = [.. samples.Select(Try).OfType<Trial>()];
        Trial[] explained = Array.FindAll(tested, trial => trial.IsExplained);
        int reached = tested.Count(trial => trial.Sample.IsOff);
        bool holds = explained.Sum(trial => trial.Values) >= MinValues
            && explained.Length >= MinShareExplained * tested.Length
            && explained.Count(trial => trial.Sample.IsOff) >= MinShareExplained * reached
            && reached >= MinReach * samples.Count(sample => sample.IsOff);
        return holds
            ? new Fit(
                this, explained.Length, tested.Length,
                Statistics.Rms(explained.Select(trial => trial.Before)), Statistics.Rms(explained.Select(trial => trial.After)))
            : null;
    }

    private Trial? Try(Sample sample)
    {
        (int values, double seen, double predicted, double left) = (0, 0, 0, 0);
        foreach (BandCheck band in sample.Bands)
        {
            if (Predict(sample, band) is { } prediction)
            {
                double deviation = band.Deviation!.Value;
                values++;
                seen += deviation * deviation;
                predicted += prediction * prediction;
                left += (deviation - prediction) * (deviation - prediction);
            }
        }

        return values > 0 && (SparesNone || sample.IsOff || Math.Sqrt(predicted / values) > sample.Limit)
            ? new(sample, values, Math.Sqrt(seen / values), Math.Sqrt(left / values))
            : null;
    }

    /// <summary>One case's root-mean-square deviation without and with the fault.</summary>
    private sealed record Trial(Sample Sample, int Values, double Before, double After)
    {
        // Noise leaves nearly all. More may be left where it is no more than an honest program's scatter.
        public bool IsExplained => Before > 0.2 * Sample.Limit && After < (After < 0.4 * Sample.Limit ? 0.7 : 0.4) * Before;
    }
}

/// <summary>A hypothesis that holds: in how many cases, and their root-mean-square deviation without and with it.</summary>
internal sealed record Fit(Hypothesis Hypothesis, int Explained, int Tested, double Before, double After)
{
    public string Evidence => $"It explains {Explained} of the {Words.Plural(Tested, "case")} it bears on, "
        + $"whose deviations fall from {Words.Level(Before)} to {Words.Level(After)} dB rms.";
}
