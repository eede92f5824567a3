using Conformance.Model.IO;

namespace Conformance.Engine;

/// <summary>A choice that a method's text leaves open. The first value is the default.</summary>
internal sealed record EngineOption(string Name, string Description, params string[] Values);

/// <summary>The choices that the user made, as in <c>--adapter bundled:name=value</c>.</summary>
internal sealed class EngineOptions
{
    private readonly SortedList<string, string> chosen = new(StringComparer.Ordinal);

    public EngineOptions(IEnumerable<KeyValuePair<string, string>> choices, IReadOnlyList<EngineOption> known)
    {
        foreach ((string name, string value) in choices)
        {
            EngineOption option = known.FirstOrDefault(option => option.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"The engine has no option '{UserText.Truncate(name)}'. "
                    + $"It has: {string.Join(", ", known.Select(each => each.Name))}.");
            chosen[option.Name] = option.Values.FirstOrDefault(valid => valid.Equals(value, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    $"The engine's option '{option.Name}' must be {string.Join(" or ", option.Values)}, "
                    + $"not '{UserText.Truncate(value)}'.");
        }
    }

    public static EngineOptions Default { get; } = new([], []);

    public IReadOnlyDictionary<string, string> Chosen => chosen;

    public string this[EngineOption option] => chosen.GetValueOrDefault(option.Name, option.Values[0]);
}
