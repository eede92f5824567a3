using System.Globalization;
using System.IO.Compression;
using System.Xml;
using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>The XML parts of an .xlsx file (ECMA-376), transitional or strict.</summary>
/// <remarks>
/// ExcelDataReader makes up every empty row and column up to the last formatted cell, which may be in row 1,048,576. This
/// takes time for the cells that the file holds, and no others.
/// </remarks>
internal sealed class XlsxContainer : IContainer
{
    private const int MaxParts = 10 * BookLimits.Sheets;

    // The serial number of 9999-12-31.
    private const double LastDate = 2_958_465;

    private readonly Dictionary<string, ZipArchiveEntry> parts = [];
    private readonly List<(string Name, ZipArchiveEntry Part)> sheets = [];
    private readonly List<string> sharedStrings = [];
    private readonly XlsxStyles styles;

    public XlsxContainer(byte[] file)
    {
        // It holds nothing but memory, so it is not disposed of.
        var zip = new ZipArchive(new MemoryStream(file, writable: false), ZipArchiveMode.Read);
        BookLimits.Require(zip.Entries.Count, MaxParts, "parts");
        if (UnpackedBytes(zip) > BookLimits.UnpackedBytes)
        {
            throw new InvalidDataException(
                $"unpacked, it is larger than the limit of {BookLimits.UnpackedBytes / Limits.Mebibyte} MiB.");
        }

        foreach (ZipArchiveEntry entry in zip.Entries)
        {
            parts.TryAdd(PartName("", entry.FullName), entry);
        }

        string workbook = Links("").Find(link => link.Type == "officeDocument")?.Target ?? "xl/workbook.xml";
        List<Link> links = Links(workbook);
        ZipArchiveEntry? Linked(string type) =>
            parts.GetValueOrDefault(links.Find(link => link.Type == type)?.Target ?? PartName(workbook, $"{type}.xml"));

        FindSheets(
            parts.GetValueOrDefault(workbook) ?? throw new InvalidDataException("it is a zip file, but not .xlsx."), links);
        styles = new XlsxStyles(Linked("styles"));
        foreach (XmlReader item in XmlPart.Elements(Linked("sharedStrings")).Where(element => element.LocalName == "si"))
        {
            sharedStrings.Add(item.ReadText());
            BookLimits.Require(sharedStrings.Count, BookLimits.Records, "different texts");
        }
    }

    /// <summary>An entry's stream ends at its stated length, so a false one gains nothing. The format's are unsigned.</summary>
    public static double UnpackedBytes(ZipArchive zip) => zip.Entries.Sum(entry => (double)(ulong)entry.Length);

    public void ReadValues(Action<string> startSheet, Action<int, int, object> addCell)
    {
        foreach ((string name, ZipArchiveEntry part) in sheets)
        {
            startSheet(name);
            foreach ((int row, int column, XmlReader cell) in Cells(part))
            {
                if (!cell.IsEmptyElement && Value(cell) is { } value)
                {
                    addCell(row, column, value);
                }
            }
        }
    }

    public IEnumerable<(int Row, int Column, int Rgb)> Fills(int sheetIndex)
    {
        foreach ((int row, int column, XmlReader cell) in Cells(sheets[sheetIndex].Part))
        {
            if (styles.Colour(cell.Integer("s") ?? 0) is { } rgb && cell.ReadText().Length > 0)
            {
                yield return (row, column, rgb);
            }
        }
    }

    private static IEnumerable<(int Row, int Column, XmlReader Cell)> Cells(ZipArchiveEntry sheet)
    {
        (int row, int column) = (-1, -1);
        foreach (XmlReader element in XmlPart.Elements(sheet))
        {
            // A row or a cell that gives no address follows the one before it.
            if (element.LocalName == "row")
            {
                (row, column) = (element.Integer("r") - 1 ?? row + 1, -1);
            }
            else if (element.LocalName == "c")
            {
                column = element.GetAttribute("r") is { } address ? ColumnOf(address) : column + 1;
                yield return (row, column, element);
            }
        }
    }

    private static int ColumnOf(string address)
    {
        int number = 0;
        for (int at = 0; at < Math.Min(address.Length, 4) && char.IsAsciiLetter(address[at]); at++)
        {
            number = (26 * number) + char.ToUpperInvariant(address[at]) - 'A' + 1;
        }

        return number - 1;
    }

    /// <summary>The name of the part that <paramref name="target"/> points to from another, in lower case.</summary>
    private static string PartName(string from, string target)
    {
        target = Uri.UnescapeDataString(target).Replace('\\', '/').ToLowerInvariant();
        List<string> steps = target.StartsWith('/') ? [] : [.. from.Split('/')[..^1]];
        foreach (string step in target.Split('/').Where(step => step is not ("" or ".")))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    // Strict Open XML has the same attribute in another namespace.
    private static string? LinkId(XmlReader sheet) =>
        sheet.GetAttribute("id", "http://schemas.openxmlformats.org/officeDocument/2006/relationships")
        ?? sheet.GetAttribute("id", "http://purl.oclc.org/ooxml/officeDocument/relationships");

    private object? Value(XmlReader cell)
    {
        (string? type, int style) = (cell.GetAttribute("t"), cell.Integer("s") ?? 0);
        string text = cell.ReadText();
        return type switch
        {
            _ when text.Length == 0 => null,
            "s" => sharedStrings[int.Parse(text, CultureInfo.InvariantCulture)],
            "b" => text.Trim() is "1" or "true",
            null or "n" when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
                styles.IsDate(style) && number is >= 0 and <= LastDate ? DateTime.FromOADate(number) : number,
            _ => text,
        };
    }

    private List<Link> Links(string from)
    {
        var links = new List<Link>();
        foreach (XmlReader element in XmlPart.Elements(
            parts.GetValueOrDefault(PartName(from, $"_rels/{from.Split('/')[^1]}.rels"))))
        {
            if (element.GetAttribute("Id") is { } id && element.GetAttribute("Target") is { } target)
            {
                links.Add(new(id, element.GetAttribute("Type")?.Split('/')[^1], PartName(from, target)));
                BookLimits.Require(links.Count, MaxParts, "parts");
            }
        }

        return links;
    }

    private void FindSheets(ZipArchiveEntry workbook, List<Link> links)
    {
        foreach (XmlReader element in XmlPart.Elements(workbook).Where(element => element.LocalName == "sheet"))
        {
            (string name, string? id) = (element.GetAttribute("name") ?? "", LinkId(element));
            if (links.Find(link => link.Id == id) is not { } link || !parts.TryGetValue(link.Target, out ZipArchiveEntry? part)
                || sheets.Exists(sheet => sheet.Name == name || sheet.Part == part))
            {
                throw new InvalidDataException("its list of sheets is damaged.");
            }

            sheets.Add((name, part));
            BookLimits.Require(sheets.Count, BookLimits.Sheets, "sheets");
        }
    }

    /// <param name="Id">What the part that links knows it by.</param>
    /// <param name="Type">The last word of the relationship's type, such as <c>styles</c>.</param>
    /// <param name="Target">The part's name.</param>
    private sealed record Link(string Id, string? Type, string Target);
}
