using System.Text;
using Conformance.Harness;
using Conformance.Harness.Shapes;

namespace Conformance.Exchange.Gis;

/// <summary>
/// Shapes as a drawing in DXF release 12, which nearly every program imports: pairs of a group code and a value.
/// </summary>
internal sealed class Dxf
{
    private const int MaxLayerNameLength = 31;
    private const int Colours = 6;
    private const string LineType = "CONTINUOUS";

    private readonly StringBuilder text = new();

    public static string Text(IReadOnlyList<Shape> shapes)
    {
        var dxf = new Dxf();
        dxf.Add((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (0, "ENDSEC"));
        dxf.AddTables([.. shapes.Select(Layer).Distinct()]);
        dxf.Add((0, "SECTION"), (2, "ENTITIES"));
        foreach (Shape shape in shapes)
        {
            dxf.AddShape(shape);
        }

        dxf.Add((0, "ENDSEC"), (0, "EOF"));
        return dxf.text.ToString();
    }

    // Only a layer's name can carry the kind of ground.
    // Release 12 allows letters, digits and a few signs, so the ground 12.5 is the layer GROUND_12_5.
    private static string Layer(Shape shape)
    {
        string name = shape.Ground is { } ground ? $"{Layers.Of(shape)}_{ground.Text}" : Layers.Of(shape);
        return string.Concat(
            name.Take(MaxLayerNameLength).Select(each => char.IsAsciiLetterOrDigit(each) ? char.ToUpperInvariant(each) : '_'));
    }

    private static string Number(double coordinate) => Words.Number(Layers.Rounded(coordinate));

    private void AddTables(string[] layers)
    {
        Add((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, "1"));
        Add((0, "LTYPE"), (2, LineType), (70, "0"), (3, "Solid line"), (72, "65"), (73, "0"), (40, "0"), (0, "ENDTAB"));
        Add((0, "TABLE"), (2, "LAYER"), (70, $"{layers.Length}"));
        foreach ((int index, string layer) in layers.Index())
        {
            Add((0, "LAYER"), (2, layer), (70, "0"), (62, $"{1 + (index % Colours)}"), (6, LineType));
        }

        Add((0, "ENDTAB"), (0, "ENDSEC"));
    }

    private void AddShape(Shape shape)
    {
        string layer = Layer(shape);
        if (shape.Geometry == GeometryType.Point)
        {
            Add((0, "POINT"), (8, layer));
            AddPosition(shape.Points[0]);
            return;
        }

        // The flag 8 makes a polyline 3-D, 1 closes it, and 32 marks a vertex of one.
        Add((0, "POLYLINE"), (8, layer), (66, "1"));
        AddPosition(new(0, 0));
        Add((70, shape.Geometry == GeometryType.Polygon ? "9" : "8"));
        foreach (Point point in shape.Points)
        {
            Add((0, "VERTEX"), (8, layer));
            AddPosition(point);
            Add((70, "32"));
        }

        Add((0, "SEQEND"), (8, layer));
    }

    private void AddPosition(Point point) => Add((10, Number(point.X)), (20, Number(point.Y)), (30, Number(point.Z ?? 0)));

    private void Add(params ReadOnlySpan<(int Code, string Value)> pairs)
    {
        foreach ((int code, string value) in pairs)
        {
            text.Append($"{code}".PadLeft(3)).Append("\r\n").Append(value).Append("\r\n");
        }
    }
}
