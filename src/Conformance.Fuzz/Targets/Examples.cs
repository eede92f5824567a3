using System.Text.Json;
using Conformance.Engine;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Fuzz.Targets;

/// <summary>The bundled cases, and runs of them, from which most seeds are made.</summary>
internal static class Examples
{
    private static readonly Timing Time = new(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddSeconds(1));
    private static readonly Lazy<Catalogue> Bundled =
        new(() => new(AllFamilies.List, BundledSuites.Of(AllFamilies.List).Values.Select(suite => suite.Value)));

    public static BundledEngine Engine { get; } = new();

    public static Catalogue Catalogue => Bundled.Value;

    public static IEnumerable<Suite> Suites => Catalogue.SuiteIds.Select(id => Catalogue.Find(id)!);

    public static IEnumerable<TestCase> Cases => Suites.SelectMany(suite => suite.Cases);

    /// <summary>At most so many items, evenly spread.</summary>
    public static IEnumerable<T> Spread<T>(this IEnumerable<T> items, int max) =>
        items.ToArray() is [_, ..] all ? all.Chunk((all.Length + max - 1) / max).Select(chunk => chunk[^1]) : [];

    public static byte[] Object(Action<Utf8JsonWriter> writeProperties) => Json.ToUtf8(Json.BuildObject(writeProperties).WriteTo);

    /// <summary>A run of some cases of a suite, whose answers are the expected levels plus an offset.</summary>
    public static RunRecord Run(SuiteInfo suite, TestCase[] cases, double offset)
    {
        Answer Off(CaseRequest request) => Answer.FromLevels(
            request.Expected.Levels.ToDictionary(each => each.Key, each => each.Value.Plus(offset)), request.Expected.Details);
        return new RunRecord(
            AllFamilies.List,
            new Product("Acme Noise", "9.1", "process:acme", new Dictionary<string, string> { ["mode"] = "fast" }),
            [Selection.Everything with { Shard = offset < 0 ? Shard.Parse("1/2") : null }],
            [suite with { CaseIds = [.. cases.Select(each => each.Id)] }],
            cases.Select(each => new CaseRecord(each, [.. each.Requests.Select(Off)], 0, Time)))
        {
            Timing = Time,
        };
    }

    public static byte[] Bytes(RunRecord run)
    {
        using var stream = new MemoryStream();
        RecordWriter.Write(stream, run);
        return stream.ToArray();
    }

    /// <summary>For the steps after an input was accepted, in which a refusal too is a fault.</summary>
    public static void MustSucceed(Action step)
    {
        try
        {
            step();
        }
        catch (InputException refusal)
        {
            throw new InvalidOperationException("What was accepted is refused later.", refusal);
        }
    }
}
