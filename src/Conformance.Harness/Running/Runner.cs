using System.Diagnostics;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Running;

/// <summary>Asks the implementation every case of a plan, and records every one of them, asked or not.</summary>
internal sealed class Runner
{
    private readonly Plan plan;
    private readonly RunSettings settings;
    private readonly Action<CaseRecord>? finished;
    private readonly CaseRecord?[] records;
    private int taken;
    private int front = -1;
    private int back;
    private Stop? stop;

    private Runner(Plan plan, RunSettings settings, Action<CaseRecord>? finished)
    {
        this.plan = plan;
        this.settings = settings;
        this.finished = finished;
        records = new CaseRecord?[plan.Cases.Count];
        back = records.Length;
    }

    /// <param name="plan">The cases.</param>
    /// <param name="factory">The implementation.</param>
    /// <param name="settings">Jobs, time limit and what the vendor declares.</param>
    /// <param name="finished">Called after each case, from any thread.</param>
    /// <param name="interruption">Ends the run early; the cases that are left are recorded as missing.</param>
    public static RunRecord Run(
        Plan plan,
        AdapterFactory factory,
        RunSettings settings,
        Action<CaseRecord>? finished = null,
        CancellationToken interruption = default) =>
        new Runner(plan, settings, finished).Run(factory, interruption);

    private RunRecord Run(AdapterFactory factory, CancellationToken interruption)
    {
        var timing = Timing.Start();
        using var folders = new InputFolders(plan.Suites);
        GuardedAdapter NewAdapter() => new(factory, settings.Timeout, interruption);

        // One instance starts alone, so that a program that cannot start is tried and reported once.
        using GuardedAdapter first = NewAdapter();
        AdapterInfo? info = null;
        Guard(() => info = first.Start());
        if (info is not null)
        {
            RequireOwnName(info);
            int jobs = Math.Min(settings.Jobs ?? factory.DefaultJobs, plan.Cases.Count);
            Task[] workers = [.. Enumerable.Range(0, jobs).Select(job => Task.Factory.StartNew(
                () => Work(job == 0 ? first : NewAdapter(), folders, fromFront: job % 2 == 0),
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
            Task.WhenAll(workers).GetAwaiter().GetResult();
        }

        var product = new Product(
            settings.ProductName ?? info?.Name ?? factory.Spec,
            settings.ProductVersion ?? info?.Version ?? Product.NotStated,
            factory.Spec,
            new SortedList<string, string>(info?.Settings.ToDictionary() ?? [], StringComparer.Ordinal),
            settings.FacadeCorrection);
        CaseRecord[] cases =
            [.. plan.Cases.Select((testCase, index) => records[index] ?? new CaseRecord(testCase, [], 0, timing))];
        return new RunRecord(product, [plan.Selection], plan.Suites.Select(suite => suite.Info), cases)
        {
            Timing = timing.Until(DateTimeOffset.UtcNow),
            Stop = stop,
        };
    }

    // Otherwise a forgotten --adapter would certify the vendor's product on our engine's answers.
    private void RequireOwnName(AdapterInfo info)
    {
        bool isRenamed = (settings.ProductName ?? info.Name) != info.Name
            || (settings.ProductVersion ?? info.Version) != info.Version;
        if (isRenamed && info.Version != Product.NotStated)
        {
            throw new InputException(
                $"The adapter is '{info.Name}', version '{info.Version}', and cannot be recorded as another product. "
                + "--product and --product-version are for results: and console:. Is --adapter missing?");
        }
    }

    // Jobs work from both ends, and so on different methods: otherwise one waits while the other's code is compiled.
    private void Work(GuardedAdapter adapter, InputFolders folders, bool fromFront)
    {
        using (adapter)
        {
            while (Volatile.Read(ref stop) is null && Interlocked.Increment(ref taken) <= records.Length)
            {
                int index = fromFront ? Interlocked.Increment(ref front) : Interlocked.Decrement(ref back);
                Guard(() => Ask(adapter, folders, index));
            }
        }
    }

    private void Ask(GuardedAdapter adapter, InputFolders folders, int index)
    {
        TestCase testCase = plan.Cases[index];
        var timing = Timing.Start();
        long started = Stopwatch.GetTimestamp();
        List<Answer> answers = adapter.Ask(folders.RequestsOf(testCase));
        timing = timing.Until(timing.Started + Stopwatch.GetElapsedTime(started));
        var record = new CaseRecord(testCase, answers, settings.FacadeCorrection, timing);
        records[index] = record;
        finished?.Invoke(record);
    }

    private void Guard(Action step)
    {
        try
        {
            step();
        }
        catch (AdapterStartException failure)
        {
            Interlocked.CompareExchange(ref stop, new Stop(StopReason.AdapterDidNotStart, failure.Message), null);
        }
        catch (OperationCanceledException)
        {
            Interlocked.CompareExchange(ref stop, new Stop(StopReason.Interrupted, "The run was interrupted."), null);
        }
    }
}
