using Conformance.Engine.Cnossos.Propagation.Lines;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Engine.Cnossos.Source.Road;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>The input of <c>cnossos/lines</c>.</summary>
internal sealed record LineSceneInput(
    SiteInput Site, ReceiverInput[] Receivers, Period[] Periods, PathSettings Settings, Edition Edition)
{
    public RoadInput[] Roads { get; init; } = [];

    public RailwayInput[] Railways { get; init; } = [];

    /// <summary>
    /// The greatest length of a piece of line, over its distance from the receiver. Null places the points by what it can see.
    /// </summary>
    public double? PieceRatio { get; init; }
}

/// <param name="IsOnFacade">Whether the nearest building's wall does not reflect.</param>
internal sealed record ReceiverInput(string? Id, PointInput Point, bool IsOnFacade, InputPlace Place);

/// <summary>The line of a road's surface or of a rail head.</summary>
/// <param name="FollowsGround">Whether it lies on the terrain all the way, whatever the line's z.</param>
/// <param name="Ground">Gs.</param>
internal sealed record AlignmentInput(LineInput Line, bool FollowsGround, double Ground);

/// <param name="Traffic">By period; null where there is none. Each piece of the road sets its own junction distance.</param>
internal sealed record RoadInput(AlignmentInput Alignment, RoadSegment?[] Traffic, InputPlace Place)
{
    public bool IsOneWay { get; init; }

    /// <summary>Whether the traffic's slope holds all along. Otherwise each piece has the slope of its line.</summary>
    public bool HasFixedSlope { get; init; }

    public Point2? Junction { get; init; }
}

/// <param name="Traffic">By period; null where there is none. The section's length is taken from the line.</param>
internal sealed record RailwayInput(AlignmentInput Alignment, RailSection?[] Traffic, InputPlace Place)
{
    /// <summary>Cref: false for open flat wagons, between which and a barrier no sound is reflected to and fro.</summary>
    public bool HasReflectingBodies { get; init; } = true;
}
