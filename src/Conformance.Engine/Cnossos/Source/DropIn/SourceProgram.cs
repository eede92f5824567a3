using Conformance.Engine.Cnossos.Source.Input;
using Conformance.Engine.Input;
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
    public bool Load(string? catalogueFolder) => TryStep(problems => LoadCatalogue(catalogueFolder, problems));

    /// <summary>Calculates one file with the catalogues that are loaded. Returns the exit code.</summary>
    public int Calculate(string inputPath, string outputPath)
    {
        SourceResult? result = null;
        if (!TryStep(problems => result = Evaluate(inputPath, problems)))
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
            TryStep(problems =>
            {
                string path = OutputFiles.WriteTestCsv(outputPath, inputPath, csv, edition, problems);
                output.WriteLine($"Test file saved to {path}.");
            });
        }

        output.WriteLine($"Calculation of file {inputPath} {Done}");
        output.WriteLine($"Result was saved in file {outputPath}.");
        output.WriteLine($"Edition: {edition.Name()} ({edition.Title()}). Catalogues: {tables}.");
        return Success;
    }

    protected abstract void LoadCatalogue(string? folder, InputProblems problems);

    protected abstract SourceResult Evaluate(XmlField root, TextWriter progress, InputProblems problems);

    protected T LoadOrBundled<T>(string? folder, InputProblems problems)
        where T : Catalogue<T>, new()
    {
        if (folder is not null && !Directory.Exists(folder))
        {
            throw new InputException($"{folder}: no such folder of catalogues.");
        }

        T? own = Catalogue<T>.FromFolder(folder ?? "", edition, problems);
        if (own is null)
        {
            return folder is null
                ? Catalogue<T>.Bundled(edition)
                : throw new InputException($"{folder}: has no {Catalogue<T>.FileNames()}.");
        }

        tables = (edition == Edition.Reference ? "" : "the law's tables, then ") + $"those in {folder ?? "the current folder"}";
        return own;
    }

    private SourceResult Evaluate(string inputPath, InputProblems problems)
    {
        XmlField root = XmlFile.Read(inputPath);
        SourceResult result = Evaluate(root, output, problems);
        root.WarnOfUnread(problems);
        return Array.TrueForAll(result.Octaves, double.IsFinite)
            ? result
            : throw new InputException(
                $"{inputPath}: the result is not finite. A value of the input or catalogue is far out of range.");
    }

    private bool TryStep(Action<InputProblems> step)
    {
        List<string> warnings = [];
        string[] refusals = [];
        try
        {
            InputProblems.Collect(warnings, problems =>
            {
                step(problems);
                return true;
            });
        }
        catch (InputException refusal)
        {
            refusals = refusal.Message.Split('\n');
        }

        warnings.ForEach(warning => errors.WriteLine($"warning: {warning}"));
        Array.ForEach(refusals, refusal => errors.WriteLine($"error: {refusal}"));
        return refusals.Length == 0;
    }
}

/// <summary>What the output files hold. The test CSV is null unless the input asks for it.</summary>
internal sealed record SourceResult(double Height, double[] Octaves, string SourceType, string MeasurementType, string? TestCsv);
