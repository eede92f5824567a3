using Conformance.Exchange.Gis;
using Conformance.Model.IO;

namespace Conformance.Exchange.Kits;

/// <summary>The objects of the inputs that are scenes in three dimensions.</summary>
internal static class SceneShapes
{
    /// <summary>An input of <c>nord2000/curved</c> or <c>nord2000/city</c>.</summary>
    public static IEnumerable<Shape> Nord2000(JsonField input)
    {
        (JsonField ground, JsonField receiver) = (input["ground"], input["receiver"]);
        JsonField? forest = input.Optional("forest");
        double[] level = receiver.Optional("z_ground") is { } z
            ? [Shape.Coordinate(z) + Shape.Coordinate(receiver["height"])]
            : [];
        return
        [
            .. input.List("roads", road => Shape.Line("road", road["centre_line"]).With(road, "centre_line")),
            .. ground.List("contours", line => Shape.Line("terrain", line)),
            .. ground.List("areas", area => Shape.Outline("ground", area["outline"]).With(area, "outline") with
            {
                Ground = area["flow_resistivity"].Element,
            }),
            .. input.List("screens", screen => Shape.Line("screen", screen["top"]).With(screen, "top")),
            .. input.List("buildings", building =>
                Shape.Outline("building", building["outline"], building["z_roof"]).With(building, "outline")),
            .. input.List("embankments", bank =>
                Shape.Outline("embankment_top", bank["top"], bank["z_top"]).With(bank, "top", "base")),
            .. input.List("embankments", bank => Shape.Outline("embankment_base", bank["base"])),
            .. forest?.List("outlines", outline => Shape.Outline("forest", outline).With(forest, "outlines")) ?? [],
            new Shape("receiver", ShapeKind.Point, [[Shape.Coordinate(receiver["x"]), Shape.Coordinate(receiver["y"]), .. level]])
                .With(receiver, "x", "y"),
        ];
    }

    /// <summary>The <c>scene</c> of <c>cnossos/propagation</c>.</summary>
    public static IEnumerable<Shape> Cnossos(JsonField scene)
    {
        JsonField? terrain = scene.Optional("terrain");
        return
        [
            .. scene["ground"].List("areas", area =>
                Shape.Outline("ground", area["polygon"]).With(area, "polygon") with { Ground = area["G"].Element }),
            .. terrain?.List("lines", line => Shape.Line("terrain", line)) ?? [],
            .. terrain?.List("points", point => Point("spot_height", point)) ?? [],
            .. terrain?.List("derived_triangles", Triangle) ?? [],
            .. scene.List("barriers", barrier => Shape.Line("screen", barrier["top"]).With(barrier, "top")),
            .. scene.List("buildings", building =>
                Shape.Outline("building", building["footprint"], building["roof_z"]).With(building, "footprint")),
            Point("source", scene["source"]["position"]).With(scene["source"], "position"),
            Point("receiver", scene["receiver"]["position"]),
        ];
    }

    private static Shape Point(string layer, JsonField position) => new(layer, ShapeKind.Point, [Shape.Position(position, 3)]);

    private static Shape Triangle(JsonField corners) => corners.Items().Length == 3
        ? Shape.Line("terrain_triangle", corners) with { Kind = ShapeKind.Polygon }
        : throw corners.Error("must have 3 points.");
}
