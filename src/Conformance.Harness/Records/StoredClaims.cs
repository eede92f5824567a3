using System.Text.Json;
using Conformance.Model.IO;

namespace Conformance.Harness.Records;

/// <summary>Finds what a stored record claims that its own limits, expected values and answers do not give.</summary>
internal static class StoredClaims
{
    private static readonly string[] OfASuite = ["verdict", "certifies", "counts", "worst", "fit"];
    private static readonly string[] OfACase = ["verdict", "readings", "checks"];

    /// <summary>The first of each suite and case.</summary>
    public static IEnumerable<Remark> Untrue(StoredRun stored)
    {
        Dictionary<string, SuiteRecord> suites = stored.Run.Suites.ToDictionary(suite => suite.Id);
        Dictionary<string, CaseRecord> cases = stored.Run.Cases.ToDictionary(record => record.Id);

        // Version 0.1.0 certified answers that contradict themselves. Saying so was no forgery.
        string[] ClaimsOf(JsonField suite) =>
            suite.Optional("contradictions") is null && suites[suite["id"].Text()].Contradiction is not null
            ? [.. OfASuite.Except(["certifies"])]
            : OfASuite;
        return Compare(stored.Json["suites"], ClaimsOf, (writer, id) => RecordWriter.WriteSuite(writer, suites[id]))
            .Concat(Compare(stored.Json["cases"], _ => OfACase, (writer, id) => RecordWriter.WriteJudgement(writer, cases[id])));
    }

    private static IEnumerable<Remark> Compare(
        JsonField list, Func<JsonField, string[]> claims, Action<Utf8JsonWriter, string> writeTruth) =>
        list.Items().SelectMany(item =>
        {
            string id = item["id"].Text();
            return JsonDifference.Find(item.Element, Json.BuildObject(writer => writeTruth(writer, id)), claims(item))
                .Take(1)
                .Select(difference =>
                    new Remark(id,
                        $"The record says {difference.Path} is {difference.Left}, but its own data give {difference.Right}."));
        });
}
