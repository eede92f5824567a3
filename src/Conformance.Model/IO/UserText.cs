namespace Conformance.Model.IO;

/// <summary>Makes others' text fit to be quoted in a message.</summary>
internal static class UserText
{
    public const int MaxQuoteLength = 80;

    /// <summary>The text cut to a length that suits a message, with no control characters.</summary>
    public static string Truncate(string text, int length = MaxQuoteLength)
    {
        string kept = text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";
        return kept.Any(char.IsControl) ? string.Concat(kept.Select(letter => char.IsControl(letter) ? ' ' : letter)) : kept;
    }

    /// <summary>The text without the control characters by which others' text could redraw a terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) && letter is not ('\n' or '\t') ? ' ' : letter));

    /// <summary>The end of a program's output, as much as suits a terminal.</summary>
    public static IEnumerable<string> LastLines(string output) =>
        output.TrimEnd().Split('\n').TakeLast(12).Select(line => Truncate(line.TrimEnd(), 200));
}
