using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>The input of <c>cnossos/propagation</c>.</summary>
/// <param name="Receiver">Null only in an input with errors, as the source's point is.</param>
internal sealed record PointSceneInput(
    SiteInput Site, PointSourceInput Source, PointInput? Receiver, FavourableShare FavourableShare, PathSettings Settings);

/// <param name="Power">Lw by octave, dB re 1 pW.</param>
/// <param name="Ground">Gs.</param>
internal sealed record PointSourceInput(PointInput? Point, double[] Power, double Ground);
