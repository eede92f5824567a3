using System.Runtime.Intrinsics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Geometry;
using OctaveVector = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The steps of one path in one condition, under the names that the test cases give them.</summary>
internal sealed class Intermediates
{
    private readonly JsonObject values = [];

    public static JsonArray ToJson(Point2[] points) => new(Array.ConvertAll(points, JsonNode? (point) => ToJson(point)));

    public static JsonArray ToJson(OctaveVector bands) => new(Array.ConvertAll(bands.ToArray(), Number));

    public void WriteTo(Utf8JsonWriter writer) => values.WriteTo(writer);

    public void Add(string name, double value) => values[name] = Number(value);

    public void Add(string name, OctaveVector value) => values[name] = ToJson(value);

    public void Add(string name, Point2[] points) => values[name] = ToJson(points);

    public void Add(string name, MeanPlane meanPlane, double? nearGround)
    {
        var plane = new JsonObject
        {
            ["a"] = Number(meanPlane.Slope),
            ["b"] = Number(meanPlane.Intercept),
            ["zs"] = Number(meanPlane.Zs),
            ["zr"] = Number(meanPlane.Zr),
            ["dp"] = Number(meanPlane.Distance),
            ["Gpath"] = Number(meanPlane.Ground),
        };
        if (nearGround is { } ground)
        {
            plane["Gpath_prime"] = Number(ground);
        }

        values[name] = plane;
    }

    /// <summary>Records a factor on energy as the attenuation in dB that it stands for.</summary>
    public void AddLoss(string name, OctaveVector gain) => Add(name, -Octaves.ToDecibels(gain));

    public void AddEdges(ReadOnlySpan<Point2> edges, bool blocked, OctaveVector bands)
    {
        values["blocked"] = blocked;
        Add("edges", edges.ToArray());
        values["diffracts"] =
            new JsonArray([.. Enumerable.Range(0, Octaves.Count).Select(band => (JsonNode)(bands.AsInt64()[band] != 0))]);
    }

    public void AddSides(MeanPlane near, double nearGround, MeanPlane far, Point2 sourceImage, Point2 receiverImage)
    {
        Add("plane_SO", near, nearGround);
        Add("plane_OR", far, null);
        values["S_image"] = ToJson(sourceImage);
        values["R_image"] = ToJson(receiverImage);
    }

    public void AddDiffraction(OctaveVector loss, OctaveVector sourceImageLoss, OctaveVector receiverImageLoss)
    {
        Add("Ddif_SR", Octaves.ToDecibels(loss));
        Add("Ddif_SiR", Octaves.ToDecibels(sourceImageLoss));
        Add("Ddif_SRi", Octaves.ToDecibels(receiverImageLoss));
    }

    public void AddGrounds(OctaveVector near, OctaveVector far, OctaveVector nearShare, OctaveVector farShare)
    {
        AddLoss("Aground_SO", near);
        AddLoss("Aground_OR", far);
        AddLoss("Dground_SO", nearShare);
        AddLoss("Dground_OR", farShare);
    }

    private static JsonArray ToJson(Point2 point) => new(Number(point.X), Number(point.Y));

    // Adding 0 turns -0 into 0. A wall that absorbs everything has no finite Dabs.
    private static JsonNode? Number(double value) => double.IsFinite(value) ? Math.Round(value, 6) + 0.0 : null;
}
