using Conformance.Engine.Geometry;
using Conformance.Engine.Nord2000.Propagation;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The ground of a scene off its roads: contours, kinds of ground, embankments and forest. Immutable.</summary>
internal sealed class Landscape
{
    public Landscape(SceneInput input, LocalFrame frame)
    {
        Ground = input.Ground;
        Contours = new(Array.ConvertAll(input.Contours, frame.ToLine));
        Areas = new(Array.ConvertAll(input.Areas, area => frame.ToOutline(area.Outline)));
        AreaSurfaces = Array.ConvertAll(input.Areas, area => area.Ground);
        (Outline Top, Outline Base)[] banks = Array.ConvertAll(input.Embankments, bank => Outlines(bank, frame));
        EmbankmentTops = new(Array.ConvertAll(banks, bank => bank.Top));
        EmbankmentBases = new(Array.ConvertAll(banks, bank => bank.Base));
        Embankments = Array.ConvertAll(input.Embankments, bank => (bank.TopElevation, bank.Ground ?? Ground));
        Forest = input.Forest?.Kind;
        ForestOutlines = new(Array.ConvertAll(input.Forest?.Outlines ?? [], frame.ToOutline));
    }

    /// <summary>Wherever nothing else is.</summary>
    public GroundSurface Ground { get; }

    public LineSet Contours { get; }

    public OutlineSet Areas { get; }

    public GroundSurface[] AreaSurfaces { get; }

    public OutlineSet EmbankmentTops { get; }

    public OutlineSet EmbankmentBases { get; }

    public (double Top, GroundSurface Surface)[] Embankments { get; }

    public Forest? Forest { get; }

    public OutlineSet ForestOutlines { get; }

    private static (Outline Top, Outline Base) Outlines(EmbankmentInput bank, LocalFrame frame)
    {
        (Outline top, Outline foot) = (frame.ToOutline(bank.Top), frame.ToOutline(bank.Base));
        foreach (Point2 corner in top.Corners)
        {
            if (foot.Locate(corner, Scene.FacadeDistance) == NetTopologySuite.Geometries.Location.Exterior)
            {
                throw bank.Base.Place.Error(
                    $"must surround the top, but the top's corner {frame.Describe(corner)} is outside it.");
            }
        }

        return (top, foot);
    }
}
