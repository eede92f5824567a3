using System.Globalization;
using Conformance.Engine.Input;
using Conformance.Model.IO;

namespace Conformance.Engine.Cnossos.Source.Input;

/// <summary>An element or attribute of one of the reference program's files. It remembers whether it was read.</summary>
internal sealed class XmlField(string name, string file, int line, int column, bool isAttribute) : InputField
{
    private static readonly string[] Booleans = ["false", "true", "no", "yes", "0", "1"];

    private string? readAs;

    public string Name => name;

    public string Content { get; set; } = "";

    /// <summary>The attributes and the child elements.</summary>
    public List<XmlField> Parts { get; } = [];

    private bool IsAttribute => isAttribute;

    public new XmlField this[string xml] => Optional(xml) ?? throw Error($"{xml} is missing.");

    public override InputField this[string json, string xml] => this[xml];

    /// <summary>The first part of this name, as in the reference program.</summary>
    public new XmlField? Optional(string xml) => All(xml).FirstOrDefault();

    public IEnumerable<XmlField> All(string xml)
    {
        // Another letter case counts only if the right one is absent, so that it never changes the result of a correct file.
        StringComparison comparison = Parts.Exists(part => part.Name == xml)
            ? StringComparison.Ordinal
            : StringComparison.OrdinalIgnoreCase;
        foreach (XmlField part in Parts.Where(part => part.Name.Equals(xml, comparison)))
        {
            part.readAs = xml;
            yield return part;
        }
    }

    public override InputField? Optional(string json, string xml) => Optional(xml);

    public override InputField? RequiredInXml(string json, string xml) => this[xml];

    public override IEnumerable<(string Id, InputField Record)> Records(string xml, string key) =>
        All(xml).Select(record => (record[key].Text(), (InputField)record));

    public override InputField Only(params ReadOnlySpan<string> json) => this;

    public override string Text() => Content.Trim();

    public override bool Boolean() => Choice(Booleans) % 2 == 1;

    public override double Number() => Parse(Text());

    public override double? NumberIfAny() => Content.Any(char.IsAsciiDigit) ? Number() : null;

    public override double? NumberIfValid() => TryParse(Text());

    public override int Choice(string[] choices) =>
        Array.FindIndex(choices, choice => choice.Equals(Text(), StringComparison.OrdinalIgnoreCase)) is >= 0 and var index
            ? index
            : throw Error($"must be one of {string.Join(", ", choices)}, not '{UserText.Truncate(Text())}'.");

    public override string Message(string remark) => $"{file}, line {line}, column {column}: {UserText.Truncate(name)}: {remark}";

    /// <summary>Warns of each part that was never read because it is unknown, misspelt or repeated.</summary>
    public void WarnOfUnread(InputProblems problems, bool isRoot = true)
    {
        HashSet<string?> read = [.. Parts.Select(part => part.readAs)];
        foreach (XmlField part in Parts)
        {
            if (part.readAs is not null)
            {
                if (part.readAs != part.Name)
                {
                    problems.Warn(part.Message($"is read as {part.readAs}. The reference program knows only that spelling."));
                }

                part.WarnOfUnread(problems, isRoot: false);
            }
            else if (!(isRoot && part.IsAttribute))
            {
                bool repeated = read.Contains(part.Name);
                problems.Warn(part.Message(repeated ? "is repeated. Only the first counts." : "is not known and plays no part."));
            }
        }
    }

    protected override double[] Numbers() =>
        Array.ConvertAll(Content.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries), Parse);

    private static double? TryParse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;

    // The reference program takes the digits up to the first that does not fit, so that 70,9 is 70 and a word is 0.
    private double Parse(string text) => TryParse(text) ?? throw Error(text.Length == 0
        ? "is empty, but must be a number."
        : $"'{UserText.Truncate(text)}' is not a finite number."
            + (text.Contains(',') ? " Write a decimal point, and no thousands separator." : ""));
}
