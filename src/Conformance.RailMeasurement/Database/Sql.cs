using Microsoft.Data.Sqlite;

namespace Conformance.RailMeasurement.Database;

/// <summary>
/// Runs statements whose values are always parameters, <c>$1</c>, <c>$2</c> and so on, so that text stays text.
/// </summary>
internal static class Sql
{
    /// <summary>The first value that the statement returns, if any.</summary>
    public static object? Execute(this SqliteConnection connection, string statement, params object?[] values)
    {
        using SqliteCommand command = connection.Command(statement, values);
        return command.ExecuteScalar();
    }

    public static List<T> Query<T>(this SqliteConnection connection, string statement, Func<SqliteDataReader, T> read)
    {
        using SqliteCommand command = connection.Command(statement);
        using SqliteDataReader reader = command.ExecuteReader();
        var rows = new List<T>();
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    public static SqliteCommand Command(this SqliteConnection connection, string statement, params object?[] values)
    {
        SqliteCommand command = connection.CreateCommand();
        command.CommandText = statement;
        foreach ((int index, object? value) in values.Index())
        {
            command.Parameters.AddWithValue($"${index + 1}", value ?? DBNull.Value);
        }

        return command;
    }
}
