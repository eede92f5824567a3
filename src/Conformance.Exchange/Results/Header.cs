namespace Conformance.Exchange.Results;

/// <summary>What each column of a results file holds. A column that it lacks has the index -1.</summary>
/// <remarks>
/// One model serves every layout: a level's quantity and band each come from its row or from its column's heading.
/// </remarks>
internal sealed class Header
{
    private static readonly Dictionary<string, Meaning> Names = new (Meaning Meaning, string Names)[]
    {
        (Meaning.Case, "case caseid id testcase"),
        (Meaning.Quantity, "quantity"),
        (Meaning.Band, "band bandhz frequency frequencyhz freq hz"),
        (Meaning.Value, "value valuedb total totaldb level leveldb result"),
        (Meaning.Remark, "note notes comment comments remark remarks title description unit units"),
    }.SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Meaning))).ToDictionary();

    private readonly Meaning[] meanings;

    private Header(Row row, Meaning[] meanings)
    {
        Row = row;
        this.meanings = meanings;
        (Case, Quantity, Band) = (IndexOf(Meaning.Case), IndexOf(Meaning.Quantity), IndexOf(Meaning.Band));
        Width = Array.FindLastIndex(meanings, meaning => meaning != Meaning.Untitled) + 1;
    }

    internal enum Meaning
    {
        Untitled,
        Case,
        Quantity,
        Band,
        Remark,
        Unknown,

        /// <summary>Levels of the row's quantity, in the row's band if it has one.</summary>
        Value,

        /// <summary>Levels of the row's quantity, in the heading's band.</summary>
        ValueInBand,

        /// <summary>Levels of the heading's quantity, in a file with no quantity column.</summary>
        ValueOfQuantity,
    }

    public Row Row { get; }

    public int Case { get; }

    public int Quantity { get; }

    public int Band { get; }

    /// <summary>The number of columns up to the last that has a heading.</summary>
    public int Width { get; }

    public Meaning this[int column] => column < meanings.Length ? meanings[column] : Meaning.Untitled;

    /// <summary>The header that this row is; null if it is none.</summary>
    public static Header? Find(Row row)
    {
        if (!row.Cells.Any(cell => Named(cell) == Meaning.Case))
        {
            return null;
        }

        bool hasQuantity = row.Cells.Any(cell => Named(cell) == Meaning.Quantity);
        Meaning[] meanings = Array.ConvertAll(row.Cells, cell => Named(cell) ?? (cell, hasQuantity) switch
        {
            ("", _) => Meaning.Untitled,
            (_, true) when cell.Any(char.IsAsciiDigit) => Meaning.ValueInBand, // Also a band that Excel has made a date of.
            (['L' or 'l', _, ..] or ['d' or 'Δ', 'L'], false) => Meaning.ValueOfQuantity,
            _ => Meaning.Unknown,
        });
        bool hasValues = meanings.Contains(Meaning.Value) || meanings.Contains(Meaning.ValueInBand);
        bool isComplete = hasQuantity ? hasValues : !hasValues && meanings.Contains(Meaning.ValueOfQuantity);
        return isComplete ? new Header(row, meanings) : null;
    }

    /// <summary>Refuses a header that leaves open which column to read.</summary>
    public Header RequireUnambiguous()
    {
        foreach (Meaning meaning in new[] { Meaning.Case, Meaning.Quantity, Meaning.Band })
        {
            int first = IndexOf(meaning);
            int last = Array.LastIndexOf(meanings, meaning);
            if (last != first)
            {
                throw Row.Error(last, $"the columns '{Row[first]}' and '{Row[last]}' mean the same. Keep one of them.");
            }
        }

        return this;
    }

    private static Meaning? Named(string cell) =>
        cell.Length <= 30 && Names.TryGetValue(CellText.Key(cell), out Meaning meaning) ? meaning : null;

    private int IndexOf(Meaning meaning) => Array.IndexOf(meanings, meaning);
}
