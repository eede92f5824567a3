using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>Warns where roads and railways can be calculated as they are given, but the law asks for something else.</summary>
internal static class LineWarnings
{
    // One degree moves rolling noise by less than 0.1 dB.
    private const double SameTemperature = 1;

    // Impact noise is heard this far beyond the outer joints (2.3.2).
    private const double ImpactReach = 50;

    // Railways whose ends are this near continue each other.
    private const double SameEnd = 0.5;

    public static void OfReflections(LineSceneInput input, InputProblems problems)
    {
        if (input.Settings.ReflectionOrder > 0)
        {
            SceneWarnings.OfMissingAbsorption(input.Site.Obstacles, problems);
        }
        else if (input.Site.Obstacles.Any())
        {
            problems.Warn(input.Settings.Place["reflection_order"], $"is 0, but by the law façades and barriers reflect.");
        }
    }

    public static void OfRoads(RoadInput[] roads, double airCelsius, InputProblems problems)
    {
        // 2.2.3: rolling noise follows the yearly mean of the air.
        foreach (IGrouping<double?, RoadInput> alike in roads
            .GroupBy(road => Array.Find(road.Traffic, segment => segment is not null)?.Temperature)
            .Where(alike => alike.Key is { } celsius && Math.Abs(celsius - airCelsius) > SameTemperature))
        {
            problems.WarnOfAll(
                [.. alike.Select(road => road.Place["temperature"])],
                $"is {alike.Key:0.#} °C, but the air is at {airCelsius:0.#} °C. Give the yearly mean here; 20 is the default.");
        }

        problems.WarnOfAll(
            [.. roads.Where(road => road.Alignment.Ground > 0).Select(road => road.Place["Gs"])],
            $"is above 0, but by the law (2.5.14) a road has Gs = 0.");
    }

    /// <summary>2.3.2 has the superstructure for freight only, and the input does not say which vehicles those are.</summary>
    public static void OfSuperstructures(RailwayInput[] railways, InputProblems problems) => problems.WarnOfAll(
        [.. railways.Where(HasSuperstructure).Select(railway => railway.Place["track"]["structure_transfer"])],
        $"counts for every vehicle of this line. By the law it is for freight only, so give other trains a line of their own.");

    /// <summary>The input does not say where the outer joints are, so the user has to end the jointed line beyond them.</summary>
    public static void OfJoints(List<(RailwayInput Railway, Alignment Line)> railways, InputProblems problems)
    {
        var ends = new BoxTree([.. railways.SelectMany(each => each.Line.Ends).Select(end => Box.Around(end))]);
        List<InputPlace> places = [];
        foreach ((RailwayInput railway, Alignment line) in railways.Where(each => HasJoints(each.Railway)))
        {
            (bool meetsPlain, bool meetsJointed) = (false, false);
            foreach (Point2 end in line.Ends)
            {
                foreach (int found in ends.Find(Box.Around(end, SameEnd)))
                {
                    (RailwayInput other, Alignment otherLine) = railways[found / 2];
                    meetsPlain |= !HasJoints(other);
                    meetsJointed |= HasJoints(other) && otherLine != line;
                }
            }

            if (meetsPlain || (!meetsJointed && line.Length is > 0 and < 2 * ImpactReach))
            {
                places.Add(railway.Place["track"]["impact"]);
            }
        }

        problems.WarnOfAll(
            places, $"ends with this line. By the law it reaches {ImpactReach} m beyond the outer joints, so the line must too.");
    }

    // The law's own record is 0 dB in every band, which is never heard.
    private static bool HasSuperstructure(RailwayInput railway) => Array.Exists(railway.Traffic, section =>
        section is { Edition: not Edition.Reference, Track: { } track }
            && track.StructureTransfer.Values.Any(level => level > 0));

    private static bool HasJoints(RailwayInput railway) =>
        Array.Exists(railway.Traffic, section => section?.Track is { JointDensity: > 0 });
}
