using System.Text.Json;
using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>An input that is a terrain profile, with the source over its first point and the receiver over its last.</summary>
internal sealed class CrossSection
{
    // The tyres' sources are at 0.01 m; the engine's is here for a car.
    private const double RoadSourceHeight = 0.3;

    // The outermost of a straight road's 179 source points stands for the road up to this angle.
    private const double WidestAngle = 89.5;
    private const double East = 90;
    private const double Straight = 1e-6;

    private static readonly GroundClasses Impedances = new("ABCDEFGH", [12.5, 31.5, 80, 200, 500, 2000, 20_000, 200_000]);
    private static readonly GroundClasses Roughnesses = new("NSML", [0, 0.25, 0.5, 1]);

    private readonly Point[] profile;
    private readonly Shape[] segments;
    private readonly Belt? forest;
    private readonly double? sourceHeight;
    private readonly Point? receiver;

    public CrossSection(JsonField input, ShapeReader read)
    {
        (JsonField[] x, JsonField[] z) = (input["x"].Items(), input["z"].Items());
        profile = x.Length >= 2 && z.Length == x.Length
            ? [.. x.Zip(z, (along, up) => new Point(ShapeReader.Coordinate(along), ShapeReader.Coordinate(up)))]
            : throw input.Error("must have two or more points, with as many z as x.");
        segments = read.Try(() => ReadSegments(input)) ?? [];
        forest = read.Try(() => input.Optional("forest") is { } belt ? ReadForest(belt) : null);
        sourceHeight = read.Number(() => input.Optional("hs"));
        receiver = read.Number(() => input["hr"]) is { } height ? Above(profile[^1], height) : null;
    }

    /// <summary>In the section's own plane.</summary>
    public List<Shape> Shapes()
    {
        List<Shape> shapes = [new(ShapeKind.Profile, GeometryType.Line, profile), .. segments];
        if (forest is not null)
        {
            Point[] floor = [forest.Start, .. Bends(forest.Start.X, forest.End.X), forest.End];
            shapes.Add(forest.Outline([.. floor, .. Enumerable.Reverse(floor).Select(point => Above(point, forest.Height))]));
        }

        shapes.Add(Shape.At(ShapeKind.Source, Above(profile[0], sourceHeight ?? 0)) with
        {
            SourceHeight = sourceHeight is null ? RoadSourceHeight : 0,
        });
        return receiver is null ? shapes : [.. shapes, Shape.At(ShapeKind.Receiver, receiver)];
    }

    /// <summary>Drawn out along a road whose centre line passes through the origin.</summary>
    /// <param name="bearing">From the road to the receiver, in degrees; null if the input is not tied to the compass.</param>
    public List<Shape> AlongRoad(double? bearing)
    {
        double reach = Math.Ceiling(Math.Abs(profile[^1].X - profile[0].X) * Math.Tan(double.DegreesToRadians(WidestAngle)));
        (double sin, double cos) = double.SinCosPi((bearing ?? East) / 180);
        Point At(Point point, double along) => new((point.X * sin) + (along * cos), (point.X * cos) - (along * sin), point.Y);
        Point[] RightToLeft(Point point) => [At(point, -reach), At(point, reach)];
        Point[] LeftToRight(Point point) => [At(point, reach), At(point, -reach)];
        Point[] Strip(Point near, Point far) => [.. RightToLeft(near), .. LeftToRight(far)];

        List<Shape> shapes =
        [
            .. profile.Select(point => new Shape(ShapeKind.Contour, GeometryType.Line, RightToLeft(point))),
            .. segments.Select(segment =>
                segment with { Geometry = GeometryType.Polygon, Points = Strip(segment.Points[0], segment.Points[1]) }),
        ];
        if (forest is not null)
        {
            shapes.Add(forest.Outline(Strip(Above(forest.Start, forest.Height), Above(forest.End, forest.Height))));
        }

        // At a bearing, vehicles pass from left to right as the receiver sees them. Without one either way will do, since the
        // wind's angle is then measured against the traffic.
        shapes.Add(
            new(ShapeKind.SourceLine, GeometryType.Line, bearing is null ? RightToLeft(profile[0]) : LeftToRight(profile[0])));
        return receiver is null ? shapes : [.. shapes, Shape.At(ShapeKind.Receiver, At(receiver, 0))];
    }

    private static Point Above(Point point, double height) => point with { Y = point.Y + height };

    private static double HeightBetween(Point before, Point after, double x) =>
        double.Lerp(before.Y, after.Y, (x - before.X) / (after.X - before.X));

    private Shape[] ReadSegments(JsonField input)
    {
        JsonField[] PerSegment(JsonField list) => list.Items() is var items && items.Length == profile.Length - 1
            ? items
            : throw list.Error("must have one value for each segment.");

        JsonField[] resistivities = PerSegment(input["flow_resistivity"]);
        JsonField[]? roughnesses = input.Optional("roughness") is { } given ? PerSegment(given) : null;
        return [.. resistivities.Select((resistivity, at) =>
            new Shape(ShapeKind.Ground, GeometryType.Line, [profile[at], profile[at + 1]])
            {
                Attributes = roughnesses is null
                    ? [new("flow_resistivity", resistivity)]
                    : [new("flow_resistivity", resistivity), new("roughness", roughnesses[at])],
                Ground = new(resistivity.Element.ToString())
                {
                    FlowResistivity = Impedances.Value(resistivity),
                    Roughness = roughnesses is null ? 0 : Roughnesses.Value(roughnesses[at]),
                },
            })];
    }

    private Belt ReadForest(JsonField belt)
    {
        double Field(string name) => ShapeReader.Coordinate(belt[name]);
        return new(OnGround(Field("x_start")), OnGround(Field("x_end")), Field("H"), belt);
    }

    private Point OnGround(double x) => new(x, Array.FindIndex(profile, point => point.X > x) switch
    {
        < 0 => profile[^1].Y,
        0 => profile[0].Y,
        var next => HeightBetween(profile[next - 1], profile[next], x),
    });

    // The points between two distances at which the slope changes. Beyond its ends the profile is level.
    private IEnumerable<Point> Bends(double start, double end) => profile.Where((point, at) => point.X > start && point.X < end
        && !(Math.Abs(point.Y - HeightBetween(
            at > 0 ? profile[at - 1] : point with { X = start },
            at < profile.Length - 1 ? profile[at + 1] : point with { X = end },
            point.X)) < Straight));

    /// <summary>A belt of forest between two points on the ground.</summary>
    private sealed record Belt(Point Start, Point End, double Height, JsonField Input)
    {
        public Shape Outline(Point[] corners) => new Shape(ShapeKind.Forest, GeometryType.Polygon, corners).With(Input);
    }

    /// <summary>The letters that may stand for a segment's number.</summary>
    private sealed record GroundClasses(string Letters, double[] Values)
    {
        public double Value(JsonField field) => field.Kind == JsonValueKind.String && field.Text() is [var letter]
            && Letters.IndexOf(letter, StringComparison.OrdinalIgnoreCase) is >= 0 and var index
            ? Values[index]
            : ShapeReader.Coordinate(field);
    }
}
