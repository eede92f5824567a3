using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Exchange.Gis;

internal enum ShapeKind
{
    Point,
    Line,
    Polygon,
}

/// <summary>One object of a drawing.</summary>
/// <param name="Layer">What it is, in lower case with underscores.</param>
/// <param name="Kind">A polygon does not repeat its first point.</param>
/// <param name="Points">Each is x and y, and z where the input gives one; in metres.</param>
internal sealed record Shape(string Layer, ShapeKind Kind, IReadOnlyList<double[]> Points)
{
    private const double MaxCoordinate = 1e9;

    /// <summary>Fields of the input, under their own names.</summary>
    public IReadOnlyList<(string Name, JsonElement Value)> Properties { get; init; } = [];

    /// <summary>The ground's flow resistivity or G, which in DXF only the layer's name can carry.</summary>
    public JsonElement? Ground { get; init; }

    /// <summary>To the micrometre, and never -0.</summary>
    public static double Rounded(double coordinate) => Math.Round(coordinate, 6) + 0.0;

    public static double Coordinate(JsonField number) => number.Number(-MaxCoordinate, MaxCoordinate);

    public static double[] Position(JsonField point, int dimensions)
    {
        JsonField[] items = point.Items();
        return items.Length == dimensions
            ? Array.ConvertAll(items, Coordinate)
            : throw point.Error($"must have {dimensions} coordinates.");
    }

    public static Shape Line(string layer, JsonField points) =>
        new(layer, ShapeKind.Line, AtLeast(2, points, [.. points.Items().Select(point => Position(point, 3))]));

    /// <summary>An outline in plan, at the level <paramref name="z"/> if it has one.</summary>
    public static Shape Outline(string layer, JsonField points, JsonField? z = null)
    {
        double[] level = z is { } given ? [Coordinate(given)] : [];
        double[][] corners = [.. points.Items().Select(point => (double[])[.. Position(point, 2), .. level])];
        bool isClosed = corners is [var first, .., var last] && first.SequenceEqual(last);
        return new(layer, ShapeKind.Polygon, AtLeast(3, points, isClosed ? corners[..^1] : corners));
    }

    /// <summary>With all the fields of an object but those that are its geometry.</summary>
    public Shape With(JsonField source, params string[] geometry) => this with
    {
        Properties = [.. source.Properties().Where(field => !geometry.Contains(field.Name))
            .Select(field => (field.Name, field.Value.Element))],
    };

    private static double[][] AtLeast(int count, JsonField field, double[][] points) =>
        points.Length >= count ? points : throw field.Error($"must have at least {count} points.");
}
