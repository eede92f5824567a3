using System.Text.Json;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>A row of a Coordinates sheet, in metres: X east, Y north. <paramref name="Cell"/> holds its X.</summary>
internal readonly record struct Point(double X, double Y, double Z, Cell Cell)
{
    public bool IsAt(Point other) => X == other.X && Y == other.Y;

    public void Write(Utf8JsonWriter writer) => Write(writer, [X, Y, Z]);

    public void WritePlan(Utf8JsonWriter writer) => Write(writer, [X, Y]);

    private static void Write(Utf8JsonWriter writer, ReadOnlySpan<double> coordinates)
    {
        writer.WriteStartArray();
        foreach (double coordinate in coordinates)
        {
            writer.WriteNumberValue(coordinate);
        }

        writer.WriteEndArray();
    }
}
