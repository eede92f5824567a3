using System.Text;
using System.Text.Json;
using Conformance.Exchange.Kits;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Running;
using Conformance.Harness.Shapes;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports;

namespace Conformance.Tests;

/// <summary>A made-up family, wholly in this file and one line of a list, gets all that the real ones get.</summary>
internal sealed class NewFamilyTests
{
    private static readonly FamilyList Families = new([.. AllFamilies.List.All, new HornFamily()]);

    private static Plan Plan => new Selection([HornFamily.SuiteId], []).Apply(Catalogue.Open(Families));

    [Test]
    public void ItsSuite_IsRunAndCertifies()
    {
        SuiteRecord suite = Run(new HornProgram()).Suites.ShouldHaveSingleItem();

        suite.Count(Verdict.Pass).ShouldBe(12);
        suite.Certifies.ShouldBeTrue();
    }

    [Test]
    public void ItsCases_AreDrawn() => Page(Run(new HornProgram())).ShouldSatisfyAllConditions(
        page => page.ShouldContain("<title>Scene from above</title>"), page => page.ShouldContain(">hedge</text>"));

    [Test]
    public void ItsDeclaration_EndsTheReport_AlsoForAReaderWhoLacksTheFamily()
    {
        using var folder = new ScratchFolder();
        RecordWriter.Save(Run(new HornProgram()), folder.Path);

        Page(RecordReader.Open(folder.Path, Families).Run).ShouldContain("This version sounds every horn as it should.");
        Page(RecordReader.Open(folder.Path, AllFamilies.List).Run).ShouldContain("This version sounds every horn as it should.");
    }

    [Test]
    public void ItsCases_AreExported()
    {
        IReadOnlyDictionary<string, byte[]> kit = Kit.Build(Plan, Assert.Fail);

        JsonElement.Parse(kit["scenes/horn/2.geojson"]).GetProperty("features").EnumerateArray()
            .Select(feature => feature.GetProperty("properties").GetProperty("layer").GetString())
            .ShouldBe(["source", "screen", "receiver"]);
        Encoding.ASCII.GetString(kit["scenes/horn/2.dxf"]).ShouldContain("SCREEN");
        Encoding.UTF8.GetString(kit["results-template.csv"]).ShouldContain("horn/2,Lhorn");
    }

    [Test]
    public void AFaultInOneFeature_IsDiagnosedByItsTrait() =>
        Run(new HornProgram(hedge: 0)).Diagnoses.ShouldHaveSingleItem().Summary
        .ShouldBe("Only the cases behind a hedge deviate. The levels are 5.00 dB too high: a constant offset. Check the horn.");

    private static RunRecord Run(HornProgram program) => Runs.Whole(Plan, new AdapterFactory("horn", _ => program), new());

    private static string Page(RunRecord run)
    {
        using var folder = new ScratchFolder();
        ReportSet.Write(run, folder.Path, Assert.Fail);
        return File.ReadAllText(folder[ReportSet.Page]);
    }

    private sealed class HornFamily : Family
    {
        public const string SuiteId = "horn";

        private const string Manifest = """
            {"format": 1, "id": "horn", "credits": "Made up.",
             "defaults": {"method": "horn/level", "provenance": "published",
                          "rule": {"clause": "Horn 1", "limits": {"Lhorn": {"pass": 0.1, "fail": 0.1}}}},
             "declaration": {"name": "horn", "subtitle": "Horns", "method": "The horn method", "basis": "Horn 1",
                             "statement": "This version sounds every horn as it should."}}
            """;

        public override string Name => "Horn";

        public override IReadOnlyList<string> MethodPrefixes => ["horn/"];

        public override IReadOnlyList<Method> Methods { get; } = [new HornMethod()];

        public override IReadOnlyList<string> CertifyingSuites => [SuiteId];

        // Stands in for a folder of testcases/, which would ship.
        public override IReadOnlyList<BundledSuite> OtherSuites => [new(SuiteId, _ => new SuiteReader(Folder, Families).Read())];

        private static SuiteFolder Folder => new(
            "testcases/horn",
            [SuiteFolder.Manifest, "cases.json"],
            name => name == SuiteFolder.Manifest ? Encoding.UTF8.GetBytes(Manifest) : Cases(),
            IsBundled: true);

        public override IEnumerable<Hypothesis> Faults(IReadOnlyList<CaseRecord> cases) => [];

        public override string Suspects(Offset offset) => "Check the horn.";

        // The level falls from 100 dB by 1 dB a metre, and by 5 dB more behind a hedge, which every other case has.
        private static byte[] Cases() => JsonSerializer.SerializeToUtf8Bytes(Enumerable.Range(1, 12).Select(number => new
        {
            id = $"horn/{number}",
            input = new { distance = number, hedge = number % 2 == 0 ? new[] { [1, -3, 2], new[] { 1, 3, 2 } } : null },
            expected = new { levels = new { Lhorn = 100 - number - (number % 2 == 0 ? 5 : 0) } },
        }));
    }

    private sealed class HornMethod() : Method("horn/level")
    {
        public override bool HasAirAbsorption => false;

        public override bool HasForm(JsonField input) => input.Optional("distance") is not null;

        public override IEnumerable<Trait> Traits(TestCase testCase, JsonField input, Scene scene) =>
            Trait.SubModels((scene.Has(ShapeKind.Screen), "behind a hedge"));

        protected override Scene ReadScene(JsonField input, ShapeReader read) => new()
        {
            Plan =
            [
                Shape.At(ShapeKind.Source, new(0, 0, 1)),
                .. input.Optional("hedge") is { } top
                    ? read.One(() => read.Line(ShapeKind.Screen, top) with { Term = "hedge" })
                    : [],
                Shape.At(ShapeKind.Receiver, new(ShapeReader.Coordinate(input["distance"]), 0, 1)),
            ],
        };
    }

    private sealed class HornProgram(double hedge = 5) : IAdapter
    {
        public AdapterInfo Info { get; } = new("Horns", "1");

        public Answer Calculate(Request request, CancellationToken cancellation)
        {
            var input = new JsonField(request.Input, null);
            double level = 100 - input["distance"].Number() - (input.Optional("hedge") is null ? 0 : hedge);
            return Answer.FromLevels(new Dictionary<string, Level> { ["Lhorn"] = Level.Total(level) });
        }
    }
}
