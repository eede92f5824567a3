namespace Conformance.Engine.Nord2000.Road;

/// <summary>The horizontal and vertical directivity of the sub-sources in one direction (SP 2006:12 section 2.5).</summary>
/// <remarks>
/// One elevation, seen from the road surface, serves all heights and both the direct and the ground-reflected ray.
/// </remarks>
internal readonly struct Directivity
{
    // The factors of sin ψ, sin² ψ and 1 - cos ψ, by octave from 31.5 Hz.
    private static readonly double[] TyresSquare = ByOctave(0, 0, 0, -2, -3, -4, -4, 0, 0);
    private static readonly double[] LightSine = ByOctave(0, -2, -4, 0, 0, 0, 0, 0, 0);
    private static readonly double[] LightSquare = ByOctave(0, 0, 0, -5, -5, -6, -6, -5, 0);
    private static readonly double[] LightVersine = ByOctave(0, 0, 0, 0, 0, 0, 0, 0, -8);
    private static readonly double[] HeavySquare = ByOctave(0, 0, 0, -2, -3, -3, -2, 0, 0);
    private static readonly double[] HeavyVersine = ByOctave(0, 0, 0, 0, 0, 0, 0, -2, -2);

    // The horn between tyre and road acts from 800 to 6300 Hz.
    private static readonly double[] Horn = [.. Model.Bands.Nord2000.Select(hertz => hertz is >= 800 and <= 6300 ? 1.0 : 0)];

    private readonly double cosPhi;
    private readonly double sinPsi;
    private readonly double cosPsi;

    /// <param name="ahead">The cosine of the angle in plan between the direction of travel and the ray as it leaves.</param>
    /// <param name="run">The horizontal length of the path.</param>
    /// <param name="rise">The height of the receiver over the road surface at the source.</param>
    public Directivity(double ahead, double run, double rise)
    {
        double slant = Math.Sqrt((run * run) + (rise * rise));
        (cosPhi, sinPsi, cosPsi) = (Math.Clamp(ahead, -1, 1), rise / slant, run / slant);
    }

    /// <summary>Writes the correction to the sound power, in dB.</summary>
    public void Write(SubSource source, Span<double> decibels)
    {
        decibels.Clear();
        if (source == SubSource.Tyres)
        {
            BandMath.Add(decibels, (-2.5 + (4 * Math.Abs(cosPhi))) * Math.Sqrt(cosPsi), Horn);
            BandMath.Add(decibels, sinPsi * sinPsi, TyresSquare);
        }
        else if (source == SubSource.LightEngine)
        {
            BandMath.Add(decibels, sinPsi, LightSine);
            BandMath.Add(decibels, sinPsi * sinPsi, LightSquare);
            BandMath.Add(decibels, 1 - cosPsi, LightVersine);
        }
        else if (source == SubSource.HeavyEngine)
        {
            double x = Math.Asin(cosPhi); // π/2 - φ
            decibels.Fill(((((((1.546 * x) - 1.425) * x) + 0.22) * x) + 0.6) * Math.Sqrt(cosPsi));
            BandMath.Add(decibels, sinPsi * sinPsi, HeavySquare);
            BandMath.Add(decibels, 1 - cosPsi, HeavyVersine);
        }
    }

    private static double[] ByOctave(params double[] octaves) =>
        [.. Enumerable.Range(0, BandMath.Count).Select(band => octaves[band / 3])];
}
