using Conformance.Engine.Acoustics;
using Conformance.Engine.Input;

namespace Conformance.Engine.Nord2000.Propagation;

/// <summary>The input of <c>nord2000/path</c>. schemas/methods/nord2000-path.schema.json describes each field.</summary>
/// <param name="Surfaces">One for each segment of the profile.</param>
internal sealed record PathInput(
    double[] X, double[] Z, GroundSurface[] Surfaces, double SourceHeight, double ReceiverHeight, Weather Weather,
    InputPlace Place)
{
    /// <summary>Null if air absorption is not asked for.</summary>
    public AirAbsorption? Air { get; init; }

    public ForestBelt? Forest { get; init; }

    public WallInput[] Walls { get; init; } = [];
}

/// <summary>Forest between two x of a profile.</summary>
internal sealed record ForestBelt(Forest Kind, double Start, double End);

/// <summary>A wall that reflects the path at an x of its profile. <see cref="WallReflection"/> describes the lengths.</summary>
/// <param name="Angle">Between the ray and the wall in plan, in degrees.</param>
/// <param name="Height">Above the ground.</param>
internal sealed record WallInput(
    double X, double Angle, double Forward, double Backward, double Height, double Reflectance, double Gap);
