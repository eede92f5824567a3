using System.Reflection;
using System.Text;
using System.Text.Json;
using Conformance.Exchange.Gis;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Model.Wire;

namespace Conformance.Exchange.Kits;

/// <summary>The files of a vendor's kit, by their paths in it.</summary>
/// <remarks>
/// Of a case it takes the id, the method, the input and the shape of the answer. Titles and notes may quote levels.
/// </remarks>
internal sealed class Kit
{
    public const string Readme = "README.txt";
    public const string Requests = "requests.jsonl";
    public const string Template = "results-template";

    private readonly OrderedDictionary<string, byte[]> files = [];
    private readonly FileNames requestNames = new();
    private readonly List<byte> requestLines = [];

    public static IReadOnlyDictionary<string, byte[]> Build(Plan plan, Action<string> warn)
    {
        var kit = new Kit();
        var suiteNames = new FileNames();
        foreach (Suite suite in plan.Suites)
        {
            string folder = $"files/{suiteNames.For(suite.Info.Id)}";
            foreach (TestCase testCase in plan.Cases.Where(each => each.SuiteId == suite.Info.Id))
            {
                kit.AddCase(testCase, suite, folder, warn);
            }
        }

        kit.files[Requests] = [.. kit.requestLines];
        kit.AddSchemas(plan.Cases.Select(testCase => testCase.Method));
        foreach ((string name, byte[] content) in plan.Cases.Select(testCase => testCase.Method).Distinct()
            .SelectMany(method => plan.Families.Of(method)?.KitFiles(method) ?? []))
        {
            kit.files[name] = content;
        }

        kit.AddText(Readme, KitReadme.Text(plan));
        var template = new ResultsTemplate(plan.Cases);
        kit.files[$"{Template}.csv"] = TemplateCsv.Write(template);
        kit.files[$"{Template}.xlsx"] = TemplateWorkbook.Write(template);
        return kit.files;
    }

    private void AddCase(TestCase testCase, Suite suite, string folder, Action<string> warn)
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
            try
            {
                foreach ((string kind, Shape[] shapes) in Drawings(
                    testCase.Method, new JsonField(caseRequest.Input, id, "input")))
                {
                    AddText($"{kind}/{name}.geojson", GeoJson.Text(id, shapes));
                    files[$"{kind}/{name}.dxf"] = Encoding.ASCII.GetBytes(Dxf.Text(shapes));
                }
            }
            catch (InputException cause)
            {
                // A user's own case may have a faulty input on purpose.
                warn($"{cause.Message} It is exported without a drawing.");
            }
        }
    }

    private static (string Folder, Shape[] Shapes)[] Drawings(string method, JsonField input) => method switch
    {
        "nord2000/path" => [("profiles", [.. new CrossSection(input).Profile()])],
        "nord2000/straight" or "nord2000/yearly" => ProfileAndScene(new CrossSection(input)),
        "nord2000/curved" or "nord2000/city" => [("scenes", [.. SceneShapes.Nord2000(input)])],
        "cnossos/propagation" => [("scenes", [.. SceneShapes.Cnossos(input["scene"])])],
        _ => [],
    };

    private static (string Folder, Shape[] Shapes)[] ProfileAndScene(CrossSection section) =>
        [("profiles", [.. section.Profile()]), ("scenes", [.. section.Scene()])];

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
