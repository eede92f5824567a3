using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace Conformance.Adapters.Processes;

/// <summary>Finds what a child has started, also after the child has died and its tree can no longer be walked.</summary>
/// <remarks>
/// Windows keeps them in a job object. On Linux they inherit a mark in their environment. macOS has only the tree.
/// </remarks>
internal sealed class Descendants
{
    private const int MaxSweeps = 10;
    private static readonly Lazy<long> OwnStart = new(() => StartTime("/proc/self"));

    // Unique by name, not by value, so that a harness run by a harness adds its mark and hides none.
    private readonly string mark = $"{Watchdog.Mark}_{Guid.NewGuid():N}";
    private WindowsJob? job;

    public Process Start(ProcessStartInfo start)
    {
        start.Environment[mark] = "1";
        Process child = Watchdog.Start(start);
        job = OperatingSystem.IsWindows() ? WindowsJob.Around(child) : null;
        return child;
    }

    /// <summary>Ends the child and all that it has started.</summary>
    public void Kill(Process child)
    {
        Try(() => child.Kill(entireProcessTree: !child.HasExited));
        Watchdog.Forget(child);
        job?.Dispose();

        // One that is found may have started another meanwhile.
        var ended = new HashSet<int>();
        for (int sweep = 0; OperatingSystem.IsLinux() && sweep < MaxSweeps; sweep++)
        {
            List<int> found = [.. Marked().Where(ended.Add)];
            if (found.Count == 0)
            {
                break;
            }

            found.ForEach(id => Try(() =>
            {
                using var orphan = Process.GetProcessById(id);
                orphan.Kill(entireProcessTree: true);
            }));
        }
    }

    private List<int> Marked()
    {
        byte[] wanted = Encoding.ASCII.GetBytes($"{mark}=");
        var marked = new List<int>();
        foreach (string folder in Directory.Exists("/proc/self") ? Directory.GetDirectories("/proc") : [])
        {
            if (int.TryParse(Path.GetFileName(folder), NumberStyles.None, CultureInfo.InvariantCulture, out int id))
            {
                // A process older than ours cannot be ours, and is not looked into.
                Try(() =>
                {
                    if (StartTime(folder) >= OwnStart.Value
                        && File.ReadAllBytes($"{folder}/environ").AsSpan().IndexOf(wanted) >= 0)
                    {
                        marked.Add(id);
                    }
                });
            }
        }

        return marked;
    }

    // Field 22 of proc(5)'s stat. The name, field 2, may itself hold spaces and brackets.
    private static long StartTime(string folder)
    {
        string status = File.ReadAllText($"{folder}/stat");
        return long.Parse(status[(status.LastIndexOf(')') + 2)..].Split(' ')[19], CultureInfo.InvariantCulture);
    }

    private static void Try(Action step)
    {
        try
        {
            step();
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or InvalidOperationException
            or ArgumentException or Win32Exception or AggregateException)
        {
            // The process has ended meanwhile, or is another user's.
        }
    }
}
