using System.Text.Json;
using System.Text.Json.Nodes;
using Conformance.Exchange.Kits;
using Conformance.Fuzz.Driving;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Harness.Verifying;
using Conformance.Methods;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Methods.Tests.Nord2000.Workbooks;
using Conformance.Model.IO;
using Conformance.Reports;

namespace Conformance.Fuzz.Targets;

/// <summary>The harness's own formats: run records, suites and known deviations.</summary>
internal static class HarnessTargets
{
    private static readonly Lazy<RunRecord> Failing =
        new(() => Examples.Suites.First() is var suite ? Examples.Run(suite.Info, [.. suite.Cases.Take(3)], 2) : null!);

    public static Target[] All { get; } =
    [
        new("run-record", Records, UseRecord),
        new("suite", Suites, input => RunAndReadBack(ReadSuite(input))),
        new("suite-export", Suites, input =>
            Kit.Build(Selection.Everything.Apply(new Catalogue(AllFamilies.List, ReadSuite(input))), _ => { })),
        new("known", KnownLists, UseKnownList),
    ];

    private static IEnumerable<byte[]> Records() => Examples.Suites
        .Concat(WorkbookKind.All.Select(kind => WorkbookSuite.Of([Synthetic.Of(kind.Name).Read()])))
        .SelectMany(suite => new[]
        {
            Examples.Run(suite.Info, [suite.Cases[^1]], -0.3),
            Examples.Run(suite.Info, [.. suite.Cases.Spread(3)], 3),
            Examples.Run(
                suite.Info, [.. suite.Cases.Where(each => each is not { Readings: null, RoundedInput: null }).Spread(2)], 0.15),
        })
        .Where(run => run.Cases.Count > 0)
        .Select(Examples.Bytes);

    // All that report, verify, diff and known do with a record.
    private static void UseRecord(byte[] input)
    {
        StoredRun stored = RecordReader.Open(Scratch.Write(RecordWriter.FileName, input), AllFamilies.List);
        Examples.MustSucceed(() =>
        {
            RunRecord gated = new GateKeeper { Baseline = Failing.Value, MaxDrift = 0.1 }.Apply(stored.Run);
            _ = ExitCode.Of(gated);
            _ = Comparison.Between(stored.Run, Failing.Value, 0.1).Count();
            RecordWriter.Write(Stream.Null, gated);
            ReportSet.Write(gated, Scratch.EmptyFolder(), _ => { });
        });
        Verifier.Verify(stored, Examples.Catalogue);
        KnownFile.Save(
            Path.Join(Scratch.EmptyFolder(), "known.json"), KnownList.Update([], stored.Run, "why", withAttention: true));
        _ = ExitCode.Of(Merger.Merge([stored]));
    }

    // An input is an object of the suite's files, by name.
    private static IEnumerable<byte[]> Suites() =>
        from bundled in SuiteFolder.Bundled()
        from name in bundled.Names.Where(
            name => name.Contains(".json", StringComparison.Ordinal) && !SuiteFolder.IsManifest(name)).Spread(4)
        let text = InputFile.Decode(bundled.Read(name))
        let cases = JsonNode.Parse(name.EndsWith('l') ? text.Split('\n')[0] : text)
        select JsonSerializer.SerializeToUtf8Bytes(new JsonObject
        {
            [SuiteFolder.Manifest] = JsonNode.Parse(bundled.Read(SuiteFolder.Manifest)),
            [name] = (cases is JsonArray list ? list[0] : cases)!.DeepClone(),
        });

    private static Suite ReadSuite(byte[] input)
    {
        JsonField files = Json.Parse(input, "input");
        _ = files[SuiteFolder.Manifest];
        string[] recordings = [.. Directory.GetFiles("testcases/passby/files").Select(file => $"files/{Path.GetFileName(file)}")];
        return new SuiteReader(new SuiteFolder(
            "suite",
            [.. files.Properties().Select(file => file.Name), .. recordings],
            name => files.Optional(name) is { } file ? Json.ToUtf8(file.Element.WriteTo) : [],
            IsBundled: false), AllFamilies.List).Read();
    }

    private static void RunAndReadBack(Suite suite) => Examples.MustSucceed(() => RecordReader.Read(
        Json.Parse(Examples.Bytes(Examples.Run(suite.Info, [.. suite.Cases], 1.5)), RecordWriter.FileName, 2 * Limits.Nesting),
        AllFamilies.List));

    private static IEnumerable<byte[]> KnownLists()
    {
        string path = Path.Join(Scratch.EmptyFolder(), "known.json");
        KnownFile.Save(path, KnownList.Update([], Failing.Value, "A reason", withAttention: true));
        return [File.ReadAllBytes(path)];
    }

    private static void UseKnownList(byte[] input)
    {
        IReadOnlyList<KnownDeviation> entries = KnownFile.Read(Scratch.Write("known.json", input));
        _ = ExitCode.Of(new GateKeeper { Known = entries, ExistsElsewhere = Examples.Catalogue.MayHave }.Apply(Failing.Value));
        KnownList.Update(entries, Failing.Value, "A reason", withAttention: false);
    }
}
