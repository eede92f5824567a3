using Conformance.Model.IO;

namespace Conformance.Exchange.Spreadsheets;

/// <summary>A worksheet's cells, found by their labels.</summary>
internal sealed class Sheet(string file, string name)
{
    private readonly Dictionary<long, Content> contents = [];
    private readonly Dictionary<int, List<Cell>> rows = [];
    private readonly List<Cell> texts = [];
    private readonly List<Caveat> caveats = [];
    private (int Row, int Column) last = (0, -1);

    public string Name { get; } = name;

    /// <summary>The file and the sheet, as a message begins.</summary>
    public string Place => $"{file}, sheet '{UserText.Truncate(Name)}'";

    /// <summary>One past the last row that is not blank.</summary>
    public int RowCount { get; private set; }

    /// <summary>The cells that hold text, in reading order.</summary>
    public IReadOnlyList<Cell> Texts => texts;

    /// <summary>What was odd about it, though every value is certain.</summary>
    public IReadOnlyList<Caveat> Caveats => caveats;

    /// <summary>Adds a cell; they must come in reading order.</summary>
    public void Add(int row, int column, Content content)
    {
        if (column < 0 || row < last.Row || (row == last.Row && column <= last.Column))
        {
            throw new InvalidDataException("its cells are out of order, so it is damaged.");
        }

        last = (row, column);
        var cell = new Cell(this, row, column);
        contents[Key(row, column)] = content;
        rows.TryAdd(row, []);
        rows[row].Add(cell);
        RowCount = row + 1;
        if (content.Text is not null)
        {
            texts.Add(cell);
        }
    }

    public void AddCaveat(string cause, string? address = null) => caveats.Add(new(this, address, cause));

    public Content? ContentAt(int row, int column) => contents.GetValueOrDefault(Key(row, column));

    /// <summary>The cells of a row that are not blank.</summary>
    public IReadOnlyList<Cell> Row(int row) => rows.GetValueOrDefault(row) ?? [];

    /// <summary>The cells with this label, or with one of its other spellings; at least one.</summary>
    public Cell[] FindAll(string label, params string[] otherKeys) =>
        Labelled(texts, [Label.Key(label), .. otherKeys]) is [_, ..] found
            ? found
            : throw Error($"no cell has the label '{label}'.");

    /// <summary>The cells with one of these keys. Only if there are none do those count that add something in brackets.</summary>
    public static Cell[] Labelled(IEnumerable<Cell> cells, params string[] keys)
    {
        Cell[] found = [.. cells.Where(cell => cell.Is(keys))];
        return Array.FindAll(found, cell => keys.Contains(cell.Key)) is [_, ..] exact ? exact : found;
    }

    /// <summary>Null if there is none. Of two, neither is taken: that would be a guess.</summary>
    public static Cell? AtMostOne(string label, IEnumerable<Cell> cells) => cells.Take(2).ToArray() switch
    {
        [] => null,
        [var only] => only,
        var both => throw both[1].Error($"the label '{label}' is here and also in cell {both[0].Address}."),
    };

    public InputException Error(string cause) => new($"{Place}: {cause}");

    // No column's number reaches the factor.
    private static long Key(int row, int column) => (row * 1_000_003L) + column;
}

/// <summary>
/// Something odd about a sheet, or about its cell at <paramref name="Address"/>, that leaves every value certain.
/// </summary>
internal sealed record Caveat(Sheet Sheet, string? Address, string Cause);
