using System.Diagnostics;
using Conformance.Adapters.Protocol;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>Starts instances of a program that speaks the protocol, and holds them all to one identity.</summary>
internal abstract class ProtocolProgram(Action<string> warn)
{
    private const string Silence =
        "The adapter has sent no handshake. It must end each line with a line feed and flush its standard output.";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private AdapterInfo? identity;

    public Action<string> Warn => warn;

    /// <summary>What the first instance called itself.</summary>
    public AdapterInfo Identity => identity!;

    /// <summary>Whether silence at the start is no sign of a program that forgot to flush.</summary>
    protected virtual bool MayBeSlowToStart => false;

    /// <summary>Starts an instance and shakes hands.</summary>
    /// <exception cref="AdapterStartException">It does not start, or does not speak the protocol.</exception>
    /// <exception cref="OperationCanceledException">It was still silent when the token was cancelled.</exception>
    public virtual Conversation Start(CancellationToken cancellation)
    {
        var conversation = new Conversation(Command());
        try
        {
            conversation.Send(Messages.Greeting());
            RequireSame(ReadIdentity(AwaitHandshake(conversation, cancellation)));
            conversation.Child.OutputSeen.Take();
            return conversation;
        }
        catch (Exception failure)
        {
            string text = conversation.Child.LastOutput();
            string output = text.Length > 0 ? $"\n{string.Join('\n', UserText.LastLines(text))}" : "";
            conversation.Dispose();
            if (failure is InputException && !cancellation.IsCancellationRequested)
            {
                throw new AdapterStartException($"The adapter could not start. {failure.Message}{output}", failure)
                {
                    Data = { [nameof(ChildProcess.LastOutput)] = text },
                };
            }

            if (!MayBeSlowToStart)
            {
                warn(Silence + output);
            }

            cancellation.ThrowIfCancellationRequested();
            throw;
        }
    }

    /// <exception cref="InputException">The line is not a well-formed answer to this request.</exception>
    public virtual Answer ReadReply(Line line, Request request) => Messages.ReadReply(line, request);

    protected virtual AdapterInfo ReadIdentity(Line line) => Messages.ReadIdentity(line);

    /// <exception cref="AdapterStartException">There is no such program.</exception>
    protected abstract CommandLine Command();

    private Line AwaitHandshake(Conversation conversation, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        Line? line;
        while ((line = conversation.Receive("handshake", cancellation)) is null)
        {
            if (!MayBeSlowToStart && Stopwatch.GetElapsedTime(started) > Patience)
            {
                warn(Silence);
            }
        }

        return line;
    }

    // A verdict names one product, so a rebuild in the middle of a run must not slip in.
    private void RequireSame(AdapterInfo info)
    {
        AdapterInfo first = Interlocked.CompareExchange(ref identity, info, null) ?? info;
        if (!Messages.Identity(first).SequenceEqual(Messages.Identity(info)))
        {
            throw new InputException($"Its handshake differs from that of its first start, as {first.Name} {first.Version}.");
        }
    }
}

/// <summary>The program that <c>process:</c> names.</summary>
internal sealed class UsersProgram(CommandLine command, Action<string> warn) : ProtocolProgram(warn)
{
    protected override CommandLine Command() => command.Resolve();
}
