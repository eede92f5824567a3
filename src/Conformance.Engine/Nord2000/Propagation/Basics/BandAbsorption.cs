using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Sub-model 9 (286), (287): absorption in third octaves by one state of the air.</summary>
internal sealed class BandAbsorption
{
    // (287) peaks here and then falls to 0, which would let the most distant sources fill the top bands.
    private const double MaxPureToneDecibels = 315.33;

    // α of (286), in dB/m.
    private BandValues perMetre;

    public BandAbsorption(in AirAbsorption air) => Change(air);

    /// <summary>Changes to another state of the air. Do not call it on a table that threads share.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Change(in AirAbsorption air)
    {
        for (int band = 0; band < ThirdOctaves.Padded; band++)
        {
            perMetre[band] = air.DecibelsPerMetre(ThirdOctaves.Hertz(band));
        }
    }

    /// <summary>ΔL_a in dB, which is negative.</summary>
    [MethodImpl(Compile.Inline)]
    public T Effect<T>(int band, double distance)
        where T : struct, ILanes<T> => FromPureTone(perMetre.At<T>(band) * distance);

    /// <summary>
    /// (287): ΔL_a = -A0 (1.0053255 - 0.00122622 A0)^1.6, where A0 is the attenuation of the centre frequency in dB.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public static T FromPureTone<T>(T attenuation)
        where T : struct, ILanes<T>
    {
        T a0 = T.Min(attenuation, MaxPureToneDecibels);
        return -a0 * LaneMath.Exp(LaneMath.Log(T.MultiplyAdd(a0, -0.00122622, 1.0053255)) * 1.6);
    }
}
