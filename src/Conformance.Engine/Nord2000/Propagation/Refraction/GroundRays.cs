using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The direct and the reflected ray over a plane of one surface, in each band (112)-(117).</summary>
internal sealed class GroundRays<T>
    where T : struct, ILanes<T>
{
    public readonly LegPerBand<T> Direct = new();
    public readonly LegPerBand<T> Reflected = new();

    /// <summary>Of the grazing angle.</summary>
    public PerBand<T> Sine;

    /// <summary>Δτ.</summary>
    public PerBand<T> Delay;

    /// <summary>Δτ+ - Δτ: how far fluctuating refraction moves the delay.</summary>
    public PerBand<T> DelaySpread;

    /// <summary>1 where the band's own profile leaves the receiver in a shadow zone, otherwise 0.</summary>
    public PerBand<T> Shadow;

    /// <summary>Whether the mean weather bends the rays in none of the bands traced.</summary>
    public bool AreStraight { get; private set; }

    [MethodImpl(Compile.Kernel)]
    public void Trace(
        in Weather weather, in PlaneGeometry plane, GroundSurface surface, in LinearProfile mean, in LinearProfile upper,
        BandSet bands)
    {
        (double From, double To) onset = mean.Onset<T>(plane, surface);
        AreStraight = mean.Xi == 0 || ThirdOctaves.LogHertz<OneLane>(bands.Highest).First <= onset.From;
        var stepper = new RayStepper(onset);
        RayPair<T> rays = default;
        foreach (int band in bands.Groups<T>())
        {
            stepper.Advance(ref rays, band, plane, mean, weather.C, delayOnly: false);
            Direct.Length[band] = rays.DirectLength;
            Direct.Time[band] = rays.DirectTime;
            Reflected.Length[band] = rays.ReflectedLength;
            Reflected.Time[band] = rays.ReflectedTime;
            Sine[band] = rays.Sine;
            Delay[band] = rays.Delay;
            Shadow[band] = rays.Shadow;
            DelaySpread[band] = 0;
        }

        if (weather.Fluctuates)
        {
            stepper = new RayStepper(upper.Onset<T>(plane, surface));
            foreach (int band in bands.Groups<T>())
            {
                stepper.Advance(ref rays, band, plane, upper, weather.C, delayOnly: true);
                DelaySpread[band] = rays.Delay - Delay[band];
            }
        }
    }

    // Finds the rays of each group of bands, from the lowest up. Below the onset of refraction all bands have the same straight
    // rays, and above it the same curved ones, so each of those pairs is traced once.
    private struct RayStepper((double From, double To) onset)
    {
        private readonly double from = onset.From;
        private readonly double slope = 1 / (onset.To - onset.From);
        private bool isStraight;
        private bool isFull;

        [MethodImpl(Compile.Inline)]
        public void Advance(
            ref RayPair<T> rays, int band, in PlaneGeometry plane, in LinearProfile profile, double c, bool delayOnly)
        {
            if (isFull)
            {
                return;
            }

            T share = (ThirdOctaves.LogHertz<T>(band) - from) * slope; // (23)
            isFull = profile.Xi == 0 || T.WhereLess(share, 1) == 0;
            if (profile.Xi != 0 && T.WhereLess(0, share) != 0)
            {
                profile.Scale(LaneMath.Clamp01(share), c, out T xi, out T c0);
                rays.Curved(plane, xi, c0, c, delayOnly);
            }
            else if (!isStraight)
            {
                rays.Straight(plane, c);
                isStraight = true;
            }
        }
    }
}
