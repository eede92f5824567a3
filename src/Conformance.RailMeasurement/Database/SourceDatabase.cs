using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using Microsoft.Data.Sqlite;

namespace Conformance.RailMeasurement.Database;

/// <summary>
/// IMAGINE's source database (§5, §8) in one SQLite file. Each operation is one transaction: all of it, or nothing.
/// </summary>
internal sealed class SourceDatabase(string path)
{
    /// <summary>Makes the file, with the defaults in it.</summary>
    public void Create() => Guard(() =>
    {
        DatabaseFile.Create(path, connection =>
        {
            var tables = new Tables(connection, path);
            foreach (NamedSpectrum spectrum in Defaults.Spectra)
            {
                tables.Insert(spectrum, null);
            }
        });
        return 0;
    });

    public Contents Read() => Transact(isChange: false, tables => tables.Read());

    /// <summary>The file of an import, byte for byte.</summary>
    public byte[] Original(long import) =>
        Transact(isChange: false, tables => tables.Original(import))
            ?? throw new InputException($"{path}: has no import {import}.");

    /// <summary>An identical record is left alone. Changing an existing one needs <paramref name="replace"/>.</summary>
    public ImportCounts Import(IReadOnlyList<Delivery> deliveries, string importer, bool replace) => Change(tables =>
    {
        Contents before = tables.Read();
        var spectra = before.Spectra.ToDictionary(stored => (stored.Value.Kind.Name, SourceData.Key(stored.Value.Name)));
        var definitions = before.Definitions.ToDictionary(stored => (stored.Value.Kind, SourceData.Key(stored.Value.Name)));
        var seen = new HashSet<(string, string)>();
        (int replaced, int unchanged) = (0, 0);
        foreach (Delivery delivery in deliveries)
        {
            long? import = null;
            void Put<T>(string kind, string name, Stored<T>? old, Func<T, bool> isSame, Action<T> delete, Action<long> insert)
            {
                string what = $"{delivery.Path}: the {kind} '{UserText.Truncate(name)}'";
                if (!seen.Add((kind, SourceData.Key(name))))
                {
                    throw new InputException($"{what} comes twice in this import.");
                }

                if (old is not null && isSame(old.Value))
                {
                    unchanged++;
                    return;
                }

                if (old is not null)
                {
                    if (old.Import is null || !replace)
                    {
                        throw new InputException(old.Import is null
                            ? $"{what} differs from the default of that name. Rename it."
                            : $"{what} is in {path} already, with other contents. Rename it, or use --replace.");
                    }

                    delete(old.Value);
                    replaced++;
                }

                import ??= tables.Insert(delivery, importer, DateTime.UtcNow);
                insert(import.Value);
            }

            foreach (NamedSpectrum each in delivery.Spectra)
            {
                Stored<NamedSpectrum>? old = spectra.GetValueOrDefault((each.Kind.Name, SourceData.Key(each.Name)));
                Put(each.Kind.Name, each.Name, old, each.IsSameAs, tables.Delete, id => tables.Insert(each, id));
            }

            foreach (Definition each in delivery.Definitions)
            {
                Stored<Definition>? old = definitions.GetValueOrDefault((each.Kind, SourceData.Key(each.Name)));
                Put(each.Kind, each.Name, old, each.Equals, tables.Delete, id => tables.Insert(each, id));
            }
        }

        return new ImportCounts(seen.Count - replaced - unchanged, replaced, unchanged);
    });

    /// <summary>Removes the imported records that match, and says how many. The seeded defaults stay.</summary>
    public int Remove(Search search) => Change(tables =>
    {
        Contents found = search.In(tables.Read());
        NamedSpectrum[] spectra = [.. found.Spectra.Where(stored => stored.Import is not null).Select(stored => stored.Value)];
        Definition[] definitions = [.. found.Definitions.Select(stored => stored.Value)];
        Array.ForEach(spectra, tables.Delete);
        Array.ForEach(definitions, tables.Delete);
        return spectra.Length + definitions.Length;
    });

    // No change may leave a vehicle or a track that cannot be read, or that names what is not there.
    private T Change<T>(Func<Tables, T> change) => Transact(isChange: true, tables =>
    {
        T result = change(tables);
        tables.DeleteUnusedImports();
        DefinitionFile.Check(tables.Read().ToSourceData());
        return result;
    });

    private T Transact<T>(bool isChange, Func<Tables, T> work) => Guard(() =>
    {
        using SqliteConnection connection = DatabaseFile.Open(path);
        using SqliteTransaction transaction = connection.BeginTransaction(deferred: !isChange);
        T result = work(new Tables(connection, path));
        transaction.Commit();
        return result;
    });

    private T Guard<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception cause) when (cause is SqliteException or InvalidOperationException)
        {
            // The library throws InvalidOperationException for a null that damage has left in a required column.
            throw new InputException($"{path}: cannot be used: {cause.Message}", cause);
        }
    }
}
