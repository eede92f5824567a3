using System.Text.Json;
using Conformance.Harness;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>The cross-section of a Nord2000 straight-road, yearly or single-path case.</summary>
internal static class TerrainProfile
{
    // The tyres' sources are at 0.01 m; the engine's is here for a car.
    private const double RoadSourceHeight = 0.3;
    private const int MaxSurfaces = 5;

    private static readonly string[] Colours = [Pen.Ink, "#1b7348", "#a84a00", "#1659a5", "#803a8f"];
    private static readonly string[] Dashes = ["none", "5 2", "2 2", "9 2 2 2", "12 3"];
    private static readonly Stroke Forest = new("forest", "#1b7348", Dashes: "2 2", Fill: "#1b734826");

    public static Picture? Draw(JsonElement input)
    {
        (List<double> x, List<double> z) = (input.At("x").Numbers(), input.At("z").Numbers());
        if (x.Count < 2 || x.Count != z.Count)
        {
            return null;
        }

        List<Spot> ground = [.. x.Select((along, index) => new Spot(along, z[index]))];
        double? sourceHeight = input.At("hs").Number();
        var source = new Spot(x[0], z[0] + (sourceHeight ?? RoadSourceHeight));
        Spot? receiver = input.At("hr").Number() is { } height ? new(x[^1], z[^1] + height) : null;
        List<Spot> trees = Trees(input.At("forest"), ground);
        string distance = sourceHeight is null ? "From the road’s centre line, m" : "Distance, m";
        var view = new SectionView(distance, ground, [source, receiver ?? source, .. trees]);
        view.Draw(Forest, trees);
        view.Draw(Stroke.Sight, receiver is null ? [] : [source, receiver]);
        DrawSurfaces(view, ground, input.At("flow_resistivity").Numbers());
        return view.Finish("Terrain profile", source, receiver);
    }

    private static void DrawSurfaces(SectionView view, List<Spot> ground, List<double> resistivity)
    {
        List<double> kinds = [.. resistivity.Distinct().OrderDescending()];
        if (resistivity.Count != ground.Count - 1 || kinds.Count > MaxSurfaces)
        {
            view.Draw(new Stroke("ground", Pen.Ink, 1.5), ground);
            return;
        }

        for (int first = 0, end = 1; first < resistivity.Count; first = end++)
        {
            while (end < resistivity.Count && resistivity[end] == resistivity[first])
            {
                end++;
            }

            int kind = kinds.IndexOf(resistivity[first]);
            view.Draw(
                new Stroke($"{Words.Number(kinds[kind])} kNs/m⁴", Colours[kind], 2.5, Dashes[kind]), ground[first..(end + 1)]);
        }
    }

    private static List<Spot> Trees(JsonElement forest, List<Spot> ground)
    {
        if (forest.At("x_start").Number() is not { } start || forest.At("x_end").Number() is not { } end
            || forest.At("H").Number() is not { } height)
        {
            return [];
        }

        List<Spot> floor = [On(ground, start), .. ground.Where(spot => spot.X > start && spot.X < end), On(ground, end)];
        return [.. floor, .. Enumerable.Reverse(floor).Select(spot => spot with { Y = spot.Y + height })];
    }

    private static Spot On(List<Spot> ground, double x)
    {
        int next = ground.FindIndex(spot => spot.X > x);
        if (next <= 0)
        {
            return new(x, next == 0 ? ground[0].Y : ground[^1].Y);
        }

        (Spot before, Spot after) = (ground[next - 1], ground[next]);
        return new(x, before.Y + ((after.Y - before.Y) * ((x - before.X) / (after.X - before.X))));
    }
}
