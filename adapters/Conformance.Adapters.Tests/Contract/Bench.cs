using System.Collections.Concurrent;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Contract;

/// <summary>Runs an adapter on road cases whose surface names the fault to commit. A sound answer is 1 to 8 dB.</summary>
internal sealed class Bench : IDisposable
{
    public const string Sound = "sound";

    public ScratchFolder Folder { get; } = new();

    public ConcurrentQueue<string> Warnings { get; } = new();

    public RunSettings Settings { get; set; } = new();

    /// <summary>More fields for each case's input, each with a comma before it.</summary>
    public string MoreInput { get; set; } = "";

    public Action<CaseRecord>? Finished { get; set; }

    public CancellationTokenSource Interruption { get; } = new();

    public static string Id(int index) => $"bench/{index}";

    public RunRecord Run(string spec, params string[] faults)
    {
        Catalogue catalogue = Catalogue(faults);
        return Runs.Whole(
            Selection.Everything.Apply(catalogue),
            AdapterSpec.Parse(spec, catalogue, Warnings.Enqueue),
            Settings,
            Finished,
            Interruption.Token);
    }

    public Catalogue Catalogue(params string[] faults)
    {
        Folder.Write("bench/suite.json", """
            {"format": 1, "id": "bench",
             "defaults": {"method": "cnossos/road", "rule": {"clause": "none", "limits": {"Lw": {"pass": 0.1, "fail": 0.1}}}}}
            """);
        Folder.Write("bench/cases.jsonl", string.Join('\n', faults.Select((fault, index) => $$"""
            {"id": "{{Id(index)}}",
             "input": {"surface": "{{fault}}", "traffic": [{"category": "1", "Q": 1, "v": 1}] {{MoreInput}} },
             "expected": {"levels": {"Lw": [1, 2, 3, 4, 5, 6, 7, 8]} } }
            """.ReplaceLineEndings(""))));
        return new Catalogue(
            AllFamilies.List, new SuiteReader(SuiteFolder.OnDisk(Folder["bench"]).Single(), AllFamilies.List).Read());
    }

    public void Dispose()
    {
        Interruption.Dispose();
        Folder.Dispose();
    }
}
