using System.Diagnostics;
using Conformance.Model.IO;

namespace Conformance.Cli.Output;

/// <summary>A bar on standard error, if that is a terminal and the work is long enough to need one.</summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int BarWidth = 24;

    // Narrower than any terminal, since a line that wraps cannot be written over.
    private const int LineWidth = 78;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.1);

    private readonly Lock drawing = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private TimeSpan next = Patience;
    private int finished;

    /// <summary>Counts one of <paramref name="total"/> steps as done. May be called from any thread.</summary>
    public void Step(int total, string name)
    {
        lock (drawing)
        {
            finished++;
            if (terminal.IsInteractive && Stopwatch.GetElapsedTime(started) is var elapsed && elapsed >= next)
            {
                next = elapsed + Refresh;
                string bar = new string('#', (int)(BarWidth * Math.Min(1, (double)finished / total))).PadRight(BarWidth, '.');
                terminal.Error.Write($"{UserText.Truncate($"[{bar}] {finished}/{total} {name}", LineWidth - 1),-LineWidth}\r");
            }
        }
    }

    public void Dispose()
    {
        if (next > Patience)
        {
            terminal.Error.Write($"{"",LineWidth}\r");
        }
    }
}
