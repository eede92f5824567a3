using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Tells which table of <c>Met. statistics</c> is which.</summary>
internal static class ClassTables
{
    public const int Periods = 3;

    private const int Count = 3 * Periods;
    private const int MaxTables = 100;

    // In °C. A mean humidity in per cent is far above it.
    private const double HottestMean = 35;

    private static readonly string[][] QuantityWords = [["probab", "share", "occurr"], ["temp"], ["humid"]];
    private static readonly string[][] PeriodWords = [["day"], ["evening"], ["night"]];
    private static readonly string[] WholeDayWords = ["wholeday", "allday", "entireday", "24h"];

    /// <summary>
    /// Shares, temperatures and humidities, each for day, evening and night: the sheet's order, unless its headings say
    /// otherwise.
    /// </summary>
    public static ClassTable[] Find(Sheet sheet)
    {
        List<Heading> found = Headings(sheet);
        if (found.Count is < Count or > MaxTables)
        {
            throw sheet.Error(
                $"{Count} tables must start with the label 'Direction', but it is in {Words.Plural(found.Count, "cell")}"
                + $"{(found.Count > 0 ? ": " : "")}{Words.List(found.Select(table => table.Corner.Address), Count)}.");
        }

        List<Heading> kept = found.Count == Count ? found : WithoutSurplus(found);
        found.Except(kept).ToList()
            .ForEach(table => table.Corner.AddCaveat($"this table was not read: it is none of the {Count}."));
        ILookup<int, Cell> places = Enumerable.Range(0, kept.Count).ToLookup(
            index => (Periods * (kept[index].Quantity ?? index / Periods)) + (kept[index].Period ?? index % Periods),
            index => kept[index].Corner);
        ClassTable[][] tables =
            Problems.ReadAll(
                Enumerable.Range(0, Count), place => places[place].Select(corner => new ClassTable(corner)).ToArray());
        ClassTable[] agreed = Problems.ReadAll(tables.Where(same => same.Length > 0), same => Problems.Agreed(
            Array.ConvertAll(same, table => (table.Corner, table)),
            "by its heading and its place, the table of one quantity and period",
            (one, other) => one.HasValuesOf(other)));
        return agreed.Length == Count
            ? agreed
            : throw sheet.Error("by their headings, its tables do not give each of the three quantities for each period.");
    }

    private static List<Heading> Headings(Sheet sheet)
    {
        var found = new List<Heading>();
        int lastRow = -1;
        foreach (Cell corner in sheet.Texts.Where(cell => ClassTable.IsCorner(cell) && cell.ToTheRight().Any())
            .Take(MaxTables + 1))
        {
            Cell? lastClass = ClassTable.ClassLabels(corner).LastOrDefault();
            if (lastClass is null)
            {
                continue;
            }

            // Only the nearest row counts: a title further up may name any of the quantities.
            string[] keys = [.. sheet.Texts.Where(cell => cell.Row > lastRow && cell.Row < corner.Row)
                .GroupBy(cell => cell.Row, cell => cell.Key).TakeLast(1).SelectMany(row => row)];
            bool Has(string word) => keys.Any(key => key.Contains(word, StringComparison.Ordinal));
            int? Named(string[][] choices) =>
                Enumerable.Range(0, choices.Length).Where(index => choices[index].Any(Has)).ToArray() is [var only] ? only : null;
            bool isWholeDay = WholeDayWords.Any(Has);
            found.Add(new Heading(corner, Named(QuantityWords), isWholeDay ? null : Named(PeriodWords), isWholeDay));
            lastRow = lastClass.Row;
        }

        return found;
    }

    // The headings tell which tables are extra. Failing that, those after the ninth are, unless there is a sign of one before.
    private static List<Heading> WithoutSurplus(List<Heading> found)
    {
        List<Heading> named = found.FindAll(table => table is { Quantity: not null, Period: not null });
        if (named.DistinctBy(table => (table.Quantity, table.Period)).Count() == Count)
        {
            return named;
        }

        List<Heading> kept = found.FindAll(table => !table.IsWholeDay);
        bool isInOrder = kept.Count >= Count && kept.Index().All(each => each.Index < Count
            ? (each.Item.Quantity ?? each.Index / Periods) == each.Index / Periods
                && (each.Item.Period ?? each.Index % Periods) == each.Index % Periods
                && (each.Index < Periods || HoldsHumidities(each.Item.Corner) == each.Index >= 2 * Periods)
            : !named.Contains(each.Item));
        return isInOrder ? kept[..Count] : throw found[Count].Corner.Error(
            $"there are {found.Count} tables, and their headings do not say which {Count} to read.");
    }

    // An extra table further up would have moved temperatures into the place of the first humidities.
    private static bool HoldsHumidities(Cell corner) =>
        new ClassTable(corner).Numbers.Where(value => value != 0).DefaultIfEmpty().Average() > HottestMean;

    private sealed record Heading(Cell Corner, int? Quantity, int? Period, bool IsWholeDay);
}
