using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>PhaseDiffFreq (378)-(381): where the straight direct and reflected rays reach a given difference in phase.</summary>
internal static class PhaseDifference
{
    private const double MinLogHertz = 1.4;
    private const double MaxLogHertz = 5;
    private const double LogBandStep = 0.1;

    /// <summary>lg of the frequency at which each of two phases is reached.</summary>
    [MethodImpl(Compile.Kernel)]
    [SkipLocalsInit]
    public static (double, double) LogFrequencies<T>(
        in PlaneGeometry plane, GroundSurface surface, double speed, double first, double second)
        where T : struct, ILanes<T>
    {
        // (379): the phase is 2πf (R2 - R1)/c + arg Rp, and R2 - R1 = 4 hs hr / (R1 + R2).
        double reflected = plane.Reflected;
        double perHertz = 8 * Math.PI * plane.Hs * plane.Hr / ((reflected + plane.Direct) * speed);
        double sine = (plane.Hs + plane.Hr) / reflected;
        Unsafe.SkipInit(out PerBand<T> phase);
        BandSet pastFirst = default;
        BandSet pastSecond = default;
        for (int band = 0; band < ThirdOctaves.Count && !(pastFirst.Any && pastSecond.Any); band += T.Count)
        {
            T value = T.MultiplyAdd(ThirdOctaves.Hertz<T>(band), perHertz, surface.PlanePhase<T>(band, sine)); // (379)
            phase[band] = value;
            pastFirst |= BandSet.Less(first, value, band);
            pastSecond |= BandSet.Less(second, value, band);
        }

        return (Interpolate(phase.Bands, pastFirst, first), Interpolate(phase.Bands, pastSecond, second));
    }

    [MethodImpl(Compile.Kernel)]
    private static double Interpolate(in BandValues phase, BandSet past, double target)
    {
        // Not past.Lowest == 0, which .NET 10 gets wrong when hardware intrinsics are switched off.
        if (past.Contains(0))
        {
            return MinLogHertz * target / phase[0]; // (381)
        }

        if (past.Any)
        {
            int band = past.Lowest;
            return MinLogHertz + (LogBandStep * (band - ((phase[band] - target) / (phase[band] - phase[band - 1])))); // (380)
        }

        // Past the highest band the phase goes on in a straight line.
        const int Last = ThirdOctaves.Count - 1;
        double slope = (phase[Last] - phase[Last - 1]) / (ThirdOctaves.Hertz(Last) - ThirdOctaves.Hertz(Last - 1));
        return slope > 0
            ? Math.Min(Math.Log10(ThirdOctaves.Hertz(Last) + ((target - phase[Last]) / slope)), MaxLogHertz)
            : MaxLogHertz;
    }
}
