using System.Globalization;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>Names and writes the output files.</summary>
/// <remarks>
/// In the reference edition they are the reference program's, byte for byte, so that they can be compared with its own. A legal
/// edition is named on a last line, where it moves nothing that a reader looks for.
/// </remarks>
internal static class OutputFiles
{
    /// <summary>A number as C's <c>%g</c> writes it.</summary>
    public static string Format(double number) => double.IsFinite(number)
        ? number.ToString("G6", CultureInfo.InvariantCulture).Replace('E', 'e')
        : (double.IsNegative(number) ? "-" : "") + (double.IsNaN(number) ? "nan" : "inf");

    /// <summary>A user's text as one cell of the test CSV, which a spreadsheet will not take for a formula.</summary>
    public static string Cell(string text)
    {
        string cell = UserText.Truncate(text, short.MaxValue);
        return cell is ['=' or '+' or '-' or '@' or '"', ..] ? "'" + cell : cell;
    }

    public static void WriteResult(string path, string inputPath, SourceResult result, Edition edition)
    {
        if (IsSameFile(path, inputPath))
        {
            throw new InputException($"{path}: cannot be written: it is the input file.");
        }

        string levels = string.Join(' ', result.Octaves.Select(Format));
        string types = $"sourceType=\"{result.SourceType}\" measurementType=\"{result.MeasurementType}\"";
        string note = edition == Edition.Reference ? "" : $"<!-- Edition: {edition.Name()} ({edition.Title()}) -->\n";
        Write(path, $"""
            <?xml version="1.0" ?>
            <CNOSSOS_SourcePower version="V1.0">
                <source>
                    <h>{Format(result.Height)}</h>
                    <Lw {types} frequencyWeighting="LIN">{levels}</Lw>
                </source>
            </CNOSSOS_SourcePower>
            {note}
            """);
    }

    /// <summary>Writes the test CSV beside the result, and returns its path.</summary>
    public static string WriteTestCsv(string resultPath, string inputPath, string csv, Edition edition, InputProblems problems)
    {
        string path = Path.ChangeExtension(resultPath, ".csv");
        if (path.Equals(resultPath, StringComparison.OrdinalIgnoreCase) || IsSameFile(path, inputPath))
        {
            problems.Warn($"{path}: the test file would overwrite it, and takes another name.");
            path = Path.ChangeExtension(resultPath, ".test.csv");
        }

        Write(path, edition == Edition.Reference ? csv : $"{csv}\nEdition:\t{edition.Name()}\n");
        return path;
    }

    private static bool IsSameFile(string path, string other) => File.Exists(path) && Path.GetFullPath(path).Equals(
        Path.GetFullPath(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static void Write(string path, string text)
    {
        // The reference creates no folder, and scripts rely on its exit code for that.
        if (string.IsNullOrWhiteSpace(path) || !Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            throw new InputException($"{path}: cannot be written: no such folder.");
        }

        AtomicFile.WriteText(path, text.ReplaceLineEndings());
    }
}
