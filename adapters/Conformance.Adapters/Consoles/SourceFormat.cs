using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Conformance.Model.IO;

namespace Conformance.Adapters.Consoles;

/// <summary>How the reference console is told of one kind of source, and what its test file tells back.</summary>
internal abstract class SourceFormat
{
    public static IReadOnlyList<SourceFormat> All { get; } = [new RoadFormat(), new RailFormat()];

    /// <summary>"road" or "rail".</summary>
    public abstract string Kind { get; }

    public string Method => $"cnossos/{Kind}";

    /// <summary>The names of its catalogue files.</summary>
    public abstract string[] CatalogueFiles { get; }

    /// <summary>An input that any program can calculate from the standard catalogues.</summary>
    public abstract string PlainInput { get; }

    public abstract Extension[] Extensions { get; }

    /// <summary>The input file, with the test file asked for.</summary>
    public abstract XElement Input(JsonField input);

    /// <summary>A record that the input uses and its own catalogue lacks; null if there is none.</summary>
    public abstract string? LackingRecord(JsonField input, JsonField catalogue);

    /// <summary>The roots of <see cref="CatalogueFiles"/>, with every sound power raised by <paramref name="gain"/> dB.</summary>
    public abstract XElement[] Catalogues(JsonField catalogue, double gain);

    /// <summary>The test file's spectra, by the names that the method's schema gives them.</summary>
    public abstract IEnumerable<(string Name, double[] Levels)> Intermediates(JsonField input, IEnumerable<string[]> rows);

    protected static XAttribute Version() => new("version", "V1.0");

    // The reference's schemas allow no exponent.
    protected static string Plain(double number) => number.ToString("0.####################", CultureInfo.InvariantCulture);

    protected static string Number(JsonField? record, string field, double otherwise) =>
        Plain(record?.Optional(field)?.Number() ?? otherwise);

    protected static string Spectrum(JsonField values, double gain = 0) =>
        string.Join(' ', values.Numbers().Select(value => Plain(value + gain)));

    protected static IEnumerable<XElement> Records(JsonField? parent, string table, Func<string, JsonField, XElement> write) =>
        (parent?.Optional(table)?.Properties() ?? []).Select(record => write(record.Name, record.Value));

    /// <summary>A record's id and description. It refuses a record that has any field but that and these.</summary>
    protected static XAttribute[] Heading(string id, JsonField record, params string[] fields) =>
        [new("ID", id), new("Description", record.Only(["description", .. fields]).Optional("description")?.Text() ?? "")];

    protected static string? Lacking(JsonField catalogue, string table, string id) =>
        catalogue.Optional(table)?.Optional(id) is { Kind: JsonValueKind.Object } ? null : $"{table} '{UserText.Truncate(id)}'";
}
