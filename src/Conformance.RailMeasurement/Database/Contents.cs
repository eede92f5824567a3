using Conformance.Engine.Imagine.Library;

namespace Conformance.RailMeasurement.Database;

/// <summary>One file that was imported (§8.3.1). The importer is EC, IM, MS or LU.</summary>
internal sealed record ImportRecord(long Id, string File, string Sha256, string ImportedAt, string Importer);

/// <summary>A record of the database, and the import that brought it; none for a seeded default.</summary>
internal sealed record Stored<T>(T Value, ImportRecord? Import);

/// <summary>All that a source database holds, but for the imported files themselves.</summary>
internal sealed record Contents(IReadOnlyList<Stored<NamedSpectrum>> Spectra, IReadOnlyList<Stored<Definition>> Definitions)
{
    /// <summary>What a new database holds.</summary>
    public static Contents OfDefaults() =>
        new([.. Defaults.Spectra.Select(spectrum => new Stored<NamedSpectrum>(spectrum, null))], []);

    public SourceData ToSourceData() =>
        new([.. Spectra.Select(stored => stored.Value)], [.. Definitions.Select(stored => stored.Value)]);
}

/// <summary>A file that has been read and is ready to import.</summary>
internal sealed record Delivery(
    string Path, byte[] Bytes, IReadOnlyList<NamedSpectrum> Spectra, IReadOnlyList<Definition> Definitions);

internal sealed record ImportCounts(int Added, int Replaced, int Unchanged);
