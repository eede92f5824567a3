using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The direct or a reflected ray across one region, with its angles at the edges that it touches.</summary>
/// <param name="Leg">The travel times and lengths.</param>
/// <param name="Leaving">θ_R at the edge where the leg starts.</param>
/// <param name="Arriving">θ_S at the edge where it ends.</param>
/// <param name="Bands">Where the leg has values.</param>
/// <param name="Key">Identifies the ray within its region, for the caches.</param>
internal readonly record struct RegionRay<T>(LegPerBand<T> Leg, double Leaving, double Arriving, BandSet Bands, int Key)
    where T : struct, ILanes<T>;

/// <summary>The pressure of a ray over one edge (91), a screen with two edges (100)-(104) or two screens (95)-(99).</summary>
/// <remarks>
/// The phase of the ray's own travel time is left out. Many combinations of reflections share a ray, so results are kept.
/// </remarks>
internal sealed class Diffraction<T>(PathTerrain terrain)
    where T : struct, ILanes<T>
{
    // 1/cos 5° - 1 (436).
    private const double MaxRelativeDetour = 0.0038198375433473597;

    private readonly Wedge<T> first = new();
    private readonly Wedge<T> last = new();
    private readonly LegPerBand<T> joined = new();
    private readonly Cache pressures = new(256);
    private readonly Cache secondaryEdges = new(64);
    private ScreenLayout layout;

    /// <summary>Sets the edges, and the ground that each face stands for (422)-(439).</summary>
    [MethodImpl(Compile.Kernel)]
    public void SetLayout(in ScreenLayout screens)
    {
        layout = screens;
        pressures.Clear();
        secondaryEdges.Clear();
        (ScreenShape near, ScreenShape far) = (layout.FirstShape, layout.LastShape);
        first.SourceFace.SetLeg(terrain, near.Edge, near.FootBefore, 0);
        if (layout.Kind == ScreenKind.OneEdge)
        {
            first.ReceiverFace.SetLeg(terrain, near.Edge, near.FootAfter, terrain.Segments);
            return;
        }

        first.ReceiverFace.SetLeg(terrain, near.Edge, near.FootAfter, far.Edge);
        last.SourceFace.SetLeg(terrain, far.Edge, far.FootBefore, near.Edge);
        last.ReceiverFace.SetLeg(terrain, far.Edge, far.FootAfter, terrain.Segments);
        double width = terrain[near.Edge].DistanceTo(terrain[far.Edge]) / terrain[0].DistanceTo(terrain[terrain.Segments]);
        double narrowness = Math.Clamp((0.8 - width) / 0.6, 0, 1); // (425): a narrow top is hard.
        (double share, double coefficient) = layout.Kind == ScreenKind.TwoEdges
            ? (narrowness, 1)
            : (narrowness * TopsInLine(), 0.5);
        first.ReceiverFace.Blend(share, coefficient);
        last.SourceFace.Blend(share, coefficient);
    }

    /// <summary>
    /// p = D1 D2 / ℓ, with one or two coefficients. It is valid until the next call, in the bands that all three rays have.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public ref readonly ComplexPerBand<T> Pressure(in RegionRay<T> before, in RegionRay<T> between, in RegionRay<T> after)
    {
        ref ComplexPerBand<T> pressure = ref pressures.Find(before.Key, between.Key, after.Key, out bool isKnown);
        if (isKnown)
        {
            return ref pressure;
        }

        BandSet bands = before.Bands & between.Bands & after.Bands;
        if (layout.Kind == ScreenKind.OneEdge)
        {
            WedgeAngles angles = layout.First with { Source = before.Arriving, Receiver = after.Leaving };
            first.Coefficient(angles, before.Leg, after.Leg, bands, ref pressure);
            foreach (int band in bands.Groups<T>())
            {
                pressure[band] *= 1 / (before.Leg.Length[band] + after.Leg.Length[band]);
            }

            return ref pressure;
        }

        // The primary edge's coefficient is for the whole path. The other's is for the two legs that meet at it.
        ref ComplexPerBand<T> secondary =
            ref secondaryEdges.Find(0, between.Key, layout.FirstIsPrimary ? after.Key : before.Key, out isKnown);
        WedgeAngles atFirst = layout.First with { Source = before.Arriving, Receiver = between.Leaving };
        WedgeAngles atLast = layout.Last with { Source = between.Arriving, Receiver = after.Leaving };
        if (layout.FirstIsPrimary)
        {
            first.Coefficient(atFirst, before.Leg, joined.Join(between.Leg, after.Leg, bands), bands, ref pressure);
            last.Coefficient(atLast, between.Leg, after.Leg, isKnown ? default : between.Bands & after.Bands, ref secondary);
        }
        else
        {
            last.Coefficient(atLast, joined.Join(before.Leg, between.Leg, bands), after.Leg, bands, ref pressure);
            first.Coefficient(atFirst, before.Leg, between.Leg, isKnown ? default : before.Bands & between.Bands, ref secondary);
        }

        // (104) halves the pressure, since both coefficients of one screen count the image in the top that they share.
        double factor = layout.Kind == ScreenKind.TwoEdges ? 0.5 : 1;
        foreach (int band in bands.Groups<T>())
        {
            pressure[band] *= secondary[band]
                * (factor / (before.Leg.Length[band] + between.Leg.Length[band] + after.Leg.Length[band]));
        }

        return ref pressure;
    }

    // r_QMtr (427)-(436): 1 where the ground runs straight from top to top, 0 where it dips by 5° or more.
    private double TopsInLine()
    {
        (Point near, Point far) = (terrain[layout.FirstShape.Edge], terrain[layout.LastShape.Edge]);
        (Point a, Point b) = (terrain[layout.FirstShape.FootAfter], terrain[layout.LastShape.FootBefore]);
        (double dipA, double dipB) = (Math.Max(-a.Above(near, far), 0), Math.Max(-b.Above(near, far), 0));
        double length = Point.Hypot(a.X - near.X, dipA) + Point.Hypot(b.X - a.X, dipB - dipA) + Point.Hypot(far.X - b.X, dipB);
        return Math.Clamp(1 - (((length / (far.X - near.X)) - 1) / MaxRelativeDetour), 0, 1);
    }

    // Keeps a fixed number of results, a power of two. A new result replaces the one in its slot.
    private sealed class Cache(int size)
    {
        private readonly ComplexPerBand<T>[] results = new ComplexPerBand<T>[size];
        private readonly (long Round, int A, int B, int C)[] keys = new (long, int, int, int)[size];
        private long round;

        public void Clear() => round++;

        [MethodImpl(Compile.Inline)]
        public ref ComplexPerBand<T> Find(int a, int b, int c, out bool isKnown)
        {
            int slot = ((a * 157) + (b * 13) + c) & (keys.Length - 1);
            isKnown = keys[slot] == (round, a, b, c);
            keys[slot] = (round, a, b, c);
            return ref results[slot];
        }
    }
}
