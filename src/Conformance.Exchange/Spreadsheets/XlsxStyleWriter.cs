using System.Xml.Linq;
using static Conformance.Exchange.Spreadsheets.XlsxWriter;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>Numbers the styles that a workbook's cells use, and then gives its styles part (ECMA-376 §18.8).</summary>
internal sealed class XlsxStyleWriter
{
    // Excel ignores what a file says of the first two fills.
    private static readonly string[] ReservedFills = ["none", "gray125"];

    private readonly OrderedDictionary<(CellStyle Style, bool IsQuoted), int> formats = new() { [default] = 0 };

    /// <summary>0 for a plain cell.</summary>
    public int IndexOf(OutputCell cell)
    {
        // Without the mark of quoted text, "=1+1" or "1.50" would stop being text when its cell is edited.
        (CellStyle, bool) format = (cell.Style, cell.Text is [var first, ..] && !char.IsLetter(first));
        formats.TryAdd(format, formats.Count);
        return formats[format];
    }

    public XElement ToXml()
    {
        List<int> colours = [.. formats.Keys.Select(format => format.Style.Fill).OfType<int>().Distinct()];
        List<Sides> borders = [.. formats.Keys.Select(format => format.Style.Borders).Distinct()];
        return Element(
            "styleSheet",
            List("fonts", [Font(isBold: false), Font(isBold: true)]),
            List("fills", [.. ReservedFills.Select(name => Fill(name, null)), .. colours.Select(rgb => Fill("solid", rgb))]),
            List("borders", [.. borders.Select(Border)]),
            List("cellStyleXfs", [Element("xf", Ids(0, 0, 0))]),
            List("cellXfs", [.. formats.Keys.Select(format => Format(format.Style, format.IsQuoted))]),
            List("cellStyles", [Element("cellStyle", Attributes(("name", "Normal"), ("xfId", 0), ("builtinId", 0)))]));

        XElement Format(CellStyle style, bool isQuoted) => Element(
            "xf",
            Ids(
                style.IsBold ? 1 : 0,
                style.Fill is { } rgb ? ReservedFills.Length + colours.IndexOf(rgb) : 0,
                borders.IndexOf(style.Borders)),
            Attributes(("xfId", 0), ("quotePrefix", isQuoted)),
            Attributes(("applyFont", true), ("applyFill", true), ("applyBorder", true), ("applyAlignment", true)),
            Element("alignment", Attributes(
                ("horizontal", style.AlignsRight ? "right" : "general"), ("vertical", "top"), ("wrapText", style.Wraps))));
    }

    private static XElement List(string name, XElement[] items) => Element(name, Attributes(("count", items.Length)), items);

    private static IEnumerable<XAttribute> Ids(int font, int fill, int border) =>
        Attributes(("numFmtId", 0), ("fontId", font), ("fillId", fill), ("borderId", border));

    private static XElement Font(bool isBold) => Element(
        "font",
        isBold ? Element("b") : null,
        Element("sz", Attributes(("val", 11))),
        Element("name", Attributes(("val", "Calibri"))));

    private static XElement Fill(string pattern, int? rgb) => Element("fill", Element(
        "patternFill",
        Attributes(("patternType", pattern)),
        rgb is null ? null : Element("fgColor", Attributes(("rgb", $"FF{rgb:X6}")))));

    private static XElement Border(Sides sides)
    {
        return Element(
            "border", Side("left", Sides.Left), Side("right", Sides.Right), Side("top", Sides.Top), Side("bottom", Sides.Bottom));

        XElement Side(string name, Sides side) => Element(name, sides.HasFlag(side) ? Attributes(("style", "thin")) : null);
    }
}
