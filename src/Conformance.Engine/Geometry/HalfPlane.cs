using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Geometry;

/// <summary>The side of a line that a normal points to, with the line itself. A zero normal excludes nothing.</summary>
/// <param name="Origin">A point on the line.</param>
internal readonly record struct HalfPlane(Point2 Origin, Point2 Normal) : IRegion
{
    [MethodImpl(Compile.Inline)]
    public bool MayTouch(in Box box) => box.Extent(Origin, Normal) >= 0;

    /// <summary>
    /// Narrows two fractions of a segment to its part on this side. If there is none, the first ends up greater.
    /// </summary>
    public void Clip(Segment line, ref double from, ref double to)
    {
        (double start, double end) = (Normal.Dot(line.Start - Origin), Normal.Dot(line.End - Origin));
        if (start < 0)
        {
            from = Math.Max(from, end < 0 ? 2 : start / (start - end));
        }
        else if (end < 0)
        {
            to = Math.Min(to, start / (start - end));
        }
    }
}
