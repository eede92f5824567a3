using System.Text.Json;
using Conformance.Harness.Families;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Suites;

/// <summary>Reads a case, from a case file or from a run record, and refuses one that could pass unchecked.</summary>
/// <param name="families">They know what a rule leaves unsaid.</param>
/// <param name="defaults">A suite's values for the fields that a case leaves out.</param>
/// <param name="rules">The suite's rules, which a case may name instead of spelling one out.</param>
/// <param name="readFile">Turns an entry of <c>files</c> into the file's name and hash.</param>
internal sealed class CaseReader(
    FamilyList families, JsonField? defaults, IReadOnlyDictionary<string, Rule> rules, Func<JsonField, ReferenceFile> readFile)
{
    public const double MaxLevel = 1e6;

    /// <summary>For a run record, where every case stands alone.</summary>
    public static CaseReader Recorded(FamilyList families) =>
        new(families, null, new Dictionary<string, Rule>(), ReferenceFile.Read);

    public TestCase Read(JsonField json)
    {
        json.Only(
            "$schema", "id", "title", "group", "method", "provenance", "source", "origin", "notes", "rule", "input", "expected",
            "further", "axes", "sound_power", "other_editions", "readings", "rounded_input", "files");
        JsonField? Inherited(string name) => json.Optional(name) ?? defaults?.Optional(name);

        string id = CaseId.ReadCase(json["id"]);
        JsonField[] further = json.List("further", each => each.Only("name", "rule", "input", "expected"));
        string method = (Inherited("method") ?? json["method"]).Text();
        var testCase = new TestCase
        {
            Id = id,
            Title = json.Optional("title")?.Text() ?? id,
            Group = Inherited("group")?.Text() ?? "Cases",
            Method = method,
            Provenance = Inherited("provenance")?.Choice<Provenance>() ?? Provenance.UserSupplied,
            Source = Inherited("source")?.Text() ?? "",
            Origin = json.Optional("origin") is { } origin ? ReferenceFile.Read(origin) : null,
            Notes = json.List("notes", note => note.Text()),
            Requests =
            [
                ReadRequest(null, method, json, Inherited("rule") ?? json["rule"]),
                .. further.Select(each => ReadRequest(CaseId.ReadSegment(each["name"]), method, each, each["rule"])),
            ],
            Axes = json.Optional("axes")?.Map(axis =>
                new Axis(axis.Only("unit", "values")["unit"].Text(), axis["values"].Numbers())) ?? [],
            SoundPower = json.Optional("sound_power")?.Numbers(),
            OtherEditions = json.Optional("other_editions")?.Map<IReadOnlyDictionary<string, Level>>(AnswerJson.ReadLevels) ?? [],
            Files = json.List("files", readFile),
        };
        if (testCase.Requests.DistinctBy(request => request.Name).Count() < testCase.Requests.Count)
        {
            throw json["further"].Error("has two requests with one name.");
        }

        if (!testCase.Main.Rule.Tolerances.Any(tolerance => tolerance.Role == Role.Required))
        {
            throw json.Error($"the rule of '{id}' requires no quantity, so the case could pass with nothing checked.");
        }

        for (int index = 0; index < testCase.Requests.Count; index++)
        {
            RequireJudgeable(testCase, testCase.Requests[index], (index == 0 ? json : further[index - 1])["expected"]["levels"]);
        }

        return testCase with
        {
            Readings = json.Optional("readings") is { } readings ? CaseReadings.Read(readings, testCase.Main) : null,
            RoundedInput = json.Optional("rounded_input") is { } rounded ? RoundedInput.Read(rounded, testCase.Requests) : null,
        };
    }

    private static void RequireJudgeable(TestCase testCase, CaseRequest request, JsonField levels)
    {
        IReadOnlyDictionary<string, Level> expected = request.Expected.Levels;
        IEnumerable<Tolerance> required = request.Rule.Tolerances.Where(each => each.Role == Role.Required);
        if (required.FirstOrDefault(each => !expected.ContainsKey(each.Quantity)) is { } absent)
        {
            throw levels.Error($"lacks '{absent.Quantity}', which the rule requires.");
        }

        foreach ((string quantity, Level level) in expected)
        {
            if (level.Values.All(value => value is null) || level.Values.Any(value => value is < -MaxLevel or > MaxLevel))
            {
                throw levels[quantity].Error("has no value, or one that is no level in dB.");
            }

            if (level.IsSpectrum && testCase.AxisOf(quantity, level)?.Values.Count != level.Values.Count)
            {
                throw levels[quantity].Error(
                    $"has {level.Values.Count} bands: give 8, 24 or 27, or as many as its entry in 'axes'.");
            }

            if (request.Rule.For(quantity).DipShift && testCase.SoundPower is { } power && power.Count != level.Values.Count)
            {
                throw levels[quantity].Error($"has {level.Values.Count} bands, but 'sound_power' has {power.Count}.");
            }
        }
    }

    private CaseRequest ReadRequest(string? name, string method, JsonField json, JsonField rule)
    {
        JsonField input = json["input"];
        JsonField expected = json["expected"];
        if (input.Kind != JsonValueKind.Object)
        {
            throw input.Error("must be an object.");
        }

        // As an answer, either would stand in place of the levels, which would then go unchecked.
        if ((expected.Optional("error") ?? expected.Optional("unsupported")) is { } refusal)
        {
            throw refusal.Error("cannot be expected: a case expects levels.");
        }

        Answer answer = AnswerJson.Read(expected);
        Rule limits = ReadRule(rule);
        bool isImplied = limits.TakesFacadeCorrection is null && families.FindMethod(method)?.FacadeCorrectedAnswers is not null;
        var request =
            new CaseRequest(name, input.Element, answer, isImplied ? limits with { TakesFacadeCorrection = true } : limits);
        try
        {
            return request.Rule.PathLimit is null || PathChecks.Levels(request.Expected)?.Values.All(IsStandard) != false
                ? request
                : throw new InputException($"a path's {string.Join(" and ", PathChecks.States)} must have 8, 24 or 27 bands.");
        }
        catch (InputException wrongShape)
        {
            throw expected.Error(wrongShape.Message);
        }

        static bool IsStandard(Level level) =>
            Axis.Standard(level) is not null && level.Values.All(value => value is > -MaxLevel and < MaxLevel);
    }

    private Rule ReadRule(JsonField rule) => rule.Kind != JsonValueKind.String
        ? RuleJson.Read(rule)
        : rules.GetValueOrDefault(rule.Text())
            ?? throw rule.Error(
                $"the suite has no rule '{UserText.Truncate(rule.Text())}'.{Spelling.DidYouMean(rule.Text(), rules.Keys)}");
}
