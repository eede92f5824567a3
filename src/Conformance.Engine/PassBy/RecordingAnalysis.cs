using Conformance.Engine.PassBy.Axles;
using Conformance.Engine.PassBy.Decay;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Results;
using Conformance.Engine.PassBy.Signals;
using Conformance.Model;

namespace Conformance.Engine.PassBy;

/// <summary>Takes one recording from its signals to decay rates and band levels, and says what is wrong with it.</summary>
internal sealed class RecordingAnalysis(
    Measurement measurement, Recording recording, Dictionary<Channel, Signal> signals, Warn warn, CancellationToken cancellation)
{
    // How much of the approach and the departure is analysed: 10 dB of decay at 0.1 dB/m.
    private const double MarginMetres = 100;

    // Limits the size of the histories. A slowly sampled recording of a fast train covers many metres in few samples.
    private const double MaxTravelMetres = 500_000;

    private readonly ThirdOctave[] bands = measurement.Bands;

    /// <summary>Null, with a warning, if the recording cannot be used.</summary>
    public SinglePassBy? Run()
    {
        bool clipped = CheckSignals();
        if (!signals.TryGetValue(Channel.Vertical, out Signal? vertical) || Covered(vertical).Length == 0)
        {
            return null;
        }

        double seconds = signals.Values.Min(signal => signal.Seconds), needed = recording.Train.Length / recording.Speed;
        if (vertical.Seconds * recording.Speed > MaxTravelMetres)
        {
            throw recording.Place.Error($"lasts for more than the limit of {MaxTravelMetres / 1000} km of the train's travel.");
        }

        if (seconds < needed)
        {
            warn(
                "too-short",
                $"Left out: the signal is too short. It lasts {seconds:0.00} s, and the train takes {needed:0.00} s to pass.");
            return null;
        }

        Passage passage = Passage.Find(recording, signals, measurement.TriggerOffset, warn, cancellation);
        if (passage.Wheels.Length < 2)
        {
            warn("axles", $"Left out: no train was found in the signal.");
            return null;
        }

        if (passage.Wheels[0] < 0 || passage.Wheels[^1] > seconds * recording.Speed)
        {
            warn(
                "too-short",
                $"Left out: the signal is too short. It lasts {seconds:0.00} s, and the axles pass",
                $"from {passage.Wheels[0] / recording.Speed:0.00} s to {passage.Wheels[^1] / recording.Speed:0.00} s.");
            return null;
        }

        bool flats = CheckWheels(vertical, passage);
        FilterBank bank = Bank(Channel.Vertical, passage)!;
        return new SinglePassBy(
            recording,
            vertical.Rate,
            passage,
            clipped || flats,
            DecayRates(Channel.Vertical, bank, Channel.SecondVertical, passage),
            DecayRates(Channel.Lateral, Bank(Channel.Lateral, passage), Channel.SecondLateral, passage),
            Levels(Channel.Vertical, bank, passage, reference: 1e-6),
            Levels(Channel.Pressure, Bank(Channel.Pressure, passage), passage, reference: 2e-5),
            Around(Broadband.Of(vertical, recording.Speed), passage.Buffers.Widened(25)));
    }

    private static History Around(History whole, Stretch stretch)
    {
        Stretch kept = stretch.Within(whole.Extent);
        int first = (int)(kept.From / History.Cell);
        return new History(
            first * History.Cell, whole.Power[first..Math.Min(whole.Power.Length, (int)(kept.To / History.Cell) + 1)]);
    }

    private ThirdOctave[] Covered(Signal signal) => Array.FindAll(bands, band => band.UpperEdge < signal.Rate / 2);

    private FilterBank? Bank(Channel channel, Passage passage) => signals.TryGetValue(channel, out Signal? signal)
        ? new FilterBank(signal, recording.Speed, passage.Buffers.Widened(MarginMetres))
        : null;

    private double[] ByBand(int known, Func<int, double> value)
    {
        var values = new double[bands.Length];
        for (int band = 0; band < values.Length; band++)
        {
            cancellation.ThrowIfCancellationRequested();
            values[band] = band < known && value(band) is var found && double.IsFinite(found) ? found : double.NaN;
        }

        return values;
    }

    private bool CheckSignals()
    {
        bool clipped = false;
        foreach (Channel channel in Channel.All)
        {
            if (channel == Channel.Trigger || !signals.TryGetValue(channel, out Signal? signal))
            {
                continue;
            }

            if (signal.IsConstant())
            {
                warn("silent", $"The {channel.Name} signal is silent, and was left out.");
                signals.Remove(channel);
            }
            else if (signal.ClippedSamples() is > 0 and var count)
            {
                warn("clipped", $"The {channel.Name} signal is clipped: {count} samples lie at its limit.");
                clipped = true;
            }
        }

        Signal? slowest = signals.Where(pair => pair.Key != Channel.Trigger).Select(pair => pair.Value).MinBy(each => each.Rate);
        if (slowest is not null
            && Warning.FormatBands(bands, band => band >= Covered(slowest).Length) is { } missing)
        {
            warn(
                "sample-rate",
                $"The signal is sampled too slowly for {missing} Hz:",
                $"its sample rate is {slowest.Rate:0} Hz, and must be over {2 * bands[^1].UpperEdge:0} Hz.");
        }

        return clipped;
    }

    private bool CheckWheels(Signal vertical, Passage passage)
    {
        double[] excess = Broadband.PeakExcess(vertical, recording.Speed, passage.Wheels);
        int[] axles = [.. Enumerable.Range(1, excess.Length).Where(axle => excess[axle - 1] > Broadband.FlatDecibels)];
        if (axles.Length > 0)
        {
            warn(
                "wheel-flat",
                $"Possible wheel flat at axle {string.Join(", ", axles)}:",
                $"the peak level is up to {excess.Max():0.0} dB above that of the other wheels.");
        }

        return axles.Length > 0;
    }

    private double[] Levels(Channel channel, FilterBank? bank, Passage passage, double reference) => ByBand(
        bank is null ? 0 : Covered(signals[channel]).Length,
        band => Decibels.FromEnergy(bank!.Filter(bands[band], BandFilter.Steep).Mean(passage.Buffers) / (reference * reference)));

    private ByMethod<double[]> DecayRates(Channel channel, FilterBank? bank, Channel second, Passage passage)
    {
        ThirdOctave[] covered = bank is null ? [] : Covered(signals[channel]);
        History[] histories = Array.ConvertAll(covered, band => bank!.Filter(band, BandFilter.Quick));
        double[] wheels = passage.Wheels;
        EnergyIteration[] iterated = EnergyIteration.Run(histories, covered, wheels, recording.Speed, cancellation);
        if (Warning.FormatBands(covered, band => !iterated[band].Converged) is { } missing)
        {
            warn("no-convergence", $"The energy iteration on the {channel.Name} signal does not converge at {missing} Hz.");
        }

        // Table 2 asks for the points 10 dB down before and after the train.
        double margin = covered.Length == 0
            ? 0
            : Math.Min(wheels[0] - histories[0].Extent.From, histories[0].Extent.To - wheels[^1]);
        if (margin < MarginMetres
            && Warning.FormatBands(covered, band => iterated[band].Converged && iterated[band].Rate * margin < 10) is { } cut)
        {
            warn(
                "too-short",
                $"The {channel.Name} signal is too short for {cut} Hz:",
                $"it does not fall by 10 dB in the {margin:0.0} m before or after the train.");
        }

        FilterBank? pair = bank is null ? null : Bank(second, passage);
        if (pair is not null && measurement.AccelerometerSpacing is null)
        {
            warn("spacing", $"The {second.Name} signal was not used: the measurement gives no accelerometer_spacing.");
        }

        return new(
            ByBand(covered.Length, band => iterated[band].Converged ? iterated[band].Rate : double.NaN),
            ByBand(covered.Length, band => PrintedIteration.Rate(histories[band], wheels)),
            ByBand(covered.Length, band => SlopeMethods.OneAccelerometer(histories[band], wheels, recording.Speed)),
            ByBand(pair is null ? 0 : Math.Min(covered.Length, Covered(signals[second]).Length), Paired));

        double Paired(int band) => measurement.AccelerometerSpacing is { } spacing
            ? SlopeMethods.TwoAccelerometers(histories[band], pair!.Filter(bands[band], BandFilter.Quick), wheels[0], spacing)
            : double.NaN;
    }
}
