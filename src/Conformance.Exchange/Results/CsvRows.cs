using Conformance.Model.IO;
using nietras.SeparatedValues;

namespace Conformance.Exchange.Results;

/// <summary>The rows of a text file, whichever separator it was saved with.</summary>
internal static class CsvRows
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    public static IEnumerable<Row> Read(string path, string text, Func<Row, bool> isHeader)
    {
        int number = 0;
        foreach (ReadOnlySpan<char> line in text.AsSpan().EnumerateLines())
        {
            number++;
            if (line.Length > ResultsLimits.LineCharacters)
            {
                throw new InputException(
                    $"{path}: line {number} is longer than the limit of {ResultsLimits.LineCharacters} characters.");
            }
        }

        return Split(new Table(path, Separator: FindSeparator(path, text, isHeader)), text);
    }

    // The header tells the separator. Counting would not: a Danish file has more decimal commas than semicolons.
    // A first line `sep=;` is thus just a title row.
    private static char FindSeparator(string path, string text, Func<Row, bool> isHeader)
    {
        using var lines = new StringReader(text);
        for (int number = 1; number <= ResultsLimits.TitleRows && lines.ReadLine() is { } line; number++)
        {
            foreach (char separator in Separators)
            {
                if (isHeader(new Row(new Table(path), number, Array.ConvertAll(line.Split(separator), Unquote))))
                {
                    return separator;
                }
            }
        }

        return Separators[0];
    }

    private static IEnumerable<Row> Split(Table table, string text)
    {
        using SepReader reader = new Sep(table.Separator!.Value)
            .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
            .FromText(text);
        for (bool isFirst = true; Next(reader, table, isFirst) is { } row; isFirst = false)
        {
            yield return row;
        }
    }

    private static Row? Next(SepReader reader, Table table, bool isFirst)
    {
        try
        {
            if (!reader.MoveNext())
            {
                return null;
            }
        }
        catch (NotSupportedException cause)
        {
            throw new InputException($"{table.Path}: a quotation mark is never closed.", cause);
        }

        SepReader.Row current = reader.Current;
        var row = new Row(table, isFirst ? 1 : current.LineNumberFrom, new string[current.ColCount]); // Sep calls the first 2.
        for (int column = 0; column < row.Cells.Length; column++)
        {
            // A stray quotation mark would swallow the lines after it without a word.
            ReadOnlySpan<char> cell = current[column].Span.Trim();
            row.Cells[column] = cell.ContainsAny('\n', '\r') && cell is not ['"', .., '"']
                ? throw row.Error(column, "a quotation mark is not closed on its line.")
                : Unquote(cell.ToString());
        }

        return row;
    }

    private static string Unquote(string cell) => CellText.Clean(
        cell.Trim() is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"", StringComparison.Ordinal) : cell);
}
