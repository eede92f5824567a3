using System.Runtime.InteropServices;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>What one straight leg passes over, layer by layer. Points are (distance along the leg, value).</summary>
/// <remarks>It keeps its buffers from leg to leg, so each thread needs its own.</remarks>
internal sealed class LegCutter(Site site)
{
    private readonly List<Crossing> crossings = [];
    private readonly List<Obstacle> buildingsBelow = [];
    private readonly List<Point2> terrain = [];
    private readonly List<Point2> grounds = [];
    private readonly List<Point2> roofs = [];
    private readonly List<Point2> barriers = [];
    private readonly List<(Point2 Top, Obstacle Owner)> tops = [];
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

    /// <summary>How many walls the leg meets.</summary>
    public int WallCount { get; private set; }

    public void Cut(Segment line)
    {
        (leg, length) = (line, line.Length);
        CutObstacles();
        CutTerrain();
        CutGround();
    }

    /// <summary>Whether a roof or a barrier along a line is as high as an elevation. It overwrites the last cut.</summary>
    public bool RisesTo(Segment line, double elevation)
    {
        (leg, length) = (line, line.Length);
        CutObstacles();
        foreach ((Point2 top, _) in tops)
        {
            if (top.Y >= elevation)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The obstacles that a ray along the leg passes through, below their top.</summary>
    public IEnumerable<Obstacle> Pierced(Rays rays, double startZ, double endZ) =>
        tops.Where(each => rays.IsAbove(each.Top, new(0, startZ), new(length, endZ))).Select(each => each.Owner);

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
        tops.Clear();
        work += site.Obstacles.WallIndex.Cross(leg, crossings);
        (TouchesCorner, WallCount) = (false, crossings.Count);
        double from = 0;
        for (int i = 0; i < crossings.Count; i++)
        {
            Crossing crossing = crossings[i];
            Wall wall = site.Obstacles.Walls[crossing.Segment];
            TouchesCorner |= crossing.Side != 0;
            if (wall.IsFacade && IsNewCut(crossing.Distance, from))
            {
                AddRoof(from, crossing.Distance);
                from = crossing.Distance;
            }
            else if (!wall.IsFacade && IsNewCut(crossing.Distance, 0))
            {
                var top = new Point2(crossing.Distance, Math.Min(wall.TopAt(crossing.Fraction), TopAcross(i)));
                barriers.Add(top);
                tops.Add((top, wall.Owner));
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

    // The middle decides, so a leg that runs along a façade is on the ground.
    private void AddRoof(double from, double to)
    {
        buildingsBelow.Clear();
        Obstacle? highest = site.Obstacles.BuildingAt(Between(from, to), buildingsBelow, ref work);
        roofs.Add(new(to, highest?.RoofZ ?? double.NegativeInfinity));
        foreach (Obstacle building in buildingsBelow)
        {
            tops.Add((new(from, building.RoofZ), building));
            tops.Add((new(to, building.RoofZ), building));
        }
    }
}
