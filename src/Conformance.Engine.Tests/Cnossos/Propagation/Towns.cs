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
