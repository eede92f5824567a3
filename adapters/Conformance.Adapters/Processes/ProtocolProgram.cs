using System.Diagnostics;
using Conformance.Adapters.Protocol;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>Starts instances of a program that speaks the protocol, and holds them all to one identity.</summary>
internal sealed class ProtocolProgram(CommandLine command, Action<string> warn)
{
    private const string Silence =
        "The adapter has sent no handshake. It must end each line with a line feed and flush its standard output.";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private AdapterInfo? identity;

    public Action<string> Warn => warn;

    /// <summary>What the first instance called itself.</summary>
    public AdapterInfo Identity => identity!;

    /// <summary>Starts an instance and shakes hands.</summary>
    /// <exception cref="AdapterStartException">It does not start, or does not speak the protocol.</exception>
    /// <exception cref="OperationCanceledException">It was still silent when the token was cancelled.</exception>
    public Conversation Start(CancellationToken cancellation)
    {
        var conversation = new Conversation(command.Resolve());
        try
        {
            conversation.Send(Messages.Greeting());
            RequireSame(Messages.ReadIdentity(AwaitHandshake(conversation, cancellation)));
            conversation.Child.OutputSeen.Take();
            return conversation;
        }
        catch (Exception failure)
        {
            string output = conversation.Child.LastOutput() is { Length: > 0 } text ? $"\n{Excerpt(text)}" : "";
            conversation.Dispose();
            if (failure is InputException && !cancellation.IsCancellationRequested)
            {
                throw new AdapterStartException($"The adapter could not start. {failure.Message}{output}", failure);
            }

            warn(Silence + output);
            cancellation.ThrowIfCancellationRequested();
            throw;
        }
    }

    // A message is read on a terminal, unlike a log.
    private static string Excerpt(string output) =>
        string.Join('\n', output.Split('\n').TakeLast(12).Select(line => UserText.Truncate(line, 200)));

    private Line AwaitHandshake(Conversation conversation, CancellationToken cancellation)
    {
        long started = Stopwatch.GetTimestamp();
        Line? line;
        while ((line = conversation.Receive("handshake", cancellation)) is null)
        {
            if (Stopwatch.GetElapsedTime(started) > Patience)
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
