using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The 27 bands from 25 Hz to 10 kHz, each calculated at its exact centre frequency (11).</summary>
internal static class ThirdOctaves
{
    public const int Count = 27;

    /// <summary>The length of every table by band: whole vectors, with the last band repeated.</summary>
    public const int Padded = 32;

    // 10 lg of the lowest centre frequency.
    private const int FirstBandNumber = 14;

    private static readonly BandValues Frequencies = Tabulate(hertz => hertz);
    private static readonly BandValues Inverses = Tabulate(hertz => 1 / hertz);
    private static readonly BandValues Logarithms = Tabulate(Math.Log10);

    public static double Hertz(int band) => Frequencies[band];

    [MethodImpl(Compile.Inline)]
    public static T Hertz<T>(int band)
        where T : struct, ILanes<T> => Frequencies.At<T>(band);

    /// <summary>1/f.</summary>
    [MethodImpl(Compile.Inline)]
    public static T InverseHertz<T>(int band)
        where T : struct, ILanes<T> => Inverses.At<T>(band);

    /// <summary>lg f.</summary>
    [MethodImpl(Compile.Inline)]
    public static T LogHertz<T>(int band)
        where T : struct, ILanes<T> => Logarithms.At<T>(band);

    public static BandValues Tabulate(Func<double, double> ofHertz)
    {
        BandValues values = default;
        for (int band = 0; band < Padded; band++)
        {
            values[band] = band < Count ? ofHertz(Math.Pow(10, (band + FirstBandNumber) / 10.0)) : values[Count - 1];
        }

        return values;
    }
}
