using System.Reflection;
using System.Text;
using System.Text.Json;
using Conformance.Exchange.Gis;
using Conformance.Harness.Families;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Exchange.Kits;

/// <summary>The files of a vendor's kit, by their paths in it.</summary>
/// <remarks>
/// Of a case it takes the id, the method, the input and the shape of the answer. Titles and notes may quote levels.
/// </remarks>
internal sealed class Kit(FamilyList families, Action<string> warn)
{
    public const string Readme = "README.txt";
    public const string Requests = "requests.jsonl";
    public const string Template = "results-template";

    private readonly OrderedDictionary<string, byte[]> files = [];
    private readonly FileNames requestNames = new();
    private readonly List<byte> requestLines = [];

    public static IReadOnlyDictionary<string, byte[]> Build(Plan plan, Action<string> warn)
    {
        var kit = new Kit(plan.Families, warn);
        var suiteNames = new FileNames();
        foreach (Suite suite in plan.Suites)
        {
            string folder = $"files/{suiteNames.For(suite.Info.Id)}";
            foreach (TestCase testCase in plan.Cases.Where(each => each.SuiteId == suite.Info.Id))
            {
                kit.AddCase(testCase, suite, folder);
            }
        }

        kit.files[Requests] = [.. kit.requestLines];
        kit.AddSchemas(plan.Cases.Select(testCase => testCase.Method));
        foreach ((string name, byte[] content) in plan.Cases.Select(testCase => testCase.Method).Distinct()
            .SelectMany(method => plan.Families.FindMethod(method)?.Tables ?? []))
        {
            kit.files[$"tables/{name}"] = content;
        }

        kit.AddText(Readme, KitReadme.Text(plan));
        var template = new ResultsTemplate(plan.Cases);
        kit.files[$"{Template}.csv"] = TemplateCsv.Write(template);
        kit.files[$"{Template}.xlsx"] = TemplateWorkbook.Write(template);
        return kit.files;
    }

    private void AddCase(TestCase testCase, Suite suite, string folder)
    {
        foreach (ReferenceFile file in testCase.Files)
        {
            files[$"{folder}/{file.Name}"] = suite.Files[file.Name];
        }

        foreach (CaseRequest caseRequest in testCase.Requests)
        {
            string id = testCase.RequestId(caseRequest);
            string name = requestNames.For(id);
            JsonElement request = testCase.ToRequest(caseRequest, folder).ToJson();
            requestLines.AddRange([.. Json.ToUtf8(request.WriteTo), (byte)'\n']);
            AddText($"inputs/{name}.json", ReadableJson.Format(request));

            // A report may guess a user's own method from the form of its input, but nobody should build on a guess.
            Scene scene =
                families.FindMethod(testCase.Method)?.SceneOf(new JsonField(caseRequest.Input, id, "input")) ?? Scene.Empty;
            if (scene.Problem is { } problem)
            {
                // A user's own case may have a faulty input on purpose.
                warn($"{problem} It is exported without a drawing.");
                continue;
            }

            AddDrawing($"profiles/{name}", id, scene.Section);
            AddDrawing($"scenes/{name}", id, scene.Plan);
        }
    }

    private void AddDrawing(string path, string id, IReadOnlyList<Shape> shapes)
    {
        if (shapes.Count > 0)
        {
            AddText($"{path}.geojson", GeoJson.Text(id, shapes));
            files[$"{path}.dxf"] = Encoding.ASCII.GetBytes(Dxf.Text(shapes));
        }
    }

    private void AddSchemas(IEnumerable<string> methods)
    {
        Assembly harness = typeof(Suite).Assembly;
        foreach (string name in harness.Names("schemas/")
            .Intersect(methods.Select(method => $"schemas/methods/{method.Replace('/', '-')}.schema.json")))
        {
            files[name] = harness.ReadBytes(name);
        }
    }

    private void AddText(string name, string text) => files[name] = Encoding.UTF8.GetBytes(text + "\n");
}
