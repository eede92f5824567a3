namespace Conformance.Model.IO;

/// <summary>Helps messages point to what the user may have meant.</summary>
internal static class Spelling
{
    /// <summary>The id that ends so, else the candidate the fewest edits away, letter case aside; null for none.</summary>
    public static string? Nearest(string written, IEnumerable<string> candidates)
    {
        string text = UserText.Truncate(written, 2 * UserText.MaxQuoteLength).ToUpperInvariant();
        return candidates.MinBy(candidate => text.Length > 0 && candidate.EndsWith($"/{text}", StringComparison.OrdinalIgnoreCase)
            ? 0
            : Distance(text, candidate.ToUpperInvariant()));
    }

    /// <summary>A sentence to append to a message, with its leading space; empty if there are no candidates.</summary>
    public static string DidYouMean(string written, IEnumerable<string> candidates) =>
        Nearest(written, candidates) is { } nearest ? $" Did you mean '{nearest}'?" : "";

    /// <summary>The same where a word may be no slip at all: null unless at most half of it has to change.</summary>
    public static string? DidYouMeanIfClose(string written, IEnumerable<string> candidates)
    {
        static string Letters(string word) => UserText.Truncate(word).TrimStart('-').ToUpperInvariant();
        string text = Letters(written);
        string[] close = [.. candidates.Where(candidate => Letters(candidate) is var other
            && 2 * Distance(text, other) <= Math.Max(text.Length, other.Length))];
        return close.Length > 0 ? DidYouMean(written, close) : null;
    }

    // Insertions, deletions, replacements and swaps of two neighbours, each one edit.
    private static int Distance(string from, string to)
    {
        int[] older = new int[to.Length + 1], previous = new int[to.Length + 1], row = [.. Enumerable.Range(0, to.Length + 1)];
        for (int i = 1; i <= from.Length; i++)
        {
            (older, previous, row) = (previous, row, older);
            row[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                row[j] = Math.Min(previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1), Math.Min(previous[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    row[j] = Math.Min(row[j], older[j - 2] + 1);
                }
            }
        }

        return row[^1];
    }
}
