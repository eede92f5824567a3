using System.Text;
using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Describes how a workbook is laid out, for a bug report. The levels are the publisher's, so none is given.</summary>
internal static partial class WorkbookLayout
{
    /// <param name="paths">Workbooks, or folders that hold them.</param>
    public static string Describe(IEnumerable<string> paths) =>
        $"Layout as read by Conformance {ProductVersion.Text}. # is a number other than 0, and * marks a yellow cell.\n"
        + string.Concat(paths.SelectMany(Files).Select(file => $"\n{DescribeFile(file)}"));

    private static IEnumerable<string> Files(string path)
    {
        if (File.Exists(path))
        {
            return [path];
        }

        WorkbookFolder.Require(path);
        return WorkbookKind.All.SelectMany(kind => WorkbookFolder.Candidates(path, kind));
    }

    private static string DescribeFile(string path)
    {
        try
        {
            return Describe(Path.GetFileName(path), InputFile.ReadBytes(path));
        }
        catch (InputException problem)
        {
            return $"problem: {problem.Message}\n";
        }
    }

    public static string Describe(string name, byte[] bytes)
    {
        Workbook? workbook = WorkbookKind.All.FirstOrDefault(kind => kind.Names(name)) is { } kind
            ? new(kind, name, bytes)
            : null;
        Book book = workbook?.Book ?? Book.Read(name, bytes);
        var text = new StringBuilder($"{name}: {Words.Plural(book.Sheets.Count, "sheet")}, SHA-256 {InputFile.Sha256(bytes)}\n");
        foreach (Problem problem in workbook?.Problems ?? [])
        {
            text.Append("problem: ").Append(WithoutLevels(problem.Message)).Append('\n');
        }

        foreach (string caveat in workbook?.Caveats ?? [])
        {
            text.Append("caveat: ").Append(WithoutLevels(caveat)).Append('\n');
        }

        // Most sheets are laid out like the one before, so only the rows that differ are given.
        (string Name, List<string> Rows)? before = null;
        foreach (Sheet sheet in book.Sheets)
        {
            List<string> rows = Rows(sheet, book.YellowCells(sheet));
            List<string> changed = [.. rows.Except(before?.Rows ?? [])];
            bool isAlike = before is { } other && rows.Count == other.Rows.Count && 2 * changed.Count < rows.Count;
            text.Append("\nSheet '").Append(UserText.Truncate(sheet.Name))
                .Append(isAlike ? $"', as '{before!.Value.Name}'{(changed.Count > 0 ? " but for" : "")}\n" : "'\n")
                .AppendJoin("", (isAlike ? changed : rows).Select(row => $"  {row}\n"));
            before = (UserText.Truncate(sheet.Name), rows);
        }

        return text.ToString();
    }

    private static List<string> Rows(Sheet sheet, HashSet<Cell> yellow)
    {
        string Describe(Cell cell) =>
            (cell.Text is { } words ? $"\"{UserText.Truncate(WithoutLevels(words))}\"" : cell.Value == 0 ? "0" : "#")
            + (yellow.Contains(cell) ? "*" : "");

        string Row(int row) =>
            string.Join(", ", Ranges(sheet.Row(row).Select(cell => (cell.Column, Describe(cell))), Cell.ColumnName));
        return Ranges(
            Enumerable.Range(0, sheet.RowCount).Where(row => sheet.Row(row).Count > 0).Select(row => (row, Row(row))),
            row => $"{row + 1}");
    }

    // Neighbours that look the same are given as one range, such as "F-I: #".
    private static List<string> Ranges(IEnumerable<(int Place, string Text)> items, Func<int, string> name)
    {
        var ranges = new List<(int First, int Last, string Text)>();
        foreach ((int place, string text) in items)
        {
            if (ranges is [.., var (first, last, same)] && last == place - 1 && same == text)
            {
                ranges[^1] = (first, place, text);
            }
            else
            {
                ranges.Add((place, place, text));
            }
        }

        return ranges.ConvertAll(
            range => $"{name(range.First)}{(range.Last > range.First ? $"-{name(range.Last)}" : "")}: {range.Text}");
    }

    private static string WithoutLevels(string text) => Level().Replace(text, "#");

    // Any number with decimals, one before "dB", and what a message quotes of a cell.
    [GeneratedRegex(@"(?<![0-9])(?:[0-9]+[.,][0-9]+|[0-9]+(?=\s*dB))|(?<=holds -?)[0-9]+(?:\.[0-9]+)?")]
    private static partial Regex Level();
}
