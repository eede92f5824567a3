using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>
/// Sub-model 3 (134)-(156): ground that is not flat and does not screen, as a weighted sum in dB over its segments.
/// </summary>
internal sealed class UnevenGround<T>(PathTerrain terrain, Medium<T> medium, FlatGround<T> flat)
    where T : struct, ILanes<T>
{
    /// <summary>
    /// w_con, the weight of the concave parts, after <see cref="Calculate"/>. Well above 1, the ground focuses.
    /// </summary>
    public PerBand<T> ConcaveWeight;

    private readonly ConvexGround<T> convex = new(terrain, medium);
    private RelativeHeight<T> source;
    private RelativeHeight<T> receiver;
    private FresnelZone<T> zone;
    private PerBand<T> convexWeight;
    private PerBand<T> sum;
    private PerBand<T> weight;
    private PerBand<T> term;
    private PerBand<T> part;

    /// <summary>ΔL_3.</summary>
    [MethodImpl(Compile.Kernel)]
    public void Calculate(BandSet bands, ref PerBand<T> level)
    {
        ConcaveWeight.Fill(0);
        convexWeight.Fill(0);
        weight.Fill(0);
        sum.Fill(0);
        for (int segment = 0; segment < terrain.Segments; segment++)
        {
            AddSegment(segment, bands);
        }

        // (156): ΔL_3 = ΔL_0 (1 - r' + r'/W) = mean (W (1 - r') + r'), as ΔL_0 = W × mean. W is the total weight, at most 2: the
        // two sides of a valley rightly count double. The more they attenuate, the nearer r' is to 1 and the level to the mean.
        foreach (int band in bands.Groups<T>())
        {
            T total = T.Max(ConcaveWeight[band] + convexWeight[band], LaneMath.Tiny);
            T limited = T.Min(total, 2);
            T mean = sum[band] / total;
            T towardsMean = LaneMath.Ramp(mean * limited, 0, -20);
            level[band] = mean * ((limited * (1 - towardsMean)) + towardsMean);
        }
    }

    [MethodImpl(Compile.Kernel)]
    private void AddSegment(int segment, BandSet bands)
    {
        PlaneGeometry plane =
            PlaneGeometry.Over(terrain.Segment(segment), terrain.Source, terrain.Receiver, out double from, out double to);
        if (plane.D <= 1e-9 || (plane.Hs <= 0 && plane.Hr <= 0))
        {
            return;
        }

        double speed = medium.Weather.C;
        double xi = LinearProfile.Between(medium.Weather, plane.Hs, plane.Hr).Xi; // (135)
        bool facesBoth = plane.Hs > 0 && plane.Hr > 0;
        SpecularPath path = facesBoth ? new(plane.WithMinHeights(), xi) : default;
        (PlaneGeometry straight, double shift) =
            facesBoth && xi != 0 ? (path.Straightened, path.Position - (path.ToSource * path.Cosine)) : (plane, 0);
        source.Classify(plane.Hs, terrain.SourceClearance, straight, from - shift, speed, bands);
        var reversed = new PlaneGeometry(straight.D, straight.Hr, straight.Hs);
        receiver.Classify(plane.Hr, terrain.ReceiverClearance, reversed, straight.D - to + shift, speed, bands);
        BandSet convexBands = default;
        foreach (int band in bands.Groups<T>())
        {
            convexBands |= BandSet.Less(Concavity(band), 1, band) & bands;
        }

        if (facesBoth)
        {
            zone.Locate(path, speed / 16, bands);
            if (zone.Reaches(from, to))
            {
                AddConcave(segment, plane, from, to, bands);
            }
        }

        if (convexBands.Any)
        {
            AddConvex(segment, plane, xi, convexBands);
        }
    }

    [MethodImpl(Compile.Inline)]
    private T Concavity(int band) => T.Min(source.Value[band], receiver.Value[band]);

    // (134), (140). Where a segment is between concave and convex, its ends are raised until it is concave. How far they are
    // raised can differ by band.
    [MethodImpl(Compile.Kernel)]
    private void AddConcave(int segment, in PlaneGeometry plane, double from, double to, BandSet bands)
    {
        BandSet raised = default;
        foreach (int band in bands.Groups<T>())
        {
            T share = Concavity(band) * zone.Share(band, from, to);
            weight[band] = share;
            ConcaveWeight[band] += share;
            raised |= BandSet.Less(Concavity(band), 1, band);
        }

        BandSet needed = weight.Positive(bands);
        if ((needed - raised).Any)
        {
            flat.Calculate(plane, terrain.Surface(segment), needed - raised, ref term);
        }

        // The bands that have the same raised heights are calculated together.
        for (BandSet left = needed & raised, alike; left.Any; left -= alike)
        {
            var heights = new PlaneGeometry(plane.D, source.Raised.Bands[left.Lowest], receiver.Raised.Bands[left.Lowest]);
            alike = left;
            foreach (int band in left.Groups<T>())
            {
                alike -= BandSet.Less(
                    0, T.Abs(source.Raised[band] - heights.Hs) + T.Abs(receiver.Raised[band] - heights.Hr), band);
            }

            flat.Calculate(heights, terrain.Surface(segment), alike, ref part);
            term.CopyFrom(part, alike);
        }

        sum.Add(weight, term, needed); // (155)
    }

    // (152)-(154). The Fresnel zone lies on the baseline, lowered to the segment's higher end. Its rays bend by the segment's own
    // sound speed profile.
    [MethodImpl(Compile.Kernel)]
    private void AddConvex(int segment, in PlaneGeometry plane, double xi, BandSet bands)
    {
        Line baseline = terrain.Baseline;
        (Point a, Point b) = (terrain[segment], terrain[segment + 1]);
        double depth = Math.Max(0, -Math.Max(baseline.Height(a), baseline.Height(b)));
        double foot = baseline.Along(terrain.Source);
        double d = baseline.Along(terrain.Receiver) - foot;
        double direction = d < 0 ? -1 : 1;
        (double from, double to) = ((baseline.Along(a) - foot) * direction, (baseline.Along(b) - foot) * direction);
        if (to <= from || d == 0)
        {
            return;
        }

        var lowered =
            new PlaneGeometry(d * direction, baseline.Height(terrain.Source) + depth, baseline.Height(terrain.Receiver) + depth);
        zone.Locate(new SpecularPath(lowered.WithMinHeights(), xi), medium.Weather.C / 16, bands);
        BandSet sourceIsLower = default;
        foreach (int band in bands.Groups<T>())
        {
            (T atSource, T atReceiver) = (source.Value[band], receiver.Value[band]);
            T share = (1 - Concavity(band)) * T.Max(atSource, atReceiver) * zone.Share(band, from, to);
            weight[band] = share;
            convexWeight[band] += share;
            sourceIsLower |= BandSet.Less(atSource, atReceiver, band);
        }

        BandSet needed = weight.Positive(bands);
        FindWedge(segment, plane, towardsSource: true, needed & sourceIsLower);
        FindWedge(segment, plane, towardsSource: false, needed - sourceIsLower);
        sum.Add(weight, term, needed); // (155)
    }

    // The method does not say what to do where no wedge can be formed. The segment then counts as flat ground, with source and
    // receiver at least as high as over their own ground.
    [MethodImpl(Compile.Kernel)]
    private void FindWedge(int segment, in PlaneGeometry plane, bool towardsSource, BandSet bands)
    {
        if (bands.Any && !convex.TryCalculate(segment, towardsSource, bands, ref part))
        {
            (double hs, double hr) = (Math.Max(plane.Hs, terrain.SourceClearance), Math.Max(plane.Hr, terrain.ReceiverClearance));
            flat.Calculate(new(plane.D, hs, hr), terrain.Surface(segment), bands, ref part);
        }

        term.CopyFrom(part, bands);
    }
}
