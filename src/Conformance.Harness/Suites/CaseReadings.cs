using System.Text.Json;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Suites;

/// <summary>What a case's own request expects under each combination of the open readings that it depends on.</summary>
/// <param name="Open">Those readings.</param>
/// <param name="Alternatives">Each distinct set of levels once. The first is the case's <c>expected</c>.</param>
/// <param name="Table">For each combination, the index of its alternative.</param>
/// <param name="Json">The field <c>readings</c> that this was read from, which is stored again as it is.</param>
internal sealed record CaseReadings(
    OpenReadings Open, IReadOnlyList<IReadOnlyDictionary<string, Level>> Alternatives, IReadOnlyList<int> Table, JsonElement Json)
{
    public static CaseReadings Read(JsonField json, CaseRequest request)
    {
        json.Only("choices", "levels");
        if (request.Rule.PathLimit is not null)
        {
            throw json.Error("cannot go with a rule that judges 'paths', since a reading gives levels only.");
        }

        var open = new OpenReadings(json["choices"].Properties().ConvertAll(ReadReading));
        if (open.Count is 1 or > OpenReadings.MaxCombinations)
        {
            throw json["choices"].Error($"must give from 2 to {OpenReadings.MaxCombinations} combinations.");
        }

        JsonField[] entries = json["levels"].Items();
        if (entries.Length != open.Count)
        {
            throw json["levels"].Error($"must have {open.Count} entries, one for each combination, not {entries.Length}.");
        }

        if (entries[0].Kind != JsonValueKind.String || entries[0].Text() != "expected")
        {
            throw entries[0].Error("must be \"expected\": the first choices give the case's expected levels.");
        }

        List<IReadOnlyDictionary<string, Level>> alternatives = [request.Expected.Levels];
        var table = new int[entries.Length];
        for (int index = 1; index < entries.Length; index++)
        {
            if (entries[index].Kind == JsonValueKind.Number)
            {
                table[index] = table[entries[index].Integer(0, index - 1)];
                continue;
            }

            table[index] = alternatives.Count;
            alternatives.Add(ReadAlternative(entries[index], request.Expected.Levels));
        }

        return new(open, alternatives, table, json.Element);
    }

    /// <summary>The request with an alternative's levels. Intermediate values hold for the first alone, and go.</summary>
    public CaseRequest Apply(CaseRequest request, int alternative) =>
        alternative == 0 ? request : request with { Expected = Answer.FromLevels(Alternatives[alternative]) };

    public bool IsSameAs(CaseReadings other) => JsonElement.DeepEquals(Json, other.Json);

    private static OpenReading ReadReading(JsonEntry entry)
    {
        string[] choices = Array.ConvertAll(entry.Value.Items(), CaseId.ReadSegment);
        return choices.Length >= 2 && choices.Distinct().Count() == choices.Length
            ? new(entry.Name, choices)
            : throw entry.Value.Error("must have two or more different choices.");
    }

    // A reading that left out a quantity or a band would let it pass unchecked.
    private static OrderedDictionary<string, Level> ReadAlternative(JsonField json, IReadOnlyDictionary<string, Level> expected)
    {
        OrderedDictionary<string, Level> given = AnswerJson.ReadLevels(json);
        var ordered = new OrderedDictionary<string, Level>(expected.Count);
        foreach ((string quantity, Level reference) in expected)
        {
            ordered[quantity] = given.GetValueOrDefault(quantity) is { } level && HasTheBandsOf(level, reference)
                ? level
                : throw json[quantity].Error("must have a level in dB wherever 'expected' has one, and nowhere else.");
        }

        return given.Count == ordered.Count ? ordered : throw json.Error("has a quantity that 'expected' does not have.");
    }

    private static bool HasTheBandsOf(Level level, Level reference)
    {
        bool isAlike = level.IsSpectrum == reference.IsSpectrum && level.Values.Count == reference.Values.Count;
        for (int band = 0; isAlike && band < level.Values.Count; band++)
        {
            isAlike = level.Values[band] is { } value
                ? reference.Values[band] is not null && Math.Abs(value) <= CaseReader.MaxLevel
                : reference.Values[band] is null;
        }

        return isAlike;
    }
}
