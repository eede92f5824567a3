using System.ComponentModel;
using System.Diagnostics;

namespace Conformance.Adapters.Processes;

/// <summary>On Unix, ends the adapters if the harness is killed. Windows has job objects for that.</summary>
/// <remarks>It is a shell that reads from a pipe, which the system closes however the harness dies.</remarks>
internal static class Watchdog
{
    private const string Script = """
        trap '' HUP INT TERM
        running=' '
        while read -r change id; do
          if [ "$change" = started ]; then running="$running$id "; else running="${running%% $id *} ${running#* $id }"; fi
        done
        end() { kill -STOP "$1"; for child in $(pgrep -P "$1"); do end "$child"; done; kill -KILL "$1"; }
        for id in $running; do end "$id"; done
        for file in $(grep -ls "$1" /proc/[0-9]*/environ); do id=${file#/proc/}; kill -KILL "${id%/environ}"; done
        """;

    private static readonly Lock Writing = new();
    private static readonly Lazy<Process?> Shell = new(StartShell);

    /// <summary>How the names of the variables begin that mark this process's children.</summary>
    public static string Mark { get; } = $"CONFORMANCE_CHILD_{Guid.NewGuid():N}";

    public static Process Start(ProcessStartInfo start)
    {
        _ = Shell.Value;
        Process child = Process.Start(start)!;
        Tell($"started {child.Id}");
        return child;
    }

    /// <summary>The child is gone, and its id may soon be another process's.</summary>
    public static void Forget(Process child) => Tell($"ended {child.Id}");

    private static Process? StartShell()
    {
        try
        {
            return OperatingSystem.IsWindows() ? null : Process.Start(
                new ProcessStartInfo(
                    "/bin/sh", ["-c", $"exec >/dev/null 2>&1\n{Script.ReplaceLineEndings("\n")}", "watchdog", Mark])
                {
                    RedirectStandardInput = true,
                    WorkingDirectory = "/",
                });
        }
        catch (Win32Exception)
        {
            return null; // A container without a shell ends its processes with it.
        }
    }

    private static void Tell(string line)
    {
        try
        {
            lock (Writing)
            {
                Shell.Value?.StandardInput.Write($"{line}\n");
            }
        }
        catch (IOException)
        {
            // Someone has killed the watchdog. The harness still ends its adapters itself.
        }
    }
}
