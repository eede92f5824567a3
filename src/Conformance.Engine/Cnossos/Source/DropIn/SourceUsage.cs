using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.DropIn;

/// <summary>The command line that <c>conformance source</c> and the native executable share.</summary>
internal static class SourceUsage
{
    public const string Summary =
        "Calculate a CNOSSOS-EU road or rail source's sound power, as a drop-in for the reference console.";
    public const string Input = "The input, in the reference program's XML.";
    public const string Output =
        "The XML file to write. With Test on in the input, a CSV of intermediate results goes beside it.";
    public const string Edition = "The reference program of 2014 (the default), or the law of 2015 or of 2021.";
    public const string Catalogues =
        "The folder of catalogue files. By default those of the current folder, else the bundled tables.";
    public const string ExitCodes =
        "Exit codes: 0 done; 1 a faulty input or catalogue, or a silent source; 2 wrong usage, or OUT cannot be written.";

    /// <summary>Refuses a command line that is not one kind of source and two files.</summary>
    public static void Check(bool road, bool rail, IReadOnlyList<string> files)
    {
        if (files.FirstOrDefault(file => file.StartsWith('-')) is { } option)
        {
            throw new InputException(option == "-industry"
                ? "Industrial sources are not implemented: give -road or -rail."
                : $"'{UserText.Truncate(option)}' is not understood here."
                    + Spelling.DidYouMean(option, ["-road", "-rail", "--edition", "--catalogues"]));
        }

        if (road == rail || files.Count != 2)
        {
            throw new InputException("Give either -road or -rail, then the input file and the output file.");
        }
    }
}
