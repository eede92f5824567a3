using Conformance.Harness.Records;
using Spectre.Console;

namespace Conformance.Cli.Output;

/// <summary>A bar on standard error, if that is a terminal and the run is long enough to need one.</summary>
internal sealed class ProgressBar(TextWriter error, int cases)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Refresh = TimeSpan.FromSeconds(0.1);

    private int finished;
    private string latest = "starting";

    public static RunRecord Show(Terminal terminal, int cases, Func<Action<CaseRecord>?, RunRecord> work)
    {
        if (!terminal.IsInteractive)
        {
            return work(null);
        }

        var bar = new ProgressBar(terminal.Error, cases);
        Task<RunRecord> running =
            Task.Factory.StartNew(() => work(bar.Count), default, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        if (!Ends(running, Patience))
        {
            bar.Follow(running);
        }

        return running.GetAwaiter().GetResult();
    }

    private static bool Ends(Task task, TimeSpan within) => Task.WaitAny([task], within) == 0;

    private void Count(CaseRecord record)
    {
        Interlocked.Increment(ref finished);
        latest = record.Id;
    }

    private void Follow(Task running) => AnsiConsole
        .Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(error) })
        .Progress()
        .AutoClear(true)
        .Columns(new ProgressBarColumn(), new PercentageColumn(), new TaskDescriptionColumn { Alignment = Justify.Left })
        .Start(context =>
        {
            ProgressTask line = context.AddTask(Markup.Escape(latest), maxValue: cases);
            do
            {
                (line.Value, line.Description) = (Volatile.Read(ref finished), Markup.Escape(latest));
            }
            while (!Ends(running, Refresh));
        });
}
