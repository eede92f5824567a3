using Conformance.Engine.Cnossos.Source;
using Conformance.Engine.Cnossos.Source.Rail;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;
using static Conformance.Engine.Tests.Cnossos.Source.Requests;

namespace Conformance.Engine.Tests.Cnossos.Source;

internal sealed class SourceMethodsTests
{
    private const string Quieter = "{'categories': {'1': {'A': [-3, -3, -3, -3, -3, -3, -3, -3], 'B': 0}}}";

    private static readonly Gen<string> AnyEdition = Gen.OneOf(Editions.Names);

    [TestCase("slop=3", "input.slop: is not a known field. Did you mean 'slope'?")]
    [TestCase("edition='2020'", "input.edition: must be one of reference, 2015, 2021")]
    [TestCase("surface='1'", "input.surface: the catalogue has no road surface '1'. It has: 0, NL01,")]
    [TestCase("traffic.0.category='4'", "input.traffic[0].category: the catalogue has no vehicle category '4'")]
    [TestCase("traffic.0.Q=-1", "input.traffic[0].Q: must not be negative")]
    [TestCase("traffic.0.v=null", "input.traffic[0].v: is missing")]
    [TestCase("traffic.0.studded_fraction=50", "input.traffic[0].studded_fraction: must be from 0 to 1")]
    [TestCase("traffic.0.Q=0", "silent and has no level: there is no traffic")]
    [TestCase("traffic.0.v=0", "silent and has no level: no category with a flow has a speed")]
    [TestCase("traffic=[{'category': '1', 'Q': 1, 'v': 50}, {'category': '1', 'Q': 1, 'v': 60}]", "category '1' is given twice")]
    [TestCase("junction={'type': 7, 'distance': 5}", "input.junction.type: the catalogue has no junction type 7 for category 1")]
    [TestCase("junction={'type': 1}", "input.junction.distance: is missing")]
    [TestCase("catalogue={'surfaces': {'unused': {'categories': {'1': {'A': [0], 'B': 0}}}}}", "must have 8 numbers, not 1")]
    public void Road_RefusesBadInputByName(string change, string message) =>
        Ask(Road, change).ErrorMessage!.ShouldContain(message);

    [TestCase("vehicles.0.v=0", "input.vehicles[0].v: must be above 0 for a moving vehicle")]
    [TestCase("vehicles.0.vehicle='99'", "input.vehicles[0].vehicle: the catalogue has no vehicle '99'")]
    [TestCase("vehicles.0.Q=0", "silent and has no level: no moving vehicle has a flow")]
    [TestCase("vehicles=[{'vehicle': '3', 'condition': 'idling', 'idling_time': 1}]", "input.reference_time: is missing")]
    [TestCase("track.bridge='2'", "input.track.bridge: bridge '2' is a constant, which edition 2021 does not have")]
    [TestCase("idling=true", "silent and has no level: idling is true, but no vehicle is idling")]
    public void Rail_RefusesBadInputByName(string change, string message) =>
        Ask(Rail, "edition='2021'", change).ErrorMessage!.ShouldContain(message);

    [Test]
    public void Edition_ComesFromTheInputBeforeTheEnginesOption()
    {
        var engine = new BundledEngine(new Dictionary<string, string> { ["edition"] = "2021" });

        engine.Calculate(new("a", "cnossos/road", With(Road))).Lw().ShouldBe(Ask(Road, "edition='2021'").Lw());
        engine.Calculate(new("a", "cnossos/road", With(Road, "edition='reference'"))).Lw().ShouldBe(Ask(Road).Lw());
    }

    [Test]
    public void Catalogue_AddsRecordsForOneRequestOnly([Values("reference", "2021")] string edition)
    {
        string named = $"edition='{edition}'";

        Ask(Road, named, "surface='X'", $"catalogue={{'surfaces': {{'X': {Quieter}}}}}").Lw()
            .ShouldBe(Ask(Road, named).Lw().Raised(-3), 1e-9);
        Ask(Road, named, "surface='X'").ErrorMessage!.ShouldContain("no road surface 'X'");
    }

    [Test]
    public void Catalogue_MayNotReplaceWhatTheLawFixes() =>
        Ask(Road, "edition='2015'", $"catalogue={{'surfaces': {{'NL01': {Quieter}}}}}").ErrorMessage!
            .ShouldStartWith("input.catalogue.surfaces.NL01: the law's own tables fix road surface 'NL01'");

    [TestCase("2021", 200, 5)]
    [TestCase("2021", 201, 0)]
    [TestCase("2015", 201, 8)]
    public void Tram_SquealsByItsOwnRuleFrom2021(string edition, int radius, double squeal)
    {
        string[] tram = [$"edition='{edition}'", "vehicles.0.tram=true"];

        Ask(Rail, [.. tram, $"track.curve_radius={radius}"]).Term("vehicle_1_rolling")
            .ShouldBe(Ask(Rail, tram).Term("vehicle_1_rolling").Raised(squeal), 0.0002);
    }

    // The law's table, section 2.3.2.
    [TestCase("2021", 300, 50, false, false, 8)]
    [TestCase("2021", 300, 49.9, false, false, 0)]
    [TestCase("2021", 500, 50, false, false, 5)]
    [TestCase("2021", 500, 49.9, false, false, 0)]
    [TestCase("2021", 300, 0, true, false, 8)]
    [TestCase("2021", 301, 49.9, true, false, 0)]
    [TestCase("2021", 301, 50, true, false, 5)]
    [TestCase("2021", 200, 5, false, true, 5)]
    [TestCase("2021", 200, 5, true, true, 5)]
    [TestCase("2021", 201, 100, true, true, 0)]
    [TestCase("2015", 250, 50, false, false, 8)]
    [TestCase("2015", 250, 49.9, true, false, 0)]
    [TestCase("2015", 150, 49.9, false, true, 0)]
    [TestCase("reference", 250, 5, false, false, 8)]
    public void Squeal_NeedsACurveOf50MetresOrATurnout(
        string edition, int radius, double length, bool turnout, bool tram, double squeal)
    {
        string[] straight = [$"edition='{edition}'", $"vehicles.0.tram={(tram ? "true" : "false")}"];
        string[] curve =
        [
            $"track.curve_radius={radius}", FormattableString.Invariant($"track.curve_length={length}"),
            $"track.turnout={(turnout ? "true" : "false")}",
        ];

        Ask(Rail, [.. straight, .. curve]).Term("vehicle_1_rolling")
            .ShouldBe(Ask(Rail, straight).Term("vehicle_1_rolling").Raised(squeal), 0.0002);
    }

    [TestCase("2021", "0.5", 0)]
    [TestCase("2015", "0.5", 0)]
    [TestCase("2021", "0.51", 0.51)]
    [TestCase("reference", "0.5", 0.5)]
    public void Idling_CountsOnlyAboveHalfAnHourInTheLaw(string edition, string hours, double counted) =>
        Idling(edition, "1", hours).Lw().ShouldBe(Idling(edition, "1").Lw().Raised(Decibels.FromEnergy(1 + counted)), 1e-9);

    [Test]
    public void Idling_AllTooBrief_IsZerosWithAWarning()
    {
        Answer answer = Idling("2021", "0.5", "0.2");

        answer.Lw().ShouldBe(new double[8]);
        answer.Warnings.Count(warning => warning.Contains("only idling of over 0.5 h")).ShouldBe(2);
    }

    [Test]
    public void Category_Repeated_IsTheSumOfItsEntries() =>
        Gen.Select(Gen.OneOf("2015", "2021"), Gen.Int[1, 150], Gen.Int[1, 150]).Each(
            20,
            (edition, one, other) =>
            {
                Answer At(params int[] speeds) => Ask(
                    Road,
                    $"edition='{edition}'",
                    $"traffic=[{string.Join(',', speeds.Select(speed => $"{{'category': '3', 'Q': 50, 'v': {speed}}}"))}]");
                double[] sum = [.. At(one).Lw().Zip(At(other).Lw(), (first, second) => Decibels.Sum([first, second]))];

                At(one, other).Lw().ShouldBe(sum, 1e-9);
                At(one, other).Term("category_3_line").ShouldBe(sum, 0.0001);
            });

    [Test]
    public void Surface_IsFoundInAnyLetterCaseUnlessThatIsAmbiguous()
    {
        string two = $"catalogue={{'surfaces': {{'sma': {Quieter}, 'SMA': {{'categories': {{}}}}}}}}";

        Ask(Road, "surface='nl01'").Lw().ShouldBe(Ask(Road, "surface='NL01'").Lw());
        Ask(Road, two, "surface='SMA'").Lw().ShouldBe(Ask(Road).Lw());
        Ask(Road, two, "surface='Sma'").ErrorMessage!.ShouldContain("no road surface 'Sma'");
    }

    [Test]
    public void Tram_HasASpeedFloorOf30()
    {
        Roughness(29, impact: 3).ShouldBe(Roughness(30, impact: 1));
        Roughness(31, impact: 1).ShouldNotBe(Roughness(30, impact: 1));
        Roughness(30, impact: 3)[0].ShouldBeGreaterThan(Roughness(30, impact: 1)[0] + 3);

        static double[] Roughness(int speed, int impact) =>
            Ask(Rail, "edition='2015'", "vehicles.0.tram=true", $"vehicles.0.v={speed}", $"track.impact='{impact}'")
                .Term("vehicle_1_roughness");
    }

    [Test]
    public void Flow_TenTimesAsMuchAddsTenDecibels([Values] bool road) =>
        Gen.Select(AnyEdition, Gen.Int[1, 5000], Gen.Int[1, 350]).Each(
            50,
            (edition, flow, speed) =>
            {
                string entry = road ? "traffic.0" : "vehicles.0";
                double[] At(int q) =>
                    Ask(road ? Road : Rail, $"edition='{edition}'", $"{entry}.v={speed}", $"{entry}.Q={q}").Lw();
                At(10 * flow).ShouldBe(At(flow).Raised(10), 1e-9);
            });

    [Test]
    public void OctaveEnergies_InAnotherDirectionAreTheSumOfTheVehiclesThere() =>
        Gen.Select(AnyEdition, Gen.OneOf("A", "B"), Gen.Int[-89, 90], Gen.Int[-180, 180]).Each(
            50,
            (edition, source, psi, phi) =>
            {
                string[] common = [$"edition='{edition}'", $"source='{source}'", "vehicles.0.v=280", "track.bridge='4'"];
                RailSection section = RailReader.Read(new JsonField(With(Rail, common), null), Editions.Parse(edition), []);
                double[] thirds =
                    Ask(Rail, [.. common, $"track.vertical_angle={psi}", $"track.horizontal_angle={phi}"]).Term("vehicle_1_line");

                new RailEmission(section, section.Source, idling: false).OctaveEnergies(psi, phi).Select(Decibels.FromEnergy)
                    .ShouldBe(thirds.Chunk(3).Select(octave => Decibels.Sum(octave)), 0.0001);
            });

    private static Answer Idling(string edition, params string[] hours)
    {
        string entries = string.Join(',', hours.Select(h => $"{{'vehicle': '3', 'condition': 'idling', 'idling_time': {h}}}"));
        return Ask(
            Rail, $"edition='{edition}'", "idling=true", "reference_time=8", "track.section_length=50", $"vehicles=[{entries}]");
    }
}
