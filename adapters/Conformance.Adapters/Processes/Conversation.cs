using System.Collections.Concurrent;
using Conformance.Adapters.Protocol;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>Lines to and from one running program. Nothing that the program does, or fails to do, can block the caller.</summary>
internal sealed class Conversation : IDisposable
{
    private static readonly TimeSpan ShutDownTime = TimeSpan.FromSeconds(3);

    // One line at a time: a program that floods its output is made to wait.
    private readonly BlockingCollection<Line> lines = new(boundedCapacity: 1);
    private Task writing = Task.CompletedTask;

    public Conversation(CommandLine command)
    {
        Child = new ChildProcess(command, command.Folder);
        new Thread(Listen) { IsBackground = true, Name = "adapter answers" }.Start();
    }

    public ChildProcess Child { get; }

    /// <summary>Whether the program has written a line that nobody asked for, or has ended.</summary>
    public bool IsOutOfStep => lines.Count > 0 || lines.IsCompleted;

    public void Send(byte[] line) => Write(input =>
    {
        input.Write(line);
        input.Flush();
    });

    /// <summary>The next line; null if none has come within a moment.</summary>
    /// <exception cref="InputException">None will come.</exception>
    /// <exception cref="OperationCanceledException">The time is up, or the user has stopped the run.</exception>
    public Line? Receive(string awaited, CancellationToken cancellation)
    {
        if (lines.TryTake(out Line? line, (int)ChildProcess.PollInterval.TotalMilliseconds, cancellation))
        {
            return line;
        }

        if (Child.ExitCode is null && !lines.IsCompleted)
        {
            return null;
        }

        bool hasEnded = Child.WaitForExit(ChildProcess.GracePeriod);
        Child.Kill(); // What it started may be holding its output open.
        if (lines.TryTake(out line, ChildProcess.GracePeriod))
        {
            return line;
        }

        string how = hasEnded ? $"ended with {Child.DescribeExit(cancellation)}" : "closed its standard output";
        cancellation.ThrowIfCancellationRequested();
        throw new InputException($"The program {how} before its {awaited}.");
    }

    /// <summary>Closes the program's input. Returns whether it then ends by itself, as it should.</summary>
    public bool CloseInput()
    {
        Write(input => input.Dispose());
        return Child.WaitForExit(ShutDownTime);
    }

    public void Dispose()
    {
        Child.Dispose();
        Write(input => input.Dispose());
        lines.CompleteAdding();
    }

    // In the background, since a program that does not read would block the write.
    private void Write(Action<Stream> step) => writing = writing.ContinueWith(
        _ =>
        {
            try
            {
                step(Child.Input);
            }
            catch (IOException)
            {
                // It has ended, which the reader reports.
            }
        },
        TaskScheduler.Default);

    private void Listen()
    {
        using Stream output = Child.Output;
        try
        {
            var reader = new LineReader(output) { Received = Child.OutputSeen.Append };
            while (reader.Next() is { } line)
            {
                lines.Add(line);
            }
        }
        catch (Exception cause) when (cause is IOException or InvalidOperationException)
        {
            // The conversation is over.
        }

        lines.CompleteAdding();
    }
}
