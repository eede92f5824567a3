using Conformance.Engine.PassBy.Decay;
using Conformance.Engine.PassBy.Filters;
using Conformance.Model;

namespace Conformance.Engine.PassBy;

/// <summary>Combined roughness, CEN/TR 16891 §12 and §13, in dB re 1 µm.</summary>
internal static class Roughness
{
    // Nominal and exact band centres differ by up to this factor.
    private const double NominalTolerance = 1.02;

    /// <summary>Formula (9). The acceleration level is re 1 µm/s², and the axle density per metre.</summary>
    public static double FromAcceleration(
        double level, double decayRate, double axleDensity, double a1, double a2, double hertz) =>
        level + Decibels.FromEnergy(decayRate / (WheelModel.DecibelsPerNeper * axleDensity))
            - a1 - a2 - (40 * Math.Log10(2 * Math.PI * hertz));

    /// <summary>The standard wavelengths, in cm and shortest first, that any speed between two covers with these bands.</summary>
    public static ThirdOctave[] Wavelengths(ThirdOctave[] bands, double slowest, double fastest) => ThirdOctave.Range(
        new((int)Math.Ceiling(10 * Math.Log10(100 * slowest / bands[^1].Centre / NominalTolerance))),
        new((int)Math.Floor(10 * Math.Log10(100 * fastest / bands[0].Centre * NominalTolerance))));

    /// <summary>
    /// Formula (12): the two bands around a wavelength share their energy. NaN beyond the bands that have a level.
    /// </summary>
    public static double AtWavelength(double[] levels, ThirdOctave[] bands, double speed, ThirdOctave wavelength)
    {
        double hertz = 100 * speed / wavelength.Centre;
        int below = (int)Math.Floor(10 * Math.Log10(hertz)) - bands[0].Number;
        if (below >= 0 && below + 1 < bands.Length && double.IsFinite(levels[below] + levels[below + 1]))
        {
            double longer = 1 / bands[below].Centre, shorter = 1 / bands[below + 1].Centre;
            double share = Math.Clamp(((1 / hertz) - shorter) / (longer - shorter), 0, 1); // Rounding, on a band's centre.
            return Decibels.FromEnergy(
                (share * Decibels.ToEnergy(levels[below])) + ((1 - share) * Decibels.ToEnergy(levels[below + 1])));
        }

        int same = Array.FindIndex(bands, band => Math.Abs(Math.Log(hertz / band.Centre)) <= Math.Log(NominalTolerance));
        return same >= 0 ? levels[same] : double.NaN;
    }
}
