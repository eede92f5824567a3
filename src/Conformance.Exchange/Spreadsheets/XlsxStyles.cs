using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>What an .xlsx file's cell styles say: a cell's fill, and whether its number is shown as a date.</summary>
internal sealed partial class XlsxStyles
{
    private readonly List<(int? Rgb, int? Index)> fills = [];
    private readonly List<(int Fill, int Format)> styles = [];
    private readonly Dictionary<int, int> palette = Palette.Default();

    // The built-in formats of dates and times (ECMA-376 §18.8.30); the file adds its own.
    private readonly HashSet<int> dateFormats = [14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47];

    public XlsxStyles(ZipArchiveEntry? part)
    {
        (string section, bool hasPattern, int paletteIndex, int elements) = ("", false, 0, 0);
        foreach (XmlReader element in XmlPart.Elements(part))
        {
            BookLimits.Require(++elements, BookLimits.Records, "XML elements in its styles");
            section = element.Depth == 1 ? element.LocalName : section;
            switch (section, element.LocalName)
            {
                case ("numFmts", "numFmt") when DatePart()
                    .IsMatch(Literal().Replace(element.GetAttribute("formatCode") ?? "", "")):
                    dateFormats.Add(element.Integer("numFmtId") ?? -1);
                    break;
                case ("fills", "fill"):
                    fills.Add(default);
                    break;
                case ("fills", "patternFill"):
                    hasPattern = element.GetAttribute("patternType") is not (null or "none");
                    break;
                case ("fills", "fgColor") when hasPattern:
                    fills[^1] = (Rgb(element), element.Integer("indexed"));
                    break;
                case ("cellXfs", "xf"):
                    styles.Add((element.Integer("fillId") ?? 0, element.Integer("numFmtId") ?? 0));
                    break;
                case ("colors", "rgbColor"):
                    palette[paletteIndex++] = Rgb(element) ?? 0;
                    break;
            }
        }
    }

    /// <summary>Null for no fill.</summary>
    public int? Colour(int style)
    {
        (int? rgb, int? index) = (uint)style < styles.Count ? fills.ElementAtOrDefault(styles[style].Fill) : default;
        return rgb ?? (index is { } entry ? palette.GetValueOrDefault(entry) : null);
    }

    public bool IsDate(int style) => (uint)style < styles.Count && dateFormats.Contains(styles[style].Format);

    private static int? Rgb(XmlReader element) =>
        int.TryParse(element.GetAttribute("rgb"), NumberStyles.HexNumber, CultureInfo.InvariantCulture, out int argb)
            ? argb & 0xFFFFFF
            : null;

    // Quoted text, a colour or a locale, and an escaped letter: 0.0 "m" is no date.
    [GeneratedRegex(@"""[^""]{0,255}""|\[[^\]]{0,255}\]|[\\_*].")]
    private static partial Regex Literal();

    [GeneratedRegex("^[^0#?]*[dmyhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();
}
