using System.IO.Compression;
using Conformance.Model.IO;

namespace Conformance.Testing;

/// <summary>The expected values in CheckData/, whose README says where each file comes from.</summary>
internal static class CheckData
{
    public static string Path(string name) => Repository.File("src/Conformance.Testing/CheckData/" + name);

    public static JsonField Read(string name) => Model.IO.Json.ReadFile(Path(name));

    /// <summary>The objects of a file that has one a line, and may be compressed.</summary>
    public static JsonField[] ReadLines(string name)
    {
        using Stream file = File.OpenRead(Path(name));
        using var reader = new StreamReader(
            name.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file);
        string[] lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return Array.ConvertAll(lines, line => Model.IO.Json.Parse(line, name));
    }
}
