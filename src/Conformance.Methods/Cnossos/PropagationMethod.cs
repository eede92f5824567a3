using Conformance.Harness.Diagnosing;
using Conformance.Harness.Rules;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

/// <summary>From one point source to one receiver.</summary>
internal sealed class PropagationMethod() : SiteMethod(Id, "receiver")
{
    public const string Id = "cnossos/propagation";

    public override bool HasAirAbsorption => true;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene)
    {
        string[] paths = [.. testCase.Requests
            .Where(request => request.Rule.PathLimit is not null)
            .SelectMany(request => PathChecks.Levels(request.Expected)?.Keys.AsEnumerable() ?? [])
            .Select(name => name.Split('/')[1])];
        return base.Traits(testCase, input, scene).Concat(Trait.SubModels(
            (paths.Any(path => path is "left" or "right"), "with lateral paths"),
            (paths.Any(path => path.StartsWith("reflection", StringComparison.Ordinal)), "with a reflected path")));
    }

    public override IReadOnlyList<SoundPath> Paths(Answer? answer)
    {
        var read = new ShapeReader();
        Point[] Line(Func<JsonField?> find) => read.Try(() => find() is { } points ? read.Points(points, null) : null) ?? [];
        Point[] Step(JsonField path, string name) => Line(() => path.Optional("homogeneous")?.Optional(name)) is [_, ..] line
            ? line
            : Line(() => path.Optional("favourable")?.Optional(name));

        List<JsonEntry>? paths = answer?.Details is { } details
            ? read.Try(() => new JsonField(details, null).Optional("paths")?.Properties())
            : null;
        return paths?.ConvertAll(path => new SoundPath(
            path.Name,
            IsDirect: path.Name == "direct",
            Line(() => path.Value.Optional("route")),
            Step(path.Value, "profile"),
            Step(path.Value, "edges"))) ?? [];
    }

    protected override IEnumerable<Shape> SourcesAndReceivers(JsonField scene, ShapeReader read) =>
    [
        .. read.One(() => Positioned(ShapeKind.Source, scene["source"], read)),
        .. read.One(() => Positioned(ShapeKind.Receiver, scene["receiver"], read)),
    ];
}
