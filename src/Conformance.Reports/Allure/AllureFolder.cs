using System.Text;
using Conformance.Model.IO;
using Microsoft.Win32.SafeHandles;

namespace Conformance.Reports.Allure;

/// <summary>allure-results/, which other tools may write to as well: only our own files are ever removed or replaced.</summary>
internal sealed class AllureFolder
{
    public const string Name = "allure-results";
    public const string Result = "-result.json";
    public const string Chart = "-chart-attachment.svg";
    public const string Drawing = "-drawing-attachment.svg";
    public const string Table = "-levels-attachment.csv";
    public const string Log = "-log-attachment.txt";

    private const string Prefix = "conformance-";
    private const int KeyLength = 36;
    private static readonly string[] Endings = [Result, Chart, Drawing, Table, Log];

    private readonly string path;
    private readonly string ownerMark;

    /// <param name="outputFolder">The run's.</param>
    /// <param name="target">It may name another folder, which several runs share.</param>
    public AllureFolder(string outputFolder, AllureTarget? target)
    {
        string folder = target?.Folder ?? Path.Join(outputFolder, Name);
        AtomicFile.RequireFolder(folder);

        // A relative path would cost a system call for each of the thousands of files.
        path = Path.GetFullPath(folder);
        ownerMark = target?.Folder is null ? "" : InputFile.Sha256(Encoding.UTF8.GetBytes(target.Owner))[..8];
    }

    /// <summary>Removes an earlier run's results.</summary>
    public static void Clear(string outputFolder, AllureTarget? target)
    {
        var folder = new AllureFolder(outputFolder, target);
        folder.Earlier().ForEach(folder.Remove);
    }

    /// <summary>It begins with its owner's mark.</summary>
    public string NewUuid() => ownerMark + Guid.NewGuid().ToString()[ownerMark.Length..];

    /// <summary>The names of the results and attachments that earlier runs wrote.</summary>
    public List<string> Earlier() =>
        [.. Directory.EnumerateFiles(path, $"{Prefix}{ownerMark}*").Select(file => Path.GetFileName(file)).Where(IsOurs)];

    /// <summary>
    /// Writes a new file and returns its name. No reader looks at one file alone, so it is the set that is guarded.
    /// </summary>
    public string Add(string uuid, string ending, ReadOnlySpan<byte> content)
    {
        string name = Prefix + uuid + ending;
        using SafeFileHandle file = File.OpenHandle(Path.Join(path, name), FileMode.CreateNew, FileAccess.Write);
        RandomAccess.Write(file, content, 0);
        return name;
    }

    public void Remove(string name) => File.Delete(Path.Join(path, name));

    /// <summary>Writes a file whose name Allure fixes, unless one without our mark is there. Says whether it did.</summary>
    public bool Offer(string name, string mark, byte[] content)
    {
        var file = new FileInfo(Path.Join(path, name));
        byte[] sought = Encoding.UTF8.GetBytes(mark);
        if (file.Exists && (file.Length > Limits.FileBytes || File.ReadAllBytes(file.FullName).IndexOf(sought) < 0))
        {
            return false;
        }

        AtomicFile.WriteBytes(file.FullName, content);
        return true;
    }

    private static bool IsOurs(string name) => name.Length > Prefix.Length + KeyLength
        && name.StartsWith(Prefix, StringComparison.Ordinal)
        && Guid.TryParseExact(name.AsSpan(Prefix.Length, KeyLength), "D", out _)
        && Endings.Contains(name[(Prefix.Length + KeyLength)..]);
}
