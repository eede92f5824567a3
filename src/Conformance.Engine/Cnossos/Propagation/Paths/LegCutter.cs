using System.Runtime.InteropServices;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>What one straight leg passes over, layer by layer. Points are (distance along the leg, value).</summary>
/// <remarks>It keeps its buffers from leg to leg, so each thread needs its own.</remarks>
internal sealed class LegCutter(Site site)
{
    // Far enough from a wall to be clearly on one side of it.
    private const double SideStep = 10 * Point2.Tolerance;

    private readonly List<Crossing> crossings = [];
    private readonly List<Point2> terrain = [];
    private readonly List<Point2> grounds = [];
    private readonly List<Point2> roofs = [];
    private readonly List<Point2> barriers = [];
    private readonly List<(Point2 Top, int Number)> walls = [];
    private Segment leg;
    private double length;
    private long work;

    /// <summary>The work of all cuts so far, in boxes of the spatial indexes looked at.</summary>
    public long Work => work;

    /// <summary>The vertices of the bare terrain.</summary>
    public ReadOnlySpan<Point2> Terrain => CollectionsMarshal.AsSpan(terrain);

    /// <summary>Where each run of one G ends, and that G.</summary>
    public ReadOnlySpan<Point2> Grounds => CollectionsMarshal.AsSpan(grounds);

    /// <summary>Where each run under one roof ends, and the roof's elevation: minus infinity in the open.</summary>
    public ReadOnlySpan<Point2> Roofs => CollectionsMarshal.AsSpan(roofs);

    /// <summary>The tops of the barriers that the leg passes through, not counting one at either of its ends.</summary>
    public ReadOnlySpan<Point2> Barriers => CollectionsMarshal.AsSpan(barriers);

    /// <summary>Whether the leg runs through the corner of a building or the end of a wall.</summary>
    public bool TouchesCorner { get; private set; }

    /// <summary>The top of each wall that the leg passes through, between its ends, and the wall's number.</summary>
    public IReadOnlyList<(Point2 Top, int Number)> Walls => walls;

    /// <summary>How many barriers and steps between roofs the leg meets. A wall under one roof is not among them.</summary>
    public int StepCount => roofs.Count - 1
        + barriers.Where((top, at) => at == 0 || top.X > barriers[at - 1].X + Point2.Tolerance).Count();

    public void Cut(Segment line)
    {
        (leg, length) = (line, line.Length);
        CutObstacles();
        CutTerrain();
        CutGround();
    }

    /// <summary>Whether a line passes, between its ends, through a wall that is as high as an elevation.</summary>
    public bool RisesTo(Segment line, double elevation)
    {
        work += site.Obstacles.WallIndex.Cross(line, crossings);
        double end = line.Length - Point2.Tolerance;
        foreach (Crossing crossing in crossings)
        {
            if (crossing is { Side: 0, Distance: > Point2.Tolerance } && crossing.Distance < end
                && site.Obstacles.Walls[crossing.Segment].TopAt(crossing.Fraction) >= elevation)
            {
                return true;
            }
        }

        return false;
    }

    private Point2 Between(double from, double to) => leg.At((from + to) / (2 * length));

    private bool IsNewCut(double at, double before) => at > before + Point2.Tolerance && at < length - Point2.Tolerance;

    private void CutTerrain()
    {
        terrain.Clear();
        terrain.Add(new(0, site.ElevationAt(leg.Start)));
        bool meetsBorder = false;
        if (site.Terrain is { } surface)
        {
            work += surface.Edges.Cross(leg, crossings);
            foreach (Crossing crossing in crossings)
            {
                meetsBorder |= surface.IsBorder(crossing.Segment);
                if (IsNewCut(crossing.Distance, terrain[^1].X))
                {
                    terrain.Add(new(crossing.Distance, surface.ElevationAt(crossing)));
                }
            }
        }

        terrain.Add(new(length, site.ElevationAt(leg.End)));

        // Triangles that the user gave may have holes and bays. ElevationAt refuses a leg that runs through one.
        for (int i = 1; meetsBorder && i < terrain.Count; i++)
        {
            site.ElevationAt(Between(terrain[i - 1].X, terrain[i].X));
        }
    }

    private void CutGround()
    {
        grounds.Clear();
        work += site.Ground.Borders.Cross(leg, crossings);
        double from = 0;
        foreach (Crossing crossing in crossings)
        {
            if (IsNewCut(crossing.Distance, from))
            {
                grounds.Add(new(crossing.Distance, site.Ground.At(Between(from, crossing.Distance)) ?? double.NaN));
                from = crossing.Distance;
            }
        }

        grounds.Add(new(length, site.Ground.At(Between(from, length)) ?? double.NaN));
    }

    private void CutObstacles()
    {
        roofs.Clear();
        barriers.Clear();
        walls.Clear();
        work += site.Obstacles.WallIndex.Cross(leg, crossings);
        TouchesCorner = crossings.Exists(static crossing => crossing.Side != 0);
        double from = 0;
        for (int i = 0; i < crossings.Count; i++)
        {
            Crossing crossing = crossings[i];
            if (!IsNewCut(crossing.Distance, 0))
            {
                continue;
            }

            Wall wall = site.Obstacles.Walls[crossing.Segment];
            var top = new Point2(crossing.Distance, Math.Min(wall.TopAt(crossing.Fraction), TopAcross(i)));
            walls.Add((top, crossing.Segment));
            if (!wall.IsFacade)
            {
                barriers.Add(top);
            }
            else if (IsNewCut(crossing.Distance, from))
            {
                AddRoof(from, crossing.Distance);
                from = crossing.Distance;
            }
        }

        AddRoof(from, length);
    }

    // A barrier that only ends on the leg screens it if another wall continues on the other side, and only up to that wall's top.
    private double TopAcross(int index)
    {
        Crossing end = crossings[index];
        if (end.Side == 0)
        {
            return double.PositiveInfinity;
        }

        double top = -2 * LocalFrame.MaxElevation;
        foreach (Crossing other in crossings)
        {
            if (other.Side == -end.Side && Math.Abs(other.Distance - end.Distance) <= Point2.Tolerance)
            {
                top = Math.Max(top, site.Obstacles.Walls[other.Segment].TopAt(other.Fraction));
            }
        }

        return top;
    }

    // The middle decides. A leg that runs along a wall is on the lower side: on the ground along a façade.
    private void AddRoof(double from, double to)
    {
        Point2 middle = Between(from, to);
        Point2 aside = TouchesCorner ? leg.Direction.Left * SideStep : default;
        double roof = TouchesCorner ? Math.Min(RoofAt(middle + aside), RoofAt(middle - aside)) : RoofAt(middle);
        if (roofs.Count > 0 && roofs[^1].Y == roof)
        {
            roofs.RemoveAt(roofs.Count - 1);
        }

        roofs.Add(new(to, roof));
    }

    private double RoofAt(Point2 point) => site.Obstacles.BuildingAt(point, ref work)?.RoofZ ?? double.NegativeInfinity;
}
