using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>Streams one XML part of a zipped workbook, within the limits.</summary>
internal static class XmlPart
{
    /// <summary>The reader at each start tag in turn; nothing if there is no such part.</summary>
    public static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
        {
            yield break;
        }

        using var reader = XmlReader.Create(
            part.Open(), new XmlReaderSettings { CloseInput = true, DtdProcessing = DtdProcessing.Prohibit });
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                RequireDepth(reader);
                yield return reader;
            }
        }
    }

    /// <summary>The text of a cell or a shared string, without formulas and phonetic guides. Moves to its end tag.</summary>
    public static string ReadText(this XmlReader element)
    {
        if (element.IsEmptyElement)
        {
            return "";
        }

        var text = new StringBuilder();
        (int depth, bool isValue, bool isPhonetic) = (element.Depth, false, false);
        while (element.Read() && element.Depth > depth)
        {
            if (element.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                RequireDepth(element);
                bool opens = element.NodeType == XmlNodeType.Element && !element.IsEmptyElement;
                isValue = opens && element.LocalName is "v" or "t";
                isPhonetic = element.LocalName == "rPh" ? opens : isPhonetic;
            }
            else if (isValue && !isPhonetic)
            {
                BookLimits.Require(text.Append(element.Value).Length, BookLimits.CellCharacters, "characters in a cell");
            }
        }

        // Excel writes a carriage return as _x000D_, which is the escape of XML names too.
        return XmlConvert.DecodeName(text.ToString());
    }

    public static int? Integer(this XmlReader element, string attribute) =>
        int.TryParse(element.GetAttribute(attribute), CultureInfo.InvariantCulture, out int value) ? value : null;

    private static void RequireDepth(XmlReader reader) => BookLimits.Require(reader.Depth + 1, Limits.Nesting, "levels of XML");
}
