using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Lines;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation;

/// <summary>CNOSSOS-EU propagation as methods of the protocol. Equation numbers are those of annex II of the Directive.</summary>
internal static class PropagationMethods
{
    public static EngineMethod[] All { get; } = [new("cnossos/propagation", Point), new("cnossos/lines", Lines)];

    private static Answer Point(JsonField input, EngineOptions options, CancellationToken cancellation) => InputProblems.Collect(
        problems => new PointPropagation(PointSceneReader.Read(input, problems), problems, cancellation).ToAnswer());

    private static Answer Lines(JsonField input, EngineOptions options, CancellationToken cancellation) => InputProblems.Collect(
        problems => LinePropagation.Calculate(LineSceneReader.Read(input, options, problems), problems, cancellation));
}
