using System.Text;
using Conformance.Model.IO;

namespace Conformance.Cli.Output;

/// <summary>Aligned columns that are never wrapped or cut, so that they read the same in a terminal, a log and a pipe.</summary>
internal static class TextTable
{
    public static void Write(TextWriter output, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => Array.ConvertAll(row, cell => UserText.Truncate(cell, 1000)))];
        int columns = cells.FirstOrDefault()?.Length ?? 0;

        // A row's last cell widens nothing, so a shorter row may run on under the columns that it lacks.
        int[] widths = [.. Enumerable.Range(0, columns)
            .Select(column => cells.Max(row => column < row.Length - 1 ? row[column].Length : 0))];
        var text = new StringBuilder();
        foreach (string[] row in cells)
        {
            text.AppendLine(string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
        }

        output.Write(text.ToString());
    }
}
