using System.Globalization;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>A source or a receiver that stands in the open.</summary>
/// <param name="Position">Where its paths start or end.</param>
/// <param name="Anchor">Where it was given. A wall whose plane runs through this point does not reflect next to it.</param>
internal readonly record struct Endpoint(Point3 Position, Point2 Anchor)
{
    /// <summary>How far a point on a wall is moved off it, in metres: too little to change a level.</summary>
    public const double Clearance = 5e-5;

    /// <summary>Façade receivers stand 0.1 m from the wall since 2021, and up to 2 m before.</summary>
    public const double MaxFacadeDistance = 2.5;

    /// <summary>Whether the nearest façade does not reflect, at any order.</summary>
    public bool IsOnFacade { get; init; }

    /// <summary>Checks that a point is in the open, and moves it as <see cref="OffWalls"/> does.</summary>
    /// <param name="what">What messages call it.</param>
    public static Endpoint Locate(Site site, Point3 point, Point2 other, InputPlace place, string what)
    {
        double ground = !site.KnowsElevations
            ? point.Z
            : site.TryElevationAt(point.Plan) ?? throw Refusal("lies outside the terrain.");
        if (point.Z < ground - Point2.Tolerance)
        {
            throw Refusal(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground: z is {point.Z:G7} m and the ground is at {ground:G7} m. Give z as an elevation."));
        }

        Endpoint endpoint = OffWalls(site, point, other);
        return site.Obstacles.Enclosing(endpoint.Position) is { } building
            ? throw Refusal($"is inside a building: {building.Name}, below its roof.")
            : endpoint;

        InputException Refusal(string cause) => place.Error($"the {what} at {site.Frame.Describe(point.Plan)} {cause}");
    }

    /// <summary>
    /// Moves a point on a wall just outside it. If both sides are open, it goes to the side of <paramref name="other"/>.
    /// </summary>
    public static Endpoint OffWalls(Site site, Point3 point, Point2 other)
    {
        Point3 moved = point;
        List<Wall> walls = site.Obstacles.WallsNear(point.Plan, Point2.Tolerance);
        bool isOnWall = walls.Count > 0 && walls.Exists(wall => wall.TopNear(point.Plan) > point.Z + Point2.Tolerance);
        foreach (Point2 step in isOnWall ? StepsAside(site.Obstacles, walls, point.Plan, other - point.Plan) : [])
        {
            moved = new(point.Plan + step, point.Z);
            if (site.Obstacles.Enclosing(moved) is null)
            {
                break;
            }
        }

        return new(moved, point.Plan);
    }

    public bool Owns(Reflector wall) => Math.Abs(wall.WholeWall.Line.Offset(Anchor)) <= Point2.Tolerance;

    // A small step into each sector between the walls that meet at the point. The sector that faces `ahead` comes first,
    // and of two the one with the lower roof.
    private static IEnumerable<Point2> StepsAside(Obstacles obstacles, List<Wall> walls, Point2 point, Point2 ahead)
    {
        double[] angles = [.. walls
            .SelectMany(wall => new[] { wall.Line.Start - point, wall.Line.End - point })
            .Where(arm => arm.Length > Point2.Tolerance)
            .Select(arm => Math.Atan2(arm.Y, arm.X))
            .DefaultIfEmpty()
            .Order()];
        double facing = Math.Atan2(ahead.Y, ahead.X);
        return angles.Zip(
            [.. angles.Skip(1), angles[0] + Math.Tau], (from, to) => (Middle: (from + to) / 2, Half: (to - from) / 2))
            .Where(sector => sector.Half > 1e-3)
            .DefaultIfEmpty((Middle: facing, Half: Math.PI))
            .Select(sector => (
                Aside: Math.Abs(Math.IEEERemainder(facing - sector.Middle, Math.Tau)) - sector.Half,
                Step: new Point2(Math.Cos(sector.Middle), Math.Sin(sector.Middle))
                    * Clearance / Math.Sin(Math.Min(sector.Half, Math.PI / 2))))
            .OrderBy(sector => Math.Round(sector.Aside, 5))
            .ThenBy(sector => obstacles.BuildingAt(point + sector.Step)?.RoofZ ?? double.NegativeInfinity)
            .Select(sector => sector.Step);
    }
}
