using System.Text;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>
/// Reduces a label to what stays the same however it was typed: <c>Δt / Δz</c> and <c>dt/dz</c> are <c>dtdz</c>.
/// </summary>
internal static class Label
{
    // A Greek letter becomes the Latin one that shows as it in the Symbol font.
    private const string Variants = "φϕΦσΣρΔδ∆²₂₀₄";
    private const string Plain = "fffssrddd2204";

    // Some programs store the Symbol font's characters in this private block.
    private const char SymbolBlock = '\uF000';

    /// <summary>The letters and digits, in lower case.</summary>
    public static string Key(ReadOnlySpan<char> text)
    {
        var key = new StringBuilder(text.Length);
        foreach (char written in text)
        {
            char letter = (written & 0xFF00) == SymbolBlock ? (char)(written - SymbolBlock) : written;
            letter = Variants.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var variant ? Plain[variant] : letter;
            if (char.IsLetterOrDigit(letter))
            {
                key.Append(char.ToLowerInvariant(letter));
            }
        }

        return key.ToString();
    }

    /// <summary>The key of what comes before a unit in brackets: <c>hr</c> for <c>hR (m)</c>.</summary>
    public static string KeyWithoutUnit(string text) =>
        Key(text.AsSpan().IndexOfAny('(', '[') is > 0 and var end ? text[..end] : text);

    /// <summary>The text with every kind of dash as a minus sign.</summary>
    public static string WithPlainDashes(string text) =>
        string.Concat(text.Select(letter => letter is (>= '\u2010' and <= '\u2015') or '\u2212' ? '-' : letter));
}
