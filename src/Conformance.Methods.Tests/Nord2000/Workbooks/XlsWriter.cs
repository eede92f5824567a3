using System.Text;
using OpenMcdf;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Writes the least that makes an Excel 97 file ([MS-XLS]), which no library here does.</summary>
internal sealed class XlsWriter
{
    private const ushort Bof = 0x0809;
    private const ushort Eof = 0x000A;
    private const ushort Number = 0x0203;

    /// <summary>The palette entry that fills the yellow cells; 13 is yellow unless the palette is changed.</summary>
    public int FillColour { get; init; } = 13;

    public int FillPattern { get; init; } = 1;

    /// <summary>A palette of its own, as RGB, from entry 8.</summary>
    public int[] Palette { get; init; } = [];

    /// <summary>Stores each run of numbers in one MULRK record, to two decimals.</summary>
    public bool PacksNumbers { get; init; }

    /// <summary>Puts a chart in every sheet, whose series has the addresses of cells.</summary>
    public bool HasCharts { get; init; }

    /// <summary>Gives every sheet an empty formatted cell in its last row and column.</summary>
    public bool IsFormattedToItsEnd { get; init; }

    public static byte[] Write(Draft draft) => Compound(new XlsWriter().Stream(draft));

    public static byte[] Compound(byte[] stream, string name = "Workbook")
    {
        using var file = new MemoryStream();
        using (var root = RootStorage.Create(file, flags: StorageModeFlags.LeaveOpen))
        {
            using CfbStream workbook = root.CreateStream(name);
            workbook.Write(stream);
        }

        return file.ToArray();
    }

    public byte[] Stream(Draft draft)
    {
        byte[][] sheets = [.. draft.Sheets.Select(SheetStream)];
        byte[] Globals(int start) =>
        [
            .. Begin(0x0005),
            .. Style(0, 64),
            .. Style(FillPattern, FillColour),
            .. Record(
                0x0092,
                [.. Words(Palette.Length),
                    .. Palette.SelectMany(rgb => new[] { (byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb, (byte)0 })]),
            .. draft.Sheets.SelectMany((sheet, index) => Record(0x0085,
            [
                .. BitConverter.GetBytes(start + sheets.Take(index).Sum(bytes => bytes.Length)),
                0, 0, (byte)sheet.Name.Length, 1, .. Encoding.Unicode.GetBytes(sheet.Name),
            ])),
            .. Record(Eof),
        ];
        return [.. Globals(Globals(0).Length), .. sheets.SelectMany(bytes => bytes)];
    }

    public static byte[] Words(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)value, (byte)(value >> 8) })];

    public static byte[] Record(ushort id, params ReadOnlySpan<byte> data) =>
        [(byte)id, (byte)(id >> 8), (byte)data.Length, (byte)(data.Length >> 8), .. data];

    private static byte[] Begin(int type) => Record(Bof, Words(0x0600, type, 0, 0, 0, 0, 0, 0));

    private static byte[] Style(int pattern, int colour) =>
        Record(0x00E0, Words(0, 0, 1, 0, 0, 0, 0, 0, pattern << 10, colour | (65 << 7)));

    private byte[] SheetStream(DraftSheet sheet)
    {
        List<byte> bytes = [.. Begin(0x0010), .. IsFormattedToItsEnd ? Record(0x0200, Words(0, 0, 0, 1, 0, 256, 0)) : []];
        var packed = new HashSet<(int, int)>();
        foreach (((int row, int column), object value) in sheet.Cells.OrderBy(cell => cell.Key)
            .Where(cell => !packed.Contains(cell.Key)))
        {
            int StyleOf(int at) => sheet.Yellow.Contains((row, at)) ? 1 : 0;
            if (value is string text)
            {
                bytes.AddRange(
                    Record(
                        0x0204,
                        [.. Words(row - 1, column - 1, StyleOf(column), text.Length), 1, .. Encoding.Unicode.GetBytes(text)]));
            }
            else if (PacksNumbers)
            {
                int[] run =
                    [.. Enumerable.Range(column, 256).TakeWhile(at => sheet.Cells.GetValueOrDefault((row, at)) is double)];
                byte[] Hundredths(int at) =>
                    [.. Words(StyleOf(at)), .. BitConverter.GetBytes(
                        ((int)Math.Round(100 * (double)sheet.Cells[(row, at)]) << 2) | 3)];
                bytes.AddRange(
                    Record(0x00BD, [.. Words(row - 1, column - 1), .. run.SelectMany(Hundredths), .. Words(run[^1] - 1)]));
                packed.UnionWith(run.Select(at => (row, at)));
            }
            else
            {
                bytes.AddRange(Record(
                    Number,
                    [(byte)(row - 1), (byte)((row - 1) >> 8), (byte)(column - 1), 0, (byte)StyleOf(column), 0,
                        .. BitConverter.GetBytes((double)value)]));
            }
        }

        bytes.AddRange(IsFormattedToItsEnd ? Record(0x0201, Words(65_535, 255, 1)) : []);
        bytes.AddRange(HasCharts
            ? [.. Begin(0x0020), .. Record(Number, [.. Words(6, 1, 1), .. BitConverter.GetBytes(99.0)]), .. Record(Eof)]
            : []);
        return [.. bytes, .. Record(Eof)];
    }
}
