using System.Runtime.CompilerServices;
using Conformance.Engine.Acoustics;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The angles at an edge, in radians. The first three count from the wedge's face on the receiver's side.</summary>
/// <param name="Beta">β, through the air to the other face. It is 2π for a thin screen.</param>
/// <param name="Source">θ_S, to the ray that arrives.</param>
/// <param name="Receiver">θ_R, to the ray that leaves.</param>
/// <param name="Face">From straight down to the face on the receiver's side.</param>
internal readonly record struct WedgeAngles(double Beta, double Source, double Receiver, double Face)
{
    /// <summary>(146), (162): for a wedge foot-edge-foot, and rays that are bent by these angles from their chords.</summary>
    [MethodImpl(Compile.Scalar)]
    public static WedgeAngles At(
        Point edge, Point footBefore, Point footAfter, Point from, double bendIn, Point to, double bendOut)
    {
        double face = edge.AngleAhead(footAfter);
        var angles = new WedgeAngles((2 * Math.PI) - edge.AngleBack(footBefore) - face, 0, 0, face);
        return angles with { Source = angles.Arriving(edge, from, bendIn), Receiver = angles.Leaving(edge, to, bendOut) };
    }

    /// <summary>θ_S of a ray from another point.</summary>
    public double Arriving(Point edge, Point from, double bend) => (2 * Math.PI) - edge.AngleBack(from) - Face - bend;

    /// <summary>θ_R of a ray to another point.</summary>
    public double Leaving(Point edge, Point to, double bend) => edge.AngleAhead(to) - Face + bend;

    /// <summary>
    /// The angle modification: a ray from an image, or a curved ray, can fall inside the wedge. The face is then turned until the
    /// ray lies on it.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public WedgeAngles WidenedToRays()
    {
        // A wedge of exactly π would have both faces reflect the ray that hits the edge.
        double beta = Math.Clamp(Beta, Math.PI + 1e-6, 2 * Math.PI);
        double turn = Math.Clamp(-Receiver, 0, (2 * Math.PI) - beta);
        double source = Math.Clamp(Source + turn, 0, 2 * Math.PI);
        return new(beta + turn < source ? source : beta + turn, source, Math.Clamp(Receiver, 0, source), Face);
    }
}
