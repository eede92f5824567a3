using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Sheets that never were a file, for testing one part of the reader at a time.</summary>
internal static class Grid
{
    /// <summary>Rows are parted by '/', and cells by '|'.</summary>
    public static Sheet Of(string rows)
    {
        var draft = new DraftSheet { Name = "S" };
        foreach ((int index, string row) in rows.Split('/').Index())
        {
            draft.Set($"A{index + 1}", row.Split('|'));
        }

        return draft.ToSheet();
    }

    public static Sheet ToSheet(this DraftSheet draft)
    {
        var sheet = new Sheet("a.xls", draft.Name);
        foreach (((int row, int column), object value) in draft.Cells.OrderBy(cell => cell.Key))
        {
            if (Content.Of(value) is { } content)
            {
                sheet.Add(row - 1, column - 1, content);
            }
        }

        return sheet;
    }

    public static string Refusal(Func<object?> read) => Should.Throw<InputException>(read).Message;
}
