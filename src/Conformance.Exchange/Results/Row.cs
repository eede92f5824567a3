using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;

namespace Conformance.Exchange.Results;

/// <summary>A line of a CSV file, or a row of a sheet, as trimmed text.</summary>
/// <param name="Table">Where it stands.</param>
/// <param name="Number">Its line or row, counted from 1.</param>
/// <param name="Cells">Never null; an empty cell is empty text.</param>
internal sealed record Row(Table Table, int Number, string[] Cells)
{
    /// <summary>The place inside the file.</summary>
    public string Position => Table.Sheet is null ? $"line {Number}" : $"sheet '{Table.Sheet}', row {Number}";

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    public string Place(int column) => Table.Sheet is null
        ? $"{Table.Path}: line {Number}, column {column + 1}"
        : $"{Table.Path}: sheet '{Table.Sheet}', row {Number}, cell {Cell.ColumnName(column)}{Number}";

    public InputException Error(int column, string cause) => new($"{Place(column)}: {cause}");
}

/// <summary>A CSV file with its separator, or one sheet of a workbook.</summary>
internal sealed record Table(string Path, string? Sheet = null, char? Separator = null);
