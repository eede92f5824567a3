using System.Buffers;
using System.Globalization;
using Conformance.Model.IO;

namespace Conformance.Engine.PassBy.Signals;

/// <summary>
/// Reads a signal in the text form of IMAGINE §7.3.5: the sample period in seconds, a tab and any text; then one column.
/// </summary>
internal static class AsciiFile
{
    // A spreadsheet pads the column with its separator and may quote a cell.
    private const string Padding = " \t\r;,\"\u00A0\u001A";

    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("0123456789.,eE+-");

    public static Signal Read(string path)
    {
        ReadOnlySpan<char> text = InputFile.ReadText(path, Signal.MaxFileBytes / 2);
        var samples = new List<float>();
        double? period = null;
        int number = 0, firstComma = 0, firstPoint = 0;
        foreach (ReadOnlySpan<char> whole in text.EnumerateLines())
        {
            number++;
            ReadOnlySpan<char> line = whole.TrimStart(" \t\"\u00A0").TrimEnd(Padding);
            if (line.IsEmpty)
            {
                continue;
            }

            if (period is null)
            {
                period = Period(line) ?? throw Fault(path, number, "begin with the sample period in seconds and a tab", line);
                continue;
            }

            firstComma = firstComma == 0 && line.Contains(',') ? number : firstComma;
            firstPoint = firstPoint == 0 && line.Contains('.') ? number : firstPoint;
            double sample = Number(line) ?? throw Fault(path, number, "hold one number", line);
            samples.Add(samples.Count < Signal.MaxSamples ? (float)sample : throw Signal.TooLong(path));
        }

        return firstComma > 0 && firstPoint > 0
            ? throw new InputException(
                $"{path}: line {firstComma} has a comma and line {firstPoint} a point. Use one decimal sign throughout.")
            : new Signal([.. samples], 1 / (period ?? throw new InputException($"{path}: is empty.")));
    }

    private static InputException Fault(string path, int number, string duty, ReadOnlySpan<char> line) =>
        new($"{path}: line {number}: must {duty}, not '{UserText.Truncate(line.ToString())}'.");

    private static double? Period(ReadOnlySpan<char> header)
    {
        int end = header.IndexOfAnyExcept(NumberCharacters);
        bool endsCell = end < 0 || Padding.Contains(header[end], StringComparison.Ordinal) || (end > 0 && header[end - 1] == ',');
        return endsCell && Number((end < 0 ? header : header[..end]).TrimEnd(',')) is > 0 and var period ? period : null;
    }

    private static double? Number(ReadOnlySpan<char> cell)
    {
        if (cell.ContainsAny(',', '\u2212'))
        {
            cell = cell.ToString().Replace(',', '.').Replace('\u2212', '-');
        }

        return double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? value
            : null;
    }
}
