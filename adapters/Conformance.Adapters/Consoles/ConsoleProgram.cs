using System.Text;
using System.Xml.Linq;
using Conformance.Adapters.Processes;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>Calls a program once, as <c>EXE -road in.xml out.xml</c>, in a working folder of its own.</summary>
internal sealed class ConsoleProgram
{
    private const string InputName = "in.xml";
    private const string OutputName = "out.xml";

    private readonly CommandLine command;

    // The reference's Linux port reads its catalogues from the working folder, so those that the user has go there.
    private readonly Dictionary<string, byte[]> ownCatalogues = [];

    public ConsoleProgram(CommandLine written)
    {
        command = written.Anchor();
        string[] files =
            [command.Program, .. command.Arguments.Where(argument => Path.IsPathRooted(argument) && File.Exists(argument))];
        string[] folders = [command.Folder, .. files.Reverse().Select(file => Path.GetDirectoryName(file)!)];
        foreach (string name in SourceFormat.All.SelectMany(format => format.CatalogueFiles))
        {
            if (folders.SelectMany(folder => Spellings(name).Select(spelling => Path.Join(folder, spelling)))
                .FirstOrDefault(File.Exists) is { } path)
            {
                ownCatalogues[name] = InputFile.ReadBytes(path);
            }
        }

        // In `python acme.py`, the product is the script.
        IEnumerable<string> words = written.Arguments.Prepend(written.Program);
        string product = string.Join(
            ' ', words.Select(word => Path.Exists(Path.Combine(command.Folder, word)) ? Path.GetFileName(word) : word));
        Info = new AdapterInfo(product, Product.NotStated, [.. SourceFormat.All.Select(format => format.Method)])
        {
            Settings = ownCatalogues.ToDictionary(file => $"{file.Key} sha256", file => InputFile.Sha256(file.Value)),
        };
    }

    public AdapterInfo Info { get; }

    public static byte[] ToFile(XElement root) => Encoding.UTF8.GetBytes($"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{root}\n");

    /// <param name="format">The kind of source.</param>
    /// <param name="input">The request's input.</param>
    /// <param name="catalogues">The content of the format's catalogue files; null for the program's own.</param>
    /// <param name="cancellation">Ends the program.</param>
    public Answer Call(SourceFormat format, JsonField input, byte[][]? catalogues, CancellationToken cancellation)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("conformance-");
        try
        {
            File.WriteAllBytes(Path.Join(folder.FullName, InputName), ToFile(format.Input(input)));
            foreach ((int index, string name) in format.CatalogueFiles.Index())
            {
                if ((catalogues?[index] ?? ownCatalogues.GetValueOrDefault(name)) is { } content)
                {
                    Array.ForEach(Spellings(name), spelling => File.WriteAllBytes(Path.Join(folder.FullName, spelling), content));
                }
            }

            return Run(format, input, folder.FullName, cancellation);
        }
        finally
        {
            ScratchFolders.Remove(folder);
        }
    }

    private Answer Run(SourceFormat format, JsonField input, string folder, CancellationToken cancellation)
    {
        CommandLine call = command with { Arguments = [.. command.Arguments, $"-{format.Kind}", InputName, OutputName] };
        using var child = new ChildProcess(call, folder);
        child.Input.Dispose(); // A "press any key" must not wait.
        child.OutputSeen.Drain(child.Output);
        try
        {
            AwaitSuccess(child, cancellation);
            child.Kill();
            return ConsoleOutput.Read(Path.Join(folder, OutputName), format, input).WithLog(child.Log.Take());
        }
        catch (InputException failure)
        {
            return Answer.Error(failure.Message).WithLog(child.LastOutput());
        }
    }

    private static void AwaitSuccess(ChildProcess child, CancellationToken cancellation)
    {
        bool hasEnded;
        do
        {
            hasEnded = child.WaitForExit(ChildProcess.PollInterval);
            if (cancellation.IsCancellationRequested || child.OutputSeen.Received > Limits.LineBytes)
            {
                throw new InputException(cancellation.IsCancellationRequested
                    ? "The program was stopped before its result."
                    : "The program wrote more than the limit of "
                        + $"{Limits.LineBytes / Limits.Mebibyte} MiB to its standard output.");
            }
        }
        while (!hasEnded);

        if (child.ExitCode != 0)
        {
            throw new InputException($"The program ended with {child.DescribeExit(cancellation)}.");
        }
    }

    // The reference's Linux port opens its catalogues in lower case, and so they may be stored that way.
    private static string[] Spellings(string name) => [name, name.ToLowerInvariant()];
}
