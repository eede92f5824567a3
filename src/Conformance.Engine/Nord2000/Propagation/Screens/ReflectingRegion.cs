using System.Numerics;
using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>Where a stretch of ground lies relative to the screens.</summary>
internal enum RegionKind
{
    Before,
    Between,
    After,
}

/// <summary>The ground before, between or after the screens, and those of its segments that reflect (164)-(187).</summary>
internal sealed class ReflectingRegion<T>(PathTerrain terrain, Medium<T> medium, RegionKind region)
    where T : struct, ILanes<T>
{
    /// <summary>w_t: the sum of the segments' weights before they are normalised.</summary>
    public PerBand<T> TotalWeight;

    private readonly ReflectingSegment<T> placeholder = new();
    private readonly LegPerBand<T> straightLeg = new();
    private RegionRay<T> straight;
    private ReflectingSegment<T>?[] pool = [];
    private ReflectingSegment<T>[] members = [];
    private int count;
    private FresnelZone<T> zone;
    private Point start;
    private Point end;

    /// <summary>The leg of the ray over the screens, with no reflection.</summary>
    public RegionRay<T> Free => placeholder.Direct;

    /// <summary>
    /// The segments that have a weight. In bands where none has, a placeholder that does not reflect stands for them.
    /// </summary>
    public ReadOnlySpan<ReflectingSegment<T>> Members => members.AsSpan(0, count);

    [MethodImpl(Compile.Kernel)]
    public void FindSegments(in ScreenLayout layout, BandSet bands)
    {
        (Point first, Point last) = (terrain[layout.FirstShape.Edge], terrain[layout.LastShape.Edge]);
        (start, end, int from, int to, Leg leg) = region switch
        {
            RegionKind.Before => (terrain.Source, first, 0, layout.FirstShape.FootBefore, layout.Before),
            RegionKind.Between => (first, last, layout.FirstShape.FootAfter, layout.LastShape.FootBefore, layout.Between),
            _ => (last, terrain.Receiver, layout.LastShape.FootAfter, terrain.Segments, layout.After),
        };
        placeholder.Rays.Direct.Fill(leg, bands);
        placeholder.Direct = new(placeholder.Rays.Direct, AtStart(layout).Receiver, AtEnd(layout).Source, bands, Key: 0);
        straightLeg.Fill(new(start.DistanceTo(end) / medium.Weather.C, start.DistanceTo(end), 0), bands);
        straight = leg.Bend == 0 ? Free : Free with { Leg = straightLeg, Key = 1 };
        TotalWeight.Fill(0);
        count = 0;
        Buffers.EnsureCapacity(ref pool, Math.Max(to - from, 0));
        Buffers.EnsureCapacity(ref members, pool.Length + 1);
        for (int next; from < to; from = next)
        {
            // Segments of one type on one line reflect as one.
            next = from + 1;
            while (next < to && terrain.TypeOf(next) == terrain.TypeOf(from)
                && Math.Abs(terrain[next].Above(terrain[from], terrain[next + 1])) < 1e-12)
            {
                next++;
            }

            AddIfReflecting(layout, new Line(terrain[from], terrain[next]), terrain.Surface(from), bands);
        }
    }

    /// <summary>
    /// w' = (w''/w_t)(1 + Δw / max(1, Δw_t)) (187), (220), (268), (269). Δw is what this region's total w_t has beyond 1, and
    /// <paramref name="surplus"/> is Δw_t, its sum over all regions.
    /// </summary>
    [MethodImpl(Compile.Kernel)]
    public void Normalise(in PerBand<T> surplus, ScreenKind kind, BandSet bands)
    {
        foreach (int band in bands.Groups<T>())
        {
            T total = TotalWeight[band];
            T scale = (1 + (T.Max(total - 1, 0) / T.Max(surplus[band], 1))) / T.Max(total, LaneMath.Tiny);
            T covered = T.Min(total, 1);
            T strength = kind == ScreenKind.TwoScreens ? covered * covered * covered : covered * covered; // w_Q
            foreach (ReflectingSegment<T> member in Members)
            {
                member.Weight[band] *= scale;
                member.Reflection[band] *= strength;
                member.Incoherent[band] *= strength;
            }

            placeholder.Weight[band] = T.IfLess(0, total, 0, 1);
        }

        placeholder.Bands = placeholder.Weight.Positive(bands);
        if (placeholder.Bands.Any)
        {
            members[count] = placeholder;
            count++;
        }
    }

    // (175), (176): a segment fades out as its line comes to pass through an end of the region.
    private static double Fade(double height, double limit) => height >= limit ? 1 : height / limit;

    // Δθ = ψ + atan((hs + hr)/d) - 2 atan(h/x). Each angle is the phase of a complex number, so their sum takes one arctangent.
    [MethodImpl(Compile.Inline)]
    private static double Bend(Complex grazing, Complex chord) => (grazing * chord * chord).Phase;

    private WedgeAngles AtStart(in ScreenLayout layout) => region == RegionKind.Between ? layout.First : layout.Last;

    private WedgeAngles AtEnd(in ScreenLayout layout) => region == RegionKind.Between ? layout.Last : layout.First;

    [MethodImpl(Compile.Kernel)]
    private void AddIfReflecting(in ScreenLayout layout, in Line segment, GroundSurface surface, BandSet bands)
    {
        PlaneGeometry actual = PlaneGeometry.Over(segment, start, end, out double from, out double to);
        if (actual.Hs <= 0 || actual.Hr <= 0 || Math.Min(to, actual.D) - Math.Max(from, 0) < Point.Tolerance)
        {
            return;
        }

        // The sound speed profile takes h''_SCR for the height of an edge. The rays run between the real heights.
        ref readonly Weather weather = ref medium.Weather;
        PlaneGeometry plane = actual.WithMinHeights();
        double h1 = region == RegionKind.Before ? plane.Hs : layout.EdgeHeight;
        double h2 = region == RegionKind.After ? plane.Hr : layout.EdgeHeight;
        LinearProfile profile = LinearProfile.Between(weather, h1, h2, out LinearProfile upper);
        var path = new SpecularPath(plane, profile.Xi);
        zone.Locate(path, weather.C / 16, bands);
        if (!zone.Reaches(from, to))
        {
            return;
        }

        double limit = Math.Min(0.0005 * (end.X - start.X), 0.2);
        double fade = Fade(actual.Hs, region == RegionKind.Before ? Math.Min(limit, terrain.SourceClearance) : limit)
            * Fade(actual.Hr, region == RegionKind.After ? Math.Min(limit, terrain.ReceiverClearance) : limit);
        pool[count] ??= new();
        ReflectingSegment<T> member = pool[count]!;
        members[count] = member;
        foreach (int band in bands.Groups<T>())
        {
            T weight = zone.Share(band, from, to) * fade; // (174)
            member.Weight[band] = weight;
            TotalWeight[band] += weight;
        }

        (member.Bands, member.Plane, member.Profile) = (member.Weight.Positive(bands), plane, profile);
        member.Reflect(weather, surface, upper);
        count++;

        // Many segments count only at low frequencies, where rays over soft ground are straight. They share one direct ray.
        member.Direct = member.Rays.AreStraight && plane == actual
            ? straight
            : Free with { Leg = member.Rays.Direct, Bands = member.Bands, Key = (2 * count) + 1 };
        RegionRay<T> reflected =
            Free with { Leg = member.Rays.Reflected, Bands = member.Bands - member.Shadowed, Key = 2 * count };
        member.Reflected = path.IsShadowed ? reflected : WithImageAngles(reflected, layout, segment, member, path);
    }

    // (165), (198), (231), (232): at an edge, the reflected ray comes from the image of the region's other end.
    [MethodImpl(Compile.Kernel)]
    private RegionRay<T> WithImageAngles(
        RegionRay<T> ray, in ScreenLayout layout, in Line segment, ReflectingSegment<T> member, in SpecularPath path)
    {
        (double d, double hs, double hr) = member.Plane;
        bool isCurved = member.Profile.Xi != 0;
        Complex grazing = new Complex(path.Cosine, path.Sine) * new Complex(d, hs + hr);
        if (region != RegionKind.Before)
        {
            double bend = isCurved ? Bend(grazing, new(path.Position, -hs)) : 0; // (47)
            double leaving = AtStart(layout).Leaving(start, segment.ImageOf(end), bend);
            ray = ray with { Leaving = Math.Min(leaving, ray.Leaving) };
        }

        if (region != RegionKind.After)
        {
            double bend = isCurved ? Bend(grazing, new(d - path.Position, -hr)) : 0; // (48)
            double arriving = AtEnd(layout).Arriving(end, segment.ImageOf(start), bend);
            ray = ray with { Arriving = Math.Max(arriving, ray.Arriving) };
        }

        return ray;
    }
}
