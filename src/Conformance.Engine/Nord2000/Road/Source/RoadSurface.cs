using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>What a road surface and its region do to rolling noise (SP 2006:12).</summary>
/// <remarks>The reference is dry, at least two years old, and halfway between DAC 0/11 and SMA 0/11.</remarks>
internal sealed class RoadSurface
{
    private readonly double[] light = new double[BandMath.Count];
    private readonly double[] heavy = new double[BandMath.Count];
    private readonly bool isWet;
    private readonly bool isNorthern;

    public RoadSurface(SurfaceInput surface)
    {
        (isWet, isNorthern) = (surface.IsWet, surface.IsNorthern);
        bool isDac = surface.Type == SurfaceType.Dac;
        TemperatureCoefficient = surface.TemperatureCoefficient ?? (isDac ? 0.10 : 0.06);
        if (surface.Corrections is { } whenNew)
        {
            double years = Math.Min(surface.Age ?? 0, 7);
            double remaining = 1 - (0.25 * years) + (0.016 * years * years); // The pores clog.
            BandMath.Add(light, remaining, whenNew.Light);
            BandMath.Add(heavy, remaining, whenNew.Heavy);
        }
        else
        {
            // DAC and SMA differ for light vehicles only. Both are quieter for their first two years.
            double years = Math.Min(surface.Age ?? 2, 2);
            double newness = (0.2 * years * years) - (1.2 * years) + 1.6;
            Array.Fill(light, (isDac ? -0.3 : 0.3) + (0.25 * (surface.ChipSize - 11)) - newness);
        }
    }

    /// <summary>K, in dB for each degree that the air is colder than 20 °C.</summary>
    public double TemperatureCoefficient { get; }

    /// <summary>The correction in dB at 20 °C, for a speed in km/h.</summary>
    public double Correction(int category, double speed, int band) => (category == 1 ? light : heavy)[band]
        + (isNorthern ? EmissionTable.NorthernRolling[band] : 0)
        + (isWet && category == 1 ? WetCorrection(Math.Log10(110 / Math.Clamp(speed, 30, 110)), Bands.Nord2000[band]) : 0);

    private static double WetCorrection(double slowness, double hertz) => hertz switch
    {
        <= 1000 => 0,
        1250 => 2.5 * slowness,
        1600 => 5 * slowness,
        _ => (10 * slowness) + (20 * Math.Log10(hertz / 2000)),
    };
}
