using System.Collections.Concurrent;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Running;

/// <summary>
/// One job's instance of the implementation, kept on a thread of its own so that a hang costs only that thread.
/// </summary>
internal sealed class GuardedAdapter(AdapterFactory factory, TimeSpan timeout, CancellationToken interruption) : IDisposable
{
    // How long an instance gets to notice a cancellation, and to shut down, before it is abandoned.
    private static readonly TimeSpan GracePeriod = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan ShutDownTime = TimeSpan.FromSeconds(10);

    private BlockingCollection<Action>? work;
    private IAdapter? instance;
    private AdapterInfo? info;

    /// <summary>Starts the instance unless it is running.</summary>
    /// <exception cref="AdapterStartException">It could not start.</exception>
    public AdapterInfo Start()
    {
        if (instance is not null)
        {
            return info!;
        }

        using CancellationTokenSource limit = Limit();
        try
        {
            instance = Call(() => factory.Start(limit.Token), limit.Token);
            IAdapter started = instance;
            info = Call(() => started.Info, limit.Token);
            return RequireIdentity(info);
        }
        catch (Exception cause) when (cause is not (AdapterStartException or InputException))
        {
            interruption.ThrowIfCancellationRequested();
            string message = limit.IsCancellationRequested
                ? $"The adapter did not start {TimeLimit}"
                : $"The adapter could not start: {cause.Message}";
            throw new AdapterStartException(message, cause);
        }
    }

    /// <summary>Asks one case's requests within one time limit, and stops at an error or an unsupported case.</summary>
    /// <exception cref="OperationCanceledException">The user stopped the run.</exception>
    public List<Answer> Ask(IReadOnlyList<Request> requests)
    {
        if (Start().Methods?.Contains(requests[0].Method) == false)
        {
            return [Answer.Unsupported($"The adapter does not list the method {requests[0].Method}.")];
        }

        using CancellationTokenSource limit = Limit();
        var answers = new List<Answer>();
        foreach (Request request in requests)
        {
            Answer answer = Ask(request, limit.Token);
            answers.Add(WithShortLog(answer));
            if (answer.ErrorMessage is not null || answers[0].UnsupportedReason is not null)
            {
                break;
            }
        }

        return answers;
    }

    public void Dispose()
    {
        if (instance is IDisposable disposable)
        {
            // Not on the instance's own thread, which may be the one that hangs.
            Task ending =
                Task.Factory.StartNew(disposable.Dispose, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            _ = Task.WaitAny([ending], ShutDownTime);
        }

        work?.CompleteAdding();
        (work, instance) = (null, null);
    }

    private string TimeLimit => $"within {Words.Number(timeout.TotalSeconds)} s. Raise --timeout if it needs longer.";

    private Answer Ask(Request request, CancellationToken limit)
    {
        IAdapter adapter = instance!;
        Answer answer;
        try
        {
            // Copied, since a plug-in may reuse its dictionary and dispose of its JSON.
            answer = Call(() => Snapshot(adapter.Calculate(request, limit)), limit);
        }
        catch (Exception cause) when (cause is not AdapterStartException)
        {
            answer = Threw(cause);
            Dispose();
        }

        interruption.ThrowIfCancellationRequested();
        return limit.IsCancellationRequested ? Answer.Error($"No answer {TimeLimit}").WithLog(answer.Log) : answer;
    }

    public static AdapterInfo RequireIdentity(AdapterInfo? info) =>
        info is { Name: not null, Version: not null, Settings: not null }
        ? info
        : throw new AdapterStartException("The adapter gives no name and version in its Info.");

    public static Answer Threw(Exception cause) => Answer.Error($"The adapter threw {cause.GetType().Name}: {cause.Message}")
        .WithLog(cause is OperationCanceledException ? null : cause.ToString());

    /// <summary>A copy of an answer that is sure to be whole and finite, or else an error.</summary>
    public static Answer Snapshot(Answer? answer) => answer switch
    {
        null => Answer.Error("The adapter returned no answer."),
        { ErrorMessage: not null } or { UnsupportedReason: not null } => answer,
        _ => AnswerJson.RequireFinite(CopyOfLevels(answer)),
    };

    private CancellationTokenSource Limit()
    {
        var limit = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        limit.CancelAfter(timeout);
        return limit;
    }

    private T Call<T>(Func<T> function, CancellationToken limit)
    {
        if (work is null)
        {
            BlockingCollection<Action> queue = work = [];
            new Thread(() =>
            {
                foreach (Action action in queue.GetConsumingEnumerable(CancellationToken.None))
                {
                    action();
                }
            })
            { IsBackground = true, Name = "adapter" }.Start();
        }

        var call = new Task<T>(function);
        work.Add(call.RunSynchronously, CancellationToken.None);
        try
        {
            _ = Task.WaitAny([call], limit);
        }
        catch (OperationCanceledException) when (Task.WaitAny([call], GracePeriod) == 0)
        {
            // It noticed in time, and may have a log to hand over.
        }

        return call.GetAwaiter().GetResult();
    }

    private static Answer CopyOfLevels(Answer answer)
    {
        var levels = new OrderedDictionary<string, Level>(answer.Levels.Where(level => level.Value is not null));
        return Answer.FromLevels(levels, answer.Details?.Clone()).WithLog(answer.Log);
    }

    private static Answer WithShortLog(Answer answer) =>
        answer.Log is { Length: > Limits.LogCharacters } log ? answer.WithLog("…" + log[^Limits.LogCharacters..]) : answer;
}
