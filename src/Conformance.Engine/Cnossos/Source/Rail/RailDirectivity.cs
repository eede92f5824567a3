using Conformance.Model;

namespace Conformance.Engine.Cnossos.Source.Rail;

/// <summary>How much louder or quieter one source is in one direction, in dB.</summary>
internal sealed class RailDirectivity
{
    private static readonly double[] FrequencyFactors =
        Array.ConvertAll(RailBands.Hertz, hertz => Math.Log10((hertz + 600) / 200));

    private readonly RailSource source;

    /// <param name="section">Its edition and readings count; 2021 changed the vertical directivity of source A.</param>
    /// <param name="source">The source height.</param>
    /// <param name="verticalAngle">Psi in degrees, positive above the source.</param>
    /// <param name="horizontalAngle">Phi in degrees; 90 is square to the track.</param>
    public RailDirectivity(RailSection section, RailSource source, double verticalAngle, double horizontalAngle)
    {
        this.source = source;
        double psi = verticalAngle * Math.PI / 180;
        double sinPhi = Math.Sin(horizontalAngle * Math.PI / 180);
        Horizontal = Decibels.FromEnergy(0.01 + (0.99 * sinPhi * sinPhi)); // (2.3.15)
        TractionHorizontal = section.Readings.OmitsTractionDipole ? 0 : Horizontal;
        if (source == RailSource.B)
        {
            Vertical = RailBands.Filled(psi < 0 ? Decibels.FromEnergy(Math.Cos(psi) * Math.Cos(psi)) : 0); // (2.3.17)
            return;
        }

        // (2.3.16): 40/3 (2/3 sin 2ψ - sin ψ) lg((f + 600)/200).
        // Before 2021 it is the absolute value; since then it is 0 for ψ ≤ 0.
        double lobe = 40.0 / 3 * ((2.0 / 3 * Math.Sin(2 * psi)) - Math.Sin(psi));
        double strength = section.Edition != Edition.Law2021 ? Math.Abs(lobe) : psi > 0 ? lobe : 0;
        Vertical = Array.ConvertAll(FrequencyFactors, factor => strength * factor);
    }

    public double Horizontal { get; }

    public double TractionHorizontal { get; }

    /// <summary>By third octave.</summary>
    public double[] Vertical { get; }

    /// <summary>Whether traction noise has the vertical directivity. At source B only aerodynamic noise has.</summary>
    public static bool IsTractionDirective(RailSource source) => source == RailSource.A;

    /// <summary>Rolling or aerodynamic noise in this direction; null for a term that is absent.</summary>
    public double[]? Apply(double[]? term) => term?.Plus(Horizontal, Vertical);

    public double[] ApplyToTraction(double[] traction) =>
        traction.Plus(TractionHorizontal, IsTractionDirective(source) ? Vertical : null);
}
