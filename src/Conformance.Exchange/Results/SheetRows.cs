using System.Globalization;
using System.IO.Compression;
using System.Text;
using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;
using ExcelDataReader;

namespace Conformance.Exchange.Results;

/// <summary>The rows of an Excel workbook.</summary>
internal static class SheetRows
{
    public static bool IsWorkbook(ReadOnlySpan<byte> bytes) => IsZip(bytes) || bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>Those of the sheet named <paramref name="preferred"/>, or of every sheet if there is none.</summary>
    public static IEnumerable<Row> Read(string path, byte[] bytes, string? preferred = null)
    {
        using IExcelDataReader reader = Guard(path, () => Open(path, bytes));
        bool hasPreferred = preferred is not null && Guard(path, () => MoveTo(reader, preferred));
        (long area, long claimedRows) = (0, 0);
        do
        {
            // Within one call, the library goes through all the empty rows that a sheet claims to end with.
            claimedRows += Math.Max(reader.RowCount, 0);
            RequireArea(path, claimedRows);
            var table = new Table(path, UserText.Truncate(reader.Name ?? ""));
            for (int number = 1; Guard(path, reader.Read); number++)
            {
                // The library makes up every empty row before a given one, and a file may give any row number.
                area += Math.Max(reader.FieldCount, BookLimits.MinRowWidth);
                RequireArea(path, area);
                yield return new Row(table, number, Cells(reader, table));
            }
        }
        while (!hasPreferred && Guard(path, reader.NextResult));
    }

    private static void RequireArea(string path, long cells)
    {
        if (cells > ResultsLimits.Area)
        {
            throw new InputException($"{path}: the sheets' used ranges cover more than the limit of {ResultsLimits.Area} cells.");
        }
    }

    private static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [0x50, 0x4B, 3, 4, ..];

    private static IExcelDataReader Open(string path, byte[] bytes)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        if (!IsZip(bytes))
        {
            // The library would set aside as much memory as a damaged container claims.
            return new XlsContainer(bytes).OpenValues();
        }

        var stream = new MemoryStream();
        stream.Write(bytes);
        using (var archive = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            if (XlsxContainer.UnpackedBytes(archive) > ResultsLimits.UnpackedBytes)
            {
                throw new InputException(
                    $"{path}: unpacks to more than the limit of {ResultsLimits.UnpackedBytes / Limits.Mebibyte} MiB.");
            }

            foreach (ZipArchiveEntry sheet in archive.Entries.Where(entry =>
                entry.FullName.StartsWith("xl/worksheets/", StringComparison.Ordinal)))
            {
                ShowErrorValues(sheet);
            }
        }

        stream.Position = 0;
        return ExcelReaderFactory.CreateReader(stream);
    }

    // The library reads #NUM! as an empty cell, which would hide a failed calculation. So its type is changed to text.
    private static void ShowErrorValues(ZipArchiveEntry sheet)
    {
        using Stream content = sheet.Open();
        using var reader = new StreamReader(content, leaveOpen: true);
        byte[] changed = Encoding.UTF8.GetBytes(reader.ReadToEnd().Replace(" t=\"e\"", " t=\"str\"", StringComparison.Ordinal));
        content.SetLength(0);
        content.Write(changed);
    }

    private static bool MoveTo(IExcelDataReader reader, string sheet)
    {
        do
        {
            if (sheet.Equals(reader.Name?.Trim(), StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        while (reader.NextResult());

        reader.Reset();
        return false;
    }

    private static string[] Cells(IExcelDataReader reader, Table table)
    {
        if (reader.FieldCount > ResultsLimits.Columns)
        {
            throw new InputException(
                $"{table.Path}: sheet '{table.Sheet}' is wider than the limit of {ResultsLimits.Columns} columns.");
        }

        var cells = new string[reader.FieldCount];
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = reader.GetValue(column) switch
            {
                null => "",
                DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
                var value => CellText.Clean(Convert.ToString(value, CultureInfo.InvariantCulture)!),
            };
        }

        return cells;
    }

    // A damaged file makes the library throw almost anything.
    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception cause) when (cause is not InputException)
        {
            throw new InputException(
                $"{path}: cannot be read as an Excel workbook ({cause.Message.TrimEnd('.')}). Save it again as .xlsx or CSV.",
                cause);
        }
    }
}
