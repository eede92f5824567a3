using Conformance.Harness;
using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>How each thing in a scene is drawn, whichever method it belongs to.</summary>
internal static class Strokes
{
    private static readonly string[] SurfaceColours = [Pen.Ink, "#1b7348", "#a84a00", "#1659a5", "#803a8f"];
    private static readonly string[] SurfaceDashes = ["none", "5 2", "2 2", "9 2 2 2", "12 3"];

    /// <summary>How many surfaces a section can tell apart.</summary>
    public static int MaxSurfaces => SurfaceColours.Length;

    public static Stroke Earth { get; } = new("", "none", Fill: "#e9e5dc");

    public static Stroke Sight { get; } = new("straight line", Pen.FaintInk, Dashes: "1 3");

    public static Stroke ExpectedProfile { get; } = new("expected", Pen.Ink, 1.5);

    public static Stroke AnsweredProfile { get; } = new("answered", "#1659a5", 2, "6 3");

    public static Stroke OverEdges { get; } = new("over the answered edges", "#a84a00", 1.2, "9 3 2 3");

    /// <summary>Null for what is a symbol, or is not drawn: triangles and spot heights would hide the rest.</summary>
    public static Stroke? Of(Shape shape)
    {
        Stroke? stroke = shape.Kind switch
        {
            ShapeKind.Ground when shape.Ground?.Factor is { } factor => Shade(factor),
            ShapeKind.Ground => new("other ground", "#b4bcc7", Fill: "#eef1f5"),
            ShapeKind.Profile => new("ground", Pen.Ink, 1.5),
            ShapeKind.Contour => new("contour", "#a3937a", 0.8, "4 2"),
            ShapeKind.Forest => new("forest", "#1b7348", Dashes: "2 2", Fill: "#1b734826"),
            ShapeKind.Road or ShapeKind.SourceLine => new("road", "#9aa3b0", 2),
            ShapeKind.Railway => new("railway", Pen.FaintInk, 2.5, "8 3"),
            ShapeKind.EmbankmentBase or ShapeKind.EmbankmentTop => new("embankment", "#8a7a5c", Fill: "#e0d8c4"),
            ShapeKind.Building => new("building", Pen.Ink, Fill: "#b9c3d0"),
            ShapeKind.Screen => new("screen", Pen.Ink, 2.5),
            _ => null,
        };
        return stroke is not null && shape.Term is { } term ? stroke with { Name = term } : stroke;
    }

    /// <summary>A stretch of a section's ground; <paramref name="rank"/> is 0 for its hardest.</summary>
    public static Stroke Surface(double flowResistivity, int rank) =>
        new($"{Words.Number(flowResistivity)} kNs/m⁴", SurfaceColours[rank], 2.5, SurfaceDashes[rank]);

    public static Stroke Route(string name, int number) => new(name, Pen.Number(number).Colour, 1.3, Pen.Number(number).Dashes);

    private static Stroke Shade(double factor)
    {
        int dark = (int)(Math.Clamp(factor, 0, 1) * 52);
        return new($"G = {Words.Number(factor)}", "#c5cbd3", 0.6, Fill: $"rgb({252 - dark},{252 - (dark / 2)},{250 - dark})");
    }
}
