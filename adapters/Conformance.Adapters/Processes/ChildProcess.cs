using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Conformance.Harness.Running;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>Somebody else's program, running. Disposing of it ends it and all that it started.</summary>
internal sealed class ChildProcess : IDisposable
{
    /// <summary>How often a wait looks whether the program has ended, or should.</summary>
    public static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    /// <summary>How long an ending program, and the rest of its output, is waited for.</summary>
    public static readonly TimeSpan GracePeriod = TimeSpan.FromSeconds(1);

    private const int KeptOutputBytes = Limits.LogCharacters / 4;
    private const int KeptLogBytes = Limits.LogCharacters - KeptOutputBytes - 100; // The rest is for the headings.
    private const int InterruptedOnUnix = 130;
    private const int InterruptedOnWindows = unchecked((int)0xC000013A);

    private readonly Descendants descendants = new();
    private readonly Process process;
    private int isKilled;

    /// <exception cref="AdapterStartException">The system refuses to start it.</exception>
    public ChildProcess(CommandLine command, string workingFolder)
    {
        try
        {
            var start = new ProcessStartInfo(command.Program, command.Arguments)
            {
                WorkingDirectory = workingFolder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardInputEncoding = new UTF8Encoding(false),
            };
            foreach ((string name, string value) in command.Variables)
            {
                start.Environment[name] = value;
            }

            process = descendants.Start(start);
        }
        catch (Win32Exception cause)
        {
            string reason = new Win32Exception(cause.NativeErrorCode).Message.TrimEnd('.');
            throw new AdapterStartException(
                $"The adapter could not start: {command.Program}: {reason}. "
                + "A script needs its interpreter before it, as in 'python adapter.py'.",
                cause);
        }

        (Input, Output) = (process.StandardInput.BaseStream, process.StandardOutput.BaseStream);
        Log.Drain(process.StandardError.BaseStream);
    }

    public Stream Input { get; }

    /// <summary>Its standard output, which the owner reads, shows to <see cref="OutputSeen"/> and disposes of.</summary>
    public Stream Output { get; }

    public OutputTail OutputSeen { get; } = new(KeptOutputBytes);

    /// <summary>Its standard error.</summary>
    public OutputTail Log { get; } = new(KeptLogBytes);

    /// <summary>Null while it runs.</summary>
    public int? ExitCode => process.HasExited ? process.ExitCode : null;

    public bool WaitForExit(TimeSpan longest) => process.WaitForExit(longest);

    /// <summary>Says how the program, which should not have, has ended.</summary>
    /// <remarks>Ctrl-C reaches the program too, and may end it before the run hears of it. So this waits for that news.</remarks>
    public string DescribeExit(CancellationToken cancellation)
    {
        int code = process.ExitCode;
        cancellation.WaitHandle.WaitOne(code is InterruptedOnUnix or InterruptedOnWindows ? 2 * GracePeriod : 2 * PollInterval);
        return code switch
        {
            < -255 => $"exit code 0x{code:X8}",
            > 128 and < 160 when !OperatingSystem.IsWindows() => $"exit code {code} (signal {code - 128})",
            _ => $"exit code {code}",
        };
    }

    /// <summary>Ends the program, and returns the last that it wrote to either stream.</summary>
    public string LastOutput()
    {
        Kill();
        Log.WaitForEnd(GracePeriod / 2);
        OutputSeen.WaitForEnd(GracePeriod / 2);
        (string Heading, string Text)[] parts = [("Standard output", OutputSeen.Take()), ("Standard error", Log.Take())];
        return string.Join('\n', parts.Where(part => part.Text.Length > 0).Select(part => $"{part.Heading}:\n{part.Text}"));
    }

    public void Kill()
    {
        if (Interlocked.Exchange(ref isKilled, 1) == 0)
        {
            descendants.Kill(process);
            process.WaitForExit(GracePeriod);
        }
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }
}
