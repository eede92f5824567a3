using Conformance.Harness.Diagnosing;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

internal sealed class RoadSourceMethod() : SourceMethod("cnossos/road")
{
    public override bool HasForm(JsonField input) => input.Optional("traffic") is not null && input.Optional("track") is null;

    public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene)
    {
        JsonField[] flows = input.List("traffic", flow => flow);
        return VehicleTraits.Of(flows.Where(flow => flow.Optional("Q")?.Number() is null or > 0)).Concat(Trait.SubModels(
            (input.Optional("slope")?.Number() is not (null or 0), "on a gradient"),
            (input.Optional("studded_months")?.Number() > 0, "with studded tyres"),
            (input.Optional("junction")?.Optional("type")?.Number() is 1 or 2, "near a junction"),
            (input.Optional("temperature")?.Number() is not (null or 20), "at another temperature than 20 °C"),
            (input.Optional("surface")?.Element.ToString() is not (null or "0"), "on another surface than the reference"),
            (flows.Any(flow => flow.Optional("v")?.Number() is > 0 and < 20), "with road traffic under 20 km/h")));
    }
}
