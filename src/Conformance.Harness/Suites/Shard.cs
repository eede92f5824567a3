using System.Globalization;

namespace Conformance.Harness.Suites;

/// <summary>Part <paramref name="Number"/>, counted from 1, of a run that is split in <paramref name="Count"/>.</summary>
internal sealed record Shard(int Number, int Count)
{
    public const int MaxShards = 10_000;

    /// <summary>Reads <c>I/N</c>; null if the text is not that.</summary>
    public static Shard? Parse(string text) =>
        text.Split('/') is [var first, var second]
        && int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && int.TryParse(second, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
        && number >= 1 && number <= count && count <= MaxShards
            ? new Shard(number, count)
            : null;

    /// <summary>Cases are dealt out in turn, so that slow neighbours land in different parts.</summary>
    public bool Takes(int caseIndex) => caseIndex % Count == Number - 1;

    public override string ToString() => $"{Number}/{Count}";
}
