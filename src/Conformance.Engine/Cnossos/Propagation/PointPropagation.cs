using System.Runtime.Intrinsics;
using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Input;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
using Conformance.Engine.Input;
using Conformance.Model;
using Conformance.Model.IO;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation;

/// <summary>The method <c>cnossos/propagation</c>: one point source, one receiver, and every path between them.</summary>
internal sealed class PointPropagation
{
    private readonly Site site;
    private readonly OctaveVector power;
    private readonly double sourceGround;
    private readonly double favourableShare;

    public PointPropagation(PointSceneInput input, CancellationToken cancellation)
    {
        (PointInput source, PointInput receiver) = (input.Source.Point, input.Receiver);
        power = Vector512.Create(input.Source.Power);
        sourceGround = input.Source.Ground;
        favourableShare = input.FavourableShare;

        LocalFrame frame = LocalFrame.Near(source.Position.Plan);
        (Point3 from, Point3 to) = (frame.ToLocal(source.Position), frame.ToLocal(receiver.Position));
        if (from.DistanceTo(to) < Point2.Tolerance)
        {
            throw receiver.Place.Error("the receiver is at the same place as the source, where there is no level.");
        }

        site = new(input.Site, frame, cancellation);
        Endpoint start = Endpoint.Locate(site, from, to.Plan, source.Place, "source");
        Endpoint end = Endpoint.Locate(site, to, from.Plan, receiver.Place, "receiver");
        Finder = new(site, input.Settings, end, Box.Around(start.Position.Plan), cancellation);
        Paths = Finder.From(start, sourceGround);
    }

    public PathFinder Finder { get; }

    public IReadOnlyList<SoundPath> Paths { get; }

    public Answer ToAnswer()
    {
        // (2.5.9) to (2.5.11). A path that is missing in one condition adds nothing there.
        var total = new LevelSum();
        foreach (SoundPath path in Paths)
        {
            if (path.Homogeneous is { } homogeneous)
            {
                total.Add(power - homogeneous.Loss, 1 - favourableShare);
            }

            if (path.Favourable is { } favourable)
            {
                total.Add(power - favourable.Loss, favourableShare);
            }
        }

        return Answer.FromLevels(
            new Dictionary<string, Level> { ["LA"] = Level.Spectrum((total.Level + Octaves.AWeights).ToArray()) },
            Json.BuildObject(writer => new PathWriter(writer, site.Frame, Finder.Attenuation, power, sourceGround).Write(Paths)));
    }
}
