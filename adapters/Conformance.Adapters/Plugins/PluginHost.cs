using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Conformance.Adapters.Protocol;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Plugins;

/// <summary>The program in which a plug-in runs, so that it has an ordinary runtime and its crash costs one case.</summary>
internal static class PluginHost
{
    /// <param name="args">The plug-in, as <c>DLL</c> or <c>DLL#Class</c>.</param>
    public static int Main(string[] args)
    {
        // Reading the culture loads the system's, so that their absence shows now. Answers must not depend on the locale.
        _ = CultureInfo.CurrentCulture;
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        (Stream input, Stream output) = StandardStreams.TakeOver();
        Serve(args[0], new LineReader(input), line =>
        {
            output.Write(line);
            output.Flush();
        });

        // The plug-in's own threads must not keep the process alive.
        Environment.Exit(0);
        return 0;
    }

    private static void Serve(string target, LineReader lines, Action<byte[]> send)
    {
        IAdapter? instance;
        Type type;
        try
        {
            _ = lines.Next();
            type = PluginLoader.Load(target);
            _ = AssemblyLoadContext.EnterContextualReflection(type.Assembly); // What it loads by name is its own too.
            instance = Create(type);
            send(Messages.Identity(GuardedAdapter.RequireIdentity(instance.Info)));
        }
        catch (Exception cause)
        {
            send(PluginProgram.Refusal(
                cause is AdapterStartException ? cause.Message : $"The adapter could not start: {cause.Message}"));
            return;
        }

        while (lines.Next() is { } line)
        {
            Answer answer;
            try
            {
                JsonField json = Json.Parse(line.Bytes.Span, "The request", 2 * Limits.Nesting);
                instance ??= Create(type);
                var request = new Request(json["id"].Text(), json["method"].Text(), json["input"].Element);
                answer = GuardedAdapter.Snapshot(instance.Calculate(request, CancellationToken.None));
            }
            catch (Exception cause)
            {
                answer = GuardedAdapter.Threw(cause);
                Dispose(instance);
                instance = null;
            }

            send(PluginProgram.Reply(answer));
        }

        Dispose(instance);
    }

    private static IAdapter Create(Type type) =>
        (IAdapter)type.GetConstructor([])!.Invoke(BindingFlags.DoNotWrapExceptions, null, [], null);

    private static void Dispose(IAdapter? instance)
    {
        try
        {
            (instance as IDisposable)?.Dispose();
        }
        catch (Exception cause)
        {
            Console.Error.WriteLine(cause);
        }
    }
}
