using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;
using Conformance.Model.IO;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The ground of a scene off its roads: contours, kinds of ground, embankments and forest. Immutable.</summary>
internal sealed class Landscape
{
    public Landscape(JsonField input, LocalFrame frame)
    {
        JsonField ground = input["ground"].Only("flow_resistivity", "roughness", "contours", "areas");
        Ground = ReadSurface(ground);
        Point3[][] contours = ground.List("contours", frame.ReadLine3);
        (Contours, HasContours) = (new(contours), contours.Length > 0);
        Areas = new(ground.List(
            "areas", area => frame.ReadOutline(area.Only("name", "outline", "flow_resistivity", "roughness")["outline"])));
        AreaSurfaces = ground.List("areas", ReadSurface);

        (Outline Top, Outline Base)[] banks = input.List("embankments", bank => ReadBank(bank, frame));
        EmbankmentTops = new(Array.ConvertAll(banks, bank => bank.Top));
        EmbankmentBases = new(Array.ConvertAll(banks, bank => bank.Base));
        Embankments = input.List("embankments", bank => (
            bank["z_top"].Elevation(),
            bank.Optional("flow_resistivity") is { } own ? GroundSurface.Of(own.FlowResistivity()) : Ground));

        JsonField? forest = input.Optional("forest")?.Only(["outlines", .. RoadFields.ForestFields]);
        Forest = forest is null ? null : RoadFields.ReadForest(forest);
        ForestOutlines = new(forest is null ? [] : Array.ConvertAll(forest["outlines"].Items(), frame.ReadOutline));
    }

    /// <summary>Wherever nothing else is.</summary>
    public GroundSurface Ground { get; }

    public LineSet Contours { get; }

    public bool HasContours { get; }

    public OutlineSet Areas { get; }

    public GroundSurface[] AreaSurfaces { get; }

    public OutlineSet EmbankmentTops { get; }

    public OutlineSet EmbankmentBases { get; }

    public (double Top, GroundSurface Surface)[] Embankments { get; }

    public Forest? Forest { get; }

    public OutlineSet ForestOutlines { get; }

    private static GroundSurface ReadSurface(JsonField owner) =>
        GroundSurface.Of(owner["flow_resistivity"].FlowResistivity(), owner.Optional("roughness").Roughness());

    private static (Outline Top, Outline Base) ReadBank(JsonField bank, LocalFrame frame)
    {
        Outline top = frame.ReadOutline(bank.Only("name", "top", "z_top", "base", "flow_resistivity")["top"]);
        Outline foot = frame.ReadOutline(bank["base"]);
        foreach (Point2 corner in top.Corners)
        {
            if (foot.Locate(corner, Scene.FacadeDistance) == NetTopologySuite.Geometries.Location.Exterior)
            {
                throw bank["base"].Error($"must surround the top, but the top's corner {frame.Describe(corner)} is outside it.");
            }
        }

        return (top, foot);
    }
}
