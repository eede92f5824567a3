using System.Globalization;
using ClosedXML.Excel;
using Conformance.Exchange.Spreadsheets;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>A workbook that a test can alter before it is saved and read.</summary>
internal sealed class Draft(WorkbookKind kind)
{
    public WorkbookKind Kind => kind;

    public List<DraftSheet> Sheets { get; } = [];

    public DraftSheet this[string name] => Sheets.Single(sheet => sheet.Name == name);

    public DraftSheet Add(string name)
    {
        Sheets.Add(new DraftSheet { Name = name });
        return Sheets[^1];
    }

    public Draft With(Action<Draft> change)
    {
        change(this);
        return this;
    }

    public Draft With(string sheet, Action<DraftSheet> change) => With(draft => change(draft[sheet]));

    public Draft Without(string sheet) => With(draft => draft.Sheets.Remove(draft[sheet]));

    public Workbook Read(string? fileName = null) => new(kind, fileName ?? kind.FileName, XlsWriter.Write(this));

    /// <summary>Its problems, one a line. There must be some.</summary>
    public string Refusal()
    {
        IReadOnlyList<Problem> problems = Read().Problems;
        problems.ShouldNotBeEmpty();
        return string.Join('\n', problems.Select(problem => problem.Message));
    }

    public static Draft Of(WorkbookKind kind, byte[] file)
    {
        var draft = new Draft(kind);
        var book = Book.Read(kind.FileName, file);
        foreach (Sheet sheet in book.Sheets)
        {
            DraftSheet copy = draft.Add(sheet.Name);
            copy.Yellow.UnionWith(book.YellowCells(sheet).Select(cell => (cell.Row + 1, cell.Column + 1)));
            foreach (Cell cell in Enumerable.Range(0, sheet.RowCount).SelectMany(sheet.Row))
            {
                copy.Cells[(cell.Row + 1, cell.Column + 1)] = (object?)cell.Value ?? cell.Text!;
            }
        }

        return draft;
    }

    public void ShouldStopAt(string sheet, string cell, string cause)
    {
        string message = Refusal();
        message.ShouldStartWith($"{kind.FileName}, sheet '{sheet}', cell {cell}: ");
        message.ShouldContain(cause, Case.Sensitive);
    }

    public byte[] ToXlsx(XLColor? yellow = null)
    {
        using var workbook = new XLWorkbook();
        foreach (DraftSheet sheet in Sheets)
        {
            IXLWorksheet cells = workbook.AddWorksheet(sheet.Name);
            foreach (((int row, int column), object value) in sheet.Cells)
            {
                cells.Cell(row, column).Value = XLCellValue.FromObject(value, CultureInfo.InvariantCulture);
            }

            foreach ((int row, int column) in sheet.Yellow)
            {
                cells.Cell(row, column).Style.Fill.BackgroundColor = yellow ?? XLColor.Yellow;
            }
        }

        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }
}

/// <summary>Rows and columns count from 1, as in Excel. A value is text or a double.</summary>
internal sealed class DraftSheet
{
    public required string Name { get; set; }

    public Dictionary<(int Row, int Column), object> Cells { get; private set; } = [];

    public HashSet<(int Row, int Column)> Yellow { get; private set; } = [];

    public static (int Row, int Column) At(string address) =>
        (int.Parse(address[1..], CultureInfo.InvariantCulture), address[0] - 'A' + 1);

    /// <summary>Fills cells to the right from an address; null empties one.</summary>
    public DraftSheet Set(string address, params object?[]? values)
    {
        (int row, int column) = At(address);
        foreach (object? value in values ?? [null])
        {
            Cells.Remove((row, column));
            if (value is not null)
            {
                Cells[(row, column)] = value is int whole ? (double)whole : value;
            }

            column++;
        }

        return this;
    }

    /// <summary>The row of the first cell whose text starts so.</summary>
    public int RowOf(string text) =>
        Cells.Where(cell => cell.Value is string words && words.StartsWith(text, StringComparison.Ordinal))
            .Min(cell => cell.Key.Row);

    public DraftSheet InsertRows(int before, int count = 1)
    {
        Move((row, column) => (row >= before ? row + count : row, column));
        return this;
    }

    public DraftSheet InsertColumn(int before)
    {
        Move((row, column) => (row, column >= before ? column + 1 : column));
        return this;
    }

    /// <summary>Copies rows further down or to the right, with every number that is not in the first column changed.</summary>
    public void CopyRows(int first, int last, int down, int right = 0, double change = 0, int firstColumn = 1)
    {
        foreach (((int row, int column), object value) in Cells.Where(
            cell => cell.Key.Row >= first && cell.Key.Row <= last).ToArray())
        {
            if (column >= firstColumn)
            {
                Cells[(row + down, column + right)] = value is double number && column > firstColumn ? number + change : value;
            }
        }
    }

    public DraftSheet Copy(string name) => new() { Name = name, Cells = new(Cells) };

    public void Raise(string address, double amount) => Set(address, (double)Cells[At(address)] + amount);

    public void Move(Func<int, int, (int Row, int Column)> to)
    {
        Cells = Cells.ToDictionary(cell => to(cell.Key.Row, cell.Key.Column), cell => cell.Value);
        Yellow = [.. Yellow.Select(cell => to(cell.Row, cell.Column))];
    }

    public void Rewrite(Func<object, object> change) => Cells = Cells.ToDictionary(cell => cell.Key, cell => change(cell.Value));

    public void ClearRows(int first, int last) =>
        Cells = Cells.Where(cell => cell.Key.Row < first || cell.Key.Row > last).ToDictionary();
}
