using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy.Decay;

/// <summary>The history that formula (1) predicts in one band: every wheel's exponential, as the band filter shows it.</summary>
internal sealed class WheelModel
{
    /// <summary>Formula (2): a decay rate in dB/m over its exponent β.</summary>
    public const double DecibelsPerNeper = 8.685889638065035;

    private readonly History predicted;
    private readonly double[] sources;
    private readonly double[] wheels;
    private readonly double wavelength;

    /// <summary>
    /// Equal wheels, on the cells of a measured history, in the band whose centre has this wavelength in metres.
    /// </summary>
    public WheelModel(History grid, double[] wheels, double wavelength)
    {
        (this.wheels, this.wavelength) = (wheels, wavelength);
        (sources, predicted) = (new double[grid.Power.Length], grid.With(new double[grid.Power.Length]));
        SetStrengths(Array.ConvertAll(wheels, _ => 1.0));
    }

    /// <summary>Gives each wheel its share of the energy.</summary>
    public void SetStrengths(double[] strengths)
    {
        Array.Clear(sources);
        double reach = FilterSpread.MaxPeriods * wavelength / History.Cell;
        for (int wheel = 0; wheel < wheels.Length; wheel++)
        {
            double index = (wheels[wheel] - predicted.Extent.From) / History.Cell;
            int cell = (int)Math.Max(0, index - reach);
            for (double before = Share(cell); cell <= index + reach && cell < sources.Length; cell++)
            {
                double after = Share(cell + 1);
                sources[cell] += strengths[wheel] * (after - before) / History.Cell;
                before = after;
            }

            double Share(int edge) => FilterSpread.ShareBefore((edge - index) * History.Cell / wavelength);
        }
    }

    /// <summary>
    /// Spreads the energy of each cell to both sides, decaying at a rate in dB/m. The sum is kept, apart from what passes the
    /// ends.
    /// </summary>
    public static void Spread(double[] sources, double rate, double[] spread)
    {
        // Keeps the far tails from becoming subnormal numbers, which are slow.
        const double Floor = 1e-200;
        double step = Math.Exp(-2 * rate / DecibelsPerNeper * History.Cell);
        double stays = 1 - Math.Sqrt(step), moves = Math.Sqrt(step) * (1 - step) / 2, carried = 0;
        for (int cell = 0; cell < sources.Length; cell++)
        {
            spread[cell] = (stays * sources[cell]) + (moves * carried);
            carried = (carried * step) + (sources[cell] + Floor);
        }

        carried = 0;
        for (int cell = sources.Length - 1; cell >= 0; cell--)
        {
            spread[cell] += moves * carried;
            carried = (carried * step) + (sources[cell] + Floor);
        }
    }

    /// <summary>The share of the wheels' energy that falls within a stretch.</summary>
    public static double ShareWithin(Stretch stretch, double[] wheels, double rate)
    {
        double exponent = -2 * rate / DecibelsPerNeper, share = 0;
        foreach (double wheel in wheels)
        {
            double before = Math.Max(0, wheel - stretch.From), after = Math.Max(0, stretch.To - wheel);
            share += 1 - ((Math.Exp(exponent * before) + Math.Exp(exponent * after)) / 2);
        }

        return share / wheels.Length;
    }

    /// <summary>
    /// The history at a rate in dB/m. Each call overwrites the previous result, since the iteration asks for hundreds.
    /// </summary>
    public History At(double rate)
    {
        Spread(sources, rate, predicted.Power);
        predicted.Integrate();
        return predicted;
    }
}
