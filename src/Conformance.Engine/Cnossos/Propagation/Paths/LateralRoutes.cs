using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using NetTopologySuite.Algorithm;
using NetTopologySuite.Geometries;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>Finds the routes round the obstacles that the direct ray passes through.</summary>
internal static class LateralRoutes
{
    public static (Route? Left, Route? Right) Find(Route direct, Condition condition, LegCutter cutter)
    {
        var line = new Segment(direct.Points[0], direct.Points[1]);
        if (line.Length < Point2.Tolerance)
        {
            return default;
        }

        (Point2 source, Point2 receiver) = (new(0, direct.SourceZ), new(line.Length, direct.ReceiverZ));
        Rays rays = Rays.In(condition, source.DistanceTo(receiver));
        cutter.Cut(line);
        foreach (Point2 ground in cutter.Terrain[1..^1])
        {
            if (rays.IsAbove(ground, source, receiver))
            {
                return default; // Sound does not go round a hill.
            }
        }

        HashSet<Obstacle> pierced = new(cutter.Pierced(rays, source.Y, receiver.Y), ReferenceEqualityComparer.Instance);
        List<Point2> corners = [];
        foreach (Obstacle obstacle in pierced)
        {
            AddCornersAbovePlane(corners, obstacle, direct);
        }

        return (Side(PathKind.Left, 1), Side(PathKind.Right, -1));

        Route? Side(PathKind kind, int sign) =>
            HullRoute(line, corners.FindAll(corner => sign * line.Offset(corner) > Point2.Tolerance)) is { } points
            && IsOpen(points[0], points[1]) && IsOpen(points[^2], points[^1])
                ? direct with { Kind = kind, Points = points }
                : null;

        // A leg is blocked where a wing of a building curls right round the source or the receiver.
        bool IsOpen(Point2 from, Point2 to)
        {
            cutter.Cut(new(from, to));
            return !cutter.Pierced(default, direct.OnLateralPlane(from).Z, direct.OnLateralPlane(to).Z).Any(pierced.Contains);
        }
    }

    // The corners of the part of an obstacle that reaches up to the lateral plane.
    private static void AddCornersAbovePlane(List<Point2> corners, Obstacle obstacle, Route direct)
    {
        double before = 0;
        for (int i = 0; i < obstacle.Top.Length; i++)
        {
            Point3 corner = obstacle.Top[i];
            double above = corner.Z - direct.OnLateralPlane(corner.Plan).Z;
            above = Math.Abs(above) <= Point2.Tolerance ? 0 : above;
            if (above * before < 0)
            {
                corners.Add(Point2.Lerp(obstacle.Top[i - 1].Plan, corner.Plan, before / (before - above)));
            }

            if (above >= 0)
            {
                corners.Add(corner.Plan);
            }

            before = above;
        }
    }

    // The route along the convex hull of the corners, from the start of the line to its end.
    private static Point2[]? HullRoute(Segment line, List<Point2> corners)
    {
        if (corners.Count == 0)
        {
            return null;
        }

        Coordinate[] all = Outline.Ring([line.Start, line.End, .. corners]);
        Point2[] ring = Array.ConvertAll(
            new ConvexHull(all, GeometryFactory.Default).GetConvexHull().Coordinates[1..], at => new Point2(at.X, at.Y));
        int start = Array.IndexOf(ring, line.Start);
        int step = ring[(start + 1) % ring.Length] == line.End ? ring.Length - 1 : 1;
        List<Point2> route = [];
        for (int i = 0; i < ring.Length; i++)
        {
            // A corner on a straight run is no corner, whichever side rounding has put it on.
            Point2 next = ring[(int)((start + ((long)i * step)) % ring.Length)];
            while (route.Count > 1 && new Segment(route[^2], next).DistanceTo(route[^1]) <= Point2.Tolerance)
            {
                route.RemoveAt(route.Count - 1);
            }

            route.Add(next);
        }

        return route.Count > 2 ? [.. route] : null;
    }
}
