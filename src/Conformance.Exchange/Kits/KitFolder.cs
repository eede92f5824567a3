using Conformance.Harness;
using Conformance.Model.IO;

namespace Conformance.Exchange.Kits;

/// <summary>Puts a kit on disk. Its list of checksums tells an earlier kit's files, which may go, from the user's work.</summary>
internal static class KitFolder
{
    private const string Checksums = "SHA256SUMS";
    private const string Gap = "  ";

    public static void Write(string folder, IReadOnlyDictionary<string, byte[]> files)
    {
        AtomicFile.RequireFolder(folder);
        HashSet<string> untouched = Untouched(folder);
        string[] changed = [.. files
            .Where(file => !untouched.Contains(file.Key) && HashOf(Path.Join(folder, file.Key)) is { } hash
                && hash != InputFile.Sha256(file.Value))
            .Select(file => file.Key)];

        // A list of checksums without a kit's requests beside it is somebody else's.
        changed = File.Exists(Path.Join(folder, Checksums)) && !File.Exists(Path.Join(folder, Kit.Requests))
            ? [.. changed, Checksums]
            : changed;
        if (changed.Length > 0)
        {
            throw new InputException(
                $"{folder}: the kit would overwrite your work in {Words.List(changed)}. Move or rename that first, or give "
                + "another --out. Nothing was written.");
        }

        foreach (string stale in untouched.Where(name => !files.ContainsKey(name)))
        {
            File.Delete(Path.Join(folder, stale));
        }

        foreach ((string name, byte[] bytes) in files)
        {
            AtomicFile.WriteBytes(Path.Join(folder, name), bytes);
        }

        AtomicFile.WriteText(Path.Join(folder, Checksums),
            string.Concat(files.Select(file => $"{InputFile.Sha256(file.Value)}{Gap}{file.Key}\n")));
    }

    // Only what a kit has: the list may have been edited, and nothing else is ours to delete.
    private static HashSet<string> Untouched(string folder) => !File.Exists(Path.Join(folder, Checksums)) ? [] :
    [
        .. InputFile.ReadText(Path.Join(folder, Checksums)).Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line.Split(Gap, 2))
            .Where(parts => parts is [var hash, var name] && IsKitFile(name) && HashOf(Path.Join(folder, name)) == hash)
            .Select(parts => parts[1]),
    ];

    private static bool IsKitFile(string name) => name.Split('/', '\\') switch
    {
        [Kit.Readme or Kit.Requests or $"{Kit.Template}.csv" or $"{Kit.Template}.xlsx"] => true,
        ["inputs" or "files" or "schemas" or "tables" or "profiles" or "scenes", .. var rest] => !rest.Contains(".."),
        _ => false,
    };

    private static string? HashOf(string path) =>
        File.Exists(path) ? InputFile.Sha256(InputFile.ReadBytes(path, Limits.RecordBytes)) : null;
}
