using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Conformance.Model.IO;
using ExcelDataReader;

namespace Conformance.Harness.Suites.Workbooks.Excel;

/// <summary>The XML parts of an .xlsx file (ECMA-376).</summary>
internal sealed class XlsxContainer : IContainer
{
    private const int MostParts = 10 * BookLimits.Sheets;

    private readonly byte[] file;
    private readonly Dictionary<string, string> sheetParts = [];

    public XlsxContainer(byte[] file)
    {
        this.file = file;
        using ZipArchive zip = OpenZip();
        BookLimits.Require(zip.Entries.Count, MostParts, "parts");
        if (UnpackedBytes(zip) > BookLimits.UnpackedBytes)
        {
            throw new InvalidDataException(
                $"unpacked, it is larger than the limit of {BookLimits.UnpackedBytes / Limits.Mebibyte} MiB.");
        }

        FindSheets(zip);
        int elements = 0;
        foreach (ZipArchiveEntry part in zip.Entries.Where(IsRead))
        {
            foreach (XmlReader _ in Elements(part))
            {
                BookLimits.Require(++elements, BookLimits.Records, "XML elements");
            }
        }
    }

    /// <summary>An entry's stream ends at its stated length, so a false one gains nothing. The format's are unsigned.</summary>
    public static double UnpackedBytes(ZipArchive zip) => zip.Entries.Sum(entry => (double)(ulong)entry.Length);

    public IExcelDataReader OpenValues() => ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file, writable: false));

    public IEnumerable<(int Row, int Column, int Rgb)> Fills(int sheetIndex, string sheetName)
    {
        using ZipArchive zip = OpenZip();
        List<int?> styles = StyleColours(zip);
        (int row, int column) = (-1, -1);
        foreach (XmlReader element in Elements(Part(zip, sheetParts[sheetName])))
        {
            // A row or a cell that gives no address follows the one before it.
            if (element.LocalName == "row")
            {
                (row, column) = (Integer(element, "r") - 1 ?? row + 1, -1);
            }
            else if (element.LocalName == "c")
            {
                column = element.GetAttribute("r")?.TakeWhile(char.IsAsciiLetter)
                    .Aggregate(0, (sum, letter) => (26 * sum) + (letter & 0x1F)) - 1 ?? column + 1;
                if (styles.ElementAtOrDefault(Integer(element, "s") ?? 0) is { } rgb)
                {
                    yield return (row, column, rgb);
                }
            }
        }
    }

    private static List<int?> StyleColours(ZipArchive zip)
    {
        var fills = new List<(int? Rgb, int? Index)>();
        var styles = new List<int>();
        Dictionary<int, int> palette = Palette.Default();
        (string section, bool hasPattern, int paletteIndex) = ("", false, 0);
        foreach (XmlReader element in Elements(Part(zip, "xl/styles.xml")))
        {
            section = element.Depth == 1 ? element.LocalName : section;
            switch (section, element.LocalName)
            {
                case ("fills", "fill"):
                    fills.Add(default);
                    break;
                case ("fills", "patternFill"):
                    hasPattern = element.GetAttribute("patternType") is not (null or "none");
                    break;
                case ("fills", "fgColor") when hasPattern:
                    fills[^1] = (Rgb(element), Integer(element, "indexed"));
                    break;
                case ("cellXfs", "xf"):
                    styles.Add(Integer(element, "fillId") ?? 0);
                    break;
                case ("colors", "rgbColor"):
                    palette[paletteIndex++] = Rgb(element) ?? 0;
                    break;
            }
        }

        return [.. styles.Select(fills.ElementAtOrDefault)
            .Select(fill => fill.Rgb ?? (fill.Index is { } index ? palette.GetValueOrDefault(index) : null))];
    }

    private static int? Rgb(XmlReader element) =>
        int.TryParse(element.GetAttribute("rgb"), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int argb)
            ? argb & 0xFFFFFF
            : null;

    private static int? Integer(XmlReader element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out int value) ? value : null;

    private static string PartName(string path) => path.Replace('\\', '/').TrimStart('/').ToLowerInvariant();

    private static ZipArchiveEntry? Part(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry => PartName(entry.FullName) == name);

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var reader = XmlReader.Create(
            part.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        (long characters, int textDepth) = (0, int.MaxValue);
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element)
            {
                characters += reader.Value.Length;
                BookLimits.Require(characters, BookLimits.CellCharacters, "characters in a cell");
            }
            else
            {
                // The runs inside one shared string or cell add up.
                characters = textDepth < reader.Depth ? characters : 0;
                textDepth = textDepth < reader.Depth ? textDepth : reader.LocalName is "si" or "c" ? reader.Depth : int.MaxValue;
                BookLimits.Require(reader.Depth + 1, Limits.Nesting, "levels of XML");
                yield return reader;
            }
        }
    }

    private ZipArchive OpenZip() => new(new MemoryStream(file, writable: false), ZipArchiveMode.Read);

    private bool IsRead(ZipArchiveEntry part) =>
        PartName(part.FullName) is var name
            && (name is "xl/workbook.xml" or "xl/styles.xml" or "xl/sharedstrings.xml" || sheetParts.ContainsValue(name));

    private void FindSheets(ZipArchive zip)
    {
        var targets = new Dictionary<string, string>();
        foreach (XmlReader element in Elements(Part(zip, "xl/_rels/workbook.xml.rels")))
        {
            if (element.GetAttribute("Id") is { } id && element.GetAttribute("Target") is { } target)
            {
                targets.Add(id, PartName(target.StartsWith('/') ? target : $"xl/{target}"));
                BookLimits.Require(targets.Count, MostParts, "parts");
            }
        }

        ZipArchiveEntry workbook = Part(zip, "xl/workbook.xml")
            ?? throw new InvalidDataException("it is a zip file, but not .xlsx.");
        foreach (XmlReader element in Elements(workbook).Where(element => element.LocalName == "sheet"))
        {
            string id = element.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
                ?? throw new InvalidDataException("it is Strict Open XML or damaged. Save it as an ordinary Excel workbook.");
            if (!targets.TryGetValue(id, out string? part) || sheetParts.ContainsValue(part)
                || !sheetParts.TryAdd(element.GetAttribute("name") ?? "", part))
            {
                throw new InvalidDataException("its list of sheets is damaged.");
            }

            BookLimits.Require(sheetParts.Count, BookLimits.Sheets, "sheets");
        }
    }
}
