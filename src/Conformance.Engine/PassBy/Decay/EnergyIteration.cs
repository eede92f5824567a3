using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy.Decay;

/// <summary>
/// The energy iteration of CEN/TR 16891 §11.2: the decay rate at which the wheels' exponentials give the measured energy ratio.
/// The other wheels' share of a window is integrated exactly, where formula (8) takes it at the window's centre; see
/// <see cref="PrintedIteration"/> for that.
/// </summary>
internal sealed class EnergyIteration
{
    public const double MinRate = 0.03;
    public const double MaxRate = 40;

    private const int Rounds = 3;
    private const int Bisections = 12;

    // The noise in a third octave takes a new value about this often.
    private const double WavelengthsPerValue = 4.3;

    private readonly History measured;
    private readonly double[] wheels;
    private readonly double wavelength;
    private readonly WheelModel model;

    private EnergyIteration(History measured, double[] wheels, double wavelength)
    {
        (this.measured, this.wheels, this.wavelength) = (measured, wheels, wavelength);
        model = new WheelModel(measured, wheels, wavelength);
        Windows = new Windows(wheels, Windows.ShortestDistance(wheels), measured.Extent);
        Solve(background: 0);
    }

    /// <summary>In dB/m. Where the iteration has not converged, it is the end of the range that it ran to.</summary>
    public double Rate { get; private set; } = 3;

    public bool Converged { get; private set; }

    public Windows Windows { get; private set; }

    /// <summary>
    /// One result for each band. Every round refines the wheels' strengths, the background and the two lengths.
    /// </summary>
    public static EnergyIteration[] Run(
        History[] histories, ThirdOctave[] bands, double[] wheels, double speed, CancellationToken cancellation)
    {
        EnergyIteration[] results =
            [.. histories.Select((history, band) => new EnergyIteration(history, wheels, speed / bands[band].Centre))];
        double[][] strengths = Array.ConvertAll(histories, _ => Array.ConvertAll(wheels, _ => 1.0));
        for (int round = 1; round < Rounds; round++)
        {
            double[][] excess = Array.ConvertAll(results, result => result.ExcessByWheel());
            for (int band = 0; band < bands.Length; band++)
            {
                cancellation.ThrowIfCancellationRequested();
                UpdateStrengths(strengths[band], excess, bands, band);
                results[band].Refine(strengths[band]);
            }
        }

        return results;
    }

    // One band has too few cycles under a wheel to tell its strength. So the strength is averaged over an octave on each side.
    private static void UpdateStrengths(double[] strengths, double[][] excess, ThirdOctave[] bands, int band)
    {
        for (int wheel = 0; wheel < strengths.Length; wheel++)
        {
            double sum = 0, weights = 0;
            for (int near = Math.Max(0, band - 3); near < Math.Min(bands.Length, band + 4); near++)
            {
                double weight = bands[near].Width;
                sum += weight * (double.IsFinite(excess[near][wheel]) ? excess[near][wheel] : 1);
                weights += weight;
            }

            strengths[wheel] *= sum / weights;
        }
    }

    private double[] ExcessByWheel()
    {
        History predicted = model.At(Rate);
        double scale = measured.Energy(Windows.Near) / predicted.Energy(Windows.Near);
        double half = Windows.ShortestDistance(wheels) / 2;
        return Array.ConvertAll(wheels, wheel =>
        {
            Stretch window = Stretch.Around(wheel, half);
            return measured.Energy(window) / (scale * predicted.Energy(window));
        });
    }

    private void Refine(double[] strengths)
    {
        model.SetStrengths(strengths);

        // L₂ ends where the outer wheels have died away by 40 dB: anything further out is not theirs.
        Stretch whole = new Stretch(wheels[0], wheels[^1]).Widened(Math.Max(8, 40 / Rate) + (8 * wavelength))
            .Within(measured.Extent);
        Windows = LowestVarianceWindows(whole);
        Solve(Background(whole));
    }

    // At low decay rates the level hardly dips between wheels, and the ratio over the shortest axle distance is mostly chance.
    // Wider windows are then more certain.
    private Windows LowestVarianceWindows(Stretch whole)
    {
        History predicted = measured.With([.. model.At(Rate).Power]), steeper = model.At(Rate * 1.1);
        History squared = predicted.With(Array.ConvertAll(predicted.Power, power => power * power));
        var best = new Windows(wheels, Windows.ShortestDistance(wheels), whole);
        double min = Variance(best);
        for (double width = 2 * best.Width; width < 50; width *= 2)
        {
            var wider = new Windows(wheels, width, whole);
            if (wider.Ratio(predicted) < 0.98 && Variance(wider) is var variance && variance < min)
            {
                (best, min) = (wider, variance);
            }
        }

        return best;

        // The variance of the rate's logarithm, apart from a factor that is the same for all widths.
        double Variance(Windows windows)
        {
            double near = predicted.Energy(windows.Near), far = predicted.Energy(whole) - near;
            double nearSquared = squared.Energy(windows.Near);
            double change = LogOdds(windows.Ratio(steeper)) - LogOdds(windows.Ratio(predicted));
            return ((nearSquared / (near * near)) + ((squared.Energy(whole) - nearSquared) / (far * far))) / (change * change);
        }
    }

    // The mean square at the quieter end of the recording, or 0 if neither end goes well beyond L₂. The last 2 m are left out,
    // since the signal is faded there.
    private double Background(Stretch whole)
    {
        double quietest = double.PositiveInfinity;
        foreach (Stretch end in (Stretch[])[new(measured.Extent.From + 2, whole.From), new(whole.To, measured.Extent.To - 2)])
        {
            quietest = end.Length > 3 ? Math.Min(quietest, measured.Mean(end)) : quietest;
        }

        return double.IsFinite(quietest) ? quietest : 0;
    }

    private static double LogOdds(double ratio) => Math.Log(ratio / (1 - ratio));

    // The predicted ratio rises with the rate, so halving the range converges wherever there is a solution.
    private void Solve(double background)
    {
        double ratio = Windows.Ratio(measured, background), low = MinRate, high = MaxRate;
        for (int step = 0; step < Bisections; step++)
        {
            Rate = Math.Sqrt(low * high);
            (low, high) = Windows.Ratio(model.At(Rate)) < ratio ? (Rate, high) : (low, Rate);
        }

        Rate = Math.Sqrt(low * high);
        Converged = low > MinRate && high < MaxRate && WheelsStandOut(background);
    }

    // Steady noise has an energy ratio too. So the train must be 6 dB above the background, and its ratio must be three standard
    // deviations above that of steady noise.
    private bool WheelsStandOut(double background)
    {
        double near = Windows.NearLength, far = Windows.Whole.Length - near;
        double chance = Math.Sqrt(WavelengthsPerValue * wavelength * ((1 / near) + (1 / far)));
        return measured.Mean(new(wheels[0], wheels[^1])) > 4 * background
            && LogOdds(Windows.Ratio(measured)) - Math.Log(near / far) > 3 * chance;
    }
}
