using Conformance.Harness.Shapes;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A scene that is a cross-section.</summary>
internal static class SectionDrawing
{
    /// <summary>Null if the scene has no profile.</summary>
    public static Picture? Draw(Scene scene)
    {
        if (scene.InSection(ShapeKind.Profile) is not [var profile, ..])
        {
            return null;
        }

        Point? source = scene.InSection(ShapeKind.Source) is [{ Points: [var foot] } first, ..]
            ? foot with { Y = foot.Y + first.SourceHeight }
            : null;
        Point? receiver = scene.InSection(ShapeKind.Receiver).FirstOrDefault()?.Points[0];
        List<Point> ends = [.. new[] { source, receiver }.OfType<Point>()];
        List<Shape> objects = [.. scene.Section.Where(shape => shape.Kind is not (ShapeKind.Profile or ShapeKind.Ground))];
        var view = new SectionView(
            scene.SectionOrigin is { } origin ? $"From {origin}, m" : "Distance, m",
            profile.Points,
            [.. ends, .. objects.SelectMany(shape => shape.Points)]);
        objects.ForEach(shape => view.Draw(Strokes.Of(shape), shape.Points));
        view.Draw(Strokes.Sight, ends.Count == 2 ? ends : []);
        if (!DrawSurfaces(view, scene.InSection(ShapeKind.Ground)))
        {
            view.Draw(Strokes.Of(profile), profile.Points);
        }

        return view.Finish("Terrain profile", source, receiver);
    }

    // Each run of like segments is one line, so that its dashes go on.
    private static bool DrawSurfaces(SectionView view, List<Shape> segments)
    {
        List<double> resistivity = segments.ConvertAll(segment => segment.Ground?.FlowResistivity ?? double.NaN);
        List<double> kinds = [.. resistivity.Distinct().OrderDescending()];
        if (kinds.Count == 0 || kinds.Count > Strokes.MaxSurfaces || kinds.Contains(double.NaN))
        {
            return false;
        }

        for (int first = 0, end = 1; first < segments.Count; first = end++)
        {
            while (end < segments.Count && resistivity[end] == resistivity[first])
            {
                end++;
            }

            view.Draw(
                Strokes.Surface(resistivity[first], kinds.IndexOf(resistivity[first])),
                [segments[first].Points[0], .. segments[first..end].Select(segment => segment.Points[^1])]);
        }

        return true;
    }
}
