using System.Globalization;
using Conformance.Harness;
using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>A place on a sheet, counted from 0, that can name itself in an error. It may be blank.</summary>
internal sealed record Cell(Sheet Sheet, int Row, int Column)
{
    public bool IsBlank => Content is null;

    public bool IsNumber => Value is not null;

    /// <summary>Null for text or a blank.</summary>
    public double? Value => Content?.Number;

    /// <summary>Null for a number or a blank.</summary>
    public string? Text => Content?.Text;

    /// <summary>Whether it holds words, and not a number, an error or <c>n/a</c> that could not be read.</summary>
    public bool IsWords => Text is [not '#', ..] text && text.Count(char.IsLetter) >= 4;

    /// <summary>The text's <see cref="Label.Key"/>; empty for a number or a blank.</summary>
    public string Key => Content?.Key ?? "";

    /// <summary>As Excel writes it, such as <c>G7</c>.</summary>
    public string Address => $"{ColumnName(Column)}{Row + 1}";

    private Content? Content => Sheet.ContentAt(Row, Column);

    public Cell InRow(int row) => this with { Row = row };

    public Cell InColumn(int column) => this with { Column = column };

    /// <summary>Whether the whole label, with or without a unit in brackets, has one of these keys.</summary>
    public bool Is(params ReadOnlySpan<string> keys) =>
        Content is { Text: not null } text && (keys.Contains(text.Key) || keys.Contains(text.KeyWithoutUnit));

    public bool StartsWith(string key) => Key.StartsWith(key, StringComparison.Ordinal);

    /// <summary>The cells of this row, further right, that are not blank.</summary>
    public IEnumerable<Cell> ToTheRight()
    {
        int column = Column;
        return Sheet.Row(Row).Where(cell => cell.Column > column);
    }

    public double Number(string what) => Content?.Number ?? throw Error($"{what} must be a number, but the cell {Describe()}.");

    public double Number(string what, double min, double max) => Number(what) is var value && value >= min && value <= max
        ? value
        : throw Error($"{what} must be from {Words.Number(min)} to {Words.Number(max)}, but the cell {Describe()}.");

    /// <summary>Completes "the cell …".</summary>
    public string Describe() => Content switch
    {
        null => "is empty or holds an error",
        { Number: { } number } => $"holds {number.ToString("G8", CultureInfo.InvariantCulture)}",
        { Text: var text } => $"holds the text '{UserText.Truncate(text!)}'",
    };

    public InputException Error(string cause) => new($"{Sheet.Place}, cell {Address}: {cause}");

    public void AddCaveat(string cause) => Sheet.AddCaveat(cause, Address);

    /// <summary>A for 0, AA for 26.</summary>
    public static string ColumnName(int column) =>
        (column < 26 ? "" : ColumnName((column / 26) - 1)) + (char)('A' + (column % 26));
}
