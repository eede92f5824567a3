using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Rail;

/// <summary>A measurement or a source model, which has nothing to draw.</summary>
internal sealed class RailMethod(string name) : Method(name)
{
    public override bool HasAirAbsorption => false;

    public override bool HasForm(JsonField input) => false;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene) => Trait.SubModels(
        (input.Optional("track")?.Optional("curve_radius")?.Number() is > 0 and <= 500, "in a tight curve (squeal)"));

    protected override Scene ReadScene(JsonField input, ShapeReader read) => Scene.Empty;
}
