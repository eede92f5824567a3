using Conformance.Exchange.Results;
using Conformance.Model;
using static Conformance.Engine.Tests.Cnossos.Source.Requests;

namespace Conformance.Engine.Tests.Cnossos.Source;

/// <summary>A mistake in a source's input is never silent, and one run shows them all.</summary>
internal sealed class InputProblemTests
{
    private const string Law = "edition='2021'";
    private const string Row = "[80, 80, 80, 80, 80, 80, 80, 80]";
    private const string Own = $"{{'rolling': {{'A': {Row}, 'B': {Row}, 'K': {Row}}}, 'propulsion': {{'A': {Row}, 'B': {Row}}}}}";
    private const string OwnCategory = $"catalogue={{'categories': {{'AT1': {Own}}}}}|traffic.0.category='AT1'";
    private const string OwnSurface = $"catalogue={{'surfaces': {{'X': {{'categories': {{'2': {{'A': {Row}, 'B': 0}}}}}}}}}}";
    private const string Idles = "idling=true|reference_time=8|track.section_length=50|vehicles=[{'vehicle': '3', "
        + "'condition': 'idling', 'idling_time': 1}]";

    // Changes are separated by |.
    [TestCase("edition=null", "input.edition: is left out, so the sources are those of the Commission's program")]
    [TestCase(OwnCategory + "|surface='NL02'", "input.traffic[0].category: category 'AT1' has no correction in surface 'NL02'")]
    [TestCase(OwnCategory + "|slope=8", "input.traffic[0].category: category 'AT1' has no gradient")]
    [TestCase(OwnCategory + "|studded_months=4|traffic.0.studded_fraction=0.5", "'AT1' has no coefficients for studded tyres")]
    [TestCase($"edition='reference'|catalogue={{'categories': {{'1': {Own}}}}}|slope=8", "category '1' has no gradient")]
    [TestCase(OwnSurface + "|surface='X'", "category '1' has no correction in surface 'X'")]
    [TestCase("surface='NL03'", "input.traffic[0].v: category '1' runs at 70 km/h, but surface 'NL03' is stated for 80 to 130")]
    [TestCase("surface='NL10'|edition='2015'", "surface 'NL10' is stated for 30 to 60 km/h")]
    [TestCase("traffic.0.v=131", "above the 130 km/h")]
    [TestCase("traffic.0.Q=48000", "input.traffic[0].Q: category '1' has an unlikely flow for one hour")]
    [TestCase("slope=-60", "input.slope: is an unlikely gradient in %")]
    [TestCase("studded_months=4", "input.studded_months: has no effect")]
    [TestCase("traffic.0.studded_fraction=0.5", "has no effect with no months of them")]
    [TestCase("edition='reference'|traffic.0.category='5'", "radiates 0 dB a vehicle")]
    [TestCase(
        "traffic=[{'category': '1', 'Q': 1, 'v': 50}, {'category': '1', 'Q': 1, 'v': 50}]", "traffic[1].category: category")]
    public void Road_WarnsOf(string changes, string warning) =>
        Warnings(Road, changes).ShouldHaveSingleItem().ShouldContain(warning);

    [TestCase("edition=null", "input.edition: is left out")]
    [TestCase("track.curve_length=30", "input.track.curve_length: has no effect without a curve_radius")]
    [TestCase("track.turnout=true", "input.track.turnout: has no effect without a curve_radius")]
    [TestCase("edition='reference'|track.curve_radius=200|track.curve_length=30", "has no effect in the reference edition")]
    [TestCase("edition='2015'|track.curve_radius=200|track.turnout=true", "has no effect before edition 2021")]
    [TestCase("edition='reference'|vehicles.0.tram=true", "input.vehicles[0].tram: has no effect in the reference edition")]
    [TestCase("track.track_transfer='0'", "input.track.track_transfer: is an empty record")]
    [TestCase("track.rail_roughness='0'", "input.track.rail_roughness: is an empty record")]
    [TestCase("vehicles.0.idling_time=2", "input.vehicles[0].idling_time: has no effect on a moving vehicle")]
    [TestCase(Idles + "|vehicles.0.Q=3", "input.vehicles[0].Q: has no effect on an idling vehicle")]
    [TestCase(Idles + "|vehicles.0.idling_time=90", "input.vehicles[0].idling_time: is longer than the period")]
    [TestCase(
        "reference_time=8|track.section_length=50|vehicles=[{'vehicle': '3', 'condition': 'idling', 'idling_time': 1}, "
        + "{'vehicle': '3', 'condition': 'constant', 'Q': 1, 'v': 80}]",
        "idling is left out, so the result is that of the moving vehicles alone")]
    [TestCase(
        "vehicles.0.v=250|catalogue={'vehicles': {'20': {'axles': 4, 'vehicle_transfer': '3', 'wheel_roughness': '3', "
        + "'contact_filter': '3', 'traction': '3', 'aerodynamic': '0'}}}",
        "vehicle '20' runs at over 200 km/h, but has no aerodynamic noise")]
    public void Rail_WarnsOf(string changes, string warning) =>
        Warnings(Rail, changes).ShouldHaveSingleItem().ShouldContain(warning);

    [Test]
    public void Rail_OwnTractionByCondition_IsWarnedOfInTheLaw()
    {
        string source = $"{{'constant': [{Flat(70)}], 'accelerating': [{Flat(80)}]}}";
        string own = $"vehicles.0.condition='accelerating'|catalogue={{'traction': {{'X': {{'A': {source}, 'B': {source}}}}}, "
            + "'vehicles': {'20': {'axles': 4, 'vehicle_transfer': '3', 'wheel_roughness': '3', 'contact_filter': '3', "
            + "'traction': 'X', 'aerodynamic': '3'}}}";

        Warnings(Rail, own).ShouldHaveSingleItem().ShouldContain("one spectrum for all conditions");
        Warnings(Rail, own + "|edition='reference'").ShouldBeEmpty();

        static string Flat(int level) => string.Join(',', Enumerable.Repeat(level, 24));
    }

    [TestCase(Road, "slope=12|traffic.0.v=130|traffic.0.Q=8000")]
    [TestCase(Road, OwnCategory)]
    [TestCase(Road, "surface='NL07'")]
    [TestCase(Road, "surface='NL03'|slope=8|traffic.0.category='4a'")]
    [TestCase(Road, "surface='NL04'|traffic.0.category='3'|traffic.0.v=90")]
    [TestCase(Road, "studded_months=4|traffic.0.category='3'")]
    [TestCase(Rail, "track.curve_radius=200|track.curve_length=30|track.turnout=true|vehicles.0.tram=true")]
    [TestCase(Rail, "vehicles.0.vehicle='5'|vehicles.0.condition='accelerating'|vehicles.0.idling_time=0")]
    [TestCase(Rail, Idles)]
    public void SoundInput_GetsNoWarning(string input, string changes) => Warnings(input, changes).ShouldBeEmpty();

    [Test]
    public void Edition_ChosenForTheEngine_GetsNoWarning() =>
        new BundledEngine(new Dictionary<string, string> { ["edition"] = "reference" })
            .Calculate(new("a", "cnossos/road", With(Road))).Warnings.ShouldBeEmpty();

    [TestCase(
        Road,
        "edition=2021|slop=1|surface='X'|studded_months=13|junction={'typ': 1, 'distance': 'far'}|catalogue={'surface': {}, "
        + "'categories': {'a': {'rolling': 1}, 'b': {'propulsion': 1}}}|traffic=[{'category': '7', 'Q': -1}, 5, "
        + "{'category': '1', 'Q': 1, 'v': 50, 'studs': 1}]",
        "edition slop surface studded_months junction.typ junction.distance catalogue.surface catalogue.categories.a.rolling "
        + "catalogue.categories.b.propulsion traffic[0].category traffic[0].Q traffic[0].v traffic[1] traffic[2].studs")]
    [TestCase(
        Rail,
        "source='C'|track.radius=1|track.curve_length=-1|track.turnout=1|track.impact='9'|track.bridge='2'|vehicles=["
        + "{'vehicle': '99', 'condition': 'constant', 'Q': -1, 'v': 0}, {'vehicle': '3', 'condition': 'parked'}, "
        + "{'vehicle': '3', 'condition': 'idling'}]",
        "source track.radius track.curve_length track.turnout track.impact track.bridge vehicles[0].vehicle vehicles[0].Q "
        + "vehicles[0].v vehicles[1].condition vehicles[2].idling_time reference_time track.section_length")]
    [TestCase(Rail, "track=5|idling='no'|vehicles.0.Q='1'", "track idling vehicles[0].Q")]
    [TestCase(Road, "traffic=null|slope='up'", "traffic slope")]
    public void Errors_AreAllListedOnceAndNoFalseOne(string input, string changes, string places) =>
        Ask(input, [Law, .. changes.Split('|')]).ErrorMessage!.Split('\n').Select(line => line.Split(": ")[0]["input.".Length..])
            .ShouldBe(places.Split(' '), ignoreOrder: true);

    [Test]
    public void Line_GetsTheSameRulesAndWarnings()
    {
        const string Scene = """
            {"edition": "2021", "settings": {"reflection_order": 0}, "scene": {
              "atmosphere": {"temperature_C": 20, "relative_humidity_percent": 70}, "ground": {"default_G": 0},
              "p_favourable": 0.5, "receivers": [{"position": [0, 30, 4]}],
              "railways": [{"line": [[-20, 0], [20, 0]], "Gs": 1,
                "track": {"track_transfer": "4", "structure_transfer": "3", "rail_roughness": "4", "impact": "1", "bridge": "0"},
                "vehicles": {"day": [{"vehicle": "20", "condition": "constant", "Q": 10, "v": 80}],
                             "evening": [], "night": []}}]}}
            """;
        const string Curve = "scene.railways.0.track.curve_radius=200|scene.railways.0.track.curve_length=30";
        const string Brief = "scene.railways.0.vehicles.night=[{'vehicle': '3', 'condition': 'idling', 'idling_time': 0.5}]";
        const string Street = "scene.roads=[{'line': [[-20, 9], [20, 9]], 'catalogue': {'categories': {'AT1': " + Own + "}}, "
            + "'traffic': {'day': [{'category': 'AT1', 'Q': 1, 'v': 70}], 'evening': [], 'night': []}}]";

        Level(Curve, "Lday").ShouldBe(Level("edition='2021'", "Lday"));
        Level(Curve + "|scene.railways.0.track.turnout=true", "Lday").ShouldBeGreaterThan(Level(Curve, "Lday") + 7);
        Level(Brief, "Lnight").ShouldBeLessThan(0);
        Calculate(Brief).Warnings.ShouldContain(warning => warning.Contains("vehicles.night[0].idling_time: is left out"));
        Calculate(Street).Warnings.ShouldContain(warning => warning.Contains("day[0].category: category 'AT1' has no gradient"));

        static Answer Calculate(string changes) =>
            new BundledEngine().Calculate(new("a", "cnossos/lines", With(Scene, changes.Split('|'))));

        static double Level(string changes, string name)
        {
            Answer answer = Calculate(changes);
            answer.ErrorMessage.ShouldBeNull();
            return answer.Levels[name].Values[0]!.Value;
        }
    }

    private static string[] Warnings(string input, string changes)
    {
        Answer answer = Ask(input, [Law, .. changes.Split('|')]);
        answer.ErrorMessage.ShouldBeNull();
        return [.. answer.Warnings];
    }
}
