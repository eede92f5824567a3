using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;

namespace Conformance.Engine.Cnossos.Propagation.Lines;

/// <summary>A receiver of line sources.</summary>
internal sealed class LineReceiver
{
    // Façade receivers stand 0.1 m from the wall since 2021, and up to 2 m before.
    private const double MaxFacadeDistance = 2.5;

    private readonly InputPlace place;
    private readonly Site site;
    private readonly Endpoint endpoint;

    /// <param name="facing">
    /// A receiver that stands right on a barrier is taken to be on the same side of it as this point.
    /// </param>
    public LineReceiver(ReceiverInput receiver, Site site, Point2 facing)
    {
        this.site = site;
        (Id, place) = (receiver.Id, receiver.Point.Place);
        Point3 point = site.Frame.ToLocal(receiver.Point.Position);
        endpoint = Endpoint.Locate(site, point, facing, place, "receiver");
        if (receiver.IsOnFacade)
        {
            Wall[] facades = [.. site.Obstacles.WallsNear(point.Plan, MaxFacadeDistance).Where(wall => wall.IsFacade)];
            endpoint = facades.Length > 0
                ? endpoint with { Anchor = facades.Select(wall => wall.Line.NearestTo(point.Plan)).MinBy(point.Plan.DistanceTo) }
                : throw receiver.Place["facade"].Error("is true, but no building is within 2.5 m.");
        }
    }

    public string? Id { get; }

    /// <summary>The unweighted long-term level by period, summed over all lines, their pieces and their paths.</summary>
    /// <param name="bounds">Holds all the lines.</param>
    /// <param name="ratio">A piece's greatest length over its distance.</param>
    public LevelSum[] Calculate(
        SourceLine[] lines, Box bounds, Period[] periods, PathSettings settings, double ratio, CancellationToken cancellation)
    {
        var finder = new PathFinder(site, settings, endpoint, bounds, cancellation);
        LevelSum[] levels = Array.ConvertAll(periods, _ => new LevelSum());
        List<(Point3 Position, double Length)> points = [];
        foreach (SourceLine line in lines)
        {
            points.Clear();
            if (!line.TryCut(endpoint.Position, ratio, points))
            {
                throw place.Error($"the receiver is on the source line of {line.Alignment.Place}, where there is no level.");
            }

            foreach ((Point3 point, double length) in points)
            {
                Endpoint source = Endpoint.Locate(site, point, endpoint.Position.Plan, line.Alignment.Place, "source");
                foreach (SoundPath path in finder.From(source, line.Alignment.Ground))
                {
                    Add(line, length, path.Homogeneous, favourable: false);
                    Add(line, length, path.Favourable, favourable: true);
                }
            }
        }

        return levels;

        void Add(SourceLine line, double length, AttenuatedRoute? attenuated, bool favourable)
        {
            if (attenuated is null)
            {
                return;
            }

            (Point2 along, Point2 leaving) =
                (line.End.Plan - line.Start.Plan, attenuated.Route.Points[1] - attenuated.Route.Points[0]);
            double phi = double.RadiansToDegrees(Math.Atan2(Math.Abs(along.Cross(leaving)), along.Dot(leaving)));
            double psi = double.RadiansToDegrees(Math.Atan2(attenuated.Climb.Y, attenuated.Climb.X));
            for (int period = 0; period < periods.Length; period++)
            {
                if (line.Emissions[period] is { } emission)
                {
                    double share = favourable ? periods[period].FavourableShare : 1 - periods[period].FavourableShare;
                    levels[period].Add(Octaves.ToDecibels(emission(psi, phi)) - attenuated.Loss, share * length);
                }
            }
        }
    }
}
