using System.Globalization;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation;

/// <summary>Warns of what can be calculated in a scene, but is probably not what was meant or not what the law asks.</summary>
internal static class SceneWarnings
{
    // A top may dip this far into the ground by the rounding of survey data.
    private const double MaxDepth = 0.05;

    // A receiver that is this far above the ground, and above all that is built within the radius, is not at a dwelling.
    private const double MaxReceiverHeight = 30;
    private const double BuildingRadius = 10;

    private const string Elevations = "Give z as an elevation, not as a height.";

    private const string UnderPlane =
        "lies under the mean plane of its loudest path, so the diffraction is that to its mirror image. "
        + "The law may mean the receiver itself, which gives a slightly lower level.";

    /// <summary>One warning for many parts with the same cause, at the place of the first.</summary>
    public static void WarnOfAll(this InputProblems problems, IReadOnlyList<InputPlace> places, FormattableString cause)
    {
        if (places.Count > 0)
        {
            string others = places.Count == 1
                ? ""
                : string.Create(CultureInfo.InvariantCulture, $" The same goes for {places.Count - 1} more.");
            problems.Warn(places[0], $"{FormattableString.Invariant(cause)}{others}");
        }
    }

    public static void OfBuriedObstacles(Site site, InputProblems problems)
    {
        foreach (Obstacle obstacle in site.KnowsElevations ? site.Obstacles.Buildings.Concat(site.Obstacles.Barriers) : [])
        {
            (double depth, Point2 at) = (MaxDepth, default);
            foreach ((Point3 start, Point3 end) in obstacle.Top)
            {
                if (Math.Min(start.Z, end.Z) >= (site.Terrain?.HighestNear(new Segment(start.Plan, end.Plan).Bounds) ?? 0))
                {
                    continue;
                }

                foreach ((double fraction, double? ground) in site.GroundUnder(new(start.Plan, end.Plan)))
                {
                    Point3 top = Point3.Lerp(start, end, fraction);
                    (depth, at) = ground - top.Z > depth ? (ground!.Value - top.Z, top.Plan) : (depth, at);
                }
            }

            if (depth > MaxDepth)
            {
                problems.Warn(
                    obstacle.Place[obstacle.Footprint is null ? "top" : "roof_z"],
                    $"is {depth:0.##} m under the ground at {site.Frame.Describe(at)}, and screens nothing there. {Elevations}");
            }
        }
    }

    public static void OfHighReceiver(Site site, Point3 receiver, InputPlace place, InputProblems problems)
    {
        if (site.KnowsElevations && site.TryElevationAt(receiver.Plan) is { } ground && receiver.Z - ground > MaxReceiverHeight)
        {
            double built = site.Obstacles.WallsNear(receiver.Plan, BuildingRadius).Select(wall => wall.TopNear(receiver.Plan))
                .Append(site.Obstacles.BuildingAt(receiver.Plan)?.RoofZ ?? ground).Max();
            if (receiver.Z - built > MaxReceiverHeight)
            {
                problems.Warn(
                    place, $"is {receiver.Z - ground:0.#} m above the ground, which is at {ground:0.#} m. Is the terrain right?");
            }
        }
    }

    /// <summary>By 2.5.6 every façade and barrier reflects.</summary>
    public static void OfMissingAbsorption(IEnumerable<ObstacleInput> obstacles, InputProblems problems) => problems.WarnOfAll(
        [.. obstacles.Where(obstacle => obstacle.Absorption is null).Select(obstacle => obstacle.Place)],
        $"has no absorption, so it screens but does not reflect. By the law, façades and barriers reflect.");

    /// <summary>We read 2.5.6 as other programs do, though by 2.5.3 a point under a mean plane is its own image.</summary>
    public static void OfMirroredReceivers(IReadOnlyList<InputPlace> receivers, InputProblems problems) =>
        problems.WarnOfAll(receivers, $"{UnderPlane}");
}
