using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// Sub-model 2 (124)-(133): flat ground of several types, as a mean in dB weighted by their shares of a Fresnel zone.
/// </summary>
internal sealed class MixedGround<T>(FlatGround<T> flat)
    where T : struct, ILanes<T>
{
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
        Cover(terrain, plane, bands);
        Blend(surfaces, path, bands);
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

    // (125)-(127)
    [MethodImpl(Compile.Kernel)]
    private void Cover(PathTerrain terrain, in EquivalentPlane plane, BandSet bands)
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

    // (128), (129): from the low-frequency weight to the high-frequency one.
    [MethodImpl(Compile.Kernel)]
    private void Blend(ReadOnlySpan<GroundSurface> surfaces, in SpecularPath path, BandSet bands)
    {
        double tangent = path.Sine / path.Cosine;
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

    // P(M)/M of (128), where M is the share of these types, which have one flow resistivity.
    [MethodImpl(Compile.Kernel)]
    private void ScaleWeights(Span<TypeWeights> alike, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            T share = 0;
            foreach (ref TypeWeights type in alike)
            {
                share += type.Balanced[band];
            }

            T scale = T.MultiplyAdd(LaneMath.Horner(share, 8.78, -21.95, 21.76, -10.69), share, 3.1);
            scaleSum[band] += scale * share;
            foreach (ref TypeWeights type in alike)
            {
                type.Scale[band] = scale;
            }
        }
    }

    // (130)-(132), as lg f.
    [MethodImpl(Compile.Kernel)]
    private (double Low, double High) Transition(GroundSurface softest, in SpecularPath path, double tangent)
    {
        const double LogFourFifths = -0.09691001300805639;
        if (path.IsShadowed)
        {
            return (3.9 + LogFourFifths, 3.9); // The phase is π in every band, so only the two highest get the other weight.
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
