using System.Globalization;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

/// <summary>A source or a receiver that stands in the open.</summary>
/// <param name="Position">Where its paths start or end.</param>
/// <param name="Anchor">
/// A wall whose line runs through this point is the endpoint's own wall. A path may not reflect in it next to the endpoint.
/// </param>
internal readonly record struct Endpoint(Point3 Position, Point2 Anchor)
{
    /// <summary>How far a point on a wall is moved off it, in metres: too little to change a level.</summary>
    public const double Clearance = 5e-5;

    /// <summary>
    /// Checks that a point is in the open. A point on a wall is moved just outside it. If both sides are open, it goes to the
    /// side of <paramref name="other"/>.
    /// </summary>
    /// <param name="what">What messages call it.</param>
    public static Endpoint Locate(Site site, Point3 point, Point2 other, InputPlace place, string what)
    {
        double ground = site.TryElevationAt(point.Plan) ?? throw Refusal("lies outside the terrain.");
        if (point.Z < ground - Point2.Tolerance)
        {
            throw Refusal(string.Create(
                CultureInfo.InvariantCulture,
                $"is under the ground: z is {point.Z:G7} m and the ground is at {ground:G7} m. Give z as an elevation."));
        }

        Obstacle? enclosing = null;
        foreach (Point2 step in StepsAside(site.Obstacles, point.Plan, other - point.Plan))
        {
            var moved = new Point3(point.Plan + step, point.Z);
            enclosing = site.Obstacles.Enclosing(moved);
            if (enclosing is null)
            {
                return new(moved, point.Plan);
            }
        }

        throw Refusal($"is inside a building: {enclosing!.Name}, below its roof.");

        InputException Refusal(string cause) => place.Error($"the {what} at {site.Frame.Describe(point.Plan)} {cause}");
    }

    public bool Owns(Wall wall) => Math.Abs(wall.Line.Offset(Anchor)) <= Point2.Tolerance;

    // A small step into each sector between the walls that meet at the point. The sector that faces `ahead` comes first.
    private static IEnumerable<Point2> StepsAside(Obstacles obstacles, Point2 point, Point2 ahead)
    {
        List<Wall> walls = obstacles.WallsNear(point, Point2.Tolerance);
        if (walls.Count == 0)
        {
            return [default];
        }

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
            .ThenBy(sector => BuildingsUnder(point + sector.Step), StringComparer.Ordinal)
            .Select(sector => sector.Step);

        // A tie-breaker that does not depend on how the scene is rotated. It is empty in the open.
        string BuildingsUnder(Point2 position)
        {
            (List<Obstacle> buildings, long work) = ([], 0);
            obstacles.BuildingAt(position, buildings, ref work);
            return string.Concat(buildings.Select(building => building.Name).Order(StringComparer.Ordinal));
        }
    }
}
