using System.Reflection;
using System.Runtime.InteropServices;
using Conformance.Adapters.Processes;
using Conformance.Adapters.Protocol;
using Conformance.Harness.Running;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Adapters.Plugins;

/// <summary>
/// Starts a <see cref="PluginHost"/>. Its lines are the protocol's, but carry all that an answer in .NET can hold.
/// </summary>
internal sealed class PluginProgram(string target, string folder, Action<string> warn) : ProtocolProgram(warn)
{
    /// <summary>The first argument by which the tool, where it has no <c>dotnet</c> beside it, is asked to be the host.</summary>
    public const string HostArgument = "--plugin-host";

    private const string InvariantCultures = "DOTNET_SYSTEM_GLOBALIZATION_INVARIANT";

    private string? defaultConfiguration;
    private bool hasNoCultures;

    protected override bool MayBeSlowToStart => true;

    public static byte[] Refusal(string message) => Messages.Write(writer => writer.WriteString("refusal", message));

    public static byte[] Reply(Answer answer) => Messages.Write(writer =>
    {
        writer.WriteIfPresent(
            "log", answer.Log is { Length: > Limits.LogCharacters } log ? log[^Limits.LogCharacters..] : answer.Log);
        writer.WriteStartObject("answer");
        AnswerJson.WriteProperties(writer, answer);
        writer.WriteEndObject();
    });

    public override Conversation Start(CancellationToken cancellation)
    {
        try
        {
            return base.Start(cancellation);
        }
        catch (AdapterStartException failure) when (!hasNoCultures
            && failure.Data[nameof(ChildProcess.LastOutput)] is string output
            && output.Contains("ICU", StringComparison.Ordinal))
        {
            Warn("This machine has no ICU library, so the plug-in runs with the invariant culture alone.");
            hasNoCultures = true;
            return base.Start(cancellation);
        }
    }

    public override Answer ReadReply(Line line, Request request)
    {
        JsonField reply = Parse(line);
        return AnswerJson.Read(reply["answer"]).WithLog(reply.Optional("log")?.Text());
    }

    protected override AdapterInfo ReadIdentity(Line line) => Parse(line).Optional("refusal") is { } refusal
        ? throw new AdapterStartException(refusal.Text())
        : Messages.ReadIdentity(line, mayBeBlank: true);

    protected override CommandLine Command()
    {
        string dotnet = Path.GetFullPath(
            Path.Join(
                RuntimeEnvironment.GetRuntimeDirectory(), "../../..", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet"));
        string plugin = Path.GetFullPath(Path.Combine(folder, target));
        if (!File.Exists(dotnet) && Assembly.GetEntryAssembly()?.GetName().Name == "Conformance.Cli")
        {
            // These undo the settings that the tool has for its own short runs.
            return new CommandLine(Environment.ProcessPath!, [HostArgument, plugin])
            {
                Folder = folder,
                Variables = new Dictionary<string, string>
                {
                    [InvariantCultures] = hasNoCultures ? "1" : Environment.GetEnvironmentVariable(InvariantCultures) ?? "0",
                    ["DOTNET_SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY"] = "0",
                    ["DOTNET_SYSTEM_IO_DISABLEFILELOCKING"] = "0",
                    ["DOTNET_TieredPGO"] = "1",
                },
            };
        }

        string[] arguments =
            ["exec", "--roll-forward", "Major", "--runtimeconfig", Configuration(plugin), typeof(PluginHost)
                .Assembly.Location, plugin];
        return new CommandLine(File.Exists(dotnet) ? dotnet : "dotnet", arguments)
        {
            Folder = folder,
            Variables = hasNoCultures ? new Dictionary<string, string> { [InvariantCultures] = "1" } : [],
        }.Resolve();
    }

    private static JsonField Parse(Line line) => line.IsTooLong
        ? throw new InputException($"The answer {Line.TooLong}.")
        : Json.Parse(line.Bytes.Span, "The plug-in's answer", 2 * Limits.Nesting);

    // The plug-in's own may name further frameworks and settings.
    private string Configuration(string plugin)
    {
        string own = Path.ChangeExtension(PluginLoader.Split(plugin).File, ".runtimeconfig.json");
        if (File.Exists(own) && !InputFile.ReadText(own).Contains("includedFrameworks", StringComparison.Ordinal))
        {
            return own;
        }

        return LazyInitializer.EnsureInitialized(ref defaultConfiguration, () =>
        {
            DirectoryInfo scratch = Directory.CreateTempSubdirectory("conformance-");
            AppDomain.CurrentDomain.ProcessExit += (_, _) => ScratchFolders.Remove(scratch);
            string path = Path.Join(scratch.FullName, "plugin.runtimeconfig.json");
            int major = Environment.Version.Major;
            File.WriteAllText(path, $$"""
                {"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "{{major}}.0.0"} } }
                """);
            return path;
        });
    }
}
