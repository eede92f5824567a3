using Conformance.Exchange.Gis;
using Conformance.Model.IO;

namespace Conformance.Exchange.Kits;

/// <summary>
/// An input that is a terrain profile: <c>nord2000/straight</c>, <c>nord2000/yearly</c> or <c>nord2000/path</c>.
/// </summary>
internal sealed class CrossSection
{
    // The outermost of a straight road's 179 source points stands for the road up to this angle.
    private const double WidestAngle = 89.5;
    private const double East = 90;

    private readonly JsonField input;
    private readonly double[] x;
    private readonly double[] z;

    public CrossSection(JsonField input)
    {
        this.input = input;
        x = Array.ConvertAll(input["x"].Items(), Shape.Coordinate);
        z = Array.ConvertAll(input["z"].Items(), Shape.Coordinate);
        if (x.Length < 2 || z.Length != x.Length)
        {
            throw input.Error("must have two or more points, with as many z as x.");
        }
    }

    private double ReceiverZ => z[^1] + Shape.Coordinate(input["hr"]);

    /// <summary>In the drawing's plane: x is the distance and y the height.</summary>
    public IEnumerable<Shape> Profile() =>
    [
        new("terrain", ShapeKind.Line, [.. x.Zip(z, (distance, height) => new[] { distance, height })]),
        .. Ground(ShapeKind.Line, start => [[x[start], z[start]], [x[start + 1], z[start + 1]]]),
        .. Forest((start, end, height) =>
            [[start, GroundAt(start)], [end, GroundAt(end)], [end, GroundAt(end) + height], [start, GroundAt(start) + height]]),
        new("source", ShapeKind.Point, [[x[0], z[0] + (input.Optional("hs") is { } hs ? Shape.Coordinate(hs) : 0)]]),
        new("receiver", ShapeKind.Point, [[x[^1], ReceiverZ]]),
    ];

    /// <summary>
    /// Drawn out along the road, whose centre line passes through the origin; the receiver is at its bearing, or east.
    /// </summary>
    public IEnumerable<Shape> Scene()
    {
        double reach = Math.Ceiling(Math.Abs(x[^1] - x[0]) * Math.Tan(double.DegreesToRadians(WidestAngle)));
        (double sin, double cos) = double.SinCosPi((input.Optional("bearing")?.Number(0, 360) ?? East) / 180);

        // Vehicles pass from right to left as the receiver sees them.
        double[] At(double across, double along, double height) =>
            [(across * sin) + (along * cos), (across * cos) - (along * sin), height];
        double[][] Along(int point) => [At(x[point], -reach, z[point]), At(x[point], reach, z[point])];
        return
        [
            .. Enumerable.Range(0, x.Length).Select(point => new Shape("terrain", ShapeKind.Line, Along(point))),
            .. Ground(ShapeKind.Polygon, start => [.. Along(start), .. Enumerable.Reverse(Along(start + 1))]),
            .. Forest((start, end, height) =>
            [
                At(start, -reach, GroundAt(start) + height), At(start, reach, GroundAt(start) + height),
                At(end, reach, GroundAt(end) + height), At(end, -reach, GroundAt(end) + height),
            ]),
            new("source_line", ShapeKind.Line, Along(0)),
            new("receiver", ShapeKind.Point, [At(x[^1], 0, ReceiverZ)]),
        ];
    }

    private IEnumerable<Shape> Ground(ShapeKind kind, Func<int, double[][]> points)
    {
        List<(string Name, JsonField[] Values)> columns = [("flow_resistivity", PerSegment(input["flow_resistivity"]))];
        if (input.Optional("roughness") is { } roughness)
        {
            columns.Add(("roughness", PerSegment(roughness)));
        }

        return Enumerable.Range(0, x.Length - 1).Select(segment => new Shape("ground", kind, points(segment))
        {
            Properties = [.. columns.Select(column => (column.Name, column.Values[segment].Element))],
            Ground = columns[0].Values[segment].Element,
        });
    }

    private JsonField[] PerSegment(JsonField list)
    {
        JsonField[] items = list.Items();
        return items.Length == x.Length - 1 ? items : throw list.Error("must have one value for each segment.");
    }

    private Shape[] Forest(Func<double, double, double, double[][]> corners)
    {
        if (input.Optional("forest") is not { } forest)
        {
            return [];
        }

        double Field(string name) => Shape.Coordinate(forest[name]);
        return [new Shape("forest", ShapeKind.Polygon, corners(Field("x_start"), Field("x_end"), Field("H"))).With(forest)];
    }

    private double GroundAt(double distance) => Array.FindIndex(x, each => each > distance) switch
    {
        < 0 => z[^1],
        0 => z[0],
        var next => double.Lerp(z[next - 1], z[next], (distance - x[next - 1]) / (x[next] - x[next - 1])),
    };
}
