using System.Runtime.InteropServices;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Unfolds the surface under a route into one vertical plane. Each thread needs its own.</summary>
internal sealed class ProfileBuilder(Site site, LegCutter cutter)
{
    private readonly List<ProfilePoint> points = [];
    private readonly List<double> turns = [];

    /// <summary>The distance from the source to each point of the last route, its two ends included.</summary>
    public IReadOnlyList<double> Turns => turns;

    /// <summary>The profile, which holds until the next call.</summary>
    public ReadOnlySpan<ProfilePoint> Under(ReadOnlySpan<Point2> route)
    {
        points.Clear();
        turns.Clear();
        turns.Add(0);
        for (int i = 1; i < route.Length; i++)
        {
            var leg = new Segment(route[i - 1], route[i]);
            if (leg.Length >= Point2.Tolerance)
            {
                cutter.Cut(leg);
                AddLeg(leg, turns[^1]);
            }

            turns.Add(points.Count > 0 ? points[^1].U : 0);
        }

        if (points.Count == 0)
        {
            points.Add(new(0, site.ElevationAt(route[0]), 0));
        }

        return CollectionsMarshal.AsSpan(points);
    }

    // Merges the layers: between two cuts in any of them, the surface is one straight piece with one G.
    private void AddLeg(Segment leg, double offset)
    {
        ReadOnlySpan<Point2> terrain = cutter.Terrain;
        ReadOnlySpan<Point2> grounds = cutter.Grounds;
        ReadOnlySpan<Point2> roofs = cutter.Roofs;
        ReadOnlySpan<Point2> barriers = cutter.Barriers;
        double length = terrain[^1].X;
        for (Point2 start = terrain[0]; start.X < length;)
        {
            double passed = start.X + Point2.Tolerance;
            double top = double.NegativeInfinity;
            for (; !barriers.IsEmpty && barriers[0].X <= passed; barriers = barriers[1..])
            {
                top = Math.Max(top, barriers[0].Y);
            }

            terrain = terrain[Passed(terrain[1..], passed)..];
            grounds = grounds[Passed(grounds, passed)..];
            roofs = roofs[Passed(roofs, passed)..];
            double cut =
                Math.Min(Math.Min(terrain[1].X, grounds[0].X), Math.Min(roofs[0].X, barriers.IsEmpty ? length : barriers[0].X));
            var end = new Point2(
                cut, double.Lerp(terrain[0].Y, terrain[1].Y, (cut - terrain[0].X) / (terrain[1].X - terrain[0].X)));

            // A roof ends where it runs into a hillside.
            double roof = roofs[0].Y;
            if (Math.Min(start.Y, end.Y) < roof && roof < Math.Max(start.Y, end.Y)
                && Point2.Lerp(start, end, (roof - start.Y) / (end.Y - start.Y)) is var meeting
                && meeting.X > passed && meeting.X < cut - Point2.Tolerance)
            {
                end = meeting;
            }

            bool covered = roof >= ((start.Y + end.Y) / 2) - Point2.Tolerance;
            double ground = covered ? 0
                : double.IsNaN(grounds[0].Y) ? site.GroundAt(leg.At((start.X + end.X) / (2 * length)))
                : grounds[0].Y;
            (double startZ, double endZ) = covered ? (roof, roof) : (start.Y, end.Y);
            AddPiece(new(offset + start.X, startZ, ground), new(offset + end.X, endZ, ground), top);
            start = end;
        }
    }

    private static int Passed(ReadOnlySpan<Point2> layer, double distance)
    {
        int count = 0;
        while (count < layer.Length - 1 && layer[count].X <= distance)
        {
            count++;
        }

        return count;
    }

    private void AddPiece(ProfilePoint start, ProfilePoint end, double barrierTop)
    {
        if (points.Count > 0 && barrierTop > Math.Max(points[^1].Z, start.Z) + Point2.Tolerance)
        {
            points.Add(start with { Z = barrierTop });
        }

        if (points.Count > 0 && Math.Abs(points[^1].Z - start.Z) <= Point2.Tolerance)
        {
            points[^1] = points[^1] with { G = start.G };
        }
        else
        {
            points.Add(start);
        }

        points.Add(end);
    }
}
