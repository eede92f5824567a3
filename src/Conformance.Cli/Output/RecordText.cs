using System.Globalization;
using Conformance.Engine.Imagine.Library;
using Conformance.Harness;
using Conformance.Model.IO;
using Conformance.RailMeasurement.Database;
using Conformance.RailMeasurement.Sheets;
using Conformance.Reports.Drawings;

namespace Conformance.Cli.Output;

/// <summary>Records of the source database, for the terminal.</summary>
internal static class RecordText
{
    public static void List(Contents found, TextWriter output) => TextTable.Write(
        output,
        [
            ["Kind", "Name", "Vehicle", "Track", "From", "Description"],
            .. found.Spectra.Select(stored => new[]
            {
                stored.Value.Kind.Name, stored.Value.Name, $"{stored.Value.Vehicle}", $"{stored.Value.Track}",
                From(stored.Import),
                UserText.Truncate(stored.Value.Description),
            }),
            .. found.Definitions.Select(stored => new[]
            {
                stored.Value.Kind, stored.Value.Name, Described(stored.Value, Definition.Vehicle),
                Described(stored.Value, Definition.Track), From(stored.Import),
                UserText.Truncate(DefinitionFile.Description(stored.Value)),
            }),
        ]);

    public static void Show(Contents found, TextWriter output)
    {
        foreach ((NamedSpectrum spectrum, ImportRecord? import) in found.Spectra)
        {
            TextTable.Write(
                output,
                [
                    .. SheetColumns.Fields.Select(field => new[] { field.Name, Text(field.Value(spectrum)) })
                    .Where(row => row[1] != ""),
                    .. Provenance(import),
                    ["unit", spectrum.Kind.Unit],
                    .. spectrum.Levels.Bands.Select(
                        band => new[] { spectrum.Kind.Domain.Label(band), Words.Number(spectrum.Levels[band]) }),
                ]);
            output.WriteLine();
        }

        foreach ((Definition definition, ImportRecord? import) in found.Definitions)
        {
            TextTable.Write(output, [["kind", definition.Kind], ["name", definition.Name], .. Provenance(import)]);
            output.WriteLine(UserText.Printable(ReadableJson.Format(DefinitionFile.Parse(definition).Element)) + "\n");
        }
    }

    /// <summary>What each place says; where it is unknown, what it could say.</summary>
    public static IEnumerable<string[]> Places(Descriptor descriptor) => descriptor.Explain().Zip(descriptor.Scheme.Places)
        .Select((pair, at) => new[]
        {
            Words.Number(at + 1), pair.First.Place, pair.First.Code,
            descriptor != Descriptor.Blank(descriptor.Scheme) ? pair.First.Meaning
                : pair.Second.Codes.Length > 0 ? string.Join("; ", pair.Second.Codes)
                : pair.Second.Choices,
        });

    private static string Text(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static string From(ImportRecord? import) => import is null ? "defaults" : $"import {import.Id}";

    private static string Described(Definition definition, string kind) =>
        definition.Kind == kind ? $"{DefinitionFile.Descriptor(definition)}" : "";

    private static string[][] Provenance(ImportRecord? import) => import is null ? [] :
        [["import", $"{import.Id}: {import.File}, by {import.Importer} at {import.ImportedAt}"], ["sha256", import.Sha256]];
}
