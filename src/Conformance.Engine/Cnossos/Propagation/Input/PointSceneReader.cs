using Conformance.Engine.Cnossos.Propagation.Paths;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Propagation.Input;

/// <summary>Reads the form of schemas/methods/cnossos-propagation.schema.json.</summary>
internal static class PointSceneReader
{
    /// <param name="problems">Gets the errors. An input with any serves only to find more.</param>
    public static PointSceneInput Read(JsonField field, InputProblems problems)
    {
        var input = new FieldReader(field, problems, "scene", "settings");
        FieldReader? scene = input.Part("scene", ["source", "receiver", "p_favourable", .. SiteReader.Fields]);
        FieldReader? settings = input.Part("settings", "lateral_diffraction", "reflection_order", "max_reflected_length");
        PathSettings paths =
            SiteReader.ReadSettings(settings, settings?.Required("lateral_diffraction", flag => flag.Boolean()) ?? false);
        if (scene is null)
        {
            problems.ThrowIfErrors();
        }

        FieldReader? source = scene!.Part("source", "position", "Lw", "Gs");
        return new(
            Source: new(
                source?.Required("position", GeometryReader.ReadPoint),
                source?.Required("Lw", list => SiteReader.ReadOctaves(list, -300, 300)) ?? [],
                source?.Number("Gs", 0, 1) ?? 0),
            Receiver: scene!.Part("receiver", "position")?.Required("position", GeometryReader.ReadPoint),
            FavourableShare: scene!.Required("p_favourable", SiteReader.ReadShare) ?? new(0),
            Site: SiteReader.Read(scene),
            Settings: paths);
    }
}
