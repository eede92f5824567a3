using Conformance.Engine.Geometry;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Cuts the bare ground under a path: roads, contours and kinds of ground. A workspace for one thread.</summary>
internal sealed class GroundCutter(Scene scene)
{
    private readonly Landscape landscape = scene.Landscape;
    private readonly List<Crossing> crossings = [];
    private readonly List<RoadInterval> roadIntervals = [];
    private readonly List<LineCrossing> contours = [];
    private readonly List<PathInterval> areas = [];

    /// <returns>The distance at which the path leaves the road that it starts on.</returns>
    public double Cut(SourcePoint source, ReadOnlySpan<Point2> path, Profile profile)
    {
        double length = FindRoads(source.Lane.Road, path);
        landscape.Contours.Cross(path, 0, crossings, contours);
        List<Vertex> points = profile.Points;
        points.Clear();
        points.Add(new(0, source.Position.Z, landscape.Ground, IsFixed: true));
        (int contour, double edge, double edgeSine) = (0, 0, 1);
        for (int at = 0; at < roadIntervals.Count; at++)
        {
            RoadInterval road = roadIntervals[at];
            contour = AddContours(points, contour, road.From);
            Add(points, road.From, road.FromElevation, isFixed: at == 0 || !AreJoined(roadIntervals[at - 1], road));
            bool goesOn = at + 1 < roadIntervals.Count && AreJoined(road, roadIntervals[at + 1]);
            Add(points, road.To, road.ToElevation, isFixed: !goesOn);
            (edge, edgeSine) = road.From - edge < Profile.Resolution ? (road.To, road.Sine) : (edge, edgeSine);
            while (contour < contours.Count && contours[contour].Distance <= road.To)
            {
                contour++;
            }
        }

        AddContours(points, contour, length);
        if (length - points[^1].S < Profile.Resolution)
        {
            points.RemoveAt(points.Count - 1);
        }

        points.Add(new(length, scene.Receiver.Z, landscape.Ground, IsFixed: true));
        if (scene.Rules.HasShoulders)
        {
            AddShoulder(points, edge, edgeSine);
        }

        CoverGround(path, profile);
        return edge;
    }

    private static bool AreJoined(in RoadInterval first, in RoadInterval second) => second.From - first.To < Profile.Resolution;

    // Where a road starts along the path, to 0.01 mm. Rounding then cannot decide between two roads that start together.
    private static long Rank(in RoadInterval road) => (long)((road.From * 1e5) + 0.5);

    // RL 18-18 section 3: a cutting or a bank starts at the road edge, at 45° across the road.
    private static void AddShoulder(List<Vertex> points, double edge, double sine)
    {
        int next = 1;
        while (next < points.Count - 1 && points[next].S < edge + Profile.Resolution)
        {
            next++;
        }

        double width = Math.Abs(points[next].Z - points[next - 1].Z) / sine;
        if (width >= Profile.Resolution && points[next - 1].S + width <= points[next].S - Profile.Resolution)
        {
            points.Insert(next, points[next] with { S = points[next - 1].S + width, IsFixed = false });
        }
    }

    // Finds the parts of the path that are on roads, in order and without overlap. Returns the length of the path.
    private double FindRoads(Carriageway own, ReadOnlySpan<Point2> path)
    {
        roadIntervals.Clear();
        double length = 0;
        for (int corner = 1; corner < path.Length; corner++)
        {
            var leg = new Segment(path[corner - 1], path[corner]);
            scene.Roads.Cross(leg, length, roadIntervals);
            length += leg.Length;
        }

        // Where roads cross, the path stays on the one that it met first. At its start, the source's own road comes first.
        for (int at = 0; at < roadIntervals.Count; at++)
        {
            if (roadIntervals[at] is { From: 0 } start && start.Road == own)
            {
                roadIntervals[at] = start with { Number = start.Number + int.MinValue };
            }
        }

        roadIntervals.Sort(static (a, b) => Rank(a) != Rank(b) ? Rank(a).CompareTo(Rank(b)) : a.Number.CompareTo(b.Number));
        int kept = 0;
        for (int at = 0; at < roadIntervals.Count; at++)
        {
            RoadInterval road = roadIntervals[at];
            double reached = kept == 0 ? 0 : roadIntervals[kept - 1].To;
            if (road.To > reached + Point2.Tolerance)
            {
                roadIntervals[kept] = road with { From = Math.Max(road.From, reached) };
                kept++;
            }
        }

        roadIntervals.RemoveRange(kept, roadIntervals.Count - kept);
        return length;
    }

    private int AddContours(List<Vertex> points, int next, double before)
    {
        for (; next < contours.Count && contours[next].Distance < before; next++)
        {
            Add(points, contours[next].Distance, contours[next].Elevation, isFixed: false, isTerrain: true);
        }

        return next;
    }

    // Of two points at one place, a fixed one is kept.
    private void Add(List<Vertex> points, double s, double z, bool isFixed, bool isTerrain = false)
    {
        if (s - points[^1].S >= Profile.Resolution)
        {
            points.Add(new(s, z, landscape.Ground, isFixed, isTerrain));
        }
        else if (isFixed && !points[^1].IsFixed)
        {
            points[^1] = new(s, z, landscape.Ground, isFixed);
        }
    }

    private void CoverGround(ReadOnlySpan<Point2> path, Profile profile)
    {
        landscape.Areas.Cross(path, crossings, areas);
        foreach (PathInterval area in areas)
        {
            profile.Cover(area.From, area.To, landscape.AreaSurfaces[area.Owner]);
        }

        foreach (RoadInterval road in roadIntervals)
        {
            profile.Cover(road.From, road.To, road.Road.Ground);
        }
    }
}
