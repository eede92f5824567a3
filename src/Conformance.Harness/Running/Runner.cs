using System.Diagnostics;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Running;

/// <summary>Asks the implementation a plan's cases, all at once or one at a time, and makes the record.</summary>
internal sealed class Runner : IDisposable
{
    private readonly Plan plan;
    private readonly AdapterFactory factory;
    private readonly RunSettings settings;
    private readonly CancellationToken interruption;
    private readonly CaseRecord?[] records;
    private readonly InputFolders folders;
    private readonly GuardedAdapter first;
    private readonly Lock askingOne = new();
    private readonly Timing timing = Timing.Start();
    private AdapterInfo? info;
    private bool askedAll;
    private int taken;
    private int front = -1;
    private int back;
    private Stop? stop;

    /// <param name="plan">The cases.</param>
    /// <param name="factory">The implementation.</param>
    /// <param name="settings">Jobs, time limit and what the vendor declares.</param>
    /// <param name="interruption">Ends the run early; the cases that are left are recorded as missing.</param>
    public Runner(Plan plan, AdapterFactory factory, RunSettings settings, CancellationToken interruption = default)
    {
        (this.plan, this.factory, this.settings, this.interruption) = (plan, factory, settings, interruption);
        records = new CaseRecord?[plan.Cases.Count];
        back = records.Length;
        folders = new InputFolders(plan.Suites);
        first = NewAdapter();
    }

    /// <summary>The record that a run would have if no case were answered.</summary>
    public static RunRecord Unanswered(Plan plan)
    {
        using var runner =
            new Runner(plan, new("none", _ => throw new UnreachableException()), new RunSettings()) { askedAll = true };
        return runner.Finish();
    }

    /// <summary>Starts one instance alone, so that a program that cannot start is tried and reported once.</summary>
    /// <exception cref="InputException">It names itself, and the settings name it otherwise.</exception>
    public void Start()
    {
        Guard(() => info = first.Start());

        // Otherwise a forgotten --adapter would certify the vendor's product on our engine's answers.
        if (info is not null && info.Version != Product.NotStated
            && ((settings.ProductName ?? info.Name) != info.Name || (settings.ProductVersion ?? info.Version) != info.Version))
        {
            throw new InputException(
                $"The adapter is '{info.Name}', version '{info.Version}', and cannot be recorded as another product. "
                + "--product and --product-version are for results: and console:. Is --adapter missing?");
        }
    }

    /// <param name="finished">Called after each case, from any thread.</param>
    public void AskAll(Action<CaseRecord>? finished = null)
    {
        askedAll = true;
        int jobs = stop is null ? Math.Min(settings.Jobs ?? factory.DefaultJobs, plan.Cases.Count) : 0;
        Task[] workers = [.. Enumerable.Range(0, jobs).Select(job => Task.Factory.StartNew(
            () => Work(job == 0 ? first : NewAdapter(), fromFront: job % 2 == 0, finished),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default))];
        Task.WhenAll(workers).GetAwaiter().GetResult();
    }

    /// <summary>One case's record. It is asked now if it has not been.</summary>
    /// <exception cref="AdapterStartException">The run has stopped.</exception>
    public CaseRecord Ask(int index)
    {
        lock (askingOne)
        {
            if (records[index] is null && stop is null)
            {
                Guard(() => Ask(first, index));
            }

            return records[index] ?? throw new AdapterStartException(stop!.Message);
        }
    }

    /// <summary>Ends the adapter. Where only some cases were asked for, one at a time, those are the selection.</summary>
    public RunRecord Finish()
    {
        Dispose();
        var product = new Product(
            settings.ProductName ?? info?.Name ?? factory.Spec,
            settings.ProductVersion ?? info?.Version ?? Product.NotStated,
            factory.Spec,
            new SortedList<string, string>(info?.Settings.ToDictionary() ?? [], StringComparer.Ordinal),
            settings.FacadeCorrection);
        CaseRecord[] asked = [.. records.OfType<CaseRecord>()];
        bool isNarrowed = !askedAll && stop is null && asked.Length > 0 && asked.Length < records.Length;
        Selection selection = isNarrowed
            ? new([.. asked.Select(record => record.Case.SuiteId).Distinct()], Array.ConvertAll(asked, record => record.Id))
            : plan.Selection;
        return new RunRecord(
            plan.Families,
            product,
            [selection],
            plan.Suites.Select(suite => suite.Info).Where(suite => !isNarrowed || selection.Suites.Contains(suite.Id)),
            isNarrowed
                ? asked
                : plan.Cases.Select((testCase, index) => records[index] ?? new CaseRecord(testCase, [], 0, timing)))
        {
            Timing = timing.Until(DateTimeOffset.UtcNow),
            Stop = stop,
        };
    }

    public void Dispose()
    {
        first.Dispose();
        folders.Dispose();
    }

    private GuardedAdapter NewAdapter() => new(factory, settings.Timeout, interruption);

    // Jobs work from both ends, and so on different methods: otherwise one waits while the other's code is compiled.
    private void Work(GuardedAdapter adapter, bool fromFront, Action<CaseRecord>? finished)
    {
        using (adapter)
        {
            while (Volatile.Read(ref stop) is null && Interlocked.Increment(ref taken) <= records.Length)
            {
                int index = fromFront ? Interlocked.Increment(ref front) : Interlocked.Decrement(ref back);
                Guard(() =>
                {
                    Ask(adapter, index);
                    finished?.Invoke(records[index]!);
                });
            }
        }
    }

    private void Ask(GuardedAdapter adapter, int index)
    {
        TestCase testCase = plan.Cases[index];
        var time = Timing.Start();
        long started = Stopwatch.GetTimestamp();
        List<Answer> answers = adapter.Ask(folders.RequestsOf(testCase));
        time = time.Until(time.Started + Stopwatch.GetElapsedTime(started));
        records[index] = new CaseRecord(testCase, answers, settings.FacadeCorrection, time);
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
