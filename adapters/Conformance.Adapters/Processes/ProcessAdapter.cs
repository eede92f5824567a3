using Conformance.Adapters.Protocol;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>
/// One job's instance of a program or a plug-in's host. Any breach of the protocol costs one case and a restart.
/// </summary>
internal sealed class ProcessAdapter(ProtocolProgram program, CancellationToken starting) : IAdapter, IDisposable
{
    private Conversation? conversation = program.Start(starting);
    private bool hasAnswered;

    public AdapterInfo Info => program.Identity;

    public Answer Calculate(Request request, CancellationToken cancellation)
    {
        if (hasAnswered && conversation!.IsOutOfStep)
        {
            Restart();
        }

        try
        {
            conversation ??= program.Start(cancellation);
            conversation.Send(Messages.Request(request));
            Line? line;
            while ((line = conversation.Receive("answer", cancellation)) is null)
            {
            }

            Answer answer = program.ReadReply(line, request);
            hasAnswered = true;
            conversation.Child.OutputSeen.Take();
            return answer.WithLog(
                string.Join('\n', new[] { conversation.Child.Log.Take(), answer.Log }.Where(log => log?.Length > 0)));
        }
        catch (InputException) when (hasAnswered && conversation!.Child is { ExitCode: 0, OutputSeen.Received: 0 })
        {
            // It was already on its way out when this request was sent.
            Restart();
            return Calculate(request, cancellation);
        }
        catch (Exception failure) when (failure is InputException or OperationCanceledException)
        {
            string message = failure is InputException ? failure.Message : "The program was stopped before its answer.";
            return Answer.Error(message).WithLog(Abandon());
        }
    }

    public void Dispose()
    {
        using Conversation? last = Interlocked.Exchange(ref conversation, null);
        if (last?.CloseInput() == false)
        {
            program.Warn(
                "The adapter did not end when its input did, and was stopped. It should exit at the end of its standard input.");
        }
    }

    // That is no fault of the case that comes next.
    private void Restart()
    {
        program.Warn("The adapter ended, or wrote a further line, after an answer, and was restarted. "
            + "It should write one line for each request, and run until its input ends.");
        Abandon();
    }

    private string? Abandon()
    {
        hasAnswered = false;
        using Conversation? failed = Interlocked.Exchange(ref conversation, null);
        return failed?.Child.LastOutput();
    }
}
