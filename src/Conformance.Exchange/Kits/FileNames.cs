using System.Text.RegularExpressions;

namespace Conformance.Exchange.Kits;

/// <summary>Turns ids into relative paths, without an extension, that are valid and distinct on every system.</summary>
internal sealed partial class FileNames
{
    private const int MaxSegmentLength = 100;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);

    public string For(string id)
    {
        string path = string.Join(
            '/', id.Split('/').Select(segment => Unsafe().Replace(segment[..Math.Min(segment.Length, MaxSegmentLength)], "_")));
        path = Device().Replace(path, "_$0");
        string name = path;
        for (int copy = 2; !taken.Add(name); copy++)
        {
            name = $"{path}~{copy}";
        }

        return name;
    }

    // A point is kept only before a digit, so that no folder has a file's name and none ends in one.
    [GeneratedRegex(@"[^A-Za-z0-9#+_.-]|^\.|\.(?![0-9])")]
    private static partial Regex Unsafe();

    // Windows has these in every folder, with any extension.
    [GeneratedRegex("(?<=^|/)(con|prn|aux|nul|com[0-9]|lpt[0-9])(?=$|[./])", RegexOptions.IgnoreCase)]
    private static partial Regex Device();
}
