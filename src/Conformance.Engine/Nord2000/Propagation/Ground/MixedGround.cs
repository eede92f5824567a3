using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// Sub-model 2 (124)-(133): flat ground of several types, as a mean in dB weighted by their shares of a Fresnel zone.
/// </summary>
internal sealed class MixedGround<T>(FlatGround<T> flat)
    where T : struct, ILanes<T>
{
    private const double LogFourFifths = -0.09691001300805639;
    private const double Log8Kilohertz = 3.9;

    private TypeWeights[] types = [];
    private double[] ends = [];
    private FresnelZone<T> zone;
    private PerBand<T> scaleSum;
    private PerBand<T> term;

    /// <summary>ΔL_2 over the terrain's equivalent plane, or ΔL_1 if it has one type of ground.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Calculate(PathTerrain terrain, in EquivalentPlane plane, BandSet bands, ref PerBand<T> level)
    {
        ReadOnlySpan<GroundSurface> surfaces = terrain.Types;
        if (surfaces.Length == 1)
        {
            flat.Calculate(plane.Geometry, surfaces[0], bands, ref level);
            return;
        }

        flat.SetGeometry(plane.Geometry);
        var path = new SpecularPath(plane.Geometry, flat.Profile.Xi);
        zone.Locate(path, flat.Profile.C0 / 4, bands);
        FindZoneShares(terrain, plane, bands);
        BlendWeights(surfaces, path, bands);
        level.Fill(0);
        for (int type = 0; type < surfaces.Length; type++)
        {
            BandSet needed = types[type].Weight.Positive(bands);
            if (needed.Any)
            {
                flat.GroundEffect(surfaces[type], needed, ref term);
                level.Add(types[type].Weight, term, needed); // (124)
            }
        }

        // The shielding is the same over every type, and the weights add up to 1.
        flat.AddShielding(bands, ref level);
    }

    // (125)-(127): each type's share of the Fresnel zone, plain for low frequencies and balanced for high ones.
    [MethodImpl(Compile.Kernel)]
    private void FindZoneShares(PathTerrain terrain, in EquivalentPlane plane, BandSet bands)
    {
        Buffers.EnsureCapacity(ref types, terrain.Types.Length);
        foreach (ref TypeWeights type in types.AsSpan(0, terrain.Types.Length))
        {
            type.Weight.Fill(0);
            type.Balanced.Fill(0);
        }

        Buffers.EnsureCapacity(ref ends, terrain.Segments);
        plane.ProjectSegmentEnds(terrain, ends);
        double from = 0;
        for (int segment = 0; segment < terrain.Segments; segment++)
        {
            double to = ends[segment];
            if (segment < terrain.Segments - 1 && terrain.TypeOf(segment + 1) == terrain.TypeOf(segment))
            {
                continue;
            }

            if (zone.Reaches(from, to))
            {
                ref TypeWeights type = ref types[terrain.TypeOf(segment)];
                foreach (int band in bands.Groups<T>())
                {
                    type.Weight[band] += zone.Share(band, from, to);
                    type.Balanced[band] += zone.BalancedShare(band, from, to);
                }
            }

            from = to;
        }
    }

    // (128), (129): the weight moves from the low-frequency one to the high-frequency one between f_L and f_H.
    [MethodImpl(Compile.Kernel)]
    private void BlendWeights(ReadOnlySpan<GroundSurface> surfaces, in SpecularPath path, BandSet bands)
    {
        double tangent = path.Sine / path.Cosine;

        // r_h = lg(200 tan ψ) / lg 8, limited to 0..1.
        double steepness = tangent <= 0.005 ? 0 : tangent >= 0.04 ? 1 : Math.Log2(200 * tangent) / 3;
        (double low, double high) = Transition(surfaces[0], path, tangent);
        scaleSum.Fill(0);
        for (int first = 0, end; first < surfaces.Length; first = end)
        {
            end = first + 1;
            while (end < surfaces.Length && surfaces[end].FlowResistivity == surfaces[first].FlowResistivity)
            {
                end++;
            }

            ScaleWeights(types.AsSpan(first, end - first), bands);
        }

        foreach (int band in bands.Groups<T>())
        {
            T share = LaneMath.Ramp(ThirdOctaves.LogHertz<T>(band), low, high);
            T emphasis = (1 - steepness) / scaleSum[band];
            foreach (ref TypeWeights type in types.AsSpan(0, surfaces.Length))
            {
                T atHigh = type.Balanced[band] * T.MultiplyAdd(type.Scale[band], emphasis, steepness);
                type.Weight[band] = (type.Weight[band] * (1 - share)) + (atHigh * share);
            }
        }
    }

    // P(M)/M of (128), where P(M) = 8.78 M⁵ - 21.95 M⁴ + 21.76 M³ - 10.69 M² + 3.1 M. M is the share of all types that have this
    // flow resistivity.
    [MethodImpl(Compile.Kernel)]
    private void ScaleWeights(Span<TypeWeights> sameResistivity, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            T share = 0;
            foreach (ref TypeWeights type in sameResistivity)
            {
                share += type.Balanced[band];
            }

            T scale = T.MultiplyAdd(LaneMath.Horner(share, 8.78, -21.95, 21.76, -10.69), share, 3.1);
            scaleSum[band] += scale * share;
            foreach (ref TypeWeights type in sameResistivity)
            {
                type.Scale[band] = scale;
            }
        }
    }

    // lg f_L and lg f_H (130)-(132).
    [MethodImpl(Compile.Kernel)]
    private (double Low, double High) Transition(GroundSurface softest, in SpecularPath path, double tangent)
    {
        if (path.IsShadowed)
        {
            // The phase is π in every band, so only the two highest bands get the high-frequency weight.
            return (Log8Kilohertz + LogFourFifths, Log8Kilohertz);
        }

        PlaneGeometry straight = path.Straightened;
        double lowest = Math.Max(Math.Min(straight.Hs, straight.Hr), PlaneGeometry.MinHeight);
        double phase = Math.PI - (((1.9483 * Math.Log(lowest)) + 18.052) * tangent);
        (double low, double high) = PhaseDifference.LogFrequencies<T>(straight, softest, flat.Profile.C0, phase, Math.PI);
        return (Math.Min(low, high + LogFourFifths), high);
    }

    private struct TypeWeights
    {
        public PerBand<T> Weight;
        public PerBand<T> Balanced;
        public PerBand<T> Scale;
    }
}
