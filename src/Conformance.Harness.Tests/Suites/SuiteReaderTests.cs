using System.Text;
using System.Text.Json;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Harness.Tests.Suites;

internal sealed class SuiteReaderTests
{
    private const string Manifest = """
        {"format": 1, "id": "own", "declaration": "nord2000", "defaults": {"method": "m", "rule": "r", "provenance": "published"},
         "rules": {"r": {"clause": "ours", "limits": {"L": {"pass": 0.5, "fail": 1}}}}}
        """;

    private const string One = """{"id": "own/1", "title": "Vej på øen", "input": {}, "expected": {"levels": {"L": 40}}}""";

    [Test]
    public void OwnCases_AreUserSuppliedHashedAndNeverCertify()
    {
        Suite suite = Load(("a.json", One));
        suite.Cases[0].Provenance.ShouldBe(Provenance.UserSupplied);
        suite.Cases[0].Origin.ShouldBe(new ReferenceFile("a.json", InputFile.Sha256(Encoding.UTF8.GetBytes(One))));
        suite.Info.ReasonsNotToCertify.ShouldNotBeEmpty();
        suite.Info.References[0].Sha256
            .ShouldNotBe(Load(("a.json", One.Replace("40", "41", StringComparison.Ordinal))).Info.References[0].Sha256);
    }

    [Test]
    public void Files_AreReadInNaturalOrderInEveryForm()
    {
        static string Numbered(int number) => One.Replace("own/1", $"own/{number}", StringComparison.Ordinal);
        Suite suite = Load(
            ("c10.JSON", Numbered(5)),
            ("c2.json", $"[{Numbered(3)}, {Numbered(4)},] // two"),
            ("b/c.jsonl", $"{Numbered(1)}\r\n\r\n{Numbered(2)}"),
            ("README.md", "x"));
        suite.Info.CaseIds.ShouldBe(["own/1", "own/2", "own/3", "own/4", "own/5"]);
    }

    [Test]
    public void Encoding_ChangesNothing([Values(65001, 1200, 1201, 1252)] int codePage, [Values] bool hasMark)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        using var folder = new ScratchFolder();
        folder.Write("suite.json", Manifest);
        File.WriteAllBytes(folder["a.json"], [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(One)]);
        Catalogue.Open(AllFamilies.List, null, folder.Path).Find("own")!.Cases[0].Title.ShouldBe("Vej på øen");
    }

    [TestCase("\"L\": 40", "\"M\": 40", "expected.levels: lacks 'L', which the rule requires")]
    [TestCase("\"L\": 40", "\"L\": [1, 2, 3]", "has 3 bands")]
    [TestCase("\"L\": 40", "\"L\": [null]", "has no value")]
    [TestCase("\"L\": 40", "\"L\": 1e300", "no level in dB")]
    [TestCase("\"L\": 40", "\"L\": \"40,1\"", "expected.levels.L: must be a number, not \"40,1\"")]
    [TestCase("\"L\": 40", "\"L\": 40, \"L\": 41", "not valid JSON")]
    [TestCase("\"levels\"", "\"unsupported\": \"no\", \"levels\"", "expected.unsupported: cannot be expected")]
    [TestCase(
        "\"input\"",
        """
        "further": [{"name": "b", "rule": {"clause": "c"}, "input": {}, "expected": {"levels": {"L": 1}, "error": "x"}}], "input"
        """,
        "further[0].expected.error: cannot be expected")]
    [TestCase("own/1", "other/1", "id: must start with 'own/'")]
    [TestCase("own/1", "own/../1", "is no id")]
    [TestCase("own/1", "own/\\ud800", "not valid JSON")]
    [TestCase("\"title\"", "\"titel\"", "Did you mean 'title'?")]
    [TestCase("\"title\"", "\"rule\"", "the suite has no rule 'Vej på øen'")]
    [TestCase("\"input\": {}", "\"input\": 1", "input: must be an object")]
    [TestCase("\"input\": {}", "\"input\": {}, \"files\": [\"../x.wav\"]", "has no file '../x.wav'")]
    [TestCase("\"input\": {}", "\"input\": {}, \"rule\": {\"clause\": \"\", \"limits\": {}}", "could pass with nothing checked")]
    [TestCase(
        "\"input\": {}", "\"input\": {}, \"rule\": {\"clause\": \"\", \"limits\": {\"L\": {\"fail\": 1}}}",
        "L.pass: is missing")]
    [TestCase(
        "\"input\": {}", "\"input\": {}, \"rule\": {\"clause\": \"\", \"limits\": {\"L\": {\"pass\": 2, \"fail\": 1}}}",
        "fail: must be from 2")]
    public void BadCase_IsRefusedByFileAndField(string part, string replacement, string message) =>
        Should.Throw<InputException>(() => Load(("a.json", One.Replace(part, replacement, StringComparison.Ordinal)))).Message
            .ShouldSatisfyAllConditions(text => text.ShouldContain("a.json"), text => text.ShouldContain(message));

    [Test]
    public void BadFolder_IsRefused()
    {
        Should.Throw<InputException>(() => Load(("a.json", One), ("b.jsonl", "\n" + One)))
            .Message.ShouldContain("b.jsonl, line 2: id: 'own/1' is there twice");
        Should.Throw<InputException>(() => Load(("a.json", One), ("b.jsonl", "\n"))).Message.ShouldEndWith("holds no case.");
        Should.Throw<InputException>(() => Load()).Message.ShouldContain("has no cases");
        Should.Throw<InputException>(() => Load(("a.json", new string('[', 1000)))).Message.ShouldContain("depth");
        Should.Throw<InputException>(() => Catalogue.Open(AllFamilies.List, null, "no-such-folder"))
            .Message.ShouldContain("no such folder");
    }

    [Test]
    public void BundledSuites_LoadWithCreditsAndInputsThatFitTheirSchemas()
    {
        foreach (SuiteFolder folder in SuiteFolder.Bundled())
        {
            string id = Path.GetFileName(folder.Place);
            Suite suite = BundledSuites.Of(AllFamilies.List)[id].Value;
            suite.Info.Id.ShouldBe(id);
            suite.Info.Credits.ShouldNotBeNullOrWhiteSpace(id);
            suite.Cases.ShouldAllBe(each => each.Provenance != Provenance.UserSupplied && each.Source.Length > 0);
            folder.Names.Where(name => name == SuiteFolder.Manifest)
                .SelectMany(name => Schemas.Violations("suite.schema.json", JsonElement.Parse(folder.Read(name))))
                    .ShouldBeEmpty(id);
            using var folders = new InputFolders([suite]);
            foreach (TestCase testCase in suite.Cases.DistinctBy(each => (each.Method, each.Group)))
            {
                Schemas.Violations(
                    $"methods/{testCase.Method.Replace('/', '-')}.schema.json", folders.RequestsOf(testCase)[0].Input)
                    .ShouldBeEmpty(testCase.Id);
            }
        }
    }

    [Test]
    public void OnlyThePublishedPropagationSuite_CanCertify() => BundledSuites.Of(AllFamilies.List)
        .Where(each => each.Value.Value.Info is { ReasonsNotToCertify: [], Declaration: not null })
        .Select(each => each.Key)
        .ShouldBe(["cnossos-propagation"]);

    private static Suite Load(params (string Name, string Text)[] files)
    {
        using var folder = new ScratchFolder();
        folder.Write("own/suite.json", Manifest);
        Array.ForEach(files, file => folder.Write($"own/{file.Name}", file.Text));
        return Catalogue.Open(AllFamilies.List, null, folder.Path).Find("own")!;
    }
}
