using System.Text.Json.Nodes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>Scenes made from a seed.</summary>
internal static class Towns
{
    /// <summary>
    /// Hills on a square grid, whose cells have no preferred diagonal, with ground areas, buildings and bent barriers.
    /// </summary>
    public static Scene Hilly(int seed)
    {
        var random = new Random(seed);
        JsonArray lines = [];
        for (int row = -2; row <= 2; row++)
        {
            lines.Add(Scene.Points(
                3, Enumerable.Range(-2, 5).SelectMany(column => new[] { column * 70, row * 70, Next(-3, 1) }).ToArray()));
        }

        Scene scene = Scene.Open(new(-90, Next(-40, 40), Next(1, 3)), new(90, Next(-40, 40), Next(1, 14)))
            .Order(2)
            .Set("scene.terrain", new JsonObject { ["lines"] = lines })
            .Set("scene.ground.areas", new JsonArray(Area(0), Area(1), Area(0.3)));
        for (int count = random.Next(1, 6); count > 0; count--)
        {
            scene = scene.Building(Next(3, 15), Quadrilateral(18), Next(0, 0.5));
        }

        return scene.Barrier(
            [Next(-60, 60), -60, Next(0, 6), Next(-60, 60), Next(-30, 30), Next(0, 6), Next(-60, 60), 60, 4], 0.2);

        double Next(double min, double max) => double.Lerp(min, max, random.NextDouble());

        JsonObject Area(double ground) => new() { ["G"] = ground, ["polygon"] = Scene.Points(2, Quadrilateral(70)) };

        double[] Quadrilateral(double size)
        {
            var centre = new Point2(Next(-60, 60), Next(-50, 50));
            var axis = new Point2(Next(0.3, 0.7), Next(-0.7, 0.7)) * size;
            Point2[] corners =
                [centre + axis, centre + (axis.Left * Next(0.4, 1)), centre - axis, centre - (axis.Left * Next(0.4, 1))];
            return [.. corners.SelectMany(corner => new[] { corner.X, corner.Y })];
        }
    }

    /// <summary>
    /// A slope of triangles with rows of houses that touch, whose fronts stray by a few centimetres, and barriers that join them.
    /// </summary>
    public static Scene Terraced(int seed)
    {
        var random = new Random(seed);
        double[,] heights = new double[4, 4];
        foreach (int at in Enumerable.Range(0, 16))
        {
            heights[at / 4, at % 4] = Next(-3, 0.5);
        }

        Scene scene = Scene.Open(new(Next(-50, 50), -70, Next(0.6, 3)), new(Next(-50, 50), 70, Next(1, 14))).Order(2)
            .Set("scene.terrain",
                new JsonObject { ["derived_triangles"] = new JsonArray([.. Enumerable.Range(0, 18).Select(Triangle)]) })
            .Set("scene.ground.areas", new JsonArray(new JsonObject
            {
                ["G"] = 1,
                ["polygon"] = Scene.Points(2, Next(-90, 0), -60, 80, Next(-50, 0), 70, 90, -70, Next(0, 50)),
            }));
        foreach (double y in (double[])[Next(-50, -20), Next(10, 45), Next(73, 80)])
        {
            double x = Next(-60, 0);
            for (int house = random.Next(4); house > 0; house--)
            {
                (double next, double front) = (x + Next(5, 25), y + (random.Next(4) == 0 ? Next(0, 2) : Next(-0.03, 0.03)));
                scene = scene.Block(x, front, next, y + Next(8, 12), random.Next(2, 5) * 3, 0.1 * random.Next(1, 3));
                x = next + (random.Next(4) == 0 ? Next(0.5, 4) : 0);
            }

            scene = random.Next(2) == 0 ? scene : scene.Barrier(
                [x, y + 4, Next(1, 6), x + Next(5, 30), y + Next(-2, 15), Next(1, 6), Next(-80, 80), y + Next(15, 20), 4], 0.2);
        }

        return scene;

        double Next(double min, double max) => double.Lerp(min, max, random.NextDouble());

        JsonNode Triangle(int number)
        {
            (int row, int column, int half) = (number / 6, number / 2 % 3, number % 2);
            return Scene.Points(
                3, [.. Vertex(row, column), .. Vertex(row + 1, column + 1), .. Vertex(row + half, column + 1 - half)]);
        }

        double[] Vertex(int row, int column) => [(column * 110) - 165, (row * 110) - 165, heights[row, column]];
    }

    /// <summary>The same place with a bent road that runs through it, at times a railway, and a façade receiver.</summary>
    public static Scene WithLines(int seed)
    {
        var random = new Random(seed);
        Scene point = Terraced(seed).Block(-20, 100, 20, 110, 9, 0.1);
        double x = (double)point.Input["scene"]!["source"]!["position"]![0]!;
        Scene scene =
            LineScenes.Road(line: FormattableString.Invariant($"[[-150, -75], [{x}, -60], [150, {random.Next(-90, 0)}]]"))
            .Order(random.Next(2))
            .Set("scene.p_favourable", 0.5)
            .Set("scene.railways", random.Next(4) == 0 ? LineScenes.Railways(line: "[[-150, -53], [150, -54]]") : null)
            .Set("scene.receivers", new JsonArray(
                point.Input["scene"]!["receiver"]!.DeepClone(),
                JsonNode.Parse("""{"position": [3, 99.9, 4], "facade": true}""")));
        return ((string[])["ground", "terrain", "buildings", "barriers"])
            .Aggregate(scene, (all, field) => all.Set($"scene.{field}", point.Input["scene"]![field]!.DeepClone()));
    }

    /// <summary>Three houses and a barrier on a board of 4 m squares. The source or the receiver may be in a house.</summary>
    public static Scene OnABoard(int seed)
    {
        var random = new Random(seed);
        Scene scene = Scene.Open(new(0, Next(), 1), new(24, Next(), random.Next(1, 9))).Order(2);
        for (int count = 0; count < 3; count++)
        {
            (double x, double y) = (4 * random.Next(0, 5), Next());
            scene = scene.Block(x + 2, y, x + 8, y + 8, random.Next(4, 7), 0.1);
        }

        return scene.Barrier([12, Next(), 5, 16, Next(), 5, 20, Next(), 3], 0.3);

        double Next() => 4 * random.Next(-3, 3);
    }

    /// <summary>Houses of 12 m by 12 m, 30 m apart, in a square round the origin. The axes are streets.</summary>
    public static Scene Grid(int houses, Point3 source, Point3 receiver, double? absorption = null)
    {
        int side = 2 * (int)Math.Round(Math.Sqrt(houses) / 2);
        return Scene.Open(source, receiver)
            .Set("scene.buildings", new JsonArray([.. Enumerable.Range(0, side * side).Select(House)]));

        JsonNode House(int number)
        {
            (double x, double y) = ((((number % side) - (side / 2)) * 30) + 9, (((number / side) - (side / 2)) * 30) + 9);
            return new JsonObject
            {
                ["footprint"] = Scene.Points(2, x, y, x + 12, y, x + 12, y + 12, x, y + 12),
                ["roof_z"] = 8,
                ["absorption"] = absorption is { } value ? Scene.List(Enumerable.Repeat(value, 8)) : null,
            };
        }
    }
}
