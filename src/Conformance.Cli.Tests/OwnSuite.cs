using System.Globalization;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>A scratch folder with a suite `own` of three made-up cases, each expecting L = 40 dB within 0.5 and 1 dB.</summary>
internal sealed class OwnSuite : IDisposable
{
    private readonly ScratchFolder folder = new();

    public OwnSuite()
    {
        folder.Write("cases/suite.json", """
            {"format": 1, "id": "own",
             "defaults": {"method": "made/up", "rule": {"clause": "ours", "limits": {"L": {"pass": 0.5, "fail": 1}}}}}
            """);
        folder.Write("cases/all.jsonl", string.Join('\n', Enumerable.Range(1, 3)
            .Select(number => $$"""{"id": "own/{{number}}", "input": {}, "expected": {"levels": {"L": 40} } }""")));
    }

    public string this[string name] => folder[name];

    /// <summary>Runs the suite on a results file with these levels, into the folder <paramref name="name"/>.</summary>
    public ToolResult Run(string name, double[] levels, params string[] options)
    {
        string results = folder.Write("results.csv", "case,quantity,band,value\n"
            + string.Concat(levels.Select((level, index) =>
                string.Create(CultureInfo.InvariantCulture, $"own/{index + 1},L,,{level}\n"))));
        string[] run = ["run", "--cases", this["cases"], "--suite", "own", "--adapter", $"results:{results}"];
        return Tool.Run([.. run, "--out", this[name], .. options]);
    }

    public void Dispose() => folder.Dispose();
}
