using System.Text.Json.Nodes;
using Conformance.Engine.Cnossos.Propagation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Input;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Engine.Nord2000.Road;
using Conformance.Engine.Tests.Nord2000.Road;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests;

/// <summary>A scene can be built and calculated without JSON, and its errors name the places that the caller gave.</summary>
internal sealed class TypedInputTests
{
    private static readonly InputPlace Site = new(() => "site");

    // The scene of RoadInputs.OpenField.
    private static SceneInput OpenField
    {
        get
        {
            LaneInput lane = new(Offset: 2.5, IsBackward: false, [new(new(Category: 1, Speed: 80), PerDay: 10000)], Site);
            LineInput line = new([new(0, -100, 0), new(0, 100, 0)], Site);
            CarriagewayInput road = new(line, IsInfinite: true, Width: 10, [lane], new(), Site);
            return new(
                [road with { SourceSpacing = 10, SourceRange = 5 }], new(new(40, 0), Height: 1.5, GroundElevation: 0, Site),
                GroundSurface.Of(200), new(Celsius: 15), Site);
        }
    }

    [Test]
    public void Nord2000Scene_GivesTheLevelsOfItsJson() =>
        Calculate(OpenField).Bands().ShouldBe(RoadInputs.OpenField().Ask("curved").Bands());

    [Test]
    public void Nord2000Scene_WithACrossedOutline_NamesItsPlace()
    {
        PolygonInput crossed = new([new(10, 0), new(20, 10), new(20, 0), new(10, 10)], new(() => "houses.shp, feature 7"));

        Should.Throw<InputException>(() => Calculate(OpenField with { Buildings = [new(crossed, 8, 1)] })).Message
            .ShouldStartWith("houses.shp, feature 7: the outline crosses or touches itself at (15, 5).");
    }

    [Test]
    public void CnossosScene_GivesTheLevelsOfIsoCase2()
    {
        var input = new PointSceneInput(
            new SiteInput(new(Celsius: 10, Humidity: 70, Kilopascals: 101.325), Site) { DefaultG = 0.5 },
            new(new(new(10, 10, 1), Site), Power: [93, 93, 93, 93, 93, 93, 93, 93], Ground: 0.5),
            Receiver: new(new(200, 50, 4), Site),
            FavourableShare: new(0.5),
            new(LateralDiffraction: false, ReflectionOrder: 0, double.PositiveInfinity, Site));
        JsonNode published = JsonNode.Parse(File.ReadAllText(Repository.File("testcases/cnossos-propagation/TC02.json")))!;

        new PointPropagation(input, new(), default).ToAnswer().Bands("LA")
            .ShouldBe(published["expected"]!["levels"]!["LA"]!.AsArray().Select(level => (double)level!), 0.1);
    }

    private static Answer Calculate(SceneInput input)
    {
        var scene = new Scene(input, new(IsCity: false, HasShoulders: false, EndWallsReflect: null), default);
        return SceneLevels.Calculate(scene, default).ToAnswer(withMaximum: false);
    }
}
