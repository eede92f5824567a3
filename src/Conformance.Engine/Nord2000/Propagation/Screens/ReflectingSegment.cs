using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>One segment of ground beside a screen, taken as an infinite plane: the base model (164)-(186).</summary>
internal sealed class ReflectingSegment<T>
    where T : struct, ILanes<T>
{
    /// <summary>w'' (174) at first, and w' (187) once the region has normalised it.</summary>
    public PerBand<T> Weight;

    /// <summary>w_Q Q exp(j2πf (τ2 - τ1)): the reflection coefficient, with the reflected ray's delay.</summary>
    public ComplexPerBand<T> Reflection;

    /// <summary>w_Q times the incoherent reflection coefficient.</summary>
    public PerBand<T> Incoherent;

    /// <summary>F_c F_r.</summary>
    public PerBand<T> Coherent;

    /// <summary>ΔL_SZ in dB.</summary>
    public PerBand<T> Shielding;

    public GroundRays<T> Rays { get; } = new();

    /// <summary>Where the weight is above 0.</summary>
    public BandSet Bands { get; set; }

    public RegionRay<T> Direct { get; set; }

    public RegionRay<T> Reflected { get; set; }

    /// <summary>False for the placeholder of a region where no ground reflects.</summary>
    public bool Reflects { get; private set; }

    /// <summary>The groups of bands that lie wholly in a shadow zone, where the reflected ray is the direct one.</summary>
    public BandSet Shadowed { get; private set; }

    public PlaneGeometry Plane { get; set; }

    public LinearProfile Profile { get; set; }

    /// <summary>
    /// Traces the rays in the segment's own profiles and finds what the reflection does to them (166)-(173), (177)-(186).
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void Reflect(in Weather weather, GroundSurface surface, in LinearProfile upper)
    {
        (PlaneGeometry plane, LinearProfile profile) = (Plane, Profile);
        (Reflects, Shadowed) = (true, default);
        Rays.Trace(weather, plane, surface, profile, upper, Bands);
        surface.Spherical(Rays.Reflected.Time, Rays.Sine, Bands, ref Reflection);
        double turbulence = Coherence.TurbulenceGeometry(weather, plane);
        foreach (int band in Bands.Groups<T>())
        {
            T lag = Rays.Reflected.Time[band] - Rays.Direct.Time[band];
            Reflection[band] *= LaneMath.CisPi(ThirdOctaves.Hertz<T>(band) * 2 * lag);
            Incoherent[band] = surface.Incoherent<T>(band);
            Coherent[band] = turbulence == 0 ? 1 : Coherence.OfTurbulence<T>(band, weather, turbulence, 1 / profile.MeanSpeed);
            if (surface.Roughness > 0)
            {
                Coherent[band] *= Coherence.OfRoughness(band, profile.C0, Rays.Sine[band], surface.Roughness);
            }

            // Unlike over flat ground, only the bands whose own profile gives a shadow are shielded.
            T shadow = Rays.Shadow[band];
            Shielding[band] = T.WhereLess(0, shadow) == 0 ? 0 : shadow * ShadowZone.Shielding<T>(band, plane, profile);
            Shadowed |= LaneMath.AllLess(0, shadow) ? BandSet.Less(0, shadow, band) : default;
        }
    }
}
