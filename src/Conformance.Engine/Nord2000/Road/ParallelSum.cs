using System.Runtime.ExceptionServices;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>Adds up spectra on every core. The order of addition is fixed, so the sum does not depend on the threads.</summary>
internal static class ParallelSum
{
    /// <param name="count">The number of terms.</param>
    /// <param name="newWorker">
    /// Called once on each thread. It returns the function that writes a term, given its number and a span of zeros.
    /// </param>
    public static double[] Of(int count, Func<Action<int, Span<double>>> newWorker, CancellationToken cancellation)
    {
        var terms = new double[count * BandMath.Count];
        int taken = -1;
        var options = new ParallelOptions { CancellationToken = cancellation };
        try
        {
            Parallel.For(0, Math.Min(count, Environment.ProcessorCount), options, (_, loop) =>
            {
                Action<int, Span<double>>? worker = null;
                int term = Interlocked.Increment(ref taken);
                while (term < count && !loop.ShouldExitCurrentIteration)
                {
                    worker ??= newWorker();
                    worker(term, terms.AsSpan(term * BandMath.Count, BandMath.Count));
                    term = Interlocked.Increment(ref taken);
                }
            });
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }

        cancellation.ThrowIfCancellationRequested();
        var sum = new double[BandMath.Count];
        for (int term = 0; term < count; term++)
        {
            BandMath.Add(sum, 1, terms.AsSpan(term * BandMath.Count));
        }

        return sum;
    }
}
