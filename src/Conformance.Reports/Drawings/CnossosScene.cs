using System.Text.Json;
using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Reports.Charts;

namespace Conformance.Reports.Drawings;

/// <summary>A CNOSSOS propagation case from above, and the profile under each of its paths.</summary>
internal static class CnossosScene
{
    private const int MaxPaths = 8;

    private static readonly Stroke BreakLine = new("break line", "#a3937a", 0.8, "4 2");
    private static readonly Stroke Building = new("building, with its roof’s z", Pen.Ink, Fill: "#b9c3d0");
    private static readonly Stroke Barrier = new("barrier", Pen.Ink, 2.5);
    private static readonly Stroke Expected = new("expected", Pen.Ink, 1.5);
    private static readonly Stroke Answered = new("answered", "#1659a5", 2, "6 3");
    private static readonly Stroke OverEdges = new("over the answered edges", "#a84a00", 1.2, "9 3 2 3");

    public static List<Picture> Draw(CaseRecord record)
    {
        JsonElement scene = record.Case.Main.Input.At("scene");
        if (scene.At("source").At("position").Spot() is not { } source
            || scene.At("receiver").At("position").Spot() is not { } receiver)
        {
            return [];
        }

        List<Picture> pictures = [Plan(scene, source, receiver, Paths(record, 0))];

        // Where the paths are judged on a variant of the scene, that request has the expected profiles.
        int index = Math.Max(
            0, record.Case.Requests.ToList().FindIndex(request => request.Expected.Details?.At("paths").Names().Count > 0));
        CaseRequest request = record.Case.Requests[index];
        (JsonElement expected, JsonElement answered) = (request.Expected.Details?.At("paths") ?? default, Paths(record, index));
        List<string> names = [.. expected.Names().Union(answered.Names())];
        foreach (string name in names.Take(MaxPaths))
        {
            string title = $"Profile of the path “{name}”{(request.Name is null ? "" : $" in #{request.Name}")}"
                + (names.Count > MaxPaths ? $", one of {names.Count}" : "");
            bool isLevel = name == "direct" && IsLevel(scene);
            if (Profile(title, expected.At(name), answered.At(name), source, receiver, isLevel) is { } profile)
            {
                pictures.Add(profile);
            }
        }

        return pictures;
    }

    private static JsonElement Paths(CaseRecord record, int request) =>
        record.Answers.ElementAtOrDefault(request)?.Details?.At("paths") ?? default;

    // The reference leaves out the profile of open, level ground. Any other would take a calculation, which is the
    // product's to make.
    private static bool IsLevel(JsonElement scene) =>
        scene.At("terrain").Names().Count + scene.At("buildings").Items().Count + scene.At("barriers").Items().Count == 0;

    private static Picture Plan(JsonElement scene, Spot source, Spot receiver, JsonElement paths)
    {
        List<List<Spot>> buildings = scene.At("buildings").Items().ConvertAll(building => building.At("footprint").Line());
        List<List<Spot>> barriers = scene.At("barriers").Items().ConvertAll(barrier => barrier.At("top").Line());
        List<List<Spot>> breaks = scene.At("terrain").At("lines").Items().ConvertAll(Loose.Line);
        var view = new PlanView([source, receiver, .. buildings.Concat(barriers).Concat(breaks).SelectMany(line => line)]);

        // The first area counts where they overlap, so it is drawn last.
        foreach (JsonElement area in Enumerable.Reverse(scene.At("ground").At("areas").Items()))
        {
            if (area.At("G").Number() is { } factor)
            {
                int dark = (int)(Math.Clamp(factor, 0, 1) * 52);
                string green = $"rgb({252 - dark},{252 - (dark / 2)},{250 - dark})";
                view.Draw(new($"G = {Words.Number(factor)}", "#c5cbd3", 0.6, Fill: green), area.At("polygon").Line());
            }
        }

        breaks.ForEach(line => view.Draw(BreakLine, line));
        foreach (JsonElement building in scene.At("buildings").Items())
        {
            view.Draw(Building, building.At("footprint").Line());
            if (building.At("roof_z").Number() is { } roof)
            {
                view.Label($"{Words.Number(roof)} m", building.At("footprint").Line());
            }
        }

        barriers.ForEach(line => view.Draw(Barrier, line));
        List<string> routed = [.. paths.Names().Where(name => paths.At(name).At("route").Line().Count > 1).Take(MaxPaths)];
        view.Draw(Stroke.Sight, routed.Contains("direct") ? [] : [source, receiver]);
        for (int index = 0; index < routed.Count; index++)
        {
            Pen pen = Pen.Number(index);
            view.Draw(new(routed[index], pen.Colour, 1.3, pen.Dashes), paths.At(routed[index]).At("route").Line());
        }

        view.Source(source);
        view.Receiver(receiver);
        string ground = scene.At("ground").At("default_G").Number() is { } elsewhere
            ? $"Unshaded: G = {Words.Number(elsewhere)}. "
            : "";
        return view.Finish(routed.Count > 0 ? "Scene from above, with the answered paths" : "Scene from above", ground);
    }

    private static Picture? Profile(
        string title, JsonElement expectedPath, JsonElement answeredPath, Spot source, Spot receiver, bool isLevel)
    {
        (List<Spot> expected, List<Spot> answered) = (Points(expectedPath, "profile"), Points(answeredPath, "profile"));
        if (expected.Count == 0 && isLevel)
        {
            expected = [new(0, 0), new(double.Hypot(receiver.X - source.X, receiver.Y - source.Y), 0)];
        }

        List<Spot> ground = expected.Count > 1 ? expected : answered;
        if (ground.Count < 2)
        {
            return null;
        }

        (Spot start, Spot end) = (new(0, source.Z), new(ground[^1].X, receiver.Z));
        List<Spot> edges = Points(answeredPath, "edges");
        var view = new SectionView("Along the unfolded path, m", ground, [start, end, .. answered, .. edges]);
        view.Draw(Expected, expected);
        view.Draw(Answered, answered);
        view.Draw(Stroke.Sight, [start, end]);
        view.Draw(OverEdges, edges.Count == 0 ? [] : [start, .. edges, end]);
        return view.Finish(title, start, end);
    }

    private static List<Spot> Points(JsonElement path, string name) =>
        path.At("homogeneous").At(name).Line() is { Count: > 0 } line ? line : path.At("favourable").At(name).Line();
}
