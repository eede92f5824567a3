using Conformance.Model.IO;

namespace Conformance.Harness.Shapes;

/// <summary>Reads shapes from JSON that nobody has checked. It leaves out a faulty object, notes why, and goes on.</summary>
internal sealed class ShapeReader
{
    private const double MaxMagnitude = 1e9;

    // Each fault costs an exception, and an input with so many is not worth drawing.
    private const int MaxFaults = 100;

    private int faults;

    /// <summary>The first fault, with its place; null if there was none.</summary>
    public string? Problem { get; private set; }

    /// <summary>A number small enough to draw with.</summary>
    public static double Coordinate(JsonField number) => number.Number(-MaxMagnitude, MaxMagnitude);

    /// <summary>Null if <paramref name="read"/> finds a fault.</summary>
    public T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return faults < MaxFaults ? read() : null;
        }
        catch (InputException fault)
        {
            faults++;
            Problem ??= fault.Message;
            return null;
        }
    }

    /// <summary>One shape, or none if it is faulty.</summary>
    public Shape[] One(Func<Shape> read) => Try(read) is { } shape ? [shape] : [];

    /// <summary>A shape for each sound item of a list that may be left out.</summary>
    public List<Shape> Each(JsonField? owner, string list, Func<JsonField, Shape> read) =>
        [.. (Try(() => owner?.Optional(list)?.Items()) ?? []).Select(item => Try(() => read(item))).OfType<Shape>()];

    /// <summary>A number that the object can be drawn without; null if it is faulty, or if <paramref name="find"/> is.</summary>
    public double? Number(Func<JsonField?> find) =>
        Try<double[]>(() => find() is { } number ? [Coordinate(number)] : null)?[0];

    /// <summary>Two coordinates for three, or three for two, are a fault, but the point can still be drawn.</summary>
    /// <param name="point">A list of numbers.</param>
    /// <param name="dimensions">How many it must have; null for either 2 or 3.</param>
    public Point Point(JsonField point, int? dimensions)
    {
        JsonField[] items = point.Items();
        InputException Miscount() => point.Error($"must have {(dimensions is null ? "2 or 3" : dimensions)} coordinates.");
        if (items.Length is not (2 or 3))
        {
            throw Miscount();
        }

        Problem ??= items.Length == (dimensions ?? items.Length) ? null : Miscount().Message;
        return new(Coordinate(items[0]), Coordinate(items[1]), items.Length == 3 ? Coordinate(items[2]) : null);
    }

    public Point[] Points(JsonField points, int? dimensions) =>
        Array.ConvertAll(points.Items(), point => Point(point, dimensions));

    public Shape Line(ShapeKind kind, JsonField points, int? dimensions = 3) =>
        new(kind, GeometryType.Line, AtLeast(2, points, Points(points, dimensions)));

    /// <summary>An outline in plan, at the level <paramref name="z"/> if it has one.</summary>
    public Shape Outline(ShapeKind kind, JsonField points, double? z = null)
    {
        Point[] corners = Array.ConvertAll(Points(points, 2), corner => corner with { Z = z });
        bool isClosed = corners is [var first, .., var last] && first == last;
        return new(kind, GeometryType.Polygon, AtLeast(3, points, isClosed ? corners[..^1] : corners));
    }

    private static Point[] AtLeast(int count, JsonField field, Point[] points) =>
        points.Length >= count ? points : throw field.Error($"must have at least {count} points.");
}
