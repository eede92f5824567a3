using System.Text;
using Conformance.Harness.Running;
using Conformance.Model.IO;

namespace Conformance.Adapters.Processes;

/// <summary>A program and its arguments. No shell is involved, so nothing in them is expanded.</summary>
internal sealed record CommandLine(string Program, IReadOnlyList<string> Arguments)
{
    /// <summary>Where relative paths start; empty for the current folder.</summary>
    public string Folder { get; init; } = "";

    /// <summary>What the program's environment has beside the harness's own.</summary>
    public IReadOnlyDictionary<string, string> Variables { get; init; } = new Dictionary<string, string>();

    /// <summary>Splits at white space outside quotes. A backslash is always itself, as Windows paths need.</summary>
    /// <exception cref="InputException">A quote is not closed, or there is no program.</exception>
    public static CommandLine Split(string command, string folder = "")
    {
        if (File.Exists(Path.Combine(folder, command)))
        {
            return new(command, []) { Folder = folder }; // A path with spaces needs no quotes if it is all there is.
        }

        var words = new List<string>();
        StringBuilder? word = null;
        char? quote = null;
        foreach (char letter in command + " ")
        {
            if (letter == quote)
            {
                quote = null;
            }
            else if (quote is null && char.IsWhiteSpace(letter))
            {
                words.AddRange(word is null ? [] : [word.ToString()]);
                word = null;
            }
            else if (quote is null && (letter == '"' || (letter == '\'' && word is null or [] or [.., '='])))
            {
                // An apostrophe inside a word, as in C:\Users\O'Brien, is no quote.
                (quote, word) = (letter, word ?? new());
            }
            else
            {
                (word ??= new()).Append(letter);
            }
        }

        if (quote is null && words is [{ Length: > 0 } program, ..])
        {
            return new(program, words[1..]) { Folder = folder };
        }

        string fault = quote is null ? "names no program" : $"has a {quote} that is not closed";
        throw new InputException($"The adapter's command {fault}: {UserText.Truncate(command, 200)}");
    }

    /// <summary>The same command with its program's full path.</summary>
    /// <exception cref="AdapterStartException">There is no such program.</exception>
    public CommandLine Resolve()
    {
        bool isPath = Path.GetFileName(Program) != Program;
        string[] extensions = OperatingSystem.IsWindows() && !Path.HasExtension(Program)
            ? [".exe", ".com", ".cmd", ".bat"]
            : ["", ".exe"];
        string? found = (isPath ? [""] : SearchedFolders())
            .SelectMany(folder => extensions.Select(extension => Path.Combine(Folder, folder, Program + extension)))
            .FirstOrDefault(File.Exists);
        string advice = isPath && Arguments.Count > 0 ? " Put a path that has spaces in quotes." : "";
        string place = isPath ? "" : " on the PATH or in the current folder";
        return found is not null
            ? this with { Program = Path.GetFullPath(found) }
            : throw new AdapterStartException($"The adapter could not start: there is no program '{Program}'{place}.{advice}");
    }

    /// <summary>
    /// The same command for another working folder: arguments that are paths of things that exist become full paths.
    /// </summary>
    public CommandLine Anchor() => Resolve() with
    {
        Arguments = [.. Arguments.Select(
            argument => IsRelativePath(argument) ? Path.GetFullPath(Path.Combine(Folder, argument)) : argument)],
    };

    // The tool's own folder comes last, so that `conformance serve` is found wherever it was installed.
    private static IEnumerable<string> SearchedFolders() => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => folder.Trim('"'))
        .Concat(["", Path.GetDirectoryName(Environment.ProcessPath) ?? ""]);

    // A bare word such as `source` or `2021` is none, whatever the current folder holds.
    private bool IsRelativePath(string argument) =>
        !Path.IsPathRooted(argument) && argument.AsSpan().ContainsAny('.', '/', '\\')
            && Path.Exists(Path.Combine(Folder, argument));
}
