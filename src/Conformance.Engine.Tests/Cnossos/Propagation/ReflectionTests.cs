using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation;
using Conformance.Engine.Cnossos.Propagation.Input;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>What the reference cases, with their one reflection, leave out. Expected values come from image sources.</summary>
internal sealed class ReflectionTests
{
    private static readonly Scene Field = Scene.Open(new(0, 0, 1), new(40, 0, 2)).Set("settings.lateral_diffraction", false);

    // The walls are so high that retro-diffraction is nil.
    private static readonly Scene Street = Field.Barrier([-50, 7, 60, 90, 7, 60], 0.2).Barrier([-50, -4, 60, 90, -4, 60], 0.5);

    [Test]
    public void Street_ToSixthOrder_HasTwoImageSourcesAnOrder()
    {
        JsonObject paths = Street.Order(6).Paths();

        paths.Select(path => path.Key)
            .ShouldBe(["direct", "reflection", .. Enumerable.Range(2, 11).Select(number => $"reflection_{number}")]);
        foreach (JsonNode path in paths.Skip(1).Select(path => path.Value!))
        {
            (double image, double kept) = (0, 1);
            foreach (JsonNode? wall in path["reflectors"]!.AsArray())
            {
                (image, kept) = (string?)wall == "barriers[0]" ? (14 - image, kept * 0.8) : (-8 - image, kept * 0.5);
            }

            ShouldBeHeardAs(path, Field.Source(new(0, image, 1)), kept);
        }
    }

    [Test]
    public void SecondOrder_AcrossABuilding_IsScreenedLikeItsImageSource()
    {
        // Up to the north wall, down over the kiosk to the south wall: unfolded, the kiosk lies beyond the north wall.
        JsonNode path = Street.Order(2).Block(18, 1, 24, 5, 5).Paths()
            .Select(each => each.Value!)
            .Single(each => each["reflectors"]?.ToJsonString() == """["barriers[0]","barriers[1]"]""");

        ((bool)path["homogeneous"]!["blocked"]!).ShouldBeTrue();
        ShouldBeHeardAs(path, Field.Receiver(new(40, 22, 2)).Block(18, 9, 24, 13, 5), 0.8 * 0.5);
    }

    [Test]
    public void Courtyard_HasFourMoreImagesWithEachOrder() => Field
        .Barrier([-10, -10, 60, 50, -10, 60, 50, 20, 60, -10, 20, 60, -10, -10, 60], 0.1)
        .Order(5).Paths().Count.ShouldBe(1 + 4 + 8 + 12 + 16 + 20);

    [Test]
    public void LongestReflection_LeavesOutTheLongerPaths() =>
        Street.Order(6).Set("settings.max_reflected_length", 46).Paths().Count.ShouldBe(5); // images 8, 14, 22 and 22 m aside

    [TestCase(0.49, 20, 1)]
    [TestCase(0.51, 20, 2)]
    [TestCase(9, 0.35, 1)]
    [TestCase(9, 0.36, 2)]
    public void Wall_UnderHalfAMetreHighOrWide_DoesNotReflect(double height, double halfLength, int paths) => Field
        .Source(new(0, 0, 0.1)).Receiver(new(40, 0, 0.1)).Order(1)
        .Barrier([20 - halfLength, 20, height, 20 + halfLength, 20, height], 0)
        .Paths().Count.ShouldBe(paths);

    [Test]
    public void Facade_InsideAnotherBuilding_DoesNotReflect() =>
        Field.Order(1).Block(10, 9, 30, 19, 6, 0).Block(5, 7, 35, 12, 8).Paths().Count.ShouldBe(1);

    [Test]
    public void Wall_ThatAbsorbsEverything_AddsNothing() =>
        Field.Order(1).Barrier([0, 9, 9, 40, 9, 9], 1).LA().ShouldBe(Field.LA(), 1e-12);

    // Two houses stand 20 m in front of a wall 300 m away, one on the way there and one on the way back.
    [TestCase(12, 12, false)]
    [TestCase(10, 10, false)]
    [TestCase(10.5, 2, true)]
    [TestCase(2, 10.5, true)]
    [TestCase(9, 9, true)]
    public void DistantWall_BetweenHouses_ReflectsUnlessTheRayPassesOverIt(double first, double second, bool reflects)
    {
        Scene scene = Scene.Open(new(-300, 0, 1), new(300, 0, 1)).Order(1)
            .Barrier([-50, 300, 10, 50, 300, 10], 0)
            .Building(first, [-30, 270, -15, 270, -15, 280, -30, 280])
            .Building(second, [15, 270, 30, 270, 30, 280, 15, 280]);

        Propagate(scene).Paths.Any(path => path.Route.Reflectors.Length > 0).ShouldBe(reflects);
    }

    // The houses along two strips through the whole town remain to be tried: about √10 times as many.
    [Test]
    public void Work_WithTenTimesTheBuildingsAndNoLimitOnLength_GrowsByLessThanFour()
    {
        double[] work = [.. new[] { 640, 6400 }.Select(houses => StepsAPath(
            Towns.Grid(houses, new(-31, -2, 1), new(58, 33, 2), 0.1).Order(1)))];

        work[1].ShouldBeLessThan(4 * work[0]);
    }

    [TestCase(0, null)]
    [TestCase(2, 150.0)]
    public void Work_WithTenAndAHundredTimesTheBuildings_GrowsLittle(int order, double? longest)
    {
        double[] work = [.. new[] { 64, 640, 6400 }.Select(houses => StepsAPath(
            Towns.Grid(houses, new(-31, -2, 1), new(58, 33, 2), 0.1).Order(order)
                .Set("settings.max_reflected_length", longest)))];

        work[1].ShouldBeLessThan(1.6 * work[0]);
        work[2].ShouldBeLessThan(1.6 * work[1]);
    }

    private static PointPropagation Propagate(Scene scene) =>
        new(PointSceneReader.Read(new(scene.ToElement(), null), new()), new(), default);

    private static double StepsAPath(Scene scene)
    {
        PointPropagation calculation = Propagate(scene);
        calculation.Paths.Count.ShouldBeGreaterThanOrEqualTo(3);
        return (double)calculation.Finder.Work / calculation.Paths.Count;
    }

    private static void ShouldBeHeardAs(JsonNode path, Scene unfolded, double kept)
    {
        foreach (string state in (string[])["LH", "LF"])
        {
            Scene.Numbers(path[state]).ShouldBe(
                Scene.Numbers(unfolded.Paths()["direct"]![state]).Select(level => level + (10 * Math.Log10(kept))), 1e-6);
        }
    }
}
