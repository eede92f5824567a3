using System.Diagnostics;
using Conformance.Adapters.Protocol;
using Conformance.Model;

namespace Conformance.Adapters.Serving;

/// <summary>Answers a stream of requests on every core, and writes the answers in the requests' order.</summary>
/// <remarks>
/// Each thread reads, calculates and writes for itself: handing work over would cost more than a source calculation.
/// </remarks>
internal sealed class Batch
{
    // How far the others may run ahead of one slow request, which bounds the memory.
    private const int MaxWaiting = 4096;
    private const int BufferBytes = 64 * 1024;
    private static readonly TimeSpan FlushInterval = TimeSpan.FromMilliseconds(100);

    private readonly Lock reading = new();
    private readonly object writing = new();
    private readonly Dictionary<long, Response> waiting = [];
    private readonly Responder responder;
    private readonly Stream output;
    private readonly Action<Response> onWritten;
    private long taken;
    private long written;
    private long lastFlush;
    private bool isStarved;
    private volatile bool hasFailed;

    private Batch(IAdapter engine, Stream output, Action<Response> onWritten)
    {
        responder = new Responder(engine, unknownMethod: Outcome.Invalid);
        this.output = output;
        this.onWritten = onWritten;
    }

    /// <param name="engine">Must be thread-safe.</param>
    /// <param name="input">The requests, in a layout that <see cref="RequestFile"/> knows.</param>
    /// <param name="output">Gets one line a request.</param>
    /// <param name="jobs">The number of threads.</param>
    /// <param name="onWritten">Called for each answer in order, one call at a time.</param>
    public static void Run(IAdapter engine, Stream input, Stream output, int jobs, Action<Response> onWritten)
    {
        var buffered = new BufferedStream(output, BufferBytes);
        var batch = new Batch(engine, buffered, onWritten);
        using IEnumerator<Line> requests = RequestFile.Requests(new LineReader(input) { Waiting = batch.Starve }).GetEnumerator();
        IEnumerable<Task> workers = Enumerable.Range(0, jobs).Select(_ => Task.Factory.StartNew(
            () => batch.Work(requests), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        Task.WhenAll(workers).GetAwaiter().GetResult();
        buffered.Flush();
    }

    private void Work(IEnumerator<Line> requests)
    {
        try
        {
            while (Take(requests) is var (turn, line))
            {
                Put(turn, responder.Respond(line));
            }
        }
        catch
        {
            lock (writing)
            {
                hasFailed = true;
                Monitor.PulseAll(writing);
            }

            throw;
        }
    }

    private (long Turn, Line Line)? Take(IEnumerator<Line> requests)
    {
        lock (reading)
        {
            return !hasFailed && requests.MoveNext() ? (taken++, requests.Current) : null;
        }
    }

    private void Put(long turn, Response response)
    {
        lock (writing)
        {
            waiting[turn] = response;
            for (; waiting.Remove(written, out Response? next); written++)
            {
                output.Write(next.Bytes);
                onWritten(next);
            }

            if (isStarved || Stopwatch.GetElapsedTime(lastFlush) > FlushInterval)
            {
                Flush();
            }

            Monitor.PulseAll(writing);
            while (waiting.Count >= MaxWaiting && !hasFailed)
            {
                Monitor.Wait(writing);
            }
        }
    }

    // Whoever feeds us may be waiting for the answers so far.
    private void Starve(bool starved)
    {
        lock (writing)
        {
            isStarved = starved;
            Flush();
        }
    }

    private void Flush()
    {
        output.Flush();
        lastFlush = Stopwatch.GetTimestamp();
    }
}
