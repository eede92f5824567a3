using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Sub-model 1 (115)-(123): flat ground of one type. Levels are in dB relative to the free field.</summary>
internal sealed class FlatGround<T>(Medium<T> medium)
    where T : struct, ILanes<T>
{
    private readonly GroundRays<T> rays = new();
    private PlaneGeometry plane;
    private LinearProfile mean;
    private LinearProfile upper;
    private double turbulence;
    private PerBand<T> coherence;
    private ComplexPerBand<T> reflection;

    /// <summary>The frequency-independent profile of the geometry last set.</summary>
    public ref readonly LinearProfile Profile => ref mean;

    /// <summary>ΔL_1.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Calculate(in PlaneGeometry geometry, GroundSurface surface, BandSet bands, ref PerBand<T> level)
    {
        SetGeometry(geometry);
        GroundEffect(surface, bands, ref level);
        AddShielding(bands, ref level);
    }

    /// <summary>The part of the work that all types of ground share.</summary>
    [MethodImpl(Compile.Kernel)]
    public void SetGeometry(in PlaneGeometry geometry)
    {
        plane = geometry.WithMinHeights();
        mean = LinearProfile.Between(medium.Weather, plane.Hs, plane.Hr, out upper);
        turbulence = Coherence.TurbulenceGeometry(medium.Weather, plane);
    }

    /// <summary>
    /// (120): 10 lg(|1 + F (R1/R2) exp(j2πfΔτ) Q|² + (1 - F²) (R_i R1/R2)²). It is also the first term of (121).
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void GroundEffect(GroundSurface surface, BandSet bands, ref PerBand<T> level)
    {
        rays.Trace(medium.Weather, plane, surface, mean, upper, bands);
        FindCoherence(surface, bands, ref coherence);
        BandSet coherent = coherence.Positive(bands);
        surface.Spherical(rays.Reflected.Time, rays.Sine, coherent, ref reflection);
        foreach (int band in bands.Groups<T>())
        {
            T ratio = rays.Direct.Length[band] / rays.Reflected.Length[band];
            T incoherent = ratio * surface.Incoherent<T>(band);
            level[band] = (1 - (coherence[band] * coherence[band])) * incoherent * incoherent;
            if (coherent.Touches<T>(band))
            {
                ComplexLanes<T> lag = LaneMath.CisPi(ThirdOctaves.Hertz<T>(band) * 2 * rays.Delay[band]);
                level[band] += ((lag * reflection[band] * (coherence[band] * ratio)) + 1).Norm();
            }
            else
            {
                level[band] += 1;
            }
        }

        foreach (int band in bands.Groups<T>())
        {
            level[band] = LaneMath.ToDecibels(level[band]);
        }
    }

    /// <summary>
    /// The shadow zone's term of (121), (122). The frequency-independent profile decides whether there is a shadow, even in a
    /// band whose own rays have none.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void AddShielding(BandSet bands, ref PerBand<T> level)
    {
        if (CircularRay.IsShadowed(plane, mean.Xi))
        {
            foreach (int band in bands.Groups<T>())
            {
                level[band] += ShadowZone.Shielding<T>(band, plane, mean);
            }
        }
    }

    // (118): F = F_f F_Δτ F_c F_r F_s.
    [MethodImpl(Compile.Kernel)]
    private void FindCoherence(GroundSurface surface, BandSet bands, ref PerBand<T> result)
    {
        foreach (int band in bands.Groups<T>())
        {
            result[band] = Coherence.OfDelay(band, rays.Delay[band], rays.DelaySpread[band]) * medium.Coherence[band];
            if (turbulence != 0)
            {
                T slowness = rays.Direct.Time[band] / rays.Direct.Length[band];
                result[band] *= Coherence.OfTurbulence(band, medium.Weather, turbulence, slowness);
            }

            if (surface.Roughness > 0)
            {
                result[band] *= Coherence.OfRoughness(band, mean.C0, rays.Sine[band], surface.Roughness);
            }
        }
    }
}
