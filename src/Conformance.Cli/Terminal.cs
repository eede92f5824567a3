using System.Runtime.InteropServices;
using System.Text;
using Conformance.Model.IO;

namespace Conformance.Cli;

/// <summary>
/// A command's standard streams: results go to <see cref="Out"/>, progress and messages to <see cref="Error"/>.
/// </summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter error)
{
    public Stream Input { get; } = input;

    /// <summary>The bytes under <see cref="Out"/>, for commands that write JSON Lines.</summary>
    public Stream Output { get; } = output;

    public TextWriter Out { get; private init; } = Utf8Writer(output);

    public TextWriter Error { get; } = error;

    /// <summary>Whether a person is watching the messages, so that a progress bar makes sense.</summary>
    public bool IsInteractive { get; private init; }

    /// <summary>Stands in for Ctrl-C where the tool runs inside another program.</summary>
    public CancellationToken Cancellation { get; init; }

    public static Terminal OfProcess()
    {
        // A console gets its own encoding, which on Windows may be a code page; a pipe or a file always gets UTF-8.
        Stream output = Console.OpenStandardOutput();
        TextWriter error = Console.IsErrorRedirected ? Utf8Writer(Console.OpenStandardError()) : Console.Error;
        return new Terminal(Console.OpenStandardInput(), output, TextWriter.Synchronized(error))
        {
            Out = Console.IsOutputRedirected ? Utf8Writer(output) : Console.Out,
            IsInteractive = !Console.IsErrorRedirected,
        };
    }

    public void Warn(string message) => Error.WriteLine($"warning: {UserText.Printable(message)}");

    public void Fail(string message) => Error.WriteLine($"error: {UserText.Printable(message)}");

    /// <summary>Runs work that can wind up in order: the first Ctrl-C cancels its token, and a second ends the process.</summary>
    public T Interruptibly<T>(Func<CancellationToken, T> work)
    {
        using var interruption = CancellationTokenSource.CreateLinkedTokenSource(Cancellation);
        void Interrupt(PosixSignalContext signal)
        {
            signal.Cancel = !interruption.IsCancellationRequested;
            interruption.Cancel();
        }

        using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
        using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
        using PosixSignalRegistration hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, Interrupt);
        return work(interruption.Token);
    }

    private static StreamWriter Utf8Writer(Stream stream) =>
        new(stream, new UTF8Encoding(false), leaveOpen: true) { AutoFlush = true };
}
