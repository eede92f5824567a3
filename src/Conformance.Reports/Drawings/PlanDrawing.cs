using Conformance.Harness;
using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A scene from above: the whole of it, or around its receivers if it has roads or railways.</summary>
internal static class PlanDrawing
{
    // Roads run on for kilometres; what shapes the level lies within a few times the distance to the nearest.
    private const double Reach = 2.5;
    private const double MinDistance = 20;
    private const double MaxRoadPixels = 400;

    /// <summary>Null if the scene lacks a source or a receiver.</summary>
    /// <param name="scene">Its plan is drawn.</param>
    /// <param name="routes">The answered paths to draw in it.</param>
    public static Picture? Draw(Scene scene, List<SoundPath> routes)
    {
        List<Shape> receivers = scene.InPlan(ShapeKind.Receiver);
        List<Point> sources = scene.InPlan(ShapeKind.Source).ConvertAll(source => source.Points[0]);
        List<Shape> lines = [.. scene.Plan.Where(IsLineSource)];
        if (receivers.Count == 0 || sources.Count + lines.Count == 0)
        {
            return null;
        }

        List<Point> heard = receivers.ConvertAll(receiver => receiver.Points[0]);
        var view = new PlanView(lines.Count == 0 ? Whole(scene) : Around(heard, lines, scene));
        foreach (Shape shape in BottomToTop(scene))
        {
            // Only a view of the whole is sure to hold the middle of each building.
            DrawShape(view, shape, labelsRoofs: lines.Count == 0);
        }

        if (sources is [var source] && heard is [var receiver] && !routes.Exists(path => path.IsDirect))
        {
            view.Draw(Strokes.Sight, [source, receiver]);
        }

        for (int index = 0; index < routes.Count; index++)
        {
            view.Draw(Strokes.Route(routes[index].Name, index), routes[index].Route);
        }

        sources.ForEach(view.Source);
        heard.ForEach(view.Receiver);
        string title = lines.Count == 0 ? "Scene from above" : $"Plan around {Describe(receivers)}";
        return view.Finish(routes.Count > 0 ? $"{title}, with the answered paths" : title, Remarks(scene));
    }

    private static bool IsLineSource(Shape shape) => shape.Kind is ShapeKind.Road or ShapeKind.Railway or ShapeKind.SourceLine;

    // Ground, terrain and forest may reach far beyond what matters.
    private static bool MustBeInView(Shape shape) => IsLineSource(shape) || shape.Kind
        is ShapeKind.Source or ShapeKind.Receiver or ShapeKind.Building or ShapeKind.Screen or ShapeKind.EmbankmentBase;

    private static List<Point> Whole(Scene scene) =>
        [.. scene.Plan.Where(shape => MustBeInView(shape) || shape.Kind == ShapeKind.Contour).SelectMany(shape => shape.Points)];

    private static List<Point> Around(List<Point> receivers, List<Shape> lines, Scene scene)
    {
        (double west, double east) = (receivers.Min(point => point.X), receivers.Max(point => point.X));
        (double south, double north) = (receivers.Min(point => point.Y), receivers.Max(point => point.Y));
        var middle = new Point((west + east) / 2, (south + north) / 2);

        // Both the nearest road and the nearest railway are in view.
        List<Point> nearest = [.. lines.GroupBy(line => line.Kind.Name()).Select(kind => kind
            .SelectMany(line => line.Points.Skip(1).Select((end, index) => Nearest(line.Points[index], end, middle)))
            .MinBy(middle.DistanceTo)!)];
        double reach = Reach * Math.Max(nearest.Min(middle.DistanceTo), MinDistance);
        Point Within(Point point) =>
            new(Math.Clamp(point.X, west - reach, east + reach), Math.Clamp(point.Y, south - reach, north + reach));
        return [.. nearest, .. scene.Plan.Where(MustBeInView).SelectMany(shape => shape.Points).Select(Within)];
    }

    private static IEnumerable<Shape> BottomToTop(Scene scene) =>
    [
        .. scene.FirstAreaCounts ? Enumerable.Reverse(scene.InPlan(ShapeKind.Ground)) : scene.InPlan(ShapeKind.Ground),
        .. scene.InPlan(ShapeKind.Forest),
        .. scene.InPlan(ShapeKind.Contour),
        .. scene.Plan.Where(IsLineSource),
        .. scene.InPlan(ShapeKind.EmbankmentBase),
        .. scene.InPlan(ShapeKind.EmbankmentTop),
        .. scene.InPlan(ShapeKind.Building),
        .. scene.InPlan(ShapeKind.Screen),
    ];

    private static void DrawShape(PlanView view, Shape shape, bool labelsRoofs)
    {
        Stroke stroke = Strokes.Of(shape)!;
        if (shape.Width is { } metres)
        {
            stroke = stroke with { Width = Math.Clamp(metres * view.PixelsPerMetre, stroke.Width, MaxRoadPixels) };
        }

        if (labelsRoofs && shape is { Kind: ShapeKind.Building, Points: [{ Z: { } roof }, ..] })
        {
            stroke = stroke with { Name = $"{stroke.Name}, with its roof’s z" };
            view.Label($"{Words.Number(roof)} m", shape.Points);
        }

        view.Draw(stroke, shape.IsEndless ? view.Extended(shape.Points) : shape.Points);
    }

    private static string Describe(List<Shape> receivers) => receivers switch
    {
        [{ HeightAboveGround: { } metres }] => $"the receiver, which is {Words.Number(metres)} m above the ground",
        [_] => "the receiver",
        _ => $"the {receivers.Count} receivers",
    };

    private static string Remarks(Scene scene) =>
        (scene.DefaultGround?.Factor is { } factor ? $"Unshaded: G = {Words.Number(factor)}. " : "")
        + (scene.Wind is { } wind ? $"Wind {Words.Number(wind.Speed)} m/s from {Words.Number(Math.Round(wind.From))}°. " : "");

    private static Point Nearest(Point start, Point end, Point to)
    {
        (double east, double north) = (end.X - start.X, end.Y - start.Y);
        double share = Math.Clamp(
            (((to.X - start.X) * east) + ((to.Y - start.Y) * north)) / Math.Max((east * east) + (north * north), 1e-12), 0, 1);
        return new(start.X + (share * east), start.Y + (share * north));
    }
}
