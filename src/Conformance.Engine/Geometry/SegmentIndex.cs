using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Geometry;

/// <summary>Where a leg meets an indexed segment.</summary>
/// <param name="Segment">The segment's index.</param>
/// <param name="Distance">Metres from the start of the leg, from 0 to its length.</param>
/// <param name="Fraction">The place on the segment: 0 at its start, 1 at its end.</param>
/// <param name="Side">
/// 0 if the segment passes through the leg. If it only ends on the leg, 1 for a segment on the left and -1 on the right. To count
/// the joint of two segments once, keep only <c>Side >= 0</c>.
/// </param>
internal readonly record struct Crossing(int Segment, double Distance, double Fraction, int Side) : IComparable<Crossing>
{
    public int CompareTo(Crossing other) =>
        Distance != other.Distance ? Distance.CompareTo(other.Distance) : Segment - other.Segment;
}

/// <summary>Segments in a spatial index, to find those that a leg crosses. Immutable and thread-safe.</summary>
internal sealed class SegmentIndex
{
    private readonly Segment[] segments;

    public SegmentIndex(IEnumerable<Segment> segments)
    {
        this.segments = [.. segments];
        Tree = new(Array.ConvertAll(this.segments, segment => segment.Bounds));
    }

    public BoxTree Tree { get; }

    public int Count => segments.Length;

    public Segment this[int index] => segments[index];

    /// <summary>
    /// Fills <paramref name="crossings"/> with all that the leg meets, nearest first. The ends of the leg and of the segments
    /// count; a segment that lies along the leg does not. Reusing the list avoids allocation.
    /// </summary>
    /// <returns>The work done, in boxes looked at.</returns>
    public int Cross(Segment leg, List<Crossing> crossings)
    {
        crossings.Clear();
        double length = leg.Length;
        if (length < Point2.Tolerance)
        {
            return 0;
        }

        Point2 direction = (leg.End - leg.Start) / length;
        BoxTree.Query<Strip> search = Tree.Find(new Strip(leg.Start, direction, leg.Bounds.Widened(Point2.Tolerance)));
        while (search.MoveNext())
        {
            Segment segment = segments[search.Current];
            double start = Snap(direction.Cross(segment.Start - leg.Start));
            double end = Snap(direction.Cross(segment.End - leg.Start));
            if (start == end || start * end > 0)
            {
                continue;
            }

            double fraction = start / (start - end);
            double distance = direction.Dot(segment.At(fraction) - leg.Start);
            if (distance >= -Point2.Tolerance && distance <= length + Point2.Tolerance)
            {
                int side = start * end < 0 ? 0 : Math.Sign(start + end);
                crossings.Add(new(search.Current, Math.Clamp(distance, 0, length), fraction, side));
            }
        }

        crossings.Sort();
        return search.Work;
    }

    private static double Snap(double offset) => Math.Abs(offset) <= Point2.Tolerance ? 0 : offset;

    private readonly struct Strip(Point2 start, Point2 direction, Box bounds) : IRegion
    {
        [MethodImpl(Compile.Inline)]
        public bool MayTouch(in Box box) => bounds.MayTouch(in box)
            && box.Extent(start, direction.Left) >= -Point2.Tolerance
            && box.Extent(start, -direction.Left) >= -Point2.Tolerance;
    }
}
