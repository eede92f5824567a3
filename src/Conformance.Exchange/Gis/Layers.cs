using Conformance.Harness;
using Conformance.Harness.Shapes;

namespace Conformance.Exchange.Gis;

/// <summary>What the GIS formats share: the names of layers, and the precision of coordinates.</summary>
internal static class Layers
{
    /// <summary>In lower case with underscores, as docs/export.md lists them.</summary>
    public static string Of(Shape shape) =>
        shape.Kind is ShapeKind.Profile or ShapeKind.Contour ? "terrain" : shape.Kind.Name().Replace('-', '_');

    /// <summary>To the micrometre, and never -0.</summary>
    public static double Rounded(double coordinate) => Math.Round(coordinate, 6) + 0.0;
}
