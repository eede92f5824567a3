using Conformance.Harness.Shapes;
using Conformance.Model.IO;

namespace Conformance.Methods.Cnossos;

/// <summary>From roads and railways to any number of receivers.</summary>
internal sealed class LinesMethod() : SiteMethod("cnossos/lines", "receivers")
{
    // Its lists of levels go by receiver, and are no spectra.
    public override bool HasAirAbsorption => false;

    public override IEnumerable<KeyValuePair<string, byte[]>> Tables => SourceMethod.EditionTables;

    // A line without z lies on the terrain.
    protected override IEnumerable<Shape> SourcesAndReceivers(JsonField scene, ShapeReader read) =>
    [
        .. read.Each(scene, "roads", road => read.Line(ShapeKind.Road, road["line"], dimensions: null).With(road, "line")),
        .. read.Each(scene, "railways", track =>
            read.Line(ShapeKind.Railway, track["line"], dimensions: null).With(track, "line")),
        .. read.Each(scene, "receivers", receiver => Positioned(ShapeKind.Receiver, receiver, read)),
    ];
}
