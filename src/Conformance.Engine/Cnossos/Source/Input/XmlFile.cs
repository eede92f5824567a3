using System.Text;
using System.Xml;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>Parses one of the reference program's XML files. It expands no entity and opens no other file.</summary>
internal static class XmlFile
{
    public const int MaxParts = 500_000;

    public static XmlField Read(string path) => Parse(InputFile.ReadText(path), path);

    /// <summary>The root element.</summary>
    public static XmlField Parse(string text, string file)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            throw new InputException($"{file}: is empty.");
        }

        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null, IgnoreComments = true };
        try
        {
            using var reader = XmlReader.Create(new StringReader(BlankOutInvalidXml(text)), settings);
            return ReadTree(reader, file);
        }
        catch (XmlException cause)
        {
            string place = cause.LineNumber > 0 ? $"{file}, line {cause.LineNumber}, column {cause.LinePosition}" : file;
            string reason = UserText.Truncate(cause.Message.Split($" Line {cause.LineNumber}, position")[0], 200);
            string note = text.Contains("<!ENTITY", StringComparison.Ordinal) ? " XML entities are never expanded." : "";
            throw new InputException($"{place}: not valid XML: {reason}{note}", cause);
        }
    }

    private static XmlField ReadTree(XmlReader reader, string file)
    {
        var position = (IXmlLineInfo)reader;
        var document = new XmlField("", file, 1, 1, isAttribute: false);
        var open = new Stack<(XmlField Element, StringBuilder Text)>([(document, new())]);
        int count = 0;
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                XmlField element = Add(open.Peek().Element, isAttribute: false);
                bool hasContent = !reader.IsEmptyElement;
                while (reader.MoveToNextAttribute())
                {
                    Add(element, isAttribute: true).Content = reader.Value;
                }

                if (hasContent)
                {
                    open.Push(open.Count <= Limits.Nesting
                        ? (element, new())
                        : throw element.Error($"is nested deeper than the limit of {Limits.Nesting} levels."));
                }
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                (XmlField element, StringBuilder text) = open.Pop();
                element.Content = text.ToString();
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace)
            {
                open.Peek().Text.Append(reader.Value);
            }
        }

        return document.Parts[0];

        XmlField Add(XmlField parent, bool isAttribute)
        {
            // The reader points at an element's name, the reference program at its bracket.
            int column = position.LinePosition - (isAttribute ? 0 : 1);
            var part = new XmlField(reader.LocalName, file, position.LineNumber, column, isAttribute);
            count++;
            parent.Parts.Add(count <= MaxParts
                ? part
                : throw new InputException($"{file}: has more than the limit of {MaxParts} elements and attributes."));
            return part;
        }
    }

    // The reference program accepts two things that XML forbids: space before the declaration and dashes in a comment.
    // Blanking keeps every line and column in place.
    private static string BlankOutInvalidXml(string text) => string.Create(text.Length, text, static (letters, text) =>
    {
        text.CopyTo(letters);
        Span<char> rest = letters.TrimStart();
        if (rest.StartsWith("<?xml") && rest.IndexOf("?>") is > 0 and var end)
        {
            foreach (ref char letter in rest[..(end + 2)])
            {
                letter = char.IsWhiteSpace(letter) ? letter : ' ';
            }
        }

        while (rest.IndexOf("<!--") is >= 0 and var start && rest[(start + 4)..].IndexOf("-->") is >= 0 and var length)
        {
            rest.Slice(start + 4, length).Replace('-', ' ');
            rest = rest[(start + length + 7)..];
        }
    });
}
