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

    /// <param name="problems">Gets the scene's warnings and errors. With an error, nothing is calculated.</param>
    public PointPropagation(PointSceneInput input, InputProblems problems, CancellationToken cancellation)
    {
        (PointInput? source, PointInput? receiver) = (input.Source.Point, input.Receiver);
        LocalFrame frame = LocalFrame.Near((source ?? receiver)?.Position.Plan ?? default);
        (Point3 from, Point3 to) = (frame.ToLocal(source?.Position ?? default), frame.ToLocal(receiver?.Position ?? default));
        if (source is not null && receiver is not null && from.DistanceTo(to) < Point2.Tolerance)
        {
            problems.Add(receiver.Place.Error("the receiver is at the same place as the source, where there is no level."));
        }

        site = new(input.Site, frame, problems, cancellation);
        Endpoint start = source is null
            ? default
            : problems.Try(() => Endpoint.Locate(site, from, to.Plan, source.Place, "source"));
        Endpoint end = receiver is null
            ? default
            : problems.Try(() => Endpoint.Locate(site, to, from.Plan, receiver.Place, "receiver"));
        problems.ThrowIfErrors();
        SceneWarnings.OfBuriedObstacles(site, problems);
        SceneWarnings.OfHighReceiver(site, to, receiver!.Place, problems);

        // The published cases ask for no reflections, and mark some walls with null. Neither is a slip.
        if (input.Settings.ReflectionOrder > 0)
        {
            SceneWarnings.OfMissingAbsorption(input.Site.Obstacles.Where(obstacle => !obstacle.IsAbsorptionNull), problems);
        }

        power = Vector512.Create(input.Source.Power);
        sourceGround = input.Source.Ground;
        favourableShare = input.FavourableShare.Towards(to.Plan - from.Plan);
        Finder = new(site, input.Settings, end, Box.Around(start.Position.Plan), cancellation);
        Paths = Finder.From(start, sourceGround);
        SoundPath? loudest = Paths.MaxBy(path => path.TotalEnergy);
        if (loudest is { Homogeneous.IsReceiverMirrored: true } or { Favourable.IsReceiverMirrored: true })
        {
            SceneWarnings.OfMirroredReceivers([receiver.Place], problems);
        }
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
