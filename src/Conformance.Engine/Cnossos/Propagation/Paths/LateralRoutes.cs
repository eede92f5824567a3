using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>The lateral routes of one condition, as seen from the source. A side may have none.</summary>
internal readonly record struct RoutePair(Route? Left, Route? Right);

/// <summary>Finds the routes round the obstacles that the direct ray passes through. Each thread needs its own.</summary>
internal sealed class LateralRoutes(Obstacles obstacles, LegCutter cutter)
{
    /// <summary>The work so far, in boxes looked at.</summary>
    public long Work { get; private set; }

    /// <summary>The routes in each condition.</summary>
    /// <param name="ends">Source and receiver. The direct route may have been moved aside from them.</param>
    public (RoutePair Homogeneous, RoutePair Favourable) Find(Route direct, Segment ends)
    {
        var line = new Segment(direct.Points[0], direct.Points[1]);
        cutter.Cut(line);
        List<int> straight = PiercedWalls(direct, line.Length, Condition.Homogeneous);
        List<int> curved = PiercedWalls(direct, line.Length, Condition.Favourable);
        RoutePair homogeneous = Round(straight, direct, line, ends);
        return (homogeneous, curved.SequenceEqual(straight) ? homogeneous : Round(curved, direct, line, ends));
    }

    private List<int> PiercedWalls(Route direct, double length, Condition condition)
    {
        (Point2 source, Point2 receiver) = (new(0, direct.SourceZ), new(length, direct.ReceiverZ));
        Rays rays = Rays.In(condition, source.DistanceTo(receiver));
        foreach (Point2 ground in cutter.Terrain[1..^1])
        {
            if (rays.IsAbove(ground, source, receiver))
            {
                return []; // Sound does not go round a hill.
            }
        }

        return [.. cutter.Walls.Where(wall => rays.IsAbove(wall.Top, source, receiver)).Select(wall => wall.Number)];
    }

    private RoutePair Round(List<int> pierced, Route direct, Segment line, Segment ends)
    {
        var joined = new JoinedWalls(obstacles, direct, pierced);
        Work += joined.Work;
        return new(Side(PathKind.Left, 1), Side(PathKind.Right, -1));

        Route? Side(PathKind kind, int side) =>
            !joined.Closes(side) && HullRoute(line, ends, joined.CornersAbovePlane(side)) is { } points
                ? direct with { Kind = kind, Points = points }
                : null;
    }

    // The route along the convex hull of the corners, from the start of the line to its end, which are then put back.
    private static Point2[]? HullRoute(Segment line, Segment ends, List<Point2> corners)
    {
        if (corners.Count == 0)
        {
            return null;
        }

        Point2[] ring = Hull.Of([line.Start, line.End, .. corners]);
        int start = Array.IndexOf(ring, line.Start);
        int step = ring[(start + 1) % ring.Length] == line.End ? ring.Length - 1 : 1;
        List<Point2> route = [ends.Start];
        for (int i = 1; i < ring.Length; i++)
        {
            // A corner on a straight run is no corner, whichever side rounding has put it on. One at least stays.
            bool isLast = i == ring.Length - 1;
            Point2 next = isLast ? ends.End : ring[(int)((start + ((long)i * step)) % ring.Length)];
            while (route.Count > (isLast ? 2 : 1) && new Segment(route[^2], next).DistanceTo(route[^1]) <= Point2.Tolerance)
            {
                route.RemoveAt(route.Count - 1);
            }

            route.Add(next);
        }

        return [.. route];
    }
}
