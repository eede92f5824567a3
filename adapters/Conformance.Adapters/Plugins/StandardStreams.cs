using System.Runtime.InteropServices;
using System.Text;

namespace Conformance.Adapters.Plugins;

/// <summary>Keeps a plug-in, and its native code, away from the streams over which its host talks to the harness.</summary>
internal static partial class StandardStreams
{
    private const int WindowsInput = -10;
    private const int WindowsOutput = -11;
    private const int WindowsError = -12;

    /// <summary>Returns standard input and output. From then on, others read nothing and write to standard error.</summary>
    public static (Stream Input, Stream Output) TakeOver()
    {
        (Stream input, Stream output) = (Console.OpenStandardInput(), Console.OpenStandardOutput());
        if (OperatingSystem.IsWindows())
        {
            _ = SetStdHandle(WindowsOutput, GetStdHandle(WindowsError)) && SetStdHandle(WindowsInput, 0);
        }
        else
        {
            // The two streams have descriptors of their own.
            using Microsoft.Win32.SafeHandles.SafeFileHandle nothing = File.OpenHandle("/dev/null");
            _ = (Duplicate(2, 1), Duplicate((int)nothing.DangerousGetHandle(), 0));
        }

        var log = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
        Console.SetOut(log);
        Console.SetError(Console.Out);
        Console.SetIn(TextReader.Null);
        return (input, output);
    }

    [LibraryImport("libc", EntryPoint = "dup2")]
    private static partial int Duplicate(int from, int to);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetStdHandle(int which, nint handle);
}
