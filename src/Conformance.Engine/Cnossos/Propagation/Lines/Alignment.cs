using System.Globalization;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>The line of a road's surface or of a rail head, fitted to the site. It is the same for every receiver.</summary>
/// <remarks>A line in plan is cut wherever the terrain bends, so each piece has the terrain's gradient.</remarks>
internal sealed class Alignment
{
    // A line that is this far above the ground all along is a long viaduct, or its terrain is missing.
    private const double MaxClearance = 5;

    private readonly Site site;
    private readonly double height;
    private readonly List<(Point3 Start, Point3 End)> pieces = [];
    private double clearance = double.PositiveInfinity;
    private Stretch outside;
    private Stretch buried;

    /// <param name="height">Of its lowest source above it; null if it has no traffic, and then it is only checked.</param>
    public Alignment(AlignmentInput input, double? height, Site site, InputProblems problems)
    {
        (this.site, this.height, Place, Ground) = (site, height ?? 0, input.Line.Place, input.Ground);
        Point3[] points = site.Frame.ToLine(input.Line);
        Ends = [points[0].Plan, points[^1].Plan];
        foreach ((Point3 start, Point3 end) in site.KnowsElevations ? Point3.Pieces(points) : [])
        {
            Lay(start, end, input.FollowsGround);
            GivenPieces++;
        }

        Length = pieces.Sum(piece => piece.Start.DistanceTo(piece.End)) + outside.Length;
        if (height is not null)
        {
            CheckAgainstTerrain(problems);
            Pieces = OutsideBuildings(problems);
        }
    }

    public InputPlace Place { get; }

    /// <summary>Gs.</summary>
    public double Ground { get; }

    /// <summary>Its first and its last point.</summary>
    public Point2[] Ends { get; }

    /// <summary>Its straight pieces, without those that are left out.</summary>
    public List<(Point3 Start, Point3 End)> Pieces { get; } = [];

    /// <summary>How many straight pieces the input has.</summary>
    public int GivenPieces { get; }

    /// <summary>Of the whole line.</summary>
    public double Length { get; }

    private void Lay(Point3 start, Point3 end, bool followsGround)
    {
        var line = new Segment(start.Plan, end.Plan);
        List<(double Fraction, double? Z)> ground = site.GroundUnder(line);
        if (followsGround && (ground[0].Z is null || ground[^1].Z is null))
        {
            throw Place.Error($"leaves the terrain at {site.Frame.Describe(ground[0].Z is null ? line.Start : line.End)}.");
        }

        int first = pieces.Count;
        foreach (((double from, double? fromZ), (double to, double? toZ)) in ground.Zip(ground.Skip(1)))
        {
            (Point3 one, Point3 other) = (Point3.Lerp(start, end, from), to == 1 ? end : Point3.Lerp(start, end, to));
            if (fromZ is null || toZ is null || site.TryElevationAt(line.At((from + to) / 2)) is null)
            {
                outside = outside.With(one, other);
            }
            else if (followsGround)
            {
                Add(one with { Z = fromZ.Value }, other with { Z = toZ.Value }, first);
            }
            else
            {
                AddAboveGround(one, other, one.Z - fromZ.Value, other.Z - toZ.Value, first);
            }
        }
    }

    // Where the source would be under the ground, the line is laid on it.
    private void AddAboveGround(Point3 start, Point3 end, double startClearance, double endClearance, int first)
    {
        clearance = Math.Min(clearance, Math.Min(startClearance, endClearance));
        double least = -height - Point2.Tolerance;
        if (startClearance < least != endClearance < least)
        {
            Point3 surfacing = Point3.Lerp(start, end, (least - startClearance) / (endClearance - startClearance));
            AddPart(start, surfacing, startClearance, least);
            AddPart(surfacing, end, least, endClearance);
        }
        else
        {
            AddPart(start, end, startClearance, endClearance);
        }

        void AddPart(Point3 one, Point3 other, double oneClearance, double otherClearance)
        {
            if (Math.Min(oneClearance, otherClearance) < least)
            {
                (one, other) = (one.Raised(-oneClearance), other.Raised(-otherClearance));
                buried = buried.With(one, other);
            }

            Add(one, other, first);
        }
    }

    // A cut at which nothing changes is undone, back to the piece with the number `first`.
    private void Add(Point3 start, Point3 end, int first)
    {
        if (pieces.Count > first && pieces[^1].End == start && start.DistanceTo(pieces[^1].Start, end) <= Point2.Tolerance / 10)
        {
            pieces[^1] = (pieces[^1].Start, end);
        }
        else if (start.Plan.DistanceTo(end.Plan) > Point2.Tolerance)
        {
            pieces.Add((start, end));
        }
    }

    private void CheckAgainstTerrain(InputProblems problems)
    {
        if (outside.Length > 0 && pieces.Count == 0)
        {
            throw Place.Error($"lies outside the terrain, as at {site.Frame.Describe(outside.At)}.");
        }

        if (buried.Length > 0 && buried.Length + outside.Length > Length - Point2.Tolerance)
        {
            throw Place.Error(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground all along, by up to {-clearance:0.##} m. Give z as an elevation."));
        }

        if (outside.Length > 0)
        {
            problems.Warn(Place, $"{outside.Describe(site)} is outside the terrain, and is left out.");
        }

        if (buried.Length > 0)
        {
            problems.Warn(
                Place, $"{buried.Describe(site)} is under the ground, by up to {-clearance:0.##} m, and is laid on it.");
        }

        if (clearance is > MaxClearance and < double.PositiveInfinity)
        {
            problems.Warn(
                Place, $"is {clearance:0.#} m or more above the ground all along. Unless it is a bridge, add the terrain.");
        }
    }

    private List<(Point3, Point3)> OutsideBuildings(InputProblems problems)
    {
        List<(Point3, Point3)> open = new(pieces.Count);
        (Stretch inside, Obstacle? building) = (default, null);
        foreach ((Point3 start, Point3 end) in pieces)
        {
            foreach (LinePart part in site.Obstacles.Footprints.Divide(start.Raised(height), end.Raised(height)))
            {
                (Point3 from, Point3 to) =
                    (Point3.Lerp(start, end, part.From), part.To == 1 ? end : Point3.Lerp(start, end, part.To));
                if (part.IsOpen)
                {
                    open.Add((from, to));
                }
                else
                {
                    (inside, building) = (inside.With(from, to), building ?? site.Obstacles.Buildings[part.Building]);
                }
            }
        }

        if (building is not null)
        {
            problems.Warn(Place, $"{inside.Describe(site)} is inside a building ({building.Name}), and is left out.");
        }

        return open;
    }

    // The parts of the line that one warning is about: their length, and the middle of the first.
    private readonly record struct Stretch(double Length, Point2 At)
    {
        public Stretch With(Point3 start, Point3 end) =>
            new(Length + start.DistanceTo(end), Length > 0 ? At : Point2.Lerp(start.Plan, end.Plan, 0.5));

        public string Describe(Site site) =>
            string.Create(CultureInfo.InvariantCulture, $"{Length:0.###} m of it, as at {site.Frame.Describe(At)},");
    }
}
