using Conformance.Engine.Geometry;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>The method jumps at corners and edges. Exactly there, the level is that of one side, not a blend.</summary>
internal sealed class BorderlineTests
{
    private const double SideStep = 1e-4;

    private static readonly Scene Field = Scene.Open(new(0, 0, 1), new(40, 0, 2));

    private static IEnumerable<TestCaseData> Borderlines()
    {
        Scene house = Field.Block(10, -5, 20, 6, 7);
        yield return Row("receiver on the front façade", by => house.Receiver(new(10 - by, 1, 2)));
        yield return Row("receiver on the back façade", by => house.Receiver(new(20 + by, 1, 2)));
        yield return Row("receiver on a side façade", by => house.Receiver(new(15, 6 + by, 2)));
        yield return Row("receiver on a far corner", by => house.Receiver(new(20 + by, 6 + by, 2)));
        yield return Row("receiver on the roof's edge", by => house.Receiver(new(20 + by, 1, 7)));
        yield return Row("receiver on the roof", by => house.Receiver(new(15, 1, 7 + by)));
        yield return Row("source on a façade", by => house.Source(new(10 - by, 1, 2)));
        yield return Row("receiver on a barrier", by => Field.Barrier([40 + by, -9, 4, 40 + by, 9, 4]));
        yield return Row("receiver on a barrier's top", by => Field.Barrier([40 + by, -9, 2, 40 + by, 9, 2]));
        yield return Row("receiver on the ground", by => Field.Receiver(new(40, 0, by)));
        yield return Row("receiver on a ground border", by => Scene.Of("TC04").Receiver(new(150 + by, 50, 4)));
        yield return Row("receiver on a break line", by => Scene.Of("TC05").Receiver(new(185 + by, 50, 12)));
        yield return Row("receiver on a terrain vertex", by => Scene.Of("TC05").Receiver(new(185 + by, 75 - by, 12)));
        yield return Row("receiver on the terrain's border", by => Scene.Of("TC05").Receiver(new(100, 80 - Math.Abs(by), 3)));
        yield return Row(
            "ray along a ground border", by => Scene.Of("TC04").Source(new(50 + by, 0, 1)).Receiver(new(50 + by, 70, 2)));
        yield return Row("ray touching a corner", by => Field.Building(7, [20, by, 25, 5, 20, 10, 15, 5]));
        yield return Row("ray through two corners", by => Field.Building(7, [15, by, 20, -5, 25, by, 20, 6]));
        yield return Row("ray along a façade", by => Field.Block(10, by, 20, 6, 7));
        yield return Row("ray between two corners", by => Field.Block(10, by, 15, 6, 7).Block(25, -6, 30, by, 9));
        yield return Row("ray past a barrier's end", by => Field.Barrier([20, by, 4, 20, 9, 4]));
        yield return Row("ray through a barrier's bend", by => Field.Barrier([15, -9, 4, 20, by, 4, 17, 9, 4]));
        yield return Row(
            "ray where two barriers meet", by => Field.Barrier([20, -9, 4, 20, by, 4]).Barrier([20, by, 5, 20, 9, 5]));
        yield return Row("ray along a barrier", by => Field.Barrier([10, -9, 4, 10, by, 4, 20, by, 4, 20, 9, 4]));
        yield return Row("ray along a shared wall", by => Field.Block(10, by, 20, 6, 7).Block(12, -6, 25, by, 9));
        yield return Row("ray across a shared wall", by => house.Block(20 + by, -4, 30, 8, 9));
        yield return Row("ray across equal roofs", by => house.Block(20 + by, -4, 30, 8, 7));
        yield return Row("barrier against a façade", by => house.Barrier([10 + by, -9, 8, 10 + by, 9, 8]));
        yield return Row("reflection at a wall's end", by => Field.Order(1).Barrier([20 + by, 9, 6, 50, 9, 6], 0));
        yield return Row("reflection where houses touch", by =>
            Field.Order(1).Block(0, 9, 20 + by, 19, 6, 0.1).Block(20 + by, 9, 40, 19, 9, 0.3));
        yield return Row("reflection into a corner", by =>
            Field.Order(2).Receiver(new(10, 10 + by, 2)).Barrier([-30, 20, 9, 20, 20, 9, 20, -30, 9], 0));

        static TestCaseData Row(string name, Func<double, Scene> scene) => new TestCaseData(scene).SetArgDisplayNames(name);
    }

    [TestCaseSource(nameof(Borderlines))]
    public void Level_OnTheBorder_IsThatOfOneSide(Func<double, Scene> scene)
    {
        double[][] sides = [.. new[] { scene(SideStep), scene(-SideStep) }.Where(side => side.Calculate().ErrorMessage is null)
            .Select(side => side.LA())];

        foreach (Scene exactly in (Scene[])[scene(0), scene(0).Moved(0.7, true, new Point2(712_345.6, 6_178_901.2))])
        {
            double[] levels = exactly.LA();
            sides.Min(side => side.Zip(levels, (a, b) => Math.Abs(a - b)).Max()).ShouldBeLessThan(0.01);
        }
    }

    [Test]
    public void Level_AsABarrierEndPassesTheRay_Jumps() =>
        (Field.Barrier([20, SideStep, 4, 20, 9, 4]).LA()[7] - Field.Barrier([20, -SideStep, 4, 20, 9, 4]).LA()[7])
            .ShouldBeGreaterThan(3);

    [Test]
    public void Receiver_OnAReflectingFacade_GetsNoReflectionFromIt() =>
        Field.Order(1).Block(40, -5, 50, 5, 9, 0).Paths().Select(path => path.Key).ShouldBe(["direct"]);

    [Test]
    public void Receiver_StraightAboveTheSource_GetsDivergenceAndTheSourcesGround()
    {
        double[] levels = Scene.Numbers(Field.Receiver(new(0, 0, 11)).Set("scene.source.Gs", 0.2).Paths()["direct"]!["LF"]);

        levels[0].ShouldBe(93 - 20 - 11 + (3 * 0.8), 0.002);
    }

    [Test]
    public void Receiver_FarBeyondHearing_StillHasFiniteLevels() =>
        Field.Receiver(new(100_000, 0, 2)).LA()[7].ShouldBeInRange(-12_000, -11_000);
}
