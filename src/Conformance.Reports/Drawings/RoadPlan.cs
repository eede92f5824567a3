using System.Text.Json;
using Conformance.Harness;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>The plan of a Nord2000 curved-road or city case, around its receiver.</summary>
internal static class RoadPlan
{
    // Roads run on for kilometres; what shapes the level lies within a few times the distance to the nearest.
    private const double Reach = 2.5;

    private static readonly Stroke Area = new("other ground", "#b4bcc7", Fill: "#eef1f5");
    private static readonly Stroke Contour = new("contour", "#a3937a", 0.8, "4 2");
    private static readonly Stroke Bank = new("embankment", "#8a7a5c", Fill: "#e0d8c4");
    private static readonly Stroke Road = new("road", "#9aa3b0");
    private static readonly Stroke Building = new("building", Pen.Ink, Fill: "#cfd8e3");
    private static readonly Stroke Screen = new("screen", Pen.Ink, 2.5);

    public static Picture? Draw(JsonElement input)
    {
        List<List<Spot>> roads = input.At("roads").Items().ConvertAll(road => road.At("centre_line").Line());
        if (input.At("receiver").At("x").Number() is not { } x || input.At("receiver").At("y").Number() is not { } y
            || !roads.Exists(road => road.Count > 1))
        {
            return null;
        }

        var receiver = new Spot(x, y);
        Spot nearest = roads.SelectMany(road => road.Skip(1).Select((end, index) => Nearest(road[index], end, receiver)))
            .MinBy(spot => Distance(spot, receiver))!;
        double reach = Reach * Math.Max(Distance(nearest, receiver), 20);
        Spot Within(Spot spot) => new(Math.Clamp(spot.X, x - reach, x + reach), Math.Clamp(spot.Y, y - reach, y + reach));
        IEnumerable<Spot> obstacles =
            [.. Lines(input, "buildings", "outline"), .. Lines(input, "screens", "top"), .. Lines(input, "embankments", "base")];
        var view = new PlanView([receiver, nearest, .. roads.SelectMany(road => road).Concat(obstacles).Select(Within)]);

        input.At("ground").At("areas").Items().ForEach(area => view.Draw(Area, area.At("outline").Line()));
        input.At("ground").At("contours").Items().ForEach(contour => view.Draw(Contour, contour.Line()));
        foreach (JsonElement road in input.At("roads").Items())
        {
            double width = Math.Clamp((road.At("width").Number() ?? 0) * view.PixelsPerMetre, 2, 400);
            view.Draw(Road with { Width = width },
                Extended(road.At("centre_line").Line(), road.At("infinite").ValueKind == JsonValueKind.True ? 6 * reach : 0));
        }

        DrawObstacles(view, input);
        view.Receiver(receiver);
        string height = input.At("receiver").At("height").Number() is { } metres
            ? $", which is {Words.Number(metres)} m above the ground"
            : "";
        return view.Finish($"Plan around the receiver{height}", Wind(input.At("weather")));
    }

    private static void DrawObstacles(PlanView view, JsonElement input)
    {
        foreach (JsonElement bank in input.At("embankments").Items())
        {
            view.Draw(Bank, bank.At("base").Line());
            view.Draw(Bank, bank.At("top").Line());
        }

        foreach (JsonElement building in input.At("buildings").Items())
        {
            view.Draw(Building, building.At("outline").Line());
        }

        input.At("screens").Items().ForEach(screen => view.Draw(Screen, screen.At("top").Line()));
    }

    // A negative speed is the opposite wind.
    private static string Wind(JsonElement weather)
    {
        if (weather.At("u").Number() is not { } speed || speed == 0 || weather.At("wind_from").Number() is not { } from)
        {
            return "";
        }

        double bearing = (((from + (speed < 0 ? 180 : 0)) % 360) + 360) % 360;
        return $"Wind {Words.Number(Math.Abs(speed))} m/s from {Words.Number(Math.Round(bearing))}°. ";
    }

    private static List<Spot> Lines(JsonElement input, string list, string field)
    {
        var spots = new List<Spot>();
        input.At(list).Items().ForEach(item => spots.AddRange(item.At(field).Line()));
        return spots;
    }

    private static List<Spot> Extended(List<Spot> line, double by)
    {
        Spot Beyond(Spot inner, Spot end)
        {
            double length = Distance(inner, end);
            return length > 1e-6
                ? new(end.X + ((end.X - inner.X) * by / length), end.Y + ((end.Y - inner.Y) * by / length))
                : end;
        }

        return line.Count < 2 || by == 0 ? line : [Beyond(line[1], line[0]), .. line, Beyond(line[^2], line[^1])];
    }

    private static Spot Nearest(Spot start, Spot end, Spot to)
    {
        (double east, double north) = (end.X - start.X, end.Y - start.Y);
        double share = Math.Clamp(
            (((to.X - start.X) * east) + ((to.Y - start.Y) * north)) / Math.Max((east * east) + (north * north), 1e-12), 0, 1);
        return new(start.X + (share * east), start.Y + (share * north));
    }

    private static double Distance(Spot a, Spot b) => double.Hypot(a.X - b.X, a.Y - b.Y);
}
