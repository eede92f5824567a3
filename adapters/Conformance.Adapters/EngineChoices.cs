using Conformance.Engine;
using Conformance.Model.IO;

namespace Conformance.Adapters;

/// <summary>The bundled engine's options as users write them: <c>name=value</c>.</summary>
internal static class EngineChoices
{
    /// <summary>One line an option, for a command's help.</summary>
    public static string Help => string.Join('\n', BundledEngine.Options
        .Select(option => $"{option.Name}={string.Join('|', option.Values)}: {option.Description}"));

    /// <exception cref="InputException">A choice is malformed, unknown or contradicts another.</exception>
    public static BundledEngine Engine(IEnumerable<string> choices)
    {
        var chosen = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (string choice in choices)
        {
            if (choice.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
            {
                string names = string.Join(", ", BundledEngine.Options.Select(option => option.Name));
                throw new InputException(
                    $"Write the engine's option '{UserText.Truncate(choice)}' as name=value. The names are: {names}.");
            }

            if (!chosen.TryAdd(name, value) && !chosen[name].Equals(value, StringComparison.OrdinalIgnoreCase))
            {
                throw new InputException($"The engine's option '{name}' is given as both '{chosen[name]}' and '{value}'.");
            }
        }

        return new BundledEngine(new EngineOptions(chosen, BundledEngine.Options));
    }
}
