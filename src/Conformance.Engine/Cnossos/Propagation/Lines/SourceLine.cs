using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Sound power in pW/m by octave, towards psi above the horizontal and phi from the line, both in degrees.</summary>
internal delegate OctaveVector Emission(double psi, double phi);

/// <summary>The line of a road's surface or of a rail head, in local coordinates.</summary>
/// <param name="FollowsGround">Whether it was given in plan only, and so lies on the terrain all the way.</param>
/// <param name="Ground">Gs.</param>
internal sealed record Alignment(Site Site, InputPlace Place, Point3[] Points, bool FollowsGround, double Ground)
{
    public IEnumerable<(Point3 Start, Point3 End)> Pieces => Point3.Pieces(Points);

    public static Alignment Create(AlignmentInput input, Site site)
    {
        var alignment = new Alignment(site, input.Line.Place, site.Frame.ToLine(input.Line), input.FollowsGround, input.Ground);
        return input.FollowsGround
            ? alignment with { Points = Array.ConvertAll(alignment.Points, point => alignment.OnGround(point.Plan)) }
            : alignment;
    }

    public Point3 Between(Point3 start, Point3 end, double fraction) =>
        FollowsGround ? OnGround(Point2.Lerp(start.Plan, end.Plan, fraction)) : Point3.Lerp(start, end, fraction);

    private Point3 OnGround(Point2 point) =>
        new(point, Site.TryElevationAt(point) ?? throw Place.Error($"leaves the terrain at {Site.Frame.Describe(point)}."));
}

/// <summary>A straight line source whose sound power is the same all along.</summary>
/// <param name="Height">Above its alignment.</param>
/// <param name="Emissions">By period; null where there is no traffic.</param>
internal sealed record SourceLine(Alignment Alignment, Point3 Start, Point3 End, double Height, Emission?[] Emissions)
{
    /// <summary>A receiver nearer than this to a source line, in metres, is taken for a mistake.</summary>
    public const double MinDistance = 0.1;

    /// <summary>
    /// Halves the line until each piece is at most <paramref name="ratio"/> times as long as it is far from the receiver, and
    /// adds a point source for each. False if the receiver is on the line.
    /// </summary>
    public bool TryCut(Point3 receiver, double ratio, List<(Point3 Position, double Length)> points)
    {
        return Cut(Start, End);

        bool Cut(Point3 start, Point3 end)
        {
            Point3 middle = Alignment.Between(start, end, 0.5);
            Point3 source = middle with { Z = middle.Z + Height };
            (double length, double distance) = (start.DistanceTo(middle) + middle.DistanceTo(end), source.DistanceTo(receiver));
            if (distance < MinDistance)
            {
                return false;
            }

            if (length > ratio * distance && start.Plan.DistanceTo(end.Plan) > Point2.Tolerance)
            {
                return Cut(start, middle) && Cut(middle, end);
            }

            points.Add((source, length));
            return true;
        }
    }
}
