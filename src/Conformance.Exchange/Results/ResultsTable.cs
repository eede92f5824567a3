using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using static Conformance.Exchange.Results.Header;

namespace Conformance.Exchange.Results;

/// <summary>Turns the rows under a header into answers, and refuses each row that could be read in two ways.</summary>
internal sealed class ResultsTable(RequestIndex index)
{
    private const double LoudestPlausible = 200;
    private const string CommaAdvice = "If the file has decimal commas, separate its columns with semicolons.";

    private readonly Dictionary<string, AnswerDraft> drafts = [];
    private readonly SortedSet<string> unread = new(StringComparer.Ordinal);
    private readonly SortedList<string, int> rowsWithoutWorkbook = new(StringComparer.Ordinal);
    private string? implausible;

    public void Add(Header header, Row row)
    {
        row = RejoinQuantity(header, row);
        if (IsRemark(header, row))
        {
            return;
        }

        if (index.Find(row, header.Case) is not { } request)
        {
            string suiteId = CaseId.SuiteOf(row[header.Case]).ToLowerInvariant();
            rowsWithoutWorkbook[suiteId] = rowsWithoutWorkbook.GetValueOrDefault(suiteId) + 1;
            return;
        }

        RequireHeadings(header, row);
        for (int column = 0; column < row.Cells.Length; column++)
        {
            if (header[column] >= Meaning.Value && !CellText.IsBlank(row[column]))
            {
                AddCell(request, header, row, column);
            }
            else if (header[column] is Meaning.Unknown or Meaning.Untitled
                && column > header.Case
                && CellText.Level(row[column]) is not null)
            {
                unread.Add(header[column] == Meaning.Unknown ? $"'{UserText.Truncate(header.Row[column])}'" : $"{column + 1}");
            }
        }
    }

    public Dictionary<string, Answer> Finish(Action<string> warn)
    {
        foreach ((string suiteId, int rows) in rowsWithoutWorkbook)
        {
            warn($"{Words.Plural(rows, "row")} of the {suiteId} suite "
                + "cannot be judged without the publisher's workbooks: "
                + "run 'conformance fetch', or give --workbooks DIR with all of them.");
        }

        if (rowsWithoutWorkbook.Count == 0 && drafts.Count == 0)
        {
            warn("holds no level, so every case is missing.");
        }

        if (unread.Count > 0)
        {
            warn($"the numbers in column {Words.List(unread)} are not read. Levels go under 'value', 'total' or a band.");
        }

        if (implausible is not null)
        {
            warn(implausible);
        }

        return drafts.ToDictionary(draft => draft.Key, draft => draft.Value.ToAnswer());
    }

    // LAeq,24h typed without quotes into a file that commas separate.
    private static Row RejoinQuantity(Header header, Row row)
    {
        int at = header.Quantity;
        bool isSplit = row.Table.Separator == ',' && at >= 0 && row[at + 1].Equals("24h", StringComparison.OrdinalIgnoreCase);
        return isSplit ? row with { Cells = [.. row.Cells[..at], $"{row[at]},{row[at + 1]}", .. row.Cells[(at + 2)..]] } : row;
    }

    // An empty row, a comment, a heading between the cases or a row of units: neither an id nor a level.
    private static bool IsRemark(Header header, Row row) => row[0].StartsWith('#')
        ? header[0] < Meaning.Value
        : !IsIdLike(row[header.Case]) && !row.Cells.Index().Any(cell => IsIdLike(cell.Item)
            || (header[cell.Index] >= Meaning.Value && CellText.Level(cell.Item) is not null));

    private static bool IsIdLike(string cell)
    {
        int slash = cell.IndexOf('/', StringComparison.Ordinal);
        return slash > 2 && char.IsLetter(cell[0]) && !cell.AsSpan(0, slash).ContainsAny(' ', ':');
    }

    // 39,4 in a file that commas separate would be read as 39, with a 4 in the next column.
    private static void RequireHeadings(Header header, Row row)
    {
        for (int column = 1; column < row.Cells.Length; column++)
        {
            bool isCut = row.Table.Separator == ',' && header[column - 1] >= Meaning.Value
                && header[column] is Meaning.Remark or Meaning.Unknown or Meaning.Untitled
                && IsDigits(row[column - 1].TrimStart('-', '+')) && IsDigits(row[column].Split(' ')[0]);
            if (isCut || (column >= header.Width && row[column].Length > 0))
            {
                throw row.Error(column, $"'{UserText.Truncate(row[column])}' stands outside the header's columns for levels. "
                    + (row.Table.Separator == ',' ? CommaAdvice : "Remove it, or head its column 'note'."));
            }
        }
    }

    private static bool IsDigits(string cell) => cell.Length > 0 && cell.All(char.IsAsciiDigit);

    private void AddCell(RequestShape request, Header header, Row row, int column)
    {
        if (!drafts.TryGetValue(request.Id, out AnswerDraft? draft))
        {
            drafts[request.Id] = draft = new AnswerDraft(request);
        }

        if (row[column].Equals("unsupported", StringComparison.OrdinalIgnoreCase))
        {
            draft.MarkUnsupported(row);
            return;
        }

        string quantity = header.Quantity < 0 ? request.Quantity(header.Row, column) : request.Quantity(row, header.Quantity);
        double level = CellText.Level(row[column]) ?? throw row.Error(
            column,
            $"'{UserText.Truncate(row[column])}' is not a level. Write a number such as 39.4 or 39,4, or leave the cell empty.");
        if (level > LoudestPlausible)
        {
            implausible ??=
                $"{row.Position} has a level of {UserText.Truncate(row[column])} dB. Has a spreadsheet lost its decimal mark?";
        }

        (Row bandRow, int bandColumn) = header[column] == Meaning.ValueInBand ? (header.Row, column) : (row, header.Band);
        if (CellText.IsBlank(bandRow[bandColumn]) || bandRow[bandColumn].Equals("total", StringComparison.OrdinalIgnoreCase))
        {
            if (request.AxisOf(quantity) is not null)
            {
                throw row.Error(
                    column, $"{quantity} is a spectrum, so its level needs a band.{request.Others(withBands: false)}");
            }

            draft.Add(quantity, 0, level, row, column);
            return;
        }

        string spectrum = request.Spectrum(quantity) ?? throw row.Error(
            column,
            $"{quantity} is one number, so it has no band '{UserText.Truncate(bandRow[bandColumn])}'."
            + request.Others(withBands: true));
        draft.Add(spectrum, request.Band(spectrum, bandRow, bandColumn), level, row, column);
    }
}
