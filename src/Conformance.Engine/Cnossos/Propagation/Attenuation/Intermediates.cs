using System.Runtime.Intrinsics;
using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Engine.Geometry;
using Spectrum = System.Runtime.Intrinsics.Vector512<double>;

namespace Conformance.Engine.Cnossos.Propagation.Attenuation;

/// <summary>The steps of one path in one condition, under the names that the test cases give them.</summary>
internal sealed class Intermediates
{
    private readonly JsonObject values = [];

    public static JsonArray ToJson(Point2[] points) => new(Array.ConvertAll(points, JsonNode? (point) => ToJson(point)));

    public static JsonArray ToJson(Spectrum bands) => new(Array.ConvertAll(bands.ToArray(), Number));

    public void WriteTo(Utf8JsonWriter writer) => values.WriteTo(writer);

    public void Add(string name, double value) => values[name] = Number(value);

    public void Add(string name, Spectrum value) => values[name] = ToJson(value);

    public void Add(string name, Point2[] points) => values[name] = ToJson(points);

    public void Add(string name, Stretch stretch, double? nearGround)
    {
        var plane = new JsonObject
        {
            ["a"] = Number(stretch.Slope),
            ["b"] = Number(stretch.Intercept),
            ["zs"] = Number(stretch.Zs),
            ["zr"] = Number(stretch.Zr),
            ["dp"] = Number(stretch.Distance),
            ["Gpath"] = Number(stretch.Ground),
        };
        if (nearGround is { } ground)
        {
            plane["Gpath_prime"] = Number(ground);
        }

        values[name] = plane;
    }

    /// <summary>Records a factor on energy as the attenuation in dB that it stands for.</summary>
    public void AddLoss(string name, Spectrum gain) => Add(name, -Octaves.ToDecibels(gain));

    public void AddEdges(ReadOnlySpan<Point2> edges, bool blocked, Spectrum bands)
    {
        values["blocked"] = blocked;
        Add("edges", edges.ToArray());
        values["diffracts"] =
            new JsonArray([.. Enumerable.Range(0, Octaves.Count).Select(band => (JsonNode)(bands.AsInt64()[band] != 0))]);
    }

    public void AddSides(Stretch near, double nearGround, Stretch far, Point2 sourceImage, Point2 receiverImage)
    {
        Add("plane_SO", near, nearGround);
        Add("plane_OR", far, null);
        values["S_image"] = ToJson(sourceImage);
        values["R_image"] = ToJson(receiverImage);
    }

    public void AddDiffraction(Spectrum loss, Spectrum sourceImageLoss, Spectrum receiverImageLoss)
    {
        Add("Ddif_SR", Octaves.ToDecibels(loss));
        Add("Ddif_SiR", Octaves.ToDecibels(sourceImageLoss));
        Add("Ddif_SRi", Octaves.ToDecibels(receiverImageLoss));
    }

    public void AddGrounds(Spectrum near, Spectrum far, Spectrum nearShare, Spectrum farShare)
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
