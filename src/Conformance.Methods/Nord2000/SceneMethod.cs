using System.Text.Json;
using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>A method whose input is roads, ground, obstacles and one receiver in three dimensions.</summary>
internal sealed class SceneMethod(string name, string? facadeCorrectedAnswers = null) : Nord2000Method(name)
{
    public override string? FacadeCorrectedAnswers => facadeCorrectedAnswers;

    public override bool HasForm(JsonField input) =>
        input.Optional("roads") is not null && input.Optional("receiver") is not null;

    protected override Scene ReadScene(JsonField input, ShapeReader read)
    {
        JsonField? ground = read.Try(() => input["ground"]);
        JsonField? forest = input.Optional("forest");
        return new()
        {
            Plan =
            [
                .. read.Each(input, "roads", road => Road(road, read)),
                .. read.Each(ground, "contours", line => read.Line(ShapeKind.Contour, line)),
                .. read.Each(ground, "areas", area => read.Outline(ShapeKind.Ground, area["outline"]).With(area, "outline") with
                {
                    Ground = read.Try(() => GroundOf(area["flow_resistivity"], area.Optional("roughness"))),
                }),
                .. read.Each(input, "screens", screen => read.Line(ShapeKind.Screen, screen["top"]).With(screen, "top")),
                .. read.Each(input, "buildings", building =>
                    read.Outline(ShapeKind.Building, building["outline"], read.Number(() => building["z_roof"]))
                        .With(building, "outline")),
                .. read.Each(input, "embankments", bank =>
                    read.Outline(ShapeKind.EmbankmentTop, bank["top"], read.Number(() => bank["z_top"]))
                        .With(bank, "top", "base")),
                .. read.Each(input, "embankments", bank => read.Outline(ShapeKind.EmbankmentBase, bank["base"])),
                .. read.Each(forest, "outlines", outline => read.Outline(ShapeKind.Forest, outline).With(forest!, "outlines")),
                .. read.One(() => Receiver(input["receiver"], read)),
            ],
            DefaultGround = read.Try(() =>
                ground?.Optional("flow_resistivity") is { } given ? GroundOf(given, ground.Optional("roughness")) : null),
            Wind = Weather.Of(input)?.CompassWind,
        };
    }

    protected override IEnumerable<JsonField> Flows(JsonField input) => input.List("roads", road => road)
        .SelectMany(road => road.List("lanes", lane => lane))
        .SelectMany(lane => lane.List("traffic", flow => flow));

    private static Shape Road(JsonField road, ShapeReader read) =>
        read.Line(ShapeKind.Road, road["centre_line"]).With(road, "centre_line") with
        {
            Width = read.Number(() => road.Optional("width")),
            IsEndless = road.Optional("infinite")?.Kind == JsonValueKind.True,
        };

    private static Ground GroundOf(JsonField resistivity, JsonField? roughness) => new(resistivity.Element.ToString())
    {
        FlowResistivity = ShapeReader.Coordinate(resistivity),
        Roughness = roughness?.Number() ?? 0,
    };

    private static Shape Receiver(JsonField receiver, ShapeReader read)
    {
        double? groundZ = read.Number(() => receiver.Optional("z_ground"));
        double? height = read.Number(() => groundZ is null ? receiver.Optional("height") : receiver["height"]);
        var position = new Point(ShapeReader.Coordinate(receiver["x"]), ShapeReader.Coordinate(receiver["y"]), groundZ + height);
        return Shape.At(ShapeKind.Receiver, position).With(receiver, "x", "y") with { HeightAboveGround = height };
    }
}
