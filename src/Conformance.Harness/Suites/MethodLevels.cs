using System.Text.Json;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Harness.Suites;

/// <summary>
/// The quantities that each method answers, and their shapes, as schemas/protocol-levels.schema.json publishes them.
/// </summary>
internal static class MethodLevels
{
    private static readonly Dictionary<string, Dictionary<string, int?>> ByMethod = Load();

    public static IEnumerable<string> Methods => ByMethod.Keys;

    /// <summary>
    /// The number of bands by quantity: 0 for a total, null where the input decides. Empty for an unknown method.
    /// </summary>
    public static IReadOnlyDictionary<string, int?> Of(string method) => ByMethod.GetValueOrDefault(method) ?? [];

    /// <summary>What is wrong with the shape of the first level that has a wrong one; null if none has.</summary>
    public static string? WrongShape(string method, Answer answer)
    {
        foreach ((string quantity, Level level) in answer.Levels)
        {
            int given = level.IsSpectrum ? level.Values.Count : 0;
            if (Of(method).GetValueOrDefault(quantity) is { } bands && (bands != given || level.IsSpectrum != bands > 0))
            {
                return $"levels.{quantity} must be {Shape(bands > 0, bands)}, not {Shape(level.IsSpectrum, given)}.";
            }
        }

        return null;
    }

    private static string Shape(bool isSpectrum, int bands) =>
        isSpectrum ? $"a list of {Words.Plural(bands, "band")}" : "one number";

    private static Dictionary<string, Dictionary<string, int?>> Load()
    {
        const string Name = "schemas/protocol-levels.schema.json";
        return Json.Parse(typeof(Words).Assembly.ReadBytes(Name), Name)["properties"].Properties().ToDictionary(
            method => method.Name,
            method => method.Value["properties"].Properties().ToDictionary(level => level.Name, level => BandCount(level.Value)));
    }

    private static int? BandCount(JsonField schema) =>
        schema["type"] is { Kind: JsonValueKind.String } type && type.Text() == "number"
            ? 0
            : schema.Optional("maxItems")?.Integer();
}
