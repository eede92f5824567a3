using System.Text.Json;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

/// <summary>A method whose input has a <c>scene</c> of ground, terrain, barriers and buildings.</summary>
/// <param name="name">The method's name.</param>
/// <param name="receivers">The scene's field for its receivers, by which its form is told from the others'.</param>
internal abstract class SiteMethod(string name, string receivers) : Method(name)
{
    public override bool HasForm(JsonField input) =>
        input.Optional("scene") is { Kind: JsonValueKind.Object } scene && scene.Optional(receivers) is not null;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene) => Trait.SubModels(
        (scene.Has(ShapeKind.Screen) || scene.Has(ShapeKind.Building), "with a screen or a building (diffraction)"),
        (scene.Has(ShapeKind.Screen), "with a barrier"),
        (scene.Has(ShapeKind.Building), "with a building"),
        (scene.HasTerrain, "with terrain that is not flat"));

    protected override Scene ReadScene(JsonField input, ShapeReader read)
    {
        JsonField scene = input["scene"];
        JsonField? terrain = scene.Optional("terrain");
        JsonField? ground = read.Try(() => scene["ground"]);
        return new()
        {
            Plan =
            [
                .. read.Each(ground, "areas", area =>
                    read.Outline(ShapeKind.Ground, area["polygon"]).With(area, "polygon") with { Ground = GroundOf(area["G"]) }),
                .. read.Each(terrain, "lines", line => read.Line(ShapeKind.Contour, line) with { Term = "break line" }),
                .. read.Each(terrain, "points", point => Shape.At(ShapeKind.SpotHeight, read.Point(point, 3))),
                .. read.Each(terrain, "derived_triangles", corners => corners.Items().Length == 3
                    ? new Shape(ShapeKind.TerrainTriangle, GeometryType.Polygon, read.Points(corners, 3))
                    : throw corners.Error("must have 3 points.")),
                .. read.Each(scene, "barriers", barrier =>
                    read.Line(ShapeKind.Screen, barrier["top"]).With(barrier, "top") with { Term = "barrier" }),
                .. read.Each(scene, "buildings", building =>
                    read.Outline(ShapeKind.Building, building["footprint"], read.Number(() => building["roof_z"]))
                        .With(building, "footprint")),
                .. SourcesAndReceivers(scene, read),
            ],
            DefaultGround = read.Try(() => ground?.Optional("default_G") is { } factor ? GroundOf(factor) : null),
            FirstAreaCounts = true,
        };
    }

    protected abstract IEnumerable<Shape> SourcesAndReceivers(JsonField scene, ShapeReader read);

    protected static Shape Positioned(ShapeKind kind, JsonField owner, ShapeReader read) =>
        Shape.At(kind, read.Point(owner["position"], 3)).With(owner, "position");

    private static Ground GroundOf(JsonField factor) =>
        new(factor.Element.ToString()) { Factor = ShapeReader.Coordinate(factor) };
}
