using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A case's geometry: its cross-section, or else its plan and the profile under each of its paths.</summary>
internal static class SceneDrawings
{
    private const int MaxPaths = 8;

    public static List<Picture> Of(CaseRecord record, Method method)
    {
        Scene scene = method.SceneOf(new JsonField(record.Case.Main.Input, null));
        if (SectionDrawing.Draw(scene) is { } section)
        {
            return [section];
        }

        IEnumerable<SoundPath> routes = method.Paths(record.Answers.ElementAtOrDefault(0)).Where(path => path.Route.Count > 1);
        return PlanDrawing.Draw(scene, [.. routes.Take(MaxPaths)]) is { } plan ? [plan, .. Profiles(record, method, scene)] : [];
    }

    private static List<Picture> Profiles(CaseRecord record, Method method, Scene scene)
    {
        // Where the paths are judged on a variant of the scene, that request has the expected profiles.
        int index = Math.Max(0, record.Case.Requests.ToList().FindIndex(request => method.Paths(request.Expected).Count > 0));
        CaseRequest request = record.Case.Requests[index];
        IReadOnlyList<SoundPath> expected = method.Paths(request.Expected);
        IReadOnlyList<SoundPath> answered = method.Paths(record.Answers.ElementAtOrDefault(index));
        List<SoundPath> paths = [.. expected.Concat(answered).DistinctBy(path => path.Name)];
        string suffix = (request.Name is null ? "" : $" in #{request.Name}")
            + (paths.Count > MaxPaths ? $", one of {paths.Count}" : "");
        Picture? Draw(SoundPath path) => Profile(
            $"Profile of the path “{path.Name}”{suffix}",
            scene,
            expected.FirstOrDefault(each => each.Name == path.Name)?.Profile ?? [],
            answered.FirstOrDefault(each => each.Name == path.Name) ?? path with { Profile = [], Edges = [] });
        return [.. paths.Take(MaxPaths).Select(Draw).OfType<Picture>()];
    }

    private static Picture? Profile(string title, Scene scene, IReadOnlyList<Point> expected, SoundPath answered)
    {
        if (scene.InPlan(ShapeKind.Source) is not [{ Points: [var source] }]
            || scene.InPlan(ShapeKind.Receiver) is not [{ Points: [var receiver] }])
        {
            return null;
        }

        // A reference may leave out the profile of open, level ground. Any other would take a calculation, which is the
        // product's to make.
        if (expected.Count == 0 && answered.IsDirect && IsOpenAndLevel(scene))
        {
            expected = [new(0, 0), new(source.DistanceTo(receiver), 0)];
        }

        IReadOnlyList<Point> ground = expected.Count > 1 ? expected : answered.Profile;
        if (ground.Count < 2)
        {
            return null;
        }

        (Point start, Point end) = (new(0, source.Z ?? 0), new(ground[^1].X, receiver.Z ?? 0));
        var view = new SectionView("Along the unfolded path, m", ground, [start, end, .. answered.Profile, .. answered.Edges]);
        view.Draw(Strokes.ExpectedProfile, expected);
        view.Draw(Strokes.AnsweredProfile, answered.Profile);
        view.Draw(Strokes.Sight, [start, end]);
        view.Draw(Strokes.OverEdges, answered.Edges.Count == 0 ? [] : [start, .. answered.Edges, end]);
        return view.Finish(title, start, end);
    }

    private static bool IsOpenAndLevel(Scene scene) => scene.Problem is null
        && scene.Plan.All(shape => shape.Kind is ShapeKind.Ground or ShapeKind.Source or ShapeKind.Receiver);
}
