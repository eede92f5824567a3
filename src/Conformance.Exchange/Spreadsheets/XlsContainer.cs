using System.Buffers.Binary;
using System.Text;
using ExcelDataReader;
using OpenMcdf;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>The records of an .xls file, as [MS-XLS] describes them: a 16-bit id, a 16-bit length, and the data.</summary>
internal sealed class XlsContainer : IContainer
{
    private const int HeaderBytes = 4;
    private const int Biff8 = 0x0600;
    private const int FirstCustomColour = 8;

    private readonly byte[] stream;
    private readonly List<int> worksheets = [];

    static XlsContainer() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public XlsContainer(byte[] file)
    {
        stream = WorkbookStream(file);
        HashSet<int> starts = CheckSubstreams();
        foreach ((_, int data, _) in Substream(0).Where(record => record.Id == RecordId.BoundSheet))
        {
            if (!starts.Remove(Int32(data)))
            {
                throw new InvalidDataException("its list of sheets is damaged.");
            }

            // The other types are charts and macros, which ExcelDataReader leaves out too.
            if (stream[data + 5] == 0)
            {
                worksheets.Add(Int32(data));
            }
        }

        if (!IsEncrypted)
        {
            worksheets.ForEach(HideFormatting);
        }
    }

    private enum RecordId
    {
        Formula = 0x0006,
        Eof = 0x000A,
        FilePass = 0x002F,
        BoundSheet = 0x0085,
        Palette = 0x0092,
        MulRk = 0x00BD,
        MulBlank = 0x00BE,
        Xf = 0x00E0,
        LabelSst = 0x00FD,
        Dimensions = 0x0200,
        Blank = 0x0201,
        Number = 0x0203,
        Label = 0x0204,
        Row = 0x0208,
        Rk = 0x027E,
        Bof = 0x0809,
        ChartBegin = 0x1033,
    }

    // A write-protected file is encrypted with a fixed password. The library reads its values, but we cannot read its records.
    private bool IsEncrypted => Substream(0).Any(record => record.Id == RecordId.FilePass);

    public IExcelDataReader OpenValues() => ExcelReaderFactory.CreateBinaryReader(new MemoryStream(stream));

    public void ReadValues(Action<string> startSheet, Action<int, int, object> addCell)
    {
        using IExcelDataReader reader = OpenValues();
        long area = 0;
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            // The library makes up every empty cell above and to the left of a filled one.
            area += (long)Math.Max(reader.RowCount, 1) * Math.Max(reader.FieldCount, BookLimits.MinRowWidth);
            BookLimits.Require(area, BookLimits.Area, "cells in the ranges that its filled cells span");
            startSheet(reader.Name ?? "");
            for (int row = 0; row < reader.RowCount && reader.Read(); row++)
            {
                for (int column = 0; column < reader.FieldCount; column++)
                {
                    if (reader.GetValue(column) is { } value)
                    {
                        addCell(row, column, value);
                    }
                }
            }
        }
    }

    public IEnumerable<(int Row, int Column, int Rgb)> Fills(int sheetIndex)
    {
        if (IsEncrypted)
        {
            yield break;
        }

        List<int?> styles = StyleColours();
        foreach ((RecordId id, int data, int length) in Substream(worksheets[sheetIndex]))
        {
            int cells = id switch
            {
                RecordId.MulRk => (length - 6) / 6,
                RecordId.Number or RecordId.Rk or RecordId.Formula or RecordId.Label or RecordId.LabelSst => 1,
                _ => 0,
            };
            for (int cell = 0; cell < cells; cell++)
            {
                if (styles.ElementAtOrDefault(UInt16(data + 4 + (6 * cell))) is { } rgb)
                {
                    yield return (UInt16(data), UInt16(data + 2) + cell, rgb);
                }
            }
        }
    }

    private static byte[] WorkbookStream(byte[] file)
    {
        using var root = RootStorage.Open(new MemoryStream(file, writable: false));
        if (!root.TryOpenStream("Workbook", out CfbStream? found) && !root.TryOpenStream("Book", out found))
        {
            throw new InvalidDataException("it is protected by a password, or is another kind of Office file.");
        }

        using CfbStream workbook = found;
        var bytes = new byte[workbook.Length <= file.Length ? workbook.Length : throw CutShort()];
        workbook.ReadExactly(bytes);
        return bytes;
    }

    private static InvalidDataException CutShort() => new("it is cut short or damaged.");

    private static bool IsFormatting(RecordId id) => id is RecordId.Blank or RecordId.MulBlank or RecordId.Row;

    private void Hide(int data) =>
        BinaryPrimitives.WriteUInt16LittleEndian(stream.AsSpan(data - HeaderBytes), (ushort)RecordId.ChartBegin);

    // The library would go through every empty cell up to the last formatted one.
    private void HideFormatting(int sheet)
    {
        int columns = 0;
        (int Data, int Length) dimensions = default;
        foreach ((RecordId id, int data, int length) in Substream(sheet))
        {
            if (IsFormatting(id))
            {
                Hide(data);
            }

            dimensions = id == RecordId.Dimensions ? (data, length) : dimensions;
            columns = id == RecordId.MulRk ? Math.Max(columns, UInt16(data + 2) + ((length - 6) / 6)) : columns;
        }

        // It finds the filled range by itself, but for the columns of packed numbers. The record ends with those and two spare
        // bytes.
        if (dimensions.Length is 10 or 14)
        {
            Span<byte> range = stream.AsSpan(dimensions.Data, dimensions.Length);
            range.Clear();
            BinaryPrimitives.WriteUInt16LittleEndian(range[^4..], (ushort)columns);
        }
    }

    /// <summary>
    /// Where the sheets start. Charts inside a sheet are hidden, as their series would be taken for its cells.
    /// </summary>
    private HashSet<int> CheckSubstreams()
    {
        var starts = new HashSet<int>();
        int depth = 0;
        int count = 0;
        foreach ((RecordId id, int data, _) in Records(0))
        {
            if (depth == 0 && id != RecordId.Bof)
            {
                break; // Padding follows the last sheet.
            }

            depth += id == RecordId.Bof ? 1 : 0;
            if (depth > 1)
            {
                Hide(data);
            }
            else if (id == RecordId.Bof && data > HeaderBytes)
            {
                starts.Add(data - HeaderBytes);
            }

            depth -= id == RecordId.Eof ? 1 : 0;
            BookLimits.Require(starts.Count, BookLimits.Sheets, "sheets");
            count += IsFormatting(id) ? 0 : 1;
            BookLimits.Require(count, BookLimits.Records, "records");
        }

        return depth == 0 && count > 0 ? starts : throw CutShort();
    }

    private List<int?> StyleColours()
    {
        Dictionary<int, int> palette = Palette.Default();
        var indices = new List<int?>();
        foreach ((RecordId id, int data, _) in Substream(0))
        {
            if (id == RecordId.Xf)
            {
                (int pattern, int colour) = UInt16(HeaderBytes) == Biff8
                    ? (UInt16(data + 16) >> 10, UInt16(data + 18) & 0x7F)
                    : (UInt16(data + 10) & 0x3F, UInt16(data + 8) & 0x7F);
                indices.Add(pattern == 0 ? null : colour);
            }

            for (int entry = 0; id == RecordId.Palette && entry < Math.Min(UInt16(data), 56); entry++)
            {
                palette[FirstCustomColour + entry] =
                    BinaryPrimitives.ReadInt32BigEndian(stream.AsSpan(data + 2 + (4 * entry))) >>> 8;
            }
        }

        return indices.ConvertAll(index => index is { } known && palette.TryGetValue(known, out int rgb) ? rgb : (int?)null);
    }

    private IEnumerable<(RecordId Id, int Data, int Length)> Substream(int start) =>
        Records(start).TakeWhile(record => record.Id != RecordId.Eof);

    private IEnumerable<(RecordId Id, int Data, int Length)> Records(int start)
    {
        for (int data = start + HeaderBytes; data <= stream.Length;)
        {
            int length = UInt16(data - 2);
            if (data + length > stream.Length)
            {
                yield break;
            }

            yield return ((RecordId)UInt16(data - HeaderBytes), data, length);
            data += length + HeaderBytes;
        }
    }

    private int UInt16(int at) => BinaryPrimitives.ReadUInt16LittleEndian(stream.AsSpan(at));

    private int Int32(int at) => BinaryPrimitives.ReadInt32LittleEndian(stream.AsSpan(at));
}
