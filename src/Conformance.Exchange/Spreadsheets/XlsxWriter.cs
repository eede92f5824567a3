using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>Writes plain .xlsx workbooks (ECMA-376), with no formulas. The same sheets always give the same bytes.</summary>
internal sealed partial class XlsxWriter
{
    // Excel's own limits.
    private const int MaxRows = 1_048_576;
    private const int MaxColumns = 16_384;
    private const int MaxWidth = 255;

    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "http://schemas.openxmlformats.org/package/2006";

    private readonly OrderedDictionary<string, int> texts = [];
    private readonly XlsxStyleWriter styles = new();
    private readonly ZipArchive zip;

    private XlsxWriter(ZipArchive zip) => this.zip = zip;

    /// <exception cref="InputException">A sheet or a text is larger than Excel can open.</exception>
    public static byte[] Write(params IReadOnlyList<OutputSheet> sheets)
    {
        if (sheets.Count == 0 || sheets.Any(sheet => !SheetName().IsMatch(sheet.Name))
            || sheets.DistinctBy(sheet => sheet.Name, StringComparer.OrdinalIgnoreCase).Count() < sheets.Count)
        {
            throw new ArgumentException("A workbook needs sheets with different names that Excel allows.", nameof(sheets));
        }

        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            new XlsxWriter(zip).WriteParts(sheets);
        }

        return file.ToArray();
    }

    public static XElement Element(string name, params object?[] content) => new(XName.Get(name, Main), content);

    public static IEnumerable<XAttribute> Attributes(params (string Name, object Value)[] attributes) =>
        attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value));

    private static XElement Links(IEnumerable<Part> targets) => new(
        XName.Get("Relationships", $"{Package}/relationships"),
        targets.Select((part, at) => new XElement(
            XName.Get("Relationship", $"{Package}/relationships"),
            Attributes(("Id", $"rId{at + 1}"), ("Type", $"{Relationships}/{part.Type}"), ("Target", part.Path)))));

    private static XElement ContentTypes(IEnumerable<Part> parts)
    {
        XNamespace types = $"{Package}/content-types";
        return new(
            types + "Types",
            new XElement(types + "Default", Attributes(
                ("Extension", "rels"), ("ContentType", "application/vnd.openxmlformats-package.relationships+xml"))),
            parts.Select(part => new XElement(types + "Override", Attributes(
                ("PartName", $"/xl/{part.Path}"),
                ("ContentType", $"application/vnd.openxmlformats-officedocument.spreadsheetml.{part.Type}+xml")))));
    }

    private static XElement Workbook(IEnumerable<OutputSheet> sheets) => Element(
        "workbook",
        new XAttribute(XNamespace.Xmlns + "r", Relationships),
        Element("bookViews", Element("workbookView")),
        Element("sheets", sheets.Select((sheet, at) => Element(
            "sheet",
            Attributes(("name", Escape(sheet.Name)), ("sheetId", at + 1), ($"{{{Relationships}}}id", $"rId{at + 1}"))))));

    private static XElement? FrozenPane((int Rows, int Columns) frozen) => frozen == default ? null : Element(
        "sheetViews",
        Element("sheetView", Attributes(("workbookViewId", 0)), Element("pane", Attributes(
            ("xSplit", frozen.Columns),
            ("ySplit", frozen.Rows),
            ("topLeftCell", Address(frozen.Rows, frozen.Columns)),
            ("activePane", frozen switch { (0, _) => "topRight", (_, 0) => "bottomLeft", _ => "bottomRight" }),
            ("state", "frozen")))));

    private static XElement? Columns(IReadOnlyList<double> widths) => widths.Count == 0 ? null : Element(
        "cols",
        widths.Select((width, at) => Element(
            "col", Attributes(("min", at + 1), ("max", at + 1), ("width", Math.Min(width, MaxWidth)), ("customWidth", true)))));

    private static string Address(int row, int column) => $"{Cell.ColumnName(column)}{row + 1}";

    private static string Escape(string text) => NeedsEscape().Replace(text, letter => $"_x{(int)letter.Value[0]:X4}_");

    // What XML cannot hold, and an underscore that would be read as the start of such an escape (§22.9.2.19).
    [GeneratedRegex(
        @"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=[xX][0-9A-Fa-f]{4})"
        + @"|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex NeedsEscape();

    [GeneratedRegex(@"\A(?!')[^:\\/?*\[\]]{1,31}(?<!')\z")]
    private static partial Regex SheetName();

    private void WriteParts(IReadOnlyList<OutputSheet> sheets)
    {
        Part[] parts =
        [
            .. sheets.Select(
                (sheet, at) => new Part($"worksheets/sheet{at + 1}.xml", "worksheet", xml => Worksheet(sheet).WriteTo(xml))),

            // These come last, when the sheets have said what they use.
            new("styles.xml", "styles", xml => styles.ToXml().WriteTo(xml)),
            new("sharedStrings.xml", "sharedStrings", xml => SharedStrings().WriteTo(xml)),
        ];
        var workbook = new Part("workbook.xml", "sheet.main", Workbook(sheets).WriteTo);
        Add("[Content_Types].xml", ContentTypes([workbook, .. parts]).WriteTo);
        Add("_rels/.rels", Links([workbook with { Path = "xl/workbook.xml", Type = "officeDocument" }]).WriteTo);
        Add("xl/_rels/workbook.xml.rels", Links(parts).WriteTo);
        foreach (Part part in parts.Prepend(workbook))
        {
            Add($"xl/{part.Path}", part.Write);
        }
    }

    private void Add(string name, Action<XmlWriter> write)
    {
        ZipArchiveEntry entry = zip.CreateEntry(name);
        entry.LastWriteTime = new DateTime(2000, 1, 1);
        using var xml = XmlWriter.Create(
            entry.Open(), new() { Encoding = new UTF8Encoding(false), CloseOutput = true, NewLineChars = "\n" });
        write(xml);
    }

    // Streamed, so that only one row at a time is in memory as XML.
    private XStreamingElement Worksheet(OutputSheet sheet) => new(
        XName.Get("worksheet", Main),
        FrozenPane(sheet.Frozen),
        Columns(sheet.Widths),
        new XStreamingElement(XName.Get("sheetData", Main), sheet.Rows.Select((cells, row) => Element(
            "row", Attributes(("r", row + 1)), cells.Select((cell, column) => CellAt(sheet, row, column, cell))))));

    private XElement? CellAt(OutputSheet sheet, int row, int column, OutputCell cell)
    {
        if (row >= MaxRows || column >= MaxColumns || cell.Text?.Length > BookLimits.CellCharacters)
        {
            throw new InputException(
                $"Sheet '{sheet.Name}', cell {Address(row, column)}: Excel holds {MaxRows} rows, {MaxColumns} columns "
                + $"and {BookLimits.CellCharacters} characters in a cell, and no more.");
        }

        object? content = cell switch
        {
            { Text: { } text } => new object[] { Attributes(("t", "s")), Element("v", IndexOf(text)) },
            { Number: { } number } when double.IsFinite(number) => Element("v", number),
            { Number: not null } => new object[] { Attributes(("t", "e")), Element("v", "#NUM!") },
            _ => null,
        };
        return cell == default
            ? null
            : Element("c", Attributes(("r", Address(row, column)), ("s", styles.IndexOf(cell))), content);
    }

    private int IndexOf(string text) => texts.TryAdd(text, texts.Count) ? texts.Count - 1 : texts[text];

    private XStreamingElement SharedStrings() => new(
        XName.Get("sst", Main),
        texts.Keys.Select(
            text => Element("si", Element("t", new XAttribute(XNamespace.Xml + "space", "preserve"), Escape(text)))));

    /// <param name="Path">Within the folder <c>xl</c>.</param>
    /// <param name="Type">The last word of its content type and of the link to it.</param>
    /// <param name="Write">Writes its root element.</param>
    private sealed record Part(string Path, string Type, Action<XmlWriter> Write);
}
