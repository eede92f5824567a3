using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>A receiver of line sources, checked against the site and the lines.</summary>
/// <param name="Distance">To the nearest line.</param>
internal sealed record LineReceiver(string? Id, Endpoint Endpoint, double Distance, InputPlace Place)
{
    // A receiver nearer than this to a source line, in metres, is taken for a mistake.
    private const double MinDistance = 0.09;

    /// <summary>A receiver that stands right on a barrier is taken to be on the side of the nearest line.</summary>
    public static LineReceiver Locate(ReceiverInput receiver, Site site, LineNetwork network, InputProblems problems)
    {
        InputPlace place = receiver.Point.Place;
        Point3 point = site.Frame.ToLocal(receiver.Point.Position);
        if (receiver.IsOnFacade
            && !site.Obstacles.WallsNear(point.Plan, Endpoint.MaxFacadeDistance).Exists(wall => wall.IsFacade))
        {
            problems.Add(receiver.Place["facade"].Error("is true, but no building is within 2.5 m."));
        }

        SourceLine? nearest = network.NearestTo(point);
        Point2 facing = nearest is null ? default : new Segment(nearest.Start.Plan, nearest.End.Plan).NearestTo(point.Plan);
        Endpoint endpoint = Endpoint.Locate(site, point, facing, place, "receiver") with { IsOnFacade = receiver.IsOnFacade };
        SceneWarnings.OfHighReceiver(site, point, place, problems);
        double distance = nearest is null ? double.PositiveInfinity : point.DistanceTo(nearest.Start, nearest.End);
        return distance >= MinDistance
            ? new(receiver.Id, endpoint, distance, place)
            : throw place.Error($"the receiver is on the source line of {nearest!.Alignment.Place}, where there is no level.");
    }
}
