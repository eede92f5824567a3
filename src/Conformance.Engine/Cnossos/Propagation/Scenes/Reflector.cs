using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Scenes;

/// <summary>A stretch of a straight wall with one absorption and no step in its top. It faces left.</summary>
/// <param name="WholeWall">All reflectors of one wall share it.</param>
/// <param name="First">The number of its first panel in that wall, as <paramref name="Last"/> is of its last.</param>
/// <param name="Faces">All faces of the site, which the panels refer to.</param>
internal readonly record struct Reflector(StraightWall WholeWall, int First, int Last, Wall[] Faces)
{
    public Segment Line => new(
        First == 0 ? WholeWall.Line.Start : WholeWall.At(WholeWall.Panels[First].From),
        Last == WholeWall.Panels.Length - 1 ? WholeWall.Line.End : WholeWall.At(WholeWall.Panels[Last].To));

    /// <summary>The numbers of the faces behind a point of it. There are several only where obstacles overlap.</summary>
    public int[] FacesAt(Point2 point)
    {
        (int low, int high) = (First, Last);
        double metres = low < high ? WholeWall.Line.Direction.Dot(point - WholeWall.Line.Start) : 0;
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = WholeWall.Panels[middle].To < metres ? (middle + 1, high) : (low, middle);
        }

        return WholeWall.Panels[low].Faces;
    }

    public Wall HighestAt(Point2 point)
    {
        int[] here = FacesAt(point);
        Wall highest = Faces[here[0]];
        foreach (int face in here.AsSpan(1))
        {
            highest = Faces[face].TopNear(point) > highest.TopNear(point) ? Faces[face] : highest;
        }

        return highest;
    }

    public double TopAt(Point2 point) => HighestAt(point).TopNear(point);
}
