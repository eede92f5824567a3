using Conformance.Engine.Imagine;
using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using Microsoft.Data.Sqlite;

namespace Conformance.RailMeasurement.Database;

/// <summary>Turns records into rows and back. Rows are checked, since any SQLite program can have edited them.</summary>
internal sealed class Tables(SqliteConnection connection, string path)
{
    private const string SpectrumColumns = """
        kind, name, description, vehicle, track, speed_kmh, exponent, radius, is_monopole, is_default,
        reference, organisation, country, location, date, import_id
        """;

    public Contents Read()
    {
        Dictionary<long, ImportRecord> imports = connection.Query(
                "SELECT id, file, sha256, imported_at, importer FROM imports",
                row => new ImportRecord(row.GetInt64(0), row.GetString(1), row.GetString(2), row.GetString(3), row.GetString(4)))
            .ToDictionary(import => import.Id);
        ILookup<long, (double Band, double Value)> levels = connection.Query(
                "SELECT spectrum_id, band, value FROM levels", row =>
                    (Id: row.GetInt64(0), Level: (row.GetDouble(1), row.GetDouble(2))))
            .ToLookup(row => row.Id, row => row.Level);
        ImportRecord? Import(SqliteDataReader row, int column) =>
            row.IsDBNull(column) ? null : imports.GetValueOrDefault(row.GetInt64(column));
        var contents = new Contents(
            connection.Query(
                $"SELECT {SpectrumColumns}, id FROM spectra ORDER BY id",
                row => new Stored<NamedSpectrum>(Spectrum(row, levels[row.GetInt64(16)]), Import(row, 15))),
            connection.Query(
                "SELECT kind, name, json, import_id FROM definitions ORDER BY rowid",
                row => new Stored<Definition>(new(row.GetString(0), row.GetString(1), row.GetString(2)), Import(row, 3))));
        string? duplicate = contents.Spectra.Select(stored => (stored.Value.Kind.Name, stored.Value.Name))
            .Concat(contents.Definitions.Select(stored => (stored.Value.Kind, stored.Value.Name)))
            .GroupBy(record => (record.Item1, SourceData.Key(record.Item2)), record => record.Item2)
            .FirstOrDefault(same => same.Count() > 1)?.First();
        return duplicate is null
            ? contents
            : throw new InputException($"{path}: has two records of one kind named '{UserText.Truncate(duplicate)}'.");
    }

    public void Insert(NamedSpectrum spectrum, long? import)
    {
        Origin origin = spectrum.Origin;
        object? id = connection.Execute(
            $"""
            INSERT INTO spectra ({SpectrumColumns})
            VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $13, $14, $15, $16) RETURNING id
            """,
            spectrum.Kind.Name, spectrum.Name, spectrum.Description, spectrum.Vehicle?.ToString(), spectrum.Track?.ToString(),
            spectrum.Speed, spectrum.Exponent, spectrum.Radius, spectrum.IsMonopole, spectrum.IsDefault,
            origin.Reference, origin.Organisation, origin.Country, origin.Location, origin.Date, import);
        using SqliteCommand level = connection.Command("INSERT INTO levels VALUES ($1, $2, $3)", id, 0.0, 0.0);
        foreach (int band in spectrum.Levels.Bands)
        {
            (level.Parameters[1].Value, level.Parameters[2].Value) = (Domain.Nominal(band), spectrum.Levels[band]);
            level.ExecuteNonQuery();
        }
    }

    public void Insert(Definition definition, long import) => connection.Execute(
        "INSERT INTO definitions VALUES ($1, $2, $3, $4)", definition.Kind, definition.Name, definition.Json, import);

    /// <summary>Keeps the file itself, and returns the import's number.</summary>
    public long Insert(Delivery delivery, string importer, DateTime utc) => (long)connection.Execute(
        "INSERT INTO imports (file, sha256, imported_at, importer, original) VALUES ($1, $2, $3, $4, $5) RETURNING id",
        Path.GetFileName(delivery.Path), InputFile.Sha256(delivery.Bytes), $"{utc:s}Z", importer, delivery.Bytes)!;

    public void Delete(NamedSpectrum spectrum) =>
        connection.Execute("DELETE FROM spectra WHERE kind = $1 AND name = $2", spectrum.Kind.Name, spectrum.Name);

    public void Delete(Definition definition) =>
        connection.Execute("DELETE FROM definitions WHERE kind = $1 AND name = $2", definition.Kind, definition.Name);

    public void DeleteUnusedImports() => connection.Execute("""
        DELETE FROM imports WHERE id NOT IN (
          SELECT import_id FROM spectra WHERE import_id IS NOT NULL UNION SELECT import_id FROM definitions)
        """);

    public byte[]? Original(long import) => (byte[]?)connection.Execute("SELECT original FROM imports WHERE id = $1", import);

    private NamedSpectrum Spectrum(SqliteDataReader row, IEnumerable<(double Band, double Value)> rows)
    {
        InputException Error(string cause) => new($"{path}: spectrum '{UserText.Truncate(row.GetString(1))}': {cause}");
        Descriptor? ReadDescriptor(int column, DescriptorScheme scheme) =>
            row.IsDBNull(column) ? null : Descriptor.Parse(scheme, row.GetString(column), Error);
        double? Number(int column, (double Min, double Max) range) => row.IsDBNull(column) ? null
            : row.GetDouble(column) is var value && value >= range.Min && value <= range.Max ? value
            : throw Error($"its {row.GetName(column)} is out of range.");

        SpectrumKind kind = SpectrumKind.Find(row.GetString(0))
            ?? throw Error($"'{UserText.Truncate(row.GetString(0))}' is no kind.");
        var levels = new Dictionary<int, double>();
        foreach ((double nominal, double value) in rows)
        {
            if (kind.Domain.Band(nominal) is not { } band
                || value < kind.Range.Min || value > kind.Range.Max || !levels.TryAdd(band, value))
            {
                throw Error(FormattableString.Invariant($"its value {value} at {nominal} {kind.Domain.Unit} is not possible."));
            }
        }

        return new(kind, row.GetString(1), BandLevels.Of(levels.Keys, band => levels[band]))
        {
            Description = row.GetString(2),
            Vehicle = ReadDescriptor(3, DescriptorScheme.Vehicle),
            Track = ReadDescriptor(4, DescriptorScheme.Track),
            Speed = Number(5, SourceFields.Speeds),
            Exponent = Number(6, SourceFields.Exponents),
            Radius = Number(7, SourceFields.Radii),
            IsMonopole = row.GetBoolean(8),
            IsDefault = row.GetBoolean(9),
            Origin = new(row.GetString(10), row.GetString(11), row.GetString(12), row.GetString(13), row.GetString(14)),
        };
    }
}
