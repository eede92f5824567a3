using System.Collections.Concurrent;
using Conformance.Adapters.Consoles;
using Conformance.Adapters.Plugins;
using Conformance.Adapters.Processes;
using Conformance.Exchange.Results;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Adapters;

/// <summary>Turns the text after <c>--adapter</c> into the implementation that it names.</summary>
internal static class AdapterSpec
{
    public const string Default = "bundled";

    private static readonly OrderedDictionary<string, string> Forms = new()
    {
        [Default] = Default,
        ["results"] = "results:FILE",
        ["process"] = "process:COMMAND",
        ["console"] = "console:EXE",
        ["plugin"] = "plugin:DLL",
    };

    /// <param name="spec">Such as <c>bundled</c> or <c>results:levels.csv</c>.</param>
    /// <param name="catalogue">Tells a results file's valid ids and bands.</param>
    /// <param name="warn">Takes a message that does not stop the run.</param>
    /// <param name="folder">Where its relative paths start and its program runs; empty for the current folder.</param>
    /// <exception cref="InputException">The spec, or the results file that it names, cannot be read.</exception>
    public static AdapterFactory Parse(string spec, Catalogue catalogue, Action<string> warn, string folder = "")
    {
        (string kind, string target) = Split(spec);
        switch (kind)
        {
            case Default:
                var engine = EngineChoices.Engine(target.Split(',', StringSplitOptions.RemoveEmptyEntries));
                return new(spec, _ => engine) { DefaultJobs = Environment.ProcessorCount };
            case "results":
                ResultsAdapter results = ResultsFile.Read(Path.Combine(folder, Unquote(target)), catalogue, warn);
                return new(spec, _ => results) { DefaultJobs = Environment.ProcessorCount };
            case "process":
                var program = new UsersProgram(CommandLine.Split(target, folder), Once(warn));
                return new(spec, cancellation => new ProcessAdapter(program, cancellation));
            case "console":
                var command = CommandLine.Split(target, folder);
                var console = new Lazy<ConsoleAdapter>(() => new ConsoleAdapter(new ConsoleProgram(command)));
                return new(spec, _ => console.Value);
            default:
                var host = new PluginProgram(Unquote(target), folder, Once(warn));
                return new(spec, cancellation => new ProcessAdapter(host, cancellation));
        }
    }

    /// <summary>The kind in lower case, and what follows its colon.</summary>
    public static (string Kind, string Target) Split(string spec)
    {
        string[] parts = spec.Split(':', 2, StringSplitOptions.TrimEntries);
        (string kind, string target) = (parts[0].ToLowerInvariant(), parts.ElementAtOrDefault(1) ?? "");
        if (!Forms.TryGetValue(kind, out string? form))
        {
            string kinds = string.Join(", ", Forms.Values);
            throw new InputException(
                $"Unknown adapter '{UserText.Truncate(spec)}'.{Suggest(spec, kind, target)} The kinds are {kinds}.");
        }

        return target.Length > 0 || kind == Default
            ? (kind, target)
            : throw new InputException($"The adapter '{kind}' needs something after its colon: write {form}.");
    }

    private static string Suggest(string spec, string kind, string target)
    {
        bool hasKind = target.Length > 0 && kind.Length > 1; // One letter is a drive.
        return (hasKind ? null : Path.GetExtension(spec).ToLowerInvariant()) switch
        {
            ".csv" or ".tsv" or ".txt" or ".xlsx" => Spelling.DidYouMean(spec, [$"results:{spec}"]),
            ".dll" => Spelling.DidYouMean(spec, [$"plugin:{spec}"]),
            null or "" => Spelling.DidYouMean(kind, Forms.Keys),
            _ => Spelling.DidYouMean(spec, [$"process:{spec}"]),
        };
    }

    // Every job and every restart would say the same.
    private static Action<string> Once(Action<string> warn)
    {
        var said = new ConcurrentDictionary<string, bool>();
        return message =>
        {
            if (said.TryAdd(message, true))
            {
                warn(message);
            }
        };
    }

    // Windows' "Copy as path" brings its quotes along.
    private static string Unquote(string path) => path is ['"', .., '"'] ? path[1..^1] : path;
}
