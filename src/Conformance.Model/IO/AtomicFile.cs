using System.Text;

namespace Conformance.Model.IO;

/// <summary>Writes a file beside its place and then moves it there, so that nobody ever reads half of it.</summary>
internal static class AtomicFile
{
    /// <summary>Makes the folder now, so that long work does not end in finding that its result cannot be kept.</summary>
    public static void RequireFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{folder}: cannot be used as the output folder: {cause.Message}", cause);
        }
    }

    /// <summary>Whether writing one could replace the other, on some system.</summary>
    public static bool IsSamePath(string path, string other) =>
        Path.GetFullPath(path).Equals(Path.GetFullPath(other), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Whether an exception is the file system's refusal. .NET reports a limit on a file's size as a bad argument.
    /// </summary>
    public static bool IsFailure(Exception cause) =>
        cause is InputException or IOException or UnauthorizedAccessException
            or ArgumentOutOfRangeException { ParamName: "value" };

    public static void WriteText(string path, string text) => WriteBytes(path, Encoding.UTF8.GetBytes(text));

    public static void WriteBytes(string path, ReadOnlyMemory<byte> bytes) => Write(path, stream => stream.Write(bytes.Span));

    public static void Write(string path, Action<Stream> write)
    {
        // The move would put a file in the place of a device such as /dev/null.
        if (Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd")
        {
            throw new InputException($"{path}: cannot be written: the output must be a file, not a device.");
        }

        string draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        }
        catch (Exception cause) when (cause is not InputException && IsFailure(cause))
        {
            string reason = cause.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new InputException($"{path}: cannot be written: {reason}", cause);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}
