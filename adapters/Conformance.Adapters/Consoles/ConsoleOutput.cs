using System.Text.Json;
using System.Xml;
using Conformance.Exchange.Results;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>Reads what a console program has written: the result XML and, for the intermediate values, the test CSV.</summary>
internal static class ConsoleOutput
{
    /// <exception cref="InputException">There is no result, or it is not 8 finite, unweighted levels.</exception>
    public static Answer Read(string resultPath, SourceFormat format, JsonField input)
    {
        string name = Path.GetFileName(resultPath);
        string[] fields = SoundPower(name, File.Exists(resultPath)
            ? InputFile.ReadText(resultPath)
            : throw new InputException($"The program ended with exit code 0, but wrote no {name}."));
        double[] octaves = Spectrum(fields, Bands.Octaves.Count) ?? throw new InputException(
            fields.FirstOrDefault(field => Spectrum([field], 1) is null) is { } wrong
                ? $"{name}: Lw holds '{UserText.Truncate(wrong)}', which is not a finite level."
                : $"Wrong shape: {name}: Lw must be a list of {Bands.Octaves.Count} bands, not {fields.Length}.");
        return Answer.FromLevels(
            new Dictionary<string, Level> { ["Lw"] = Level.Spectrum(octaves) },
            Intermediates(Path.ChangeExtension(resultPath, ".csv"), format, input));
    }

    /// <summary>The fields as levels, with either decimal mark; null unless there are so many and all are finite.</summary>
    public static double[]? Spectrum(string[] fields, int count)
    {
        if (fields.Length != count)
        {
            return null;
        }

        double[] levels = Array.ConvertAll(fields, field => CellText.Level(field) ?? double.NaN);
        return levels.All(double.IsFinite) ? levels : null;
    }

    private static string[] SoundPower(string name, string xml)
    {
        var spectra = new List<string>();
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit };
            using var reader = XmlReader.Create(new StringReader(xml), settings);
            while (!reader.EOF)
            {
                if (reader.Depth > Limits.Nesting)
                {
                    throw new InputException($"{name}: is nested deeper than the limit of {Limits.Nesting}.");
                }

                if (reader is not { NodeType: XmlNodeType.Element, LocalName: "Lw" })
                {
                    reader.Read();
                    continue;
                }

                string weighting = reader.GetAttribute("frequencyWeighting") ?? "LIN";
                if (!weighting.Equals("LIN", StringComparison.OrdinalIgnoreCase))
                {
                    throw new InputException(
                        $"{name}: Lw must have the frequencyWeighting LIN, not '{UserText.Truncate(weighting)}'.");
                }

                spectra.Add(reader.ReadElementContentAsString());
            }
        }
        catch (XmlException cause)
        {
            throw new InputException($"{name}: not valid XML: {UserText.Truncate(cause.Message, 200)}", cause);
        }

        return spectra is [var only]
            ? only.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : throw new InputException($"{name}: must have one element Lw, not {spectra.Count}.");
    }

    // The test file is optional and changes no verdict, so what cannot be read of it is left out.
    private static JsonElement? Intermediates(string path, SourceFormat format, JsonField input)
    {
        if (new FileInfo(path) is not { Exists: true, Length: <= Limits.FileBytes })
        {
            return null;
        }

        IEnumerable<string[]> rows = InputFile.ReadText(path).Split('\n')
            .Select(line => line.Split('\t', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            .Where(row => row.Length > 0);
        (string Name, double[] Levels)[] found = [.. format.Intermediates(input, rows).DistinctBy(each => each.Name)];
        return found.Length == 0 ? null : Json.BuildObject(writer =>
        {
            writer.WriteStartObject("intermediate");
            Array.ForEach(found, each => writer.WriteNumbers(each.Name, each.Levels));
            writer.WriteEndObject();
        });
    }
}
