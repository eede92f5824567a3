using System.Text.Json;
using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Exchange.Gis;

/// <summary>Shapes as a feature collection of RFC 7946, but in local metres.</summary>
internal static class GeoJson
{
    private const string LayerProperty = "layer";

    public static string Text(string name, IEnumerable<Shape> shapes) => ReadableJson.Format(Json.BuildObject(writer =>
    {
        writer.WriteString("type", "FeatureCollection");
        writer.WriteString("name", name);
        writer.WriteObjects("features", shapes, shape =>
        {
            writer.WriteString("type", "Feature");
            writer.WriteStartObject("properties");
            writer.WriteString(LayerProperty, Layers.Of(shape));
            foreach ((string field, JsonField value) in shape.Attributes.Where(attribute => attribute.Name != LayerProperty))
            {
                writer.WritePropertyName(field);
                value.Element.WriteTo(writer);
            }

            writer.WriteEndObject();
            WriteGeometry(writer, shape);
        });
    }));

    private static void WriteGeometry(Utf8JsonWriter writer, Shape shape)
    {
        writer.WriteStartObject("geometry");
        writer.WriteString("type", shape.Geometry == GeometryType.Line ? "LineString" : shape.Geometry.ToString());
        writer.WritePropertyName("coordinates");
        switch (shape.Geometry)
        {
            case GeometryType.Point:
                WritePosition(writer, shape.Points[0]);
                break;
            case GeometryType.Line:
                WritePositions(writer, shape.Points);
                break;
            default:
                writer.WriteStartArray();
                WritePositions(writer, AnticlockwiseRing(shape.Points));
                writer.WriteEndArray();
                break;
        }

        writer.WriteEndObject();
    }

    private static IEnumerable<Point> AnticlockwiseRing(IReadOnlyList<Point> corners)
    {
        List<Point> ring = [.. corners, corners[0]];
        return ring.Zip(ring.Skip(1), (from, to) => (to.X - from.X) * (to.Y + from.Y)).Sum() > 0
            ? Enumerable.Reverse(ring)
            : ring;
    }

    private static void WritePositions(Utf8JsonWriter writer, IEnumerable<Point> positions)
    {
        writer.WriteStartArray();
        foreach (Point position in positions)
        {
            WritePosition(writer, position);
        }

        writer.WriteEndArray();
    }

    private static void WritePosition(Utf8JsonWriter writer, Point position)
    {
        writer.WriteStartArray();
        writer.WriteNumberValue(Layers.Rounded(position.X));
        writer.WriteNumberValue(Layers.Rounded(position.Y));
        if (position.Z is { } z)
        {
            writer.WriteNumberValue(Layers.Rounded(z));
        }

        writer.WriteEndArray();
    }
}
