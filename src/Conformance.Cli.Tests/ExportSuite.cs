using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>A user's suite with one case of each shape that a kit must handle. Every expected level starts with 77.7.</summary>
internal sealed class ExportSuite : IDisposable
{
    private readonly ScratchFolder folder = new();

    public ExportSuite(string id = "own")
    {
        Id = id;
        folder.Write("cases/files/take.txt", "a recording");
        folder.Write("cases/suite.json", """
            {"format": 1, "id": "ID", "credits": "Made up.", "defaults": {"rule": "total"}, "rules": {
              "total": {"clause": "none", "limits": {"Lden": {"pass": 0.1, "fail": 0.1}}},
              "bands": {"clause": "none", "limits": {"LA": {"pass": 0.1, "fail": 0.1}}}}}
            """.Replace("ID", id, StringComparison.Ordinal));
        folder.Write("cases/cases.json", """
            [{"id": "ID/south", "method": "nord2000/yearly", "title": "Gives 77.71", "notes": ["77.71 is right."],
              "files": ["take.txt"],
              "input": {"x": [3, 5, 13], "z": [0, 0, 4], "flow_resistivity": [20000, 12.5], "roughness": [0, 0.5], "hr": 1.5,
                "bearing": 180,
                        "forest": {"x_start": 7, "x_end": 9, "H": 10}},
              "expected": {"levels": {"Lden": 77.71, "Lden_bands": [77.72, 77.73], "Lmax": 77.74}},
              "axes": {"Lden_bands": {"unit": "Hz", "values": [31.5, 1000]}}, "other_editions": {"old": {"Lden": 77.75}}},
             {"id": "ID/city", "method": "nord2000/city", "expected": {"levels": {"Lden": 77.71}},
              "input": {"roads": [{"centre_line": [[0, -9, 0], [0, 9, 1]], "width": 12}], "receiver": {"x": 10, "y": 2,
                "height": 4, "z_ground": 1},
                        "ground": {"contours": [[[5, 0, 1], [5, 9, 1]]], "areas": [{"outline": [[0, 0], [1, 0], [1, 1]],
                          "flow_resistivity": 80}]},
                        "screens": [{"top": [[7, 0, 3], [7, 9, 3]]}], "forest": {"outlines": [[[5, 5], [6, 5], [6, 6]]], "H": 9},
                        "buildings": [{"outline": [[10, 0], [10, 5], [20, 5], [10, 0]], "z_roof": 12}],
                        "embankments": [{"top": [[2, 2], [3, 2], [3, 3]], "z_top": 3, "base": [[0, 1], [4, 1], [4, 5]]}]}},
             {"id": "ID/two: a|b", "method": "acme/own", "rule": "bands", "input": {"a": 1},
              "expected": {"levels": {"LA": [77.71, 77.71, 77.71, 77.71, 77.71, 77.71, 77.71, 77.71]}},
              "further": [{"name": "more", "rule": "total", "input": {"a": 2}, "expected": {"levels": {"Lden": 77.71}}}]},
             {"id": "ID/faulty", "method": "nord2000/straight", "input": {"x": [1], "z": [1]},
               "expected": {"levels": {"Lden": 77.71}}}]
            """.Replace("ID", id, StringComparison.Ordinal));
    }

    public string Id { get; }

    public string Kit => folder["kit"];

    public string this[string name] => Path.Combine(Kit, name);

    public ToolResult Export(params string[] more) =>
        Tool.Run(["export", "--cases", folder["cases"], "--suite", Id, "--out", Kit, .. more]);

    public ToolResult Run(string results) =>
        Tool.Run("run", "--cases", folder["cases"], "--suite", Id, "--adapter", $"results:{results}", "--out", folder["report"]);

    public void Dispose() => folder.Dispose();
}
