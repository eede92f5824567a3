using System.Text.Json.Nodes;
using Conformance.Model;
using static Conformance.Engine.Tests.Cnossos.Propagation.LineScenes;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>
/// A share of favourable conditions by direction gives the level of one share: that of the direct path's sector.
/// </summary>
internal sealed class WeatherTests
{
    [TestCase(0, 200, 0.1)]
    [TestCase(-150, 200, 0.1)]
    [TestCase(200, 20, 0.9)]
    [TestCase(10, -200, 0.4)]
    [TestCase(-200, 0, 0.6)]
    [TestCase(200, 200, 0.5)]
    public void PointSource_TakesTheShareTowardsTheReceiver_AlsoForAReflection(double x, double y, double share)
    {
        Scene scene = Scene.Open(new(0, 0, 1), new(x, y, 2)).Order(1)
            .Barrier([-210, -210, 30, 210, -210, 30, 210, 210, 30, -210, 210, 30], 0.1);
        Scene byDirection = scene.Set("scene.p_favourable", Scene.List(0.1, 0.9, 0.4, 0.6));

        byDirection.LA().ShouldBe(scene.Set("scene.p_favourable", share).LA(), 1e-9);
        Schemas.Violations("methods/cnossos-propagation.schema.json", byDirection.ToElement()).ShouldBeEmpty();
    }

    // Seen from (0, 100), the sound of the road's parts travels east, north and west.
    [Test]
    public void Road_TakesTheShareOfEachOfItsPoints()
    {
        Scene road = OverGrass("[[-300, 0], [200, 0]]")
            .Set("scene.p_favourable", JsonNode.Parse("""{"day": [0.2, 1, 0.5, 0], "evening": 0.5, "night": 1}"""));

        road.Lday().ShouldBe(
            Decibels.Sum(
                [Part("[[-300, 0], [-100, 0]]", 1), Part("[[-100, 0], [100, 0]]", 0.2), Part("[[100, 0], [200, 0]]", 0)]), 0.01);
        Schemas.Violations("methods/cnossos-lines.schema.json", road.ToElement()).ShouldBeEmpty();

        static Scene OverGrass(string line) => Road(line: line).Set("scene.ground.default_G", 1).HeardAt(0, 100, 1.5);

        static double Part(string line, double share) => OverGrass(line).Set("scene.p_favourable", share).Lday();
    }
}
