using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The profile of one path with its source and receiver (4)-(9). The ground under the source is the origin.</summary>
internal sealed class PathTerrain
{
    private Point[] points = [];
    private GroundSurface[] types = [];
    private int[] typeOf = [];
    private double[] typeShares = [];
    private int typeCount;
    private Line first;
    private Line last;

    /// <summary>Changes with each new profile, so that a result which depends on the profile alone can be cached.</summary>
    public long Version { get; private set; }

    /// <summary>Where the ground under the source lies in the caller's coordinates.</summary>
    public Point Origin { get; private set; }

    /// <summary>The number of segments, and so the index of the last point.</summary>
    public int Segments { get; private set; }

    /// <summary>The distinct types of ground, the softest first.</summary>
    public ReadOnlySpan<GroundSurface> Types => types.AsSpan(0, typeCount);

    /// <summary>The share of the horizontal distance that each type covers.</summary>
    public ReadOnlySpan<double> TypeShares => typeShares.AsSpan(0, typeCount);

    /// <summary>From the ground under the source to the ground under the receiver.</summary>
    public Line Baseline { get; private set; }

    /// <summary>The ground under the receiver.</summary>
    public Point End { get; private set; }

    /// <summary>The greatest height of a point over the baseline.</summary>
    public double MaxHeight { get; private set; }

    /// <summary>The mean height of the ground over the baseline.</summary>
    public double MeanHeight { get; private set; }

    /// <summary>Whether the ground is one straight line.</summary>
    public bool IsStraight { get; private set; }

    public Point Source { get; private set; }

    public Point Receiver { get; private set; }

    /// <summary>The vertical height of the source, h_Sv.</summary>
    public double SourceHeight => Source.Z;

    /// <summary>The vertical height of the receiver, h_Rv.</summary>
    public double ReceiverHeight { get; private set; }

    /// <summary>The perpendicular height of the source over the first segment, h_S (6).</summary>
    public double SourceClearance { get; private set; }

    /// <summary>The perpendicular height of the receiver over the last segment, h_R (7).</summary>
    public double ReceiverClearance { get; private set; }

    /// <summary>The straight distance R_SR (8).</summary>
    public double Distance { get; private set; }

    /// <summary>
    /// A point of the profile. Where the foot of the source or the receiver falls outside it, the profile is lengthened to there.
    /// </summary>
    public Point this[int index] => points[index];

    public int TypeOf(int segment) => typeOf[segment];

    public GroundSurface Surface(int segment) => types[typeOf[segment]];

    public Line Segment(int segment) => new(points[segment], points[segment + 1]);

    [MethodImpl(Compile.Scalar)]
    public void SetProfile(ReadOnlySpan<double> x, ReadOnlySpan<double> z, ReadOnlySpan<GroundSurface> surfaces)
    {
        if (x.Length < 2 || z.Length != x.Length || surfaces.Length != x.Length - 1)
        {
            throw new ArgumentException("A profile has two or more points, and one surface fewer.");
        }

        Version++;
        Segments = surfaces.Length;
        Origin = new(x[0], z[0]);
        End = new(x[^1] - x[0], z[^1] - z[0]);
        var baseline = new Line(default, End);
        Baseline = baseline;
        Buffers.EnsureCapacity(ref points, x.Length);
        points[0] = default;
        double lowest = 0;
        double highest = 0;
        double area = 0;
        double previous = 0;
        for (int i = 1; i < x.Length; i++)
        {
            points[i] = new(x[i] - x[0], z[i] - z[0]);
            double width = points[i].X - points[i - 1].X;
            double height = baseline.Height(points[i]);
            area += width > 0 ? width * (previous + height) / 2 : throw new ArgumentException("x must increase.", nameof(x));
            lowest = height < lowest ? height : lowest;
            highest = height > highest ? height : highest;
            previous = height;
        }

        (MaxHeight, MeanHeight, IsStraight) = (highest, area / End.X, highest - lowest <= 1e-9);
        (first, last) = IsStraight ? (baseline, baseline) : (Segment(0), Segment(Segments - 1));
        SortTypes(surfaces);
    }

    /// <summary>Puts source and receiver at these vertical heights, of at least 0.01 m.</summary>
    [MethodImpl(Compile.Scalar)]
    public void SetHeights(double sourceHeight, double receiverHeight)
    {
        ReceiverHeight = Math.Max(receiverHeight, PlaneGeometry.MinHeight);
        Source = new(0, Math.Max(sourceHeight, PlaneGeometry.MinHeight));
        Receiver = new(End.X, End.Z + ReceiverHeight);
        Distance = Source.DistanceTo(Receiver);
        SourceClearance = first.Height(Source);
        ReceiverClearance = last.Height(Receiver);
        double sourceFoot = first.Along(Source);
        double receiverFoot = last.Along(Receiver);
        points[0] = sourceFoot < 0 ? first.At(sourceFoot) : default;
        points[Segments] = receiverFoot > last.Length ? last.At(receiverFoot) : End;
    }

    /// <summary>The elevation of the ground at a distance from the source.</summary>
    [MethodImpl(Compile.Scalar)]
    public double Elevation(double x)
    {
        int low = 0;
        for (int high = Segments; high - low > 1;)
        {
            int middle = (low + high) / 2;
            (low, high) = points[middle].X <= x ? (middle, high) : (low, middle);
        }

        return -new Point(x, 0).Above(points[low], points[low + 1]);
    }

    [MethodImpl(Compile.Scalar)]
    private void SortTypes(ReadOnlySpan<GroundSurface> surfaces)
    {
        Buffers.EnsureCapacity(ref types, Segments);
        Buffers.EnsureCapacity(ref typeOf, Segments);
        Buffers.EnsureCapacity(ref typeShares, Segments);
        typeCount = 0;
        foreach (GroundSurface surface in surfaces)
        {
            if (Find(surface) == typeCount)
            {
                int at = typeCount;
                for (; at > 0 && types[at - 1].FlowResistivity > surface.FlowResistivity; at--)
                {
                    types[at] = types[at - 1];
                }

                types[at] = surface;
                typeShares[typeCount] = 0;
                typeCount++;
            }
        }

        for (int segment = 0; segment < Segments; segment++)
        {
            typeOf[segment] = Find(surfaces[segment]);
            typeShares[typeOf[segment]] += (points[segment + 1].X - points[segment].X) / End.X;
        }
    }

    private int Find(GroundSurface surface)
    {
        int type = 0;
        while (type < typeCount && !types[type].IsSameAs(surface))
        {
            type++;
        }

        return type;
    }
}
