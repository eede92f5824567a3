using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Conformance.Engine.Acoustics;
using Conformance.Model;
using static Conformance.Engine.Tests.Cnossos.Propagation.LineScenes;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>
/// Over hard ground in homogeneous conditions a point source gives Lw - 20 lg d - 11 + 3 - α d, which can be integrated.
/// </summary>
internal sealed class LineTests
{
    [Test]
    public void Road_AtLowFrequency_IsTheAnalyticLineSource()
    {
        // The integral of 1 / (r² + x²) from -L to L is 2 atan(L / r) / r. Air takes 0.003 dB at 63 Hz.
        double r = Math.Sqrt((25 * 25) + (3.95 * 3.95));
        double expected = RoadPower()[0] - 8 + (10 * Math.Log10(2 * Math.Atan(300 / r) / r)) - 26.2;

        Bands(Road(), "Lday")[0].ShouldBe(expected, 0.01);
    }

    [Test]
    public void Road_InEveryBand_IsTheIntegralAlongIt()
    {
        double[] power = RoadPower();

        Bands(Road(), "Lday").ShouldBe(Integral((_, _) => power, 0.05), 0.005);
    }

    [Test]
    public void Road_WithAJunction_IsTheIntegralOfItsChangingPower() =>
        Bands(Road("""  "junction": {"type": 1, "position": [30, 0]},"""), "Lday").ShouldBe(
            Integral((x, _) =>
                RoadPower(FormattableString.Invariant($$""" "junction": {"type": 1, "distance": {{x - 30}}},""")), 0.05), 0.01);

    [TestCase("2015")]
    [TestCase("2021")]
    public void Railway_IsTheIntegralOfBothSourcesWithTheirDirectivity(string edition)
    {
        double[] sum = [.. Integral(Power("A"), 0.5).Zip(Integral(Power("B"), 4), (a, b) => Decibels.Sum([a, b]))];

        Bands(Railway(Trains).Set("edition", edition), "Lday").ShouldBe(sum, 0.01);

        Func<double, double, double[]> Power(string source) => (x, up) => Scene.Levels(
            RailReader(Trains).Set("edition", edition).Set("source", source)
                .Set("track.horizontal_angle", double.RadiansToDegrees(Math.Atan2(25, x)))
                .Set("track.vertical_angle", double.RadiansToDegrees(Math.Atan2(up, Math.Sqrt((x * x) + 625))))
                .Calculate("cnossos/rail"),
            "Lw");
    }

    [Test]
    public void Railway_FollowsTheOpenReadings()
    {
        Scene idling = Railway("""[{"vehicle": "14", "condition": "idling", "idling_time": 2}]""").Set("edition", "2021");
        var engine = new BundledEngine(new Dictionary<string, string> { ["traction-dipole"] = "no" });

        // The mean of sin² along the line is a little over a half.
        (Scene.Levels(idling.Calculate(Method, engine), "Lday")[0] - Scene.Levels(idling.Calculate(Method), "Lday")[0])
            .ShouldBeInRange(2, 3);
    }

    [Test]
    public void Idling_ForTheSameHours_CountsByThePeriodsLength()
    {
        Answer answer = Railway("""[{"vehicle": "14", "condition": "idling", "idling_time": 2}]""").Calculate(Method);

        (Scene.Levels(answer, "Levening")[0] - Scene.Levels(answer, "Lday")[0]).ShouldBe(10 * Math.Log10(12 / 4.0), 1e-9);
    }

    [TestCase(12, 4, 8)]
    [TestCase(14, 2, 8)]
    public void Lden_OfEqualPeriods_AddsTheirPenalties(int day, int evening, int night)
    {
        Answer answer = Road().Set("settings.hours", new JsonObject { ["day"] = day, ["evening"] = evening, ["night"] = night })
            .Calculate(Method);

        Scene.Levels(answer, "Lday")[0].ShouldBe(Decibels.Sum(Bands(Road(), "Lday")), 1e-5);
        (Scene.Levels(answer, "Lden")[0] - Scene.Levels(answer, "Lnight")[0])
            .ShouldBe(10 * Math.Log10((day + (evening * Math.Sqrt(10)) + (night * 10)) / 24), 1e-9);
        ((string?)Scene.Details(answer)["edition"]).ShouldBe("2021");
    }

    [Test]
    public void PeriodWithoutTraffic_IsLeftOut()
    {
        Answer answer = Road(night: """[{"category": "1", "Q": 0, "v": 50}]""").Calculate(Method);

        answer.Levels.Keys.ShouldBe(["Lday", "Levening", "Lden"]);
        (Scene.Levels(answer, "Lden")[0] - Scene.Levels(answer, "Lday")[0])
            .ShouldBe(10 * Math.Log10((12 + (4 * Math.Sqrt(10))) / 24), 1e-9);
    }

    [Test]
    public void ShortRoad_AmongObstacles_IsThePointSourceWithEachPeriodsWeather()
    {
        Scene point =
            Scene.Of("TC24").Source(new(38, 14, 0.05)).Set("scene.source.Gs", 0).Set("scene.source.Lw", Scene.List(RoadPower()));
        Scene line = Road(line: "[[38, 13.995], [38, 14.005]]").Set("settings.reflection_order", 1)
            .Set("scene.p_favourable", JsonNode.Parse("""{"day": 0.2, "evening": 0.5, "night": 1}"""))
            .Set("scene.receivers", new JsonArray(point.Input["scene"]!["receiver"]!.DeepClone()));
        line = ((string[])["atmosphere", "ground", "terrain", "buildings"])
            .Aggregate(line, (scene, field) => scene.Set($"scene.{field}", point.Input["scene"]![field]!.DeepClone()));

        Bands(line, "Lday").ShouldBe(point.Set("scene.p_favourable", 0.2).LA().Select(level => level - 20), 1e-5);
        Bands(line, "Lnight").ShouldBe(point.Set("scene.p_favourable", 1).LA().Select(level => level - 20), 1e-5);
    }

    [Test]
    public void Gradient_IsTakenFromTheLine_AndBothWaysIsTheMean()
    {
        const string Rising = "[[-300, 0, 0], [300, 0, 36]]";
        double[] up = Hill(""" "one_way": true,""");
        double[] down = Hill(""" "one_way": true, "slope": -6,""");

        up.ShouldBe(Hill(""" "one_way": true, "slope": 6,"""), 1e-5);
        up[0].ShouldBeGreaterThan(down[0] + 0.5);
        Hill("").ShouldBe(up.Zip(down, (a, b) => Decibels.Sum([a, b]) - (10 * Math.Log10(2))), 1e-5);

        static double[] Hill(string fields) => Bands(Road(fields, Rising), "Lday");
    }

    [Test]
    public void FacadeReceiver_HearsNoReflectionFromItsOwnWall()
    {
        Scene house = Road().Block(-400, 25.1, 400, 35, 50, 0).Set("settings.reflection_order", 1).Set(
            "scene.receivers", JsonNode.Parse("""[{"position": [0, 25, 4], "facade": true}, {"position": [0, 25, 4]}]"""));
        double free = Scene.Levels(Road().Calculate(Method), "Lden")[0];

        Scene.Levels(house.Calculate(Method), "Lden").ShouldBe([free, free + 3], 0.02);
    }

    [Test]
    public void Example_OfTheManual_FitsTheSchemaAndSurvivesAMove()
    {
        string manual = File.ReadAllText(Repository.File("docs/cnossos-lines.md"));
        var example =
            new Scene(JsonNode.Parse(Regex.Match(manual, "```json(.*?)```", RegexOptions.Singleline).Groups[1].Value)!["input"]!);
        Scene even = example.Set("scene.p_favourable", 0.5);

        Schemas.Violations("methods/cnossos-lines.schema.json", example.ToElement()).ShouldBeEmpty();
        example.Calculate(Method).ErrorMessage.ShouldBeNull();
        example.Calculate(Method).Warnings.ShouldBeEmpty();
        Scene.Levels(even.Moved(2, true, new(654_321, 7_654_321)).Calculate(Method), "Lden")
            .ShouldBe(Scene.Levels(even.Calculate(Method), "Lden"), 1e-4);
    }

    [Test]
    public void Calculate_AnImpossibleScene_SaysWhereAndWhy()
    {
        Road(night: """[{"category": "1", "Q": -1, "v": 50}]""").Refusal(Method)
            .ShouldContain("input.scene.roads[0].traffic.night[0].Q: must");
        Road(""" "surface": "gravel",""").Refusal(Method).ShouldContain("input.scene.roads[0].surface: ");
        Railway("""[{"vehicle": "x", "condition": "constant", "Q": 1, "v": 9}]""").Refusal(Method)
            .ShouldContain("railways[0].vehicles.day[0].vehicle");
        Road(line: "[[-9, 25, 3.95], [7, 25, 3.95]]").Refusal(Method)
            .ShouldContain("receivers[0].position: the receiver is on the source line");
        Road(line: "[[-9, 0, -1], [9, 0, -1]]").Refusal(Method).ShouldContain("is under the ground");
        Road().Block(-310, -5, 310, 5, 9).Refusal(Method).ShouldContain("no road or railway with traffic outside the buildings");
        Road().Set("settings.hours", JsonNode.Parse("""{"day": 12, "evening": 3, "night": 8}""")).Refusal(Method)
            .ShouldContain("24, not 23");
        Empty.Refusal(Method).ShouldContain("no road or railway with traffic");
    }

    private static Scene RailReader(string trains) => new(JsonNode.Parse($$"""{"track": {{Track}}, "vehicles": {{trains}} }""")!);

    private static double[] RoadPower(string fields = "") =>
        Scene.Levels(new Scene(JsonNode.Parse($$"""{"edition": "2021", {{fields}} "traffic": {{Cars}} }""")!)
            .Calculate("cnossos/road"), "Lw");

    // In steps of 2 m along the line; `power` gets x and the receiver's height above the source.
    private static double[] Integral(Func<double, double, double[]> power, double height)
    {
        var air = new AirAbsorption(15, 70);
        var energy = new double[8];
        for (double x = -299; x < 300; x += 2)
        {
            double distance = Math.Sqrt((x * x) + (25 * 25) + Math.Pow(4 - height, 2));
            foreach ((int band, double level) in power(x, 4 - height).Index())
            {
                double absorbed = distance * air.DecibelsPerMetre(1000 * Math.Pow(10, 0.3 * (band - 4)));
                energy[band] += 2 * Decibels.ToEnergy(
                    level - 8 - absorbed + Decibels.AWeight(Model.Bands.Octaves[band])) / (distance * distance);
            }
        }

        return Array.ConvertAll(energy, Decibels.FromEnergy);
    }
}
