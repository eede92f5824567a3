using System.Text.Json;
using Conformance.Adapters.Consoles;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Contract;

internal sealed class ConsoleAdapterTests() : ProgramContract("console")
{
    private const string OwnCatalogue = """
        , "catalogue": {"categories": {"1": {"propulsion": {"A": [0,0,0,0,0,0,0,0], "B": [0,0,0,0,0,0,0,0]}}},
          "surfaces": {"sound": {"categories": {}}, "crash": {"categories": {}}}}
        """;

    [TestCase("silent", "wrote no out.xml")]
    [TestCase("weighted", "frequencyWeighting LIN")]
    [TestCase("entity", "DTD is prohibited")]
    public void Run_WrongOutputFile_IsThatCasesError(string fault, string message) =>
        ShouldCostOneCase(fault).Message!.ShouldContain(message);

    [TestCase(Sound, "stays the same")]
    [TestCase("crash", "even with unreadable ones")]
    public void Run_ProgramReadsOnlyItsOwnCatalogues_IsUnsupported(string fault, string evidence)
    {
        Bench.MoreInput = OwnCatalogue;

        CaseRecord record = Run(fault).Cases[0];

        record.Verdict.ShouldBe(Verdict.Unsupported);
        record.Message!.ShouldContain(evidence);
    }

    [Test]
    public void Run_CatalogueLacksARecord_IsUnsupported()
    {
        Bench.MoreInput = OwnCatalogue;

        Run("other").Cases[0].Message!.ShouldContain("lacks surfaces 'other'");
    }

    // The Commission's program, built for Linux, opens them in lower case.
    [TestCase("needs-catalogues")]
    [TestCase("lower-case")]
    public void Run_CataloguesBesideTheProgram_GoIntoTheWorkingFolder(string mode)
    {
        string script = Repository.File("adapters/Conformance.Adapters.Tests/Fixtures/faulty.py");
        string copy = Bench.Folder.Write("program/faulty.py", File.ReadAllText(script));
        string spec = InMode(mode).Replace(script, Path.GetRelativePath(".", copy), StringComparison.Ordinal);
        Bench.Run(spec, Sound).Cases[0].Verdict.ShouldBe(Verdict.Error);
        Bench.Folder.Write("program/CNOSSOS_Road_Params.xml", "<RoadParameters/>");

        RunRecord run = Bench.Run(spec, Sound);

        run.Cases[0].Verdict.ShouldBe(Verdict.Pass);
        run.Product.Settings.Keys.ShouldBe(["CNOSSOS_Road_Params.xml sha256"]);
    }

    [TestCase(""", "slop": 5""", "input.slop")]
    [TestCase(""", "catalogue": {"surface": {}}""", "input.catalogue.surface")]
    [TestCase(""", "catalogue": {"categories": {"1": {"gradients": {}}}}""", "input.catalogue.categories.1.gradients")]
    public void Run_MisspeltField_IsAnErrorNotDropped(string more, string field)
    {
        Bench.MoreInput = more;

        Run(Sound).Cases[0].Message!.ShouldContain($"{field}: is not a known field");
    }

    // The stand-in gives every road the same levels, and fails on every track.
    [TestCase("cnossos/road", "made no difference")]
    [TestCase("cnossos/rail", "fails on a trial")]
    public void Calculate_ExtensionThatIsNotShownToBeRead_IsUnsupported(string method, string evidence)
    {
        IAdapter adapter = AdapterSpec.Parse(Spec([]), Bench.Catalogue(Sound), Bench.Warnings.Enqueue).Start(default);
        foreach (Extension extension in SourceFormat.All.Single(format => format.Method == method).Extensions)
        {
            Answer answer = adapter.Calculate(new("a", method, JsonElement.Parse(extension.Other)), default);

            answer.UnsupportedReason.ShouldNotBeNull(answer.ErrorMessage).ShouldContain(evidence);
        }
    }
}
