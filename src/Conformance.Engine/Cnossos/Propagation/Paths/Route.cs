using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Paths;

internal enum PathKind
{
    Direct,
    Left,
    Right,
    Reflection,
}

/// <summary>The way that sound takes from source to receiver.</summary>
/// <param name="Points">In plan: the source, the corners or reflection points, and the receiver.</param>
/// <param name="Reflectors">The wall at each reflection point.</param>
internal sealed record Route(PathKind Kind, Point2[] Points, double SourceZ, double ReceiverZ, Reflector[] Reflectors)
{
    public bool IsLateral => Kind is PathKind.Left or PathKind.Right;

    public double PlanLength
    {
        get
        {
            double length = 0;
            for (int end = 1; end < Points.Length; end++)
            {
                length += Points[end - 1].DistanceTo(Points[end]);
            }

            return length;
        }
    }

    /// <summary>The obstacle at each reflection point; of several, the highest.</summary>
    public IEnumerable<string> ReflectorNames => Reflectors.Select((wall, at) => wall.HighestAt(Points[at + 1]).Owner.Name);

    /// <summary>
    /// A point on the lateral plane, which holds source and receiver and is level across the line between them.
    /// </summary>
    public Point3 OnLateralPlane(Point2 point) =>
        new(point, double.Lerp(SourceZ, ReceiverZ, new Segment(Points[0], Points[^1]).FractionOf(point)));
}

/// <summary>A path in one condition, with the whole attenuation from sound power level to sound pressure level, in dB.</summary>
/// <param name="Climb">
/// The slope of the straight line from the source to the first edge, or to the receiver, as (across, up).
/// </param>
internal sealed record AttenuatedRoute(Route Route, OctaveVector Loss, Point2 Climb)
{
    /// <summary>Whether the receiver lies under the mean plane behind the last edge, and its image took its place.</summary>
    public bool IsReceiverMirrored { get; init; }
}

/// <summary>A path, which may exist in one condition only. A lateral path's route may differ between them.</summary>
internal sealed record SoundPath(AttenuatedRoute? Homogeneous, AttenuatedRoute? Favourable)
{
    public Route Route => (Homogeneous ?? Favourable)!.Route;

    /// <summary>The energy that arrives from a flat spectrum: a measure to rank paths by.</summary>
    public double TotalEnergy => Energy(Homogeneous) + Energy(Favourable);

    public AttenuatedRoute? this[Condition condition] => condition == Condition.Homogeneous ? Homogeneous : Favourable;

    private static double Energy(AttenuatedRoute? attenuated) =>
        attenuated is null ? 0 : Vector512.Sum(Octaves.ToEnergy(-attenuated.Loss));
}
