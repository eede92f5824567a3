using Conformance.Engine.Geometry;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Where a path crosses a line, in metres from its source, and the line's elevation there.</summary>
internal readonly record struct LineCrossing(double Distance, double Elevation);

/// <summary>Lines with heights, such as contours or the tops of screens, in a spatial index. Immutable and thread-safe.</summary>
internal sealed class LineSet
{
    private readonly (Point3 Start, Point3 End)[] pieces;
    private readonly SegmentIndex index;

    public LineSet(IEnumerable<Point3[]> lines)
    {
        pieces = [.. lines.SelectMany(Point3.Pieces)];
        index = new(pieces.Select(piece => new Segment(piece.Start.Plan, piece.End.Plan)));
    }

    /// <summary>
    /// Replaces the content of <paramref name="found"/> by a path's crossings, in order. A joint may be there twice.
    /// </summary>
    /// <param name="margin">Crossings within this distance of either end of a leg do not count.</param>
    /// <param name="scratch">A list to work in.</param>
    public void Cross(ReadOnlySpan<Point2> path, double margin, List<Crossing> scratch, List<LineCrossing> found)
    {
        found.Clear();
        double offset = 0;
        for (int corner = 1; corner < path.Length && pieces.Length > 0; corner++)
        {
            var leg = new Segment(path[corner - 1], path[corner]);
            double length = leg.Length;
            index.Cross(leg, scratch);
            foreach (Crossing crossing in scratch)
            {
                if (crossing.Distance >= margin && crossing.Distance <= length - margin)
                {
                    (Point3 start, Point3 end) = pieces[crossing.Segment];
                    found.Add(new(offset + crossing.Distance, start.Z + ((end.Z - start.Z) * crossing.Fraction)));
                }
            }

            offset += length;
        }
    }
}
