using Conformance.Harness.Diagnosing;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

internal sealed class RailSourceMethod() : SourceMethod("cnossos/rail")
{
    public override bool HasForm(JsonField input) =>
        input.Optional("vehicles") is not null && input.Optional("track") is not null;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene)
    {
        string? source = input.Optional("source")?.Text();
        double[] speeds = input.List("vehicles", train => train.Optional("v")?.Number() ?? 0);
        return Trait.SubModels(
            (source == "A", "of the lower rail source"),
            (source == "B", "of the upper rail source"),
            (speeds.Any(speed => speed is > 0 and < 50), "with a train under 50 km/h"),
            (speeds.Any(speed => speed >= 200), "with a train at 200 km/h or more"),
            (input.Optional("idling")?.Boolean() == true, "with idling vehicles"),
            (input.Optional("track")?.Optional("curve_radius")?.Number() is > 0 and <= 500, "in a tight curve (squeal)"));
    }
}
