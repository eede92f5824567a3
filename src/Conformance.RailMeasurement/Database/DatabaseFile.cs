using System.Buffers.Binary;
using Conformance.Model.IO;
using Microsoft.Data.Sqlite;

namespace Conformance.RailMeasurement.Database;

/// <summary>The SQLite file's format: its tables, its version, and the refusal of any other file.</summary>
internal static class DatabaseFile
{
    public const int Version = 1;

    // "IMAG", in the header field that SQLite keeps for telling applications' files apart.
    private const int ApplicationId = 0x494D4147;

    // SQLite's file header.
    private const int HeaderBytes = 100;
    private const int UserVersionOffset = 60;
    private const int ApplicationIdOffset = 68;

    private static readonly string Schema = $"""
        PRAGMA application_id = {ApplicationId};
        PRAGMA user_version = {Version};
        CREATE TABLE imports (
          id INTEGER PRIMARY KEY AUTOINCREMENT,
          file TEXT NOT NULL,
          sha256 TEXT NOT NULL,
          imported_at TEXT NOT NULL,
          importer TEXT NOT NULL,
          original BLOB NOT NULL
        ) STRICT;
        CREATE TABLE spectra (
          id INTEGER PRIMARY KEY,
          kind TEXT NOT NULL,
          name TEXT NOT NULL,
          description TEXT NOT NULL,
          vehicle TEXT,
          track TEXT,
          speed_kmh REAL,
          exponent REAL,
          radius REAL,
          is_monopole INTEGER NOT NULL,
          is_default INTEGER NOT NULL,
          reference TEXT NOT NULL,
          organisation TEXT NOT NULL,
          country TEXT NOT NULL,
          location TEXT NOT NULL,
          date TEXT NOT NULL,
          import_id INTEGER REFERENCES imports,
          UNIQUE (kind, name)
        ) STRICT;
        CREATE TABLE levels (
          spectrum_id INTEGER NOT NULL REFERENCES spectra ON DELETE CASCADE,
          band REAL NOT NULL,
          value REAL NOT NULL,
          PRIMARY KEY (spectrum_id, band)
        ) STRICT, WITHOUT ROWID;
        CREATE TABLE definitions (
          kind TEXT NOT NULL,
          name TEXT NOT NULL,
          json TEXT NOT NULL,
          import_id INTEGER NOT NULL REFERENCES imports,
          PRIMARY KEY (kind, name)
        ) STRICT;
        """;

    /// <summary>Builds the database in a temporary file, and then moves that to its path. It never replaces a file.</summary>
    public static void Create(string path, Action<SqliteConnection> fill)
    {
        if (Path.Exists(path))
        {
            throw new InputException($"{path}: is there already, and was left as it is.");
        }

        AtomicFile.RequireFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
        string draft = $"{path}.{Guid.NewGuid():N}.tmp";
        try
        {
            using (SqliteConnection connection = Connect(draft, SqliteOpenMode.ReadWriteCreate))
            using (SqliteTransaction transaction = connection.BeginTransaction())
            {
                connection.Execute(Schema);
                fill(connection);
                transaction.Commit();
            }

            File.Move(draft, path, overwrite: false);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Checks the header first, because SQLite may write to any file that it opens.</summary>
    public static SqliteConnection Open(string path)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        using (Stream stream = InputFile.Open(path))
        {
            stream.ReadAtLeast(header, header.Length, throwOnEndOfStream: false);
        }

        int version = BinaryPrimitives.ReadInt32BigEndian(header[UserVersionOffset..]);
        if (!header.StartsWith("SQLite format 3\0"u8) || version < 1
            || BinaryPrimitives.ReadInt32BigEndian(header[ApplicationIdOffset..]) != ApplicationId)
        {
            throw new InputException($"{path}: is not a source database. 'conformance imagine init' makes one.");
        }

        // Writable even for reading, so that SQLite can undo an import that was cut off. A protected file opens read-only.
        return version <= Version
            ? Connect(path, SqliteOpenMode.ReadWrite)
            : throw new InputException($"{path}: has format {version}, and this version reads up to {Version}. Update the tool.");
    }

    private static SqliteConnection Connect(string path, SqliteOpenMode mode)
    {
        SystemSqlite.RequireLibrary();

        // A full path is never taken for a URI or for ":memory:".
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Mode = mode,
            Pooling = false,
            ForeignKeys = true,
            DefaultTimeout = 10,
        };
        var connection = new SqliteConnection(settings.ToString());
        connection.Open();
        return connection;
    }
}
