namespace Conformance.Engine.Input;

/// <summary>Errors or warnings in the order found, each once, and no more of them than a person would read.</summary>
/// <param name="noun">What a message is, for the line that counts those left out.</param>
internal sealed class MessageList(string noun)
{
    public const int MaxOfAKind = 50;
    public const int MaxInAll = 200;

    private readonly HashSet<string> seen = [];
    private readonly List<string> kept = [];
    private readonly Dictionary<string, int> countByKind = [];

    /// <summary>
    /// Messages that differ only in their numbers are of one kind. A common kind does not crowd out a rare one.
    /// </summary>
    public void Add(string message)
    {
        if (!seen.Add(message) || kept.Count == MaxInAll)
        {
            return;
        }

        string kind = string.Concat(message.Where(letter => !char.IsAsciiDigit(letter) && letter is not ('.' or '-')));
        countByKind[kind] = countByKind.GetValueOrDefault(kind) + 1;
        if (countByKind[kind] <= MaxOfAKind)
        {
            kept.Add(message);
        }
    }

    public List<string> Lines() => (seen.Count - kept.Count) switch
    {
        0 => [.. kept],
        1 => [.. kept, $"1 more {noun} is not listed."],
        var more => [.. kept, $"{more} more {noun}s are not listed."],
    };
}
