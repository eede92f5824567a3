using Conformance.Model.IO;

namespace Conformance.Methods;

/// <summary>The JSON files in the families' Data folders, which are built into this assembly.</summary>
internal static class DataFile
{
    public static JsonField Read(string name) => Json.Parse(typeof(DataFile).Assembly.ReadBytes($"data/{name}"), name);
}
