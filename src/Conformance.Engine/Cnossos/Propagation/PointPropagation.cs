using Conformance.Engine.Cnossos.Propagation.Attenuation;
using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Cnossos.Propagation.Scenes;
using Conformance.Engine.Geometry;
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

    public PointPropagation(JsonField input, CancellationToken cancellation)
    {
        JsonField scene = input.Only("scene", "settings")["scene"].Only(["source", "receiver", "p_favourable", .. Site.Fields]);
        JsonField settings = input["settings"].Only("lateral_diffraction", "reflection_order", "max_reflected_length");
        JsonField source = scene["source"].Only("position", "Lw", "Gs");
        JsonField receiver = scene["receiver"].Only("position")["position"];
        PathSettings chosen = PathSettings.Read(settings, settings["lateral_diffraction"].Boolean());
        power = Site.ReadOctaves(source["Lw"], -300, 300);
        sourceGround = source["Gs"].Number(0, 1);
        favourableShare = scene["p_favourable"].Number(0, 1);

        LocalFrame frame = LocalFrame.Near(source["position"]);
        (Point3 from, Point3 to) = (frame.ReadPoint3(source["position"]), frame.ReadPoint3(receiver));
        if (from.DistanceTo(to) < Point2.Tolerance)
        {
            throw receiver.Error("the receiver is at the same place as the source, where there is no level.");
        }

        site = new(scene, frame, cancellation);
        Endpoint start = Endpoint.Locate(site, from, to.Plan, source["position"], "source");
        Endpoint end = Endpoint.Locate(site, to, from.Plan, receiver, "receiver");
        Finder = new(site, chosen, end, Box.Around(start.Position.Plan), cancellation);
        Paths = Finder.From(start, sourceGround);
    }

    public PathFinder Finder { get; }

    public IReadOnlyList<SoundPath> Paths { get; }

    public static Answer Calculate(JsonField input, EngineOptions options, CancellationToken cancellation) =>
        new PointPropagation(input, cancellation).ToAnswer();

    private Answer ToAnswer()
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
