using System.Text.Json;
using System.Text.Json.Nodes;

namespace Conformance.Engine.Tests.Nord2000.Road;

/// <summary>
/// Draws a scene from a seed, turned anticlockwise about its receiver and then moved. Its objects overlap freely.
/// </summary>
/// <param name="onGrid">Whole metres and right angles, so that paths meet corners and ends exactly.</param>
internal sealed class RandomScene(int seed, bool onGrid, double degrees = 0, double east = 0, double north = 0, double up = 0)
{
    private readonly Random random = new(seed);

    public JsonNode Draw() => JsonSerializer.SerializeToNode(new
    {
        roads = Many(1, 2, Road),
        receiver = new { x = east, y = north, height = Between(1, 12), z_ground = up + Between(-3, 3) },
        ground = new
        {
            flow_resistivity = Resistivity(),
            roughness = Pick(0, 0.25),
            contours = Many(0, 12, () => Line(Between(-5, 5), 200)),
            areas = Many(0, 3, () => new { outline = Block(Centre(), 60, 40), flow_resistivity = Resistivity() }),
        },
        screens = Many(0, 3, () => new { top = Line(Between(-1, 8), 40), reflection = Pick(0, 0.4, 1) }),
        buildings =
            Many(0, 6, () => new { outline = Block(Centre(), Between(2, 15), Between(2, 15)), z_roof = up + Between(0, 15) }),
        embankments = Many(0, 1, Bank),
        forest = new { outlines = Many(0, 1, () => Block(Centre(), 40, 25)), nQ = 0.05, H = 12, alpha = 0.2, a_trunk = 0.1 },
        weather = new
        {
            t0 = Between(-20, 35),
            u = Between(-8, 8),
            wind_from = (Between(0, 360) - degrees) % 360,
            dtdz = Pick(0, 0.05, -0.03),
            su = Pick(0, 0.5),
            Cv2 = Pick(0, 0.12),
            Ct2 = 0.008,
        },
    })!;

    // It stays to one side of the receiver.
    private object Road()
    {
        double side = Pick(-1, 1);
        double x = Between(25, 60);
        return new
        {
            centre_line = new[] { -90, -20, 15, 80 }
                .Select(y => Place(side * (x + (onGrid ? 0 : Between(0, 0.4) * Math.Abs(y))), y)
                    .Append(up + Between(-2, 2)).ToArray())
                .ToArray(),
            infinite = false,
            width = 8,
            source_spacing = Between(12, 30),
            lanes = Many(1, 2, () => new
            {
                offset = Pick(-2, 2),
                direction = Pick("forward", "backward"),
                traffic = Many(1, 2, () => new
                {
                    category = Pick(1, 2, 3),
                    speed = Between(30, 110),
                    vehicles = 1000,
                    high_exhaust = Pick(true, false),
                }),
            }),
        };
    }

    private object Bank()
    {
        (double X, double Y, double Turn) centre = Centre();
        return new { top = Block(centre, 2, 20), z_top = up + Between(0, 6), @base = Block(centre, 8, 26) };
    }

    // Far enough from the receiver to leave it outside a building.
    private (double X, double Y, double Turn) Centre() =>
        (Between(-80, 80), Pick(-1, 1) * Between(22, 80), onGrid ? 0 : Between(0, 3));

    private double[][] Block((double X, double Y, double Turn) centre, double halfWidth, double halfLength) =>
    [
        .. RoadInputs.Rectangle(-halfWidth, -halfLength, halfWidth, halfLength).Select(corner => Place(
            centre.X + (corner[0] * Math.Cos(centre.Turn)) - (corner[1] * Math.Sin(centre.Turn)),
            centre.Y + (corner[0] * Math.Sin(centre.Turn)) + (corner[1] * Math.Cos(centre.Turn)))),
    ];

    private double[][] Line(double z, double halfSide) =>
        [.. Block(Centre(), halfSide, halfSide).Take(3).Select(point => (double[])[.. point, up + z])];

    private double[] Place(double x, double y)
    {
        (double sine, double cosine) = double.SinCosPi(degrees / 180);
        return [east + (x * cosine) - (y * sine), north + (x * sine) + (y * cosine)];
    }

    private double Resistivity() => Pick(12.5, 200, 20000);

    private double Between(double min, double max) =>
        min + ((max - min) * random.NextDouble()) is var value && onGrid ? Math.Round(value) : value;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    private T[] Many<T>(int min, int max, Func<T> make) =>
        [.. Enumerable.Range(0, random.Next(min, max + 1)).Select(_ => make())];
}
