using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// Sub-models 4, 5 and 6 (157)-(270): the screens in the free field, times the effect of the ground around them.
/// </summary>
/// <remarks>
/// A combination takes one reflecting segment from each region. It has up to eight rays. In a ray's number, bit 0 is set if it is
/// reflected before the screens, bit 1 between them and bit 2 after them. The ground effect is the weighted mean in dB over all
/// combinations.
/// </remarks>
internal sealed class ScreenedGround<T>(PathTerrain terrain, Medium<T> medium)
    where T : struct, ILanes<T>
{
    /// <summary>About a second's work. The method advises profiles of 20 segments, which give some hundreds at most.</summary>
    public const int MaxCombinations = 250_000;

    private const int Rays = 8;

    /// <summary>20 lg p_SCR, the screens alone, after <see cref="Calculate"/>.</summary>
    public PerBand<T> Screen;

    /// <summary>20 lg p_G, what the ground adds to that.</summary>
    public PerBand<T> Ground;

    private readonly Diffraction<T> diffraction = new(terrain);
    private readonly ReflectingSegment<T>[] chosen = new ReflectingSegment<T>[3];
    private readonly ComplexPerBand<T>[] pressures = new ComplexPerBand<T>[Rays];
    private readonly RayFactors[] rayFactors = new RayFactors[Rays];

    public ReflectingRegion<T> Before { get; } = new(terrain, medium, RegionKind.Before);

    public ReflectingRegion<T> Between { get; } = new(terrain, medium, RegionKind.Between);

    public ReflectingRegion<T> After { get; } = new(terrain, medium, RegionKind.After);

    /// <summary>ΔL_4, ΔL_5 or ΔL_6, with what turbulence scatters into the shadow added by energy.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Calculate(in ScreenLayout layout, BandSet bands, ref PerBand<T> level)
    {
        FindSegments(layout, bands);
        diffraction.SetLayout(layout);
        ref readonly ComplexPerBand<T> free = ref diffraction.Pressure(Before.Free, Between.Free, After.Free);
        foreach (int band in bands.Groups<T>())
        {
            Screen[band] = LaneMath.ToDecibels(free[band].Norm() * (terrain.Distance * terrain.Distance));
            Ground[band] = 0;
        }

        // The secondary edge's coefficient does not depend on the region beyond the primary edge. That region is therefore the
        // innermost loop, where the cache serves it.
        bool isBackwards = layout.FirstIsPrimary;
        foreach (ReflectingSegment<T> outer in (isBackwards ? After : Before).Members)
        {
            foreach (ReflectingSegment<T> between in Between.Members)
            {
                foreach (ReflectingSegment<T> inner in (isBackwards ? Before : After).Members)
                {
                    Combine(isBackwards ? inner : outer, between, isBackwards ? outer : inner);
                }
            }
        }

        var scattering = new TurbulentScattering(terrain, medium.Weather, layout);
        foreach (int band in bands.Groups<T>())
        {
            T sum = Screen[band] + Ground[band];
            level[band] = scattering.Exists
                ? LaneMath.ToDecibels(LaneMath.ToEnergy(sum) + scattering.Energy(band, Ground[band]))
                : sum;
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void FindSegments(in ScreenLayout layout, BandSet bands)
    {
        Before.FindSegments(layout, bands);
        Between.FindSegments(layout, bands);
        After.FindSegments(layout, bands);
        PerBand<T> surplus = default;
        foreach (int band in bands.Groups<T>())
        {
            surplus[band] =
                T.Max(Before.TotalWeight[band], 1) + T.Max(Between.TotalWeight[band], 1) + T.Max(After.TotalWeight[band], 1) - 3;
        }

        Before.Normalise(surplus, layout.Kind, bands);
        Between.Normalise(surplus, layout.Kind, bands);
        After.Normalise(surplus, layout.Kind, bands);
        if ((long)Before.Members.Length * Between.Members.Length * After.Members.Length > MaxCombinations)
        {
            throw new InputException(FormattableString.Invariant(
                $"The ground around the screens reflects in more than {MaxCombinations} combinations. Simplify the profile."));
        }
    }

    // (157), (189), (222): the pressure of each ray of one combination.
    [MethodImpl(Compile.Kernel)]
    private void Combine(ReflectingSegment<T> before, ReflectingSegment<T> between, ReflectingSegment<T> after)
    {
        BandSet bands = before.Bands & between.Bands & after.Bands;
        if (!bands.Any)
        {
            return;
        }

        (chosen[0], chosen[1], chosen[2]) = (before, between, after);
        int reflecting = (before.Reflects ? 1 : 0) | (between.Reflects ? 2 : 0) | (after.Reflects ? 4 : 0);
        for (int ray = 0; ray < Rays; ray++)
        {
            if ((ray & ~reflecting) == 0)
            {
                Trace(
                    (ray & 1) == 0 ? before.Direct : before.Reflected,
                    (ray & 2) == 0 ? between.Direct : between.Reflected,
                    (ray & 4) == 0 ? after.Direct : after.Reflected,
                    bands,
                    ref pressures[ray]);
            }
        }

        foreach (int band in bands.Groups<T>())
        {
            T weight = before.Weight[band] * between.Weight[band] * after.Weight[band];
            T shielding = before.Shielding[band] + between.Shielding[band] + after.Shielding[band];
            T level = LaneMath.ToDecibels(Gain(band, reflecting)) + shielding;
            Ground[band] += T.IfLess(0, weight, weight * level, 0); // (188), (221), (270)
        }
    }

    [MethodImpl(Compile.Inline)]
    private void Trace(
        in RegionRay<T> before, in RegionRay<T> between, in RegionRay<T> after, BandSet bands, ref ComplexPerBand<T> result)
    {
        bands &= before.Bands & between.Bands & after.Bands;
        if (bands.Any)
        {
            ref readonly ComplexPerBand<T> pressure = ref diffraction.Pressure(before, between, after);
            foreach (int band in bands.Groups<T>())
            {
                result[band] = pressure[band];
            }
        }
    }

    // (182), (215), (259): g² = |1 + Σ F K p/p1|² + Σ (1 - F²) I² |p/p1|², over the reflected rays. K and I are the products of
    // their coherent and incoherent reflection coefficients. The division by |p1|² is done once, at the end.
    [MethodImpl(Compile.Kernel)]
    private T Gain(int band, int reflecting)
    {
        ComplexLanes<T> coherent = pressures[0][band];
        T direct = coherent.Norm();
        T incoherent = 0;
        int shadowed = 0;
        for (int ray = 1; ray < Rays; ray++)
        {
            if ((ray & ~reflecting) != 0)
            {
                continue;
            }

            ref RayFactors factors = ref rayFactors[ray];

            // A ray with several reflections combines the factors of two rays with lower numbers.
            int others = ray & (ray - 1);
            if (others == 0)
            {
                factors.Load(chosen[ray >> 1], band);
                shadowed |= chosen[ray >> 1].Shadowed.Touches<T>(band) ? ray : 0;
            }
            else
            {
                factors.Chain(rayFactors[others], rayFactors[ray - others]);
            }

            T coherence = Coherence.OfDelay(band, factors.Delay, factors.DelaySpread) * factors.Coherent * medium.Coherence[band];
            ComplexLanes<T> pressure = pressures[ray & ~shadowed][band];
            coherent += pressure * factors.Reflection * coherence;
            incoherent += (1 - (coherence * coherence)) * factors.Incoherent * factors.Incoherent * pressure.Norm();
        }

        return (coherent.Norm() + incoherent) / T.Max(direct, LaneMath.Tiny);
    }

    // What one or more reflections do to a ray (177)-(181).
    private struct RayFactors
    {
        public ComplexLanes<T> Reflection;
        public T Incoherent;
        public T Coherent;
        public T Delay;
        public T DelaySpread;

        [MethodImpl(Compile.Inline)]
        public void Load(ReflectingSegment<T> reflector, int band)
        {
            Reflection = reflector.Reflection[band];
            Incoherent = reflector.Incoherent[band];
            Coherent = reflector.Coherent[band];
            Delay = reflector.Rays.Delay[band];
            DelaySpread = reflector.Rays.DelaySpread[band];
        }

        [MethodImpl(Compile.Inline)]
        public void Chain(in RayFactors a, in RayFactors b)
        {
            Reflection = a.Reflection * b.Reflection;
            Incoherent = a.Incoherent * b.Incoherent;
            Coherent = a.Coherent * b.Coherent;
            Delay = a.Delay + b.Delay;
            DelaySpread = a.DelaySpread + b.DelaySpread;
        }
    }
}
