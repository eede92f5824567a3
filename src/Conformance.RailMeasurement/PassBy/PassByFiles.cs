using System.Text.Json;
using Conformance.Engine.PassBy.Results;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.PassBy;

/// <summary>What an analysis leaves in its folder: passby.json, passby.html and catalogue/.</summary>
internal static class PassByFiles
{
    /// <summary>Returns a sentence that says what was written.</summary>
    public static string Write(PassByResult result, string folder)
    {
        string json = Path.Combine(folder, "passby.json"), report = Path.Combine(folder, "passby.html");
        string catalogue = Path.Combine(folder, "catalogue");
        AtomicFile.WriteText(json, ReadableJson.Format(JsonElement.Parse(PassByJson.ToUtf8(result))) + "\n");
        AtomicFile.WriteText(report, PassByReport.ToHtml(result));
        Dictionary<string, string> files = CnossosCatalogue.Files(result, DateOnly.FromDateTime(DateTime.UtcNow));
        foreach ((string name, string text) in files)
        {
            AtomicFile.WriteText(Path.Combine(catalogue, name), text);
        }

        return files.Count > 0
            ? $"Wrote {json}, {report} and the CNOSSOS-EU catalogue in {catalogue}."
            : $"Wrote {json} and {report}. A CNOSSOS-EU catalogue needs a transfer function, and so a pressure signal."
                + (Directory.Exists(catalogue) ? $" What is in {catalogue} is from an earlier run." : "");
    }
}
