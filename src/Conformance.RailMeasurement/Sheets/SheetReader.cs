using Conformance.Engine.Imagine.Library;
using Conformance.Exchange.Results;
using Conformance.Model.IO;

namespace Conformance.RailMeasurement.Sheets;

/// <summary>A cell, which knows its place whichever way its table runs.</summary>
internal readonly record struct Cell(Row Row, int Column)
{
    public string Text => Row[Column];

    public InputException Error(string cause) => Row.Error(Column, cause);
}

/// <summary>Finds the spectra in a CSV file or a workbook: one in each row, or one in each column.</summary>
internal static class SheetReader
{
    private const int MaxRows = 20_000;

    public static List<NamedSpectrum> Read(string path, byte[] bytes, SpectrumKind? kind, Action<string> warn)
    {
        Row[] rows =
        [
            .. (SheetRows.IsWorkbook(bytes)
                    ? SheetRows.Read(path, bytes)
                    : CsvRows.Read(path, InputFile.Decode(bytes), isHeader: row => NameColumn(row.Cells) >= 0))
                .Where(row => row.Cells.Any(cell => cell.Length > 0))
                .Take(MaxRows + 1),
        ];
        if (rows.Length > MaxRows || rows.Any(row => row.Cells.Length > ResultsLimits.Columns))
        {
            throw new InputException($"{path}: is larger than the limit of {MaxRows} rows and {ResultsLimits.Columns} columns.");
        }

        var spectra = new List<NamedSpectrum>();
        var skipped = new List<string>();
        foreach (Row[] table in rows.GroupBy(row => row.Table).Select(sheet => sheet.ToArray()))
        {
            if (Records(table) is [var headings, .. var records])
            {
                var reader = new SpectrumCells(headings, kind);
                spectra.AddRange(records.Where(record => !reader.IsEmptyOrHeadings(record)).Select(reader.Read));
            }
            else
            {
                skipped.Add($"{path}: sheet '{table[0].Table.Sheet}' has no heading 'name', and was passed over.");
            }
        }

        if (spectra.Count == 0)
        {
            throw new InputException(
                $"{path}: holds no spectrum. "
                + "It needs the headings kind, name and one for each band, as 'imagine export' writes them.");
        }

        skipped.ForEach(warn);
        return spectra;
    }

    // The headings first, then the cells of each record in the same order; nothing if there are no headings.
    private static Cell[][] Records(Row[] table)
    {
        int width = table.Max(row => row.Cells.Length);
        int top = Array.FindIndex(table, row => row.Number <= ResultsLimits.TitleRows && NameColumn(row.Cells) >= 0);
        if (top < 0)
        {
            return [];
        }

        int left = NameColumn(table[top].Cells);
        bool isByColumn = table[top].Cells.Count(cell => SheetColumns.Field(cell) is not null) == 1
            && table[(top + 1)..].Any(row => CellText.BandReadings(row[left]).Length > 0);
        if (!isByColumn)
        {
            return [.. table[top..].Select(row => Enumerable.Range(0, width).Select(column => new Cell(row, column)).ToArray())];
        }

        Row[] lines = [.. table.Where((row, at) => at >= top || SheetColumns.Field(row[left]) is not null)];
        return [.. Enumerable.Range(left, width - left).Select(column => Array.ConvertAll(lines, row => new Cell(row, column)))];
    }

    // A lone word is a title.
    private static int NameColumn(string[] cells) =>
        cells.Count(cell => cell.Length > 0) < 2 ? -1 : Array.FindIndex(cells, cell => SheetColumns.Field(cell) == "name");
}
