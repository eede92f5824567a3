using Conformance.Engine.Geometry;
using Conformance.Model.IO;

namespace Conformance.Engine.Input;

/// <summary>Reads points, lines and polygons from JSON lists of coordinates.</summary>
internal static class GeometryReader
{
    public static double Coordinate(JsonField field) => field.Number(-LocalFrame.MaxCoordinate, LocalFrame.MaxCoordinate);

    public static double Elevation(JsonField field) => field.Number(-LocalFrame.MaxElevation, LocalFrame.MaxElevation);

    /// <summary>Reads [x, y].</summary>
    public static Point2 ReadPlanPoint(JsonField point) => Plan(Coordinates(point, 2));

    /// <summary>Reads [x, y, z].</summary>
    public static PointInput ReadPoint(JsonField point) => new(Position(point), InputPlace.Of(point));

    /// <summary>Reads a list of [x, y, z].</summary>
    public static LineInput ReadLine(JsonField line) => new(Array.ConvertAll(line.Items(), Position), InputPlace.Of(line));

    /// <summary>Reads a list of [x, y] as a line at z = 0.</summary>
    public static LineInput ReadPlanLine(JsonField line) =>
        new(Array.ConvertAll(line.Items(), point => new Point3(ReadPlanPoint(point), 0)), InputPlace.Of(line));

    /// <summary>Reads a list of [x, y].</summary>
    public static PolygonInput ReadPolygon(JsonField polygon) =>
        new(Array.ConvertAll(polygon.Items(), ReadPlanPoint), InputPlace.Of(polygon));

    private static Point3 Position(JsonField point)
    {
        JsonField[] coordinates = Coordinates(point, 3);
        return new(Plan(coordinates), Elevation(coordinates[2]));
    }

    private static Point2 Plan(JsonField[] coordinates) => new(Coordinate(coordinates[0]), Coordinate(coordinates[1]));

    private static JsonField[] Coordinates(JsonField point, int count) => point.Items() is var items && items.Length == count
        ? items
        : throw point.Error($"must be {(count == 2 ? "[x, y]" : "[x, y, z]")}, not a list of {items.Length}.");
}
