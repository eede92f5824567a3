using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Harness.Rules;

/// <summary>Compares single paths, where the adapter gives them: a total can hide a wrong side path.</summary>
internal static class PathChecks
{
    /// <summary>The levels of a path that a rule's <c>paths</c> limits.</summary>
    public static IReadOnlyList<string> States { get; } = ["LH", "LF"];

    /// <summary>A path that is off, absent or superfluous earns attention, and never fails.</summary>
    /// <exception cref="InputException">The answer's paths have the wrong shape.</exception>
    public static IEnumerable<Check> Of(CaseRequest request, Answer? answer) =>
        request.Rule.PathLimit is { } limit && Levels(request.Expected) is { } expected && Levels(answer) is { } answered
            ? Compare(request, limit, expected, answered)
            : [];

    private static IEnumerable<Check> Compare(
        CaseRequest request, double limit, OrderedDictionary<string, Level> expected, OrderedDictionary<string, Level> answered)
    {
        foreach (string name in expected.Keys.Union(answered.Keys))
        {
            var tolerance = new Tolerance(name, Role.Optional, limit);
            Level? reference = expected.GetValueOrDefault(name);
            Check check = reference is null
                ? new()
                {
                    Request = request.Name,
                    Tolerance = tolerance,
                    Axis = null,
                    Expected = null,
                    Answered = answered[name],
                    Verdict = null,
                    Bands = [],
                }
                : Judge.Quantity(request.Name, tolerance, Axis.Standard(reference), reference, answered.GetValueOrDefault(name));
            yield return check with { IsPath = true, Verdict = check.Verdict == Verdict.Pass ? Verdict.Pass : Verdict.Attention };
        }
    }

    /// <summary>Each path's levels by names like <c>paths/left/LF</c>; null if the answer gives no paths.</summary>
    public static OrderedDictionary<string, Level>? Levels(Answer? answer)
    {
        if (answer?.Details is not { } details || new JsonField(details, null).Optional("paths") is not { } paths)
        {
            return null;
        }

        var levels = new OrderedDictionary<string, Level>();
        foreach ((string name, _) in paths.Properties())
        {
            foreach (string state in States)
            {
                if (paths.Optional(name)?.Optional(state) is { } level)
                {
                    levels[$"paths/{name}/{state}"] = AnswerJson.ReadLevel(level);
                }
            }
        }

        return levels;
    }
}
