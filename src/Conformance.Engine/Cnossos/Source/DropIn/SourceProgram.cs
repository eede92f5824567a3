using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>
/// What the reference console does for one kind of source: files in, files out, its messages and its exit codes.
/// </summary>
/// <remarks>The <c>source</c> command, the native executable and the native libraries are all this class.</remarks>
internal abstract class SourceProgram(Edition edition, TextWriter output, TextWriter errors)
{
    public const int Success = 0;
    public const int BadInput = 1;
    public const int CannotWrite = 2;

    private const int MaxWarnings = 100;

    private string tables = "bundled";

    protected Edition Edition => edition;

    /// <summary>"road" or "rail".</summary>
    protected abstract string Kind { get; }

    /// <summary>How the reference words the end of a calculation, which differs by kind.</summary>
    protected abstract string Done { get; }

    public static SourceProgram For(bool road, Edition edition, TextWriter output, TextWriter errors) =>
        road ? new RoadProgram(edition, output, errors) : new RailProgram(edition, output, errors);

    /// <summary>Loads the catalogues and calculates one file, as the console does. Returns the exit code.</summary>
    public int Run(string? catalogueFolder, string inputPath, string outputPath)
    {
        output.WriteLine($"Starting CNOSSOS {Kind} noise calculation");
        return Load(catalogueFolder) ? Calculate(inputPath, outputPath) : BadInput;
    }

    /// <summary>
    /// Takes the catalogues of this folder; with none, those of the current folder, or else the bundled tables.
    /// </summary>
    public bool Load(string? catalogueFolder) => TryStep(warnings => LoadCatalogue(catalogueFolder, warnings));

    /// <summary>Calculates one file with the catalogues that are loaded. Returns the exit code.</summary>
    public int Calculate(string inputPath, string outputPath)
    {
        SourceResult? result = null;
        if (!TryStep(warnings => result = Evaluate(inputPath, warnings)))
        {
            return BadInput;
        }

        if (!TryStep(_ => OutputFiles.WriteResult(outputPath, inputPath, result!, edition)))
        {
            return CannotWrite;
        }

        // As in the reference, a test file that cannot be written draws a message but does not fail the run.
        if (result!.TestCsv is { } csv)
        {
            TryStep(warnings =>
            {
                string path = OutputFiles.WriteTestCsv(outputPath, inputPath, csv, edition, warnings);
                output.WriteLine($"Test file saved to {path}.");
            });
        }

        output.WriteLine($"Calculation of file {inputPath} {Done}");
        output.WriteLine($"Result was saved in file {outputPath}.");
        output.WriteLine($"Edition: {edition.Name()} ({edition.Title()}). Catalogues: {tables}.");
        return Success;
    }

    protected abstract void LoadCatalogue(string? folder, List<string> warnings);

    protected abstract SourceResult Evaluate(XmlField root, TextWriter progress, List<string> warnings);

    protected T LoadOrBundled<T>(string? folder, List<string> warnings)
        where T : Catalogue<T>, new()
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new InputException($"{folder}: no such folder of catalogues.");
        }

        T? own = Catalogue<T>.FromFolder(folder ?? "", edition, warnings);
        if (own is null)
        {
            return folder is null
                ? Catalogue<T>.Bundled(edition)
                : throw new InputException($"{folder}: has no {Catalogue<T>.FileNames()}.");
        }

        tables = (edition == Edition.Reference ? "" : "the law's tables, then ") + $"those in {folder ?? "the current folder"}";
        return own;
    }

    private SourceResult Evaluate(string inputPath, List<string> warnings)
    {
        XmlField root = XmlFile.Read(inputPath);
        SourceResult result = Evaluate(root, output, warnings);
        root.WarnOfUnread(warnings);
        return Array.TrueForAll(result.Octaves, double.IsFinite)
            ? result
            : throw new InputException(
                $"{inputPath}: the result is not finite. A value of the input or catalogue is far out of range.");
    }

    private bool TryStep(Action<List<string>> step)
    {
        List<string> warnings = [];
        string? error = null;
        try
        {
            step(warnings);
        }
        catch (InputException refusal)
        {
            error = refusal.Message;
        }

        string[] distinct = [.. warnings.Distinct()];
        foreach (string warning in distinct.Take(MaxWarnings))
        {
            errors.WriteLine($"warning: {warning}");
        }

        if (distinct.Length > MaxWarnings)
        {
            errors.WriteLine($"warning: and {distinct.Length - MaxWarnings} more.");
        }

        if (error is not null)
        {
            errors.WriteLine($"error: {error}");
        }

        return error is null;
    }
}

/// <summary>What the output files hold. The test CSV is null unless the input asks for it.</summary>
internal sealed record SourceResult(double Height, double[] Octaves, string SourceType, string MeasurementType, string? TestCsv);
