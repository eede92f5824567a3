using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Reads the form of schemas/methods/cnossos-propagation.schema.json.</summary>
internal static class PointSceneReader
{
    public static PointSceneInput Read(JsonField input)
    {
        input.Only("scene", "settings");
        JsonField scene = input["scene"].Only(["source", "receiver", "p_favourable", .. SiteReader.Fields]);
        JsonField settings = input["settings"].Only("lateral_diffraction", "reflection_order", "max_reflected_length");
        JsonField source = scene["source"].Only("position", "Lw", "Gs");
        JsonField receiver = scene["receiver"].Only("position")["position"];
        PathSettings paths = SiteReader.ReadSettings(settings, settings["lateral_diffraction"].Boolean());
        (double[] power, double ground) = (SiteReader.ReadOctaves(source["Lw"], -300, 300), source["Gs"].Number(0, 1));
        return new(
            FavourableShare: scene["p_favourable"].Number(0, 1),
            Source: new(GeometryReader.ReadPoint(source["position"]), power, ground),
            Receiver: GeometryReader.ReadPoint(receiver),
            Site: SiteReader.Read(scene),
            Settings: paths);
    }
}
