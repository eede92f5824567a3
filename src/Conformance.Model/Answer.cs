using System.Collections.ObjectModel;
using System.Text.Json;

namespace Conformance.Model;

/// <summary>What an implementation says to one request: levels, or why it has none.</summary>
public sealed class Answer
{
    private Answer(IReadOnlyDictionary<string, Level> levels, JsonElement? details, string? unsupported, string? error)
    {
        Levels = levels;
        Details = details;
        UnsupportedReason = unsupported;
        ErrorMessage = error;
    }

    /// <summary>The levels by quantity, such as <c>LAeq24h</c>; empty for an unsupported or failed request.</summary>
    public IReadOnlyDictionary<string, Level> Levels { get; }

    /// <summary>A JSON object with what the protocol carries beside <c>levels</c>: <c>paths</c>, <c>intermediate</c>.</summary>
    public JsonElement? Details { get; }

    /// <summary>The texts under <c>warnings</c> in <see cref="Details"/>: input that was used, but may be a mistake.</summary>
    public IReadOnlyList<string> Warnings =>
        Details is { } details && details.TryGetProperty("warnings", out JsonElement list)
            && list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.String).Select(item => item.GetString()!)]
            : [];

    /// <summary>Why the implementation does not calculate this, or null.</summary>
    public string? UnsupportedReason { get; }

    /// <summary>What went wrong, or null.</summary>
    public string? ErrorMessage { get; }

    /// <summary>What the implementation logged while it worked, or null.</summary>
    public string? Log { get; private init; }

    /// <summary>A calculated answer.</summary>
    public static Answer FromLevels(IReadOnlyDictionary<string, Level> levels, JsonElement? details = null)
    {
        ArgumentNullException.ThrowIfNull(levels);
        if (details is { ValueKind: not JsonValueKind.Object })
        {
            throw new ArgumentException("The details must be a JSON object.", nameof(details));
        }

        return new(levels, details, null, null);
    }

    /// <summary>The implementation does not calculate this.</summary>
    public static Answer Unsupported(string reason) =>
        new(ReadOnlyDictionary<string, Level>.Empty, null, reason ?? throw new ArgumentNullException(nameof(reason)), null);

    /// <summary>The calculation went wrong.</summary>
    public static Answer Error(string message) =>
        new(ReadOnlyDictionary<string, Level>.Empty, null, null, message ?? throw new ArgumentNullException(nameof(message)));

    /// <summary>The same answer with a log, which the run record keeps.</summary>
    public Answer WithLog(string? log) =>
        new(Levels, Details, UnsupportedReason, ErrorMessage) { Log = string.IsNullOrEmpty(log) ? null : log };
}
