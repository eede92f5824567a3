using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000;

/// <summary>A method whose input is a <see cref="CrossSection"/>.</summary>
/// <param name="name">The method's name.</param>
/// <param name="isRoad">Whether the section lies across a straight road, and not under a single path.</param>
internal sealed class SectionMethod(string name, bool isRoad) : Nord2000Method(name)
{
    public override bool HasForm(JsonField input) => input.Optional("x") is not null && input.Optional("z") is not null;

    protected override Scene ReadScene(JsonField input, ShapeReader read)
    {
        var section = new CrossSection(input, read);
        return new()
        {
            Section = section.Shapes(),
            SectionOrigin = input.Optional("hs") is null ? "the road’s centre line" : null,
            Plan = isRoad ? read.Try(() => section.AlongRoad(input.Optional("bearing")?.Number(0, 360))) ?? [] : [],
        };
    }

    protected override IEnumerable<JsonField> Flows(JsonField input) => [input];
}
