using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Conformance.Exchange.Results;

/// <summary>Reads names, bands and levels as spreadsheets save them and as people type them.</summary>
internal static partial class CellText
{
    /// <summary>Trimmed, with plain spaces and a plain minus, and without what cannot be seen.</summary>
    public static string Clean(string cell) => (Ascii.IsValid(cell) ? cell : string.Concat(cell
        .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format)
        .Select(letter => letter is '\u2212' or (>= '\u2010' and <= '\u2014') ? '-' : char.IsWhiteSpace(letter) ? ' ' : letter)))
        .Trim().Trim('\u001A');

    /// <summary>What is left of a name without case, punctuation and unit: <c>LAeq,24h [dB]</c> is <c>laeq24h</c>.</summary>
    public static string Key(string name) => string.Concat(TrailingUnit().Replace(name, "")
        .Where(letter => char.IsLetterOrDigit(letter) || letter == '\u2206')
        .Select(letter => letter is 'Δ' or '\u2206' ? 'd' : char.ToLowerInvariant(letter)));

    /// <summary>Whether the cell says that there is no level.</summary>
    public static bool IsBlank(string cell) => cell.Length == 0 || NoLevel().IsMatch(cell);

    /// <summary>The level, which is NaN where the cell shows a calculation gone wrong; null if the cell is no level.</summary>
    /// <remarks>No level reaches a thousand, so a single comma or point is always the decimal mark.</remarks>
    public static double? Level(string cell)
    {
        Match match = LevelForm().Match(cell);
        if (match.Success)
        {
            return Number(match.Groups[1].Value);
        }

        return NotFinite().IsMatch(cell) ? double.NaN : null;
    }

    /// <summary>Every number that a band's label can mean: <c>1.250</c> is 1.25 or 1250. Empty if it is no band.</summary>
    public static double[] BandReadings(string cell)
    {
        if (BandForm().Match(cell) is not { Success: true } match)
        {
            return [];
        }

        (string whole, string mark, string rest) = (match.Groups[1].Value, match.Groups[2].Value, match.Groups[3].Value);
        bool isKilo = match.Groups[4].Success;
        double[] asDecimal = mark is "" or "." or "," ? [Number($"{whole}.{rest}0") * (isKilo ? 1000 : 1)] : [];
        return rest.Length == 3 && !isKilo ? [.. asDecimal, Number(whole + rest)] : asDecimal;
    }

    private static double Number(string digits) =>
        double.Parse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"[\[(] ?(dB ?(\(A\)|A)?|Hz) ?[\])]$", RegexOptions.IgnoreCase)]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(@"^(-{1,3}|n/a|n\.a\.|na|null|none)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoLevel();

    [GeneratedRegex(
        @"^'?([+-]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:e[+-]?[0-9]+)?) *(?:dB ?(?:\(A\)|A)?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex LevelForm();

    // C, .NET and Microsoft C's names for them, and Excel's error values in any language.
    [GeneratedRegex(@"^([+-]?(nan(\(\w*\))?|inf|infinity|∞|1[.,]#\w+)|#[\w/¡¿.]+[!?]?)$", RegexOptions.IgnoreCase)]
    private static partial Regex NotFinite();

    [GeneratedRegex(
        @"^'?([0-9]{1,9})(?:([., '’])([0-9]{1,15}))? *(?:(k) ?(?:Hz)?|Hz|[\[(]Hz[\])]|[cm]?m)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex BandForm();
}
