namespace Conformance.Engine.Geometry;

/// <summary>A straight piece in plan. Left and right are as seen from its start, facing its end.</summary>
internal readonly record struct Segment(Point2 Start, Point2 End)
{
    public double Length => Start.DistanceTo(End);

    public Point2 Direction => (End - Start).Unit;

    public Box Bounds => Box.Around(Start).With(End);

    public Segment Reversed => new(End, Start);

    public Point2 At(double fraction) => Point2.Lerp(Start, End, fraction);

    /// <summary>The distance of a point from the segment's line: positive on the left.</summary>
    public double Offset(Point2 point) => (End - Start).Cross(point - Start) / Length;

    /// <summary>Where the foot of a point lies on the line: 0 at the start, 1 at the end, and unlimited beyond.</summary>
    public double FractionOf(Point2 point) => (End - Start).Dot(point - Start) / (End - Start).Dot(End - Start);

    public Point2 NearestTo(Point2 point) => Start == End ? Start : At(Math.Clamp(FractionOf(point), 0, 1));

    public double DistanceTo(Point2 point) => NearestTo(point).DistanceTo(point);

    /// <summary>
    /// The fraction of another segment at which it meets this one's line. Null if it misses it or lies along it.
    /// </summary>
    public double? FractionWhereMet(Segment other)
    {
        (double start, double end) = (Snap(Offset(other.Start)), Snap(Offset(other.End)));
        return start == end || start * end > 0 ? null : start / (start - end);

        static double Snap(double offset) => Math.Abs(offset) <= Point2.Tolerance ? 0 : offset;
    }

    /// <summary>The mirror image of a point in the segment's line.</summary>
    public Point2 ImageOf(Point2 point) => (2 * At(FractionOf(point))) - point;

    // The generated ToString would print Reversed without end.
    public override string ToString() => $"{Start} to {End}";
}
