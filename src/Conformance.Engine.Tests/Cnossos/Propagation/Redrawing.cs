using System.Text.Json.Nodes;
using Conformance.Engine.Geometry;

namespace Conformance.Engine.Tests.Cnossos.Propagation;

/// <summary>
/// Draws the same place in another way. Buildings and ground areas must be convex, and roads must run both ways.
/// </summary>
/// <param name="step">Lines are cut at multiples of this fraction, or anywhere if it is 0.</param>
internal sealed class Redrawing(Random random, double step = 0)
{
    /// <summary>
    /// Splits objects, adds points in line, reverses lines and outlines, starts outlines elsewhere, and shuffles the lists.
    /// </summary>
    public Scene Of(Scene original)
    {
        var copy = new Scene(original.Input);
        JsonNode scene = copy.Input["scene"]!;
        Redraw(scene["roads"], "line", SplitLine, shuffle: true);
        Redraw(scene["railways"], "line", SplitLine, shuffle: true);
        Redraw(scene["barriers"], "top", SplitLine, shuffle: true);
        Redraw(scene["buildings"], "footprint", SplitOutline, shuffle: true);
        Redraw(scene["ground"]!["areas"], "polygon", SplitOutline, shuffle: false);
        if (scene["terrain"]?["derived_triangles"] is JsonArray triangles)
        {
            double[][][] smaller = [.. triangles.SelectMany(triangle => SplitTriangle(Points(triangle)))];
            random.Shuffle(smaller);
            scene["terrain"]!["derived_triangles"] = new JsonArray([.. smaller.Select(ToJson)]);
        }

        return copy;
    }

    public Scene Moved(Scene scene)
    {
        return scene.Moved(random.NextDouble() * Math.Tau, random.Next(2) == 0, new Point2(Next(), Next()));

        double Next() => random.NextDouble() * 7e6;
    }

    private static double[][] Points(JsonNode? list) => [.. list!.AsArray().Select(Scene.Numbers)];

    private static JsonNode ToJson(double[][] points) => new JsonArray([.. points.Select(Scene.List)]);

    private static double[] Between(double[] a, double[] b, double fraction) =>
        [.. a.Zip(b, (one, other) => one + ((other - one) * fraction))];

    private void Redraw(JsonNode? list, string field, Func<double[][], double[][][]> split, bool shuffle)
    {
        JsonNode[] parts = [.. (list?.AsArray() ?? []).SelectMany(item => split(Points(item![field])).Select(points =>
        {
            JsonNode part = item.DeepClone();
            part[field] = ToJson(random.Next(2) == 0 ? points : [.. Enumerable.Reverse(points)]);
            return part;
        }))];
        random.Shuffle(shuffle ? parts : []);
        list?.AsArray().Clear();
        Array.ForEach(parts, part => list!.AsArray().Add(part));
    }

    private double Fraction() => step > 0 ? step * random.Next(1, (int)(1 / step)) : 0.02 + (0.96 * random.NextDouble());

    private double[][] WithPointsInLine(double[][] line) =>
    [
        line[0],
        .. line.Zip(line.Skip(1)).SelectMany(piece => Enumerable.Range(0, random.Next(4)).Select(_ => Fraction())
            .Distinct().Order().Select(fraction => Between(piece.First, piece.Second, fraction)).Append(piece.Second)),
    ];

    private double[][][] SplitLine(double[][] line)
    {
        double[][] points = WithPointsInLine(line);
        int[] ends = [0, .. Enumerable.Range(1, points.Length - 2).Where(_ => random.Next(2) == 0), points.Length - 1];
        return [.. ends.Zip(ends.Skip(1), (from, to) => points[from..(to + 1)])];
    }

    private double[][][] SplitOutline(double[][] corners)
    {
        int first = random.Next(corners.Length);
        double[][] ring = [.. corners[first..], .. corners[..first]];
        (double[] one, double[] other) =
            (Between(ring[0], ring[1], Fraction()), Between(ring[2], ring[3 % ring.Length], Fraction()));
        double[][][] parts = random.Next(3) == 0 ? [ring] : [[one, ring[1], ring[2], other], [other, .. ring[3..], ring[0], one]];
        return Array.ConvertAll(parts, part => WithPointsInLine([.. part, part[0]]));
    }

    private double[][][] SplitTriangle(double[][] corners)
    {
        double[] inner = Between(Between(corners[0], corners[1], Fraction()), corners[2], Fraction());
        return random.Next(2) == 0
            ? [corners]
            : [.. Enumerable.Range(0, 3).Select(at => new[] { corners[at], corners[(at + 1) % 3], inner })];
    }
}
