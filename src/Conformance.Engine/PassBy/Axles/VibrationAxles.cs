using System.Numerics;
using Conformance.Engine.PassBy.Decay;
using Conformance.Engine.PassBy.Filters;
using Conformance.Engine.PassBy.Signals;

namespace Conformance.Engine.PassBy.Axles;

/// <summary>Finds the wheels in the rail's vibration alone.</summary>
/// <remarks>
/// Peaks of the level give a first guess at the wheels, and that guess gives decay rates. The decay is then undone by
/// deconvolution. Multiplicative updates find the distribution of sources along the train that best explains all the bands. Its
/// peaks are the wheels.
/// </remarks>
internal sealed class VibrationAxles
{
    // The shortest bogies in use have a wheelbase of about 1.6 m.
    private const double MinWheelSpacing = 1.3;
    private const int Rounds = 3;
    private const int Updates = 40;

    // What lies 15 dB below a band's mean is left to the background.
    private const double Background = 0.03;

    // An exponent above 1 on each update converges sooner. From 2 on it oscillates.
    private const double StepExponent = 1.8;

    // The share of a typical wheel's energy that still counts as a wheel.
    private const double MinWheelShare = 0.3;

    // A source of exactly 0 could never grow again.
    private const double MinSource = 1e-30;

    private readonly ThirdOctave[] bands;
    private readonly History[] histories;
    private readonly double speed;
    private readonly CancellationToken cancellation;

    public VibrationAxles(Signal acceleration, double speed, double trainLength, CancellationToken cancellation)
    {
        (this.speed, this.cancellation) = (speed, cancellation);
        bands = Array.FindAll(
            ThirdOctave.Range(ThirdOctave.Nearest(80), ThirdOctave.Nearest(5000)), band =>
                band.UpperEdge < acceleration.Rate / 2);
        History loudness = Broadband.Of(acceleration, speed);
        double front = ArgMax(loudness, start => loudness.Energy(new Stretch(start, start + trainLength)));
        var bank = new FilterBank(acceleration, speed, new Stretch(front, front + trainLength).Widened(30 + (trainLength / 2)));
        histories = Array.ConvertAll(bands, band => bank.Filter(band, BandFilter.Quick));
    }

    /// <summary>The wheels of a known train, placed where they cover the most vibration.</summary>
    public double[] Align(double[] positions)
    {
        History level = Combined();
        History amplitude = level.With(Array.ConvertAll(level.Power, Math.Sqrt));
        double front = ArgMax(amplitude, start =>
        {
            double sum = 0;
            foreach (double position in positions)
            {
                sum += amplitude.Energy(Stretch.Around(start + position - positions[0], 0.4));
            }

            return sum;
        });
        return Array.ConvertAll(positions, position => front + position - positions[0]);
    }

    public double[] Find(int? count)
    {
        History sources = Combined();
        double[] wheels = Peaks(sources, count);
        for (int round = 0; round < Rounds && wheels.Length >= 2; round++)
        {
            sources = Deconvolve(sources, Rates(wheels));
            wheels = Peaks(sources, count);
        }

        return wheels;
    }

    // The rates come from the slopes at the train's ends where they can. Those do not depend on the wheels between, so a wrong
    // guess cannot confirm itself.
    private double[] Rates(double[] wheels)
    {
        double[] rates = Array.ConvertAll(histories, history => SlopeMethods.OneAccelerometer(history, wheels, speed));
        if (Array.TrueForAll(rates, double.IsFinite))
        {
            return rates;
        }

        EnergyIteration[] iterated = EnergyIteration.Run(histories, bands, wheels, speed, cancellation);
        return [.. rates.Select((rate, band) => double.IsFinite(rate) ? rate : iterated[band].Rate)];
    }

    private static double ArgMax(History grid, Func<double, double> score) =>
        Enumerable.Range(0, grid.Power.Length).Select(grid.CentreOf).MaxBy(score);

    private static double Sum(double[] values)
    {
        Vector<double> sums = default;
        int at = 0;
        for (; at + Vector<double>.Count <= values.Length; at += Vector<double>.Count)
        {
            sums += new Vector<double>(values, at);
        }

        return Vector.Sum(sums) + values[at..].Sum();
    }

    private static void Add(double[] sums, double[] terms)
    {
        int at = 0;
        for (; at + Vector<double>.Count <= sums.Length; at += Vector<double>.Count)
        {
            (new Vector<double>(sums, at) + new Vector<double>(terms, at)).CopyTo(sums, at);
        }

        for (; at < sums.Length; at++)
        {
            sums[at] += terms[at];
        }
    }

    // Takes the strongest places first. Each peak lies at the centre of its energy, and clear of those already taken.
    private static double[] Peaks(History sources, int? count)
    {
        const double Half = MinWheelSpacing / 2;
        History moment = sources.With([.. sources.Power.Select((power, cell) => power * sources.CentreOf(cell))]);
        var peaks = new List<(double Position, double Energy)>();
        var taken = new bool[sources.Power.Length];
        foreach (int cell in Enumerable.Range(0, taken.Length).OrderByDescending(at => Around(at, Half) + Around(at, Half / 2)))
        {
            if (taken[cell])
            {
                continue;
            }

            double energy = Around(cell, Half);
            if (!(energy > 0) || peaks.Count == count
                || (count is null && peaks.Count >= 4 && energy < MinWheelShare * peaks[peaks.Count / 2].Energy))
            {
                break;
            }

            peaks.Add((moment.Energy(Window(cell, Half)) / energy, energy));
            int reach = (int)Math.Round(MinWheelSpacing / History.Cell), from = Math.Max(0, cell - reach);
            taken.AsSpan(from, Math.Min(taken.Length, cell + reach + 1) - from).Fill(true);
        }

        // The first four peaks were taken without a test, so that one loud wheel could not set the threshold. Weak ones go now.
        double mean = peaks.Sum(peak => peak.Energy) / peaks.Count;
        peaks.RemoveAll(peak => count is null && peak.Energy < mean / 20);
        return [.. peaks.Select(peak => peak.Position).Order()];

        Stretch Window(int cell, double half) => Stretch.Around(sources.CentreOf(cell), half);
        double Around(int cell, double half) => sources.Energy(Window(cell, half));
    }

    // Each band is divided by its mean. Otherwise the low bands, where the wheels stand out most, would be drowned.
    private History Combined()
    {
        var power = new double[histories[0].Power.Length];
        foreach (History history in histories)
        {
            double mean = history.Mean(history.Extent) + double.Epsilon;
            for (int cell = 0; cell < power.Length; cell++)
            {
                power[cell] += history.Power[cell] / mean;
            }
        }

        return histories[0].With(power);
    }

    private History Deconvolve(History start, double[] rates)
    {
        int cells = start.Power.Length;
        double[] sources = [.. start.Power], predicted = new double[cells], spread = new double[cells];
        double[] measuredTerm = new double[cells], modelTerm = new double[cells];
        double[] numerator = new double[cells], denominator = new double[cells];
        for (int update = 0; update < Updates; update++)
        {
            cancellation.ThrowIfCancellationRequested();
            Array.Clear(numerator);
            Array.Clear(denominator);
            for (int band = 0; band < bands.Length; band++)
            {
                double[] measured = histories[band].Power;
                WheelModel.Spread(sources, rates[band], predicted);
                double sum = Sum(predicted), mean = histories[band].Mean(start.Extent) + double.Epsilon;

                // Bands that decay quickly say most about where a wheel is.
                double weight = Math.Sqrt(bands[band].Width) * rates[band] * rates[band];

                // Prediction and measurement are each in units of their mean.
                for (int cell = 0; cell < cells; cell++)
                {
                    double inverse = 1 / ((predicted[cell] * (cells / sum)) + Background);
                    modelTerm[cell] = weight * inverse;
                    measuredTerm[cell] = modelTerm[cell] * inverse * ((measured[cell] / mean) + Background);
                }

                WheelModel.Spread(measuredTerm, rates[band], spread);
                Add(numerator, spread);
                WheelModel.Spread(modelTerm, rates[band], spread);
                Add(denominator, spread);
            }

            for (int cell = 0; cell < cells; cell++)
            {
                sources[cell] = (sources[cell] * Math.Pow(numerator[cell] / denominator[cell], StepExponent)) + MinSource;
            }
        }

        return start.With(sources);
    }
}
