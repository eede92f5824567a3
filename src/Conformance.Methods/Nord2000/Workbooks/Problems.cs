using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Reads on after a problem, so that the user learns of them all at once: one a line of the message.</summary>
internal sealed class Problems
{
    private readonly List<string> messages = [];

    /// <summary>Reads every item, and then throws if any could not be read.</summary>
    public static T[] ReadAll<TItem, T>(IEnumerable<TItem> items, Func<TItem, T> read)
    {
        var problems = new Problems();
        T[] values = [.. items.Select(item => problems.Try(() => read(item)))];
        problems.ThrowIfAny();
        return values;
    }

    /// <summary>What can be read at these places, of which there is at least one. If nothing can, throws for the first.</summary>
    public static List<(Cell Place, T Value)> Readable<T>(IReadOnlyList<Cell> places, string what, Func<Cell, T> read)
    {
        var found = new List<(Cell, T)>();
        var others = new List<Cell>();
        InputException? first = null;
        foreach (Cell place in places)
        {
            try
            {
                found.Add((place, read(place)));
            }
            catch (InputException problem)
            {
                first ??= problem;
                others.Add(place);
            }
        }

        if (found.Count == 0)
        {
            throw first!;
        }

        others.ForEach(place => place.AddCaveat($"this was not read: {what} is elsewhere on the sheet."));
        return found;
    }

    /// <summary>The value that all the places give. Where two differ neither is taken: that would be a guess.</summary>
    public static T Agreed<T>(IReadOnlyList<(Cell Place, T Value)> found, string what, Func<T, T, bool> areEqual)
    {
        (Cell first, T value) = found[0];
        foreach ((Cell place, T other) in found.Skip(1))
        {
            place.AddCaveat(areEqual(value, other)
                ? $"{what} is repeated here."
                : throw place.Error($"{what} is here and also in cell {first.Address}, and the two differ."));
        }

        return value;
    }

    /// <summary>The result must not be used before <see cref="ThrowIfAny"/>.</summary>
    public T Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException problem)
        {
            messages.Add(problem.Message);
            return default!;
        }
    }

    public void ThrowIfAny()
    {
        if (messages.Count > 0)
        {
            throw new InputException(string.Join('\n', messages.Distinct()));
        }
    }
}
