using System.Text.Json;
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
            writer.WriteString(LayerProperty, shape.Layer);
            foreach ((string field, JsonElement value) in shape.Properties.Where(property => property.Name != LayerProperty))
            {
                writer.WritePropertyName(field);
                value.WriteTo(writer);
            }

            writer.WriteEndObject();
            WriteGeometry(writer, shape);
        });
    }));

    private static void WriteGeometry(Utf8JsonWriter writer, Shape shape)
    {
        writer.WriteStartObject("geometry");
        writer.WriteString("type", shape.Kind == ShapeKind.Line ? "LineString" : shape.Kind.ToString());
        writer.WritePropertyName("coordinates");
        switch (shape.Kind)
        {
            case ShapeKind.Point:
                WritePosition(writer, shape.Points[0]);
                break;
            case ShapeKind.Line:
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

    private static IEnumerable<double[]> AnticlockwiseRing(IReadOnlyList<double[]> corners)
    {
        List<double[]> ring = [.. corners, corners[0]];
        return ring.Zip(ring.Skip(1), (from, to) => (to[0] - from[0]) * (to[1] + from[1])).Sum() > 0
            ? Enumerable.Reverse(ring)
            : ring;
    }

    private static void WritePositions(Utf8JsonWriter writer, IEnumerable<double[]> positions)
    {
        writer.WriteStartArray();
        foreach (double[] position in positions)
        {
            WritePosition(writer, position);
        }

        writer.WriteEndArray();
    }

    private static void WritePosition(Utf8JsonWriter writer, double[] position)
    {
        writer.WriteStartArray();
        foreach (double coordinate in position)
        {
            writer.WriteNumberValue(Shape.Rounded(coordinate));
        }

        writer.WriteEndArray();
    }
}
