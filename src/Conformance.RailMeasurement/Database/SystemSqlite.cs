using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Conformance.Model.IO;
using Microsoft.Data.Sqlite;

namespace Conformance.RailMeasurement.Database;

/// <summary>Falls back to the system's SQLite on a platform for which the tool ships none.</summary>
internal static class SystemSqlite
{
    private const string BundledName = "e_sqlite3";

    // The first version with STRICT tables.
    private static readonly Version MinVersion = new(3, 37);
    private static readonly string[] SystemNames = ["libsqlite3.so.0", "sqlite3"];
    private static readonly Lazy<bool> IsUsable = new(Load);

    /// <summary>Call this before opening a connection.</summary>
    public static void RequireLibrary()
    {
        if (!IsUsable.Value)
        {
            throw new InputException(
                $"The tool has no SQLite for {RuntimeInformation.RuntimeIdentifier}. " +
                $"Install the system's SQLite library (libsqlite3), version {MinVersion} or later.");
        }
    }

    private static bool Load()
    {
        // The runtime raises this event only when it has not found the bundled library.
        AssemblyLoadContext.GetLoadContext(typeof(SqliteConnection).Assembly)!.ResolvingUnmanagedDll +=
            (_, name) => name == BundledName ? LoadSystemLibrary() : 0;
        try
        {
            using var connection = new SqliteConnection();
            return Version.Parse(connection.ServerVersion) >= MinVersion;
        }
        catch (TypeInitializationException cause) when (cause.GetBaseException() is DllNotFoundException)
        {
            return false;
        }
    }

    private static nint LoadSystemLibrary() =>
        SystemNames.Select(name => NativeLibrary.TryLoad(name, typeof(SystemSqlite).Assembly, null, out nint handle) ? handle : 0)
            .FirstOrDefault(handle => handle != 0);
}
