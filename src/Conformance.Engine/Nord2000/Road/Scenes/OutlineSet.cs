using Conformance.Engine.Geometry;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>
/// A part of a path, in metres from its source, that lies inside the outline with the number <paramref name="Owner"/>.
/// </summary>
internal readonly record struct PathInterval(int Owner, double From, double To);

/// <summary>Outlines in a spatial index, to find the parts of a path inside each. Immutable and thread-safe.</summary>
internal sealed class OutlineSet
{
    private const double SideStep = 10 * Point2.Tolerance;

    private readonly Outline[] outlines;
    private readonly int[] owners;
    private readonly SegmentIndex edges;
    private readonly BoxTree bounds;

    public OutlineSet(Outline[] outlines)
    {
        this.outlines = outlines;
        owners = [.. outlines.SelectMany((outline, owner) => Enumerable.Repeat(owner, outline.Corners.Count))];
        edges = new(outlines.SelectMany(outline => outline.Edges));
        bounds = new(Array.ConvertAll(outlines, outline => outline.Bounds));
    }

    public bool Covers(Point2 point)
    {
        foreach (int owner in bounds.Find(Box.Around(point)))
        {
            if (outlines[owner].Contains(point))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Replaces the content of <paramref name="intervals"/> by those of a path: leg by leg, and in a leg by owner.
    /// </summary>
    /// <param name="scratch">A list to work in.</param>
    public void Cross(ReadOnlySpan<Point2> path, List<Crossing> scratch, List<PathInterval> intervals)
    {
        intervals.Clear();
        double offset = 0;
        for (int corner = 1; corner < path.Length && outlines.Length > 0; corner++)
        {
            var leg = new Segment(path[corner - 1], path[corner]);
            double length = leg.Length;
            edges.Cross(leg, scratch);
            for (int at = 0; at < scratch.Count; at++)
            {
                scratch[at] = scratch[at] with { Segment = owners[scratch[at].Segment] };
            }

            foreach (int owner in bounds.Find(Box.Around(leg.Start)))
            {
                scratch.Add(new(owner, 0, 0, 0));
            }

            scratch.Sort(static (a, b) => a.Segment != b.Segment ? a.Segment - b.Segment : a.Distance.CompareTo(b.Distance));

            // Testing the middle of each piece is safe at corners and along edges, where counting crossings is not.
            for (int at = 0; at < scratch.Count; at++)
            {
                (int owner, double from) = (scratch[at].Segment, scratch[at].Distance);
                double to = at + 1 < scratch.Count && scratch[at + 1].Segment == owner ? scratch[at + 1].Distance : length;
                if (to > from && Covers(outlines[owner], leg, (from + to) / (2 * length), to - from))
                {
                    intervals.Add(new(owner, offset + from, offset + to));
                }
            }

            offset += length;
        }
    }

    // A path along an edge is taken to run just to its left. Otherwise it would slip between two houses with a common wall.
    private static bool Covers(Outline outline, Segment leg, double middle, double width) => outline.Locate(leg.At(middle)) switch
    {
        Location.Boundary => width > Profile.FaceWidth && outline.Contains(leg.At(middle) + (leg.Direction.Left * SideStep)),
        var location => location == Location.Interior,
    };
}
