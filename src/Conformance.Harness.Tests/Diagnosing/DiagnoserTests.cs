using System.Text.Json;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Model;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Diagnosing;

/// <summary>Each fault is injected into a made-up suite whose answers otherwise scatter by 0.1 dB.</summary>
internal sealed class DiagnoserTests
{
    private static readonly Suite Roads = Suite(MadeUpRoads());

    [TestCase(3, "3 dB is a factor of two")]
    [TestCase(-3, "too low")]
    [TestCase(6, "façade")]
    [TestCase(1.76, "times the case's")]
    [TestCase(0.8, "dB too high")]
    public void ConstantOffset_IsNamedWithItsSuspects(double offset, string suspect) =>
        Diagnose((_, _) => offset).ShouldSatisfyAllConditions(
            found => found.Cause.ShouldBe("constant-offset"),
            found => found.Summary.ShouldContain(suspect),
            found => found.Evidence.ShouldContain("24 of the 24 cases"));

    [Test]
    public void OffsetThatSparesOneVehiclesLevel_IsTheTrafficCount() =>
        Diagnose((_, _) => 3.01, movesExposure: false)
            .Summary.ShouldContain("one vehicle are right, so look for a traffic count");

    [Test]
    public void OffsetInTheTotalsAlone_IsFound() =>
        Run(Roads, each => Levels(
                ("LAeq24h", each.Main.Expected.Levels["LAeq24h"].Values[0]!.Value + 3), ("Leq24h", Spectrum(each))))
            .Diagnoses.Single().Cause.ShouldBe("constant-offset");

    [Test]
    public void AWeightedSpectra_AreNamed() =>
        Diagnose((_, band) => Decibels.AWeight(Bands.Nord2000[band])).Cause.ShouldBe("a-weighted");

    [TestCase(1, "one band up")]
    [TestCase(-1, "one band down")]
    public void SlippedBands_AreNamed(int bands, string direction) =>
        Diagnose((each, band) => Spectrum(each)[Math.Clamp(band - bands, 0, 26)] - Spectrum(each)[band])
            .Summary.ShouldContain(direction);

    [Test]
    public void ReversedWind_IsNamed() =>
        Diagnose((each, band) => -2 * WindEffect(Number(each, "u"), Number(each, "phi"), band)).Cause.ShouldBe("wind-sign");

    [TestCase(1, "too little or no air absorption")]
    [TestCase(-0.5, "too much air absorption")]
    public void AirAbsorption_IsNamed(double share, string summary) =>
        Diagnose((_, band) => share * ((0.4 * Bands.Nord2000[band] / 1000) + (10 * Math.Pow(Bands.Nord2000[band] / 10_000, 2))))
            .Summary.ShouldContain(summary);

    [Test]
    public void OneVehicleCategory_IsNamed() =>
        Diagnose((each, _) => Number(each, "category") == 3 ? 2 : 0).ShouldSatisfyAllConditions(
            found => found.Cause.ShouldBe("vehicle-category"), found => found.Summary.ShouldContain("category 3"));

    [Test]
    public void OneTerrainGroup_IsNamed() =>
        Diagnose((each, band) => each.Group == "Valley" ? 3 * Math.Sin(band) : 0)
            .Summary.ShouldBe("Only the cases of the group 'Valley' deviate.");

    [Test]
    public void OneSubModel_IsNamed() =>
        Diagnose((each, band) => Number(each, "phi") == 180 ? band / 3.0 : 0).ShouldSatisfyAllConditions(
            found => found.Cause.ShouldBe("sub-model"), found => found.Summary.ShouldContain("upwind"));

    [TestCase("cnossos/road", "edition '2021' of CNOSSOS")]
    [TestCase("acme/own", "edition '2021' of the method")]
    public void WrongEdition_IsNamed(string method, string summary)
    {
        Answer expected = Levels(("LA", Flat(70, 8)));
        Suite suite = Suite(Enumerable.Range(1, 5).Select(number => Case(OctaveRule, expected, $"demo/{number}") with
        {
            Method = method,
            OtherEditions = new Dictionary<string, IReadOnlyDictionary<string, Level>>
            {
                ["reference"] = Levels(("LA", Flat(70, 8).With(number, -1))).Levels,
                ["2021"] = Levels(("LA", Flat(73, 8).With(number, 1))).Levels,
            },
        }));
        Run(suite, each => Answer.FromLevels(each.OtherEditions["2021"]))
            .Diagnoses.Single().Summary.ShouldContain(summary);
    }

    [Test]
    public void SameFirstWrongIntermediate_IsNamed()
    {
        Answer expected = Levels(("LA", Flat(70, 8))).And("""{"intermediate": {"Adiv": 50, "Aground": 3, "Adif": 9}}""");
        Suite suite = Suite(Enumerable.Range(1, 4).Select(number => Case(OctaveRule, expected, $"demo/{number}")));
        Run(suite, _ => Levels(("LA", Flat(70, 8).With(3, 2))).And("""{"intermediate": {"Adiv": 50, "Aground": 1, "Adif": 7}}"""))
            .Diagnoses.Single().Summary.ShouldBe("The calculation first goes wrong at Aground.");
    }

    [Test]
    public void CleanRun_GetsNoDiagnosis() => RunWith((_, _) => 0.2).Diagnoses.ShouldBeEmpty();

    [Test]
    public void OneWrongNumber_GetsNoDiagnosis([Values(0, 13, 26)] int wrong) =>
        RunWith((each, band) => each.Id == "demo/1" && band == wrong ? 5 : 0).Diagnoses.ShouldBeEmpty();

    [Test]
    public void RandomNoise_GetsNoDiagnosis([Values(0.6, 1.2, 3, 10)] double size, [Values] bool byCase)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            var random = new Random(seed);
            Dictionary<string, double> offsets = Roads.Cases.ToDictionary(each => each.Id, _ => (2 * random.NextDouble()) - 1);
            RunWith((each, _) => size * (byCase ? offsets[each.Id] : (2 * random.NextDouble()) - 1))
                .Diagnoses.ShouldBeEmpty($"seed {seed}");
        }
    }

    [Test]
    public void InputOfAnyShape_IsSurvived()
    {
        string[] inputs =
        [
            """{"u": "3", "x": [1, "a"], "z": 4, "weather": 1}""",
            """{"scene": [], "traffic": [[{"category": {}}]], "u": 1e999, "phi": 1e999}""",
        ];
        Suite suite = Suite(inputs.Select((input, index) => Case(TotalRule, Levels(("L", 40)), $"demo/{index}", input)));
        Run(suite, _ => Levels(("L", 1e308))).Stored().Run.Diagnoses.ShouldBeEmpty();
    }

    private static Diagnosis Diagnose(Func<TestCase, int, double> fault, bool movesExposure = true) =>
        RunWith(fault, movesExposure).Diagnoses.ShouldHaveSingleItem();

    private static RunRecord RunWith(Func<TestCase, int, double> fault, bool movesExposure = true)
    {
        var scatter = new Random(7);
        return Run(Roads, each =>
        {
            double[] spectrum = [.. Spectrum(each)
                .Select((level, band) => level + fault(each, band) + (0.2 * (scatter.NextDouble() - 0.5)))];
            return Answered(spectrum, movesExposure ? spectrum : Spectrum(each));
        });
    }

    private static Answer Answered(double[] spectrum, double[] exposure) => Levels(
        ("LAeq24h", Decibels.AWeightedSum(spectrum, Bands.Nord2000)),
        ("LAE", Decibels.AWeightedSum(exposure, Bands.Nord2000) + 9.4),
        ("Leq24h", spectrum));

    private static double[] Spectrum(TestCase testCase) => [.. testCase.Main.Expected.Levels["Leq24h"].Values.Cast<double>()];

    private static double Number(TestCase testCase, string field) => testCase.Main.Input.GetProperty(field).GetDouble();

    private static double WindEffect(double speed, double direction, int band) =>
        speed * Math.Cos(direction * Math.PI / 180) * Math.Sin(band * Math.PI / 26);

    private static IEnumerable<TestCase> MadeUpRoads()
    {
        string[] groups = ["Flat", "Valley", "Hill", "Mixed", "Elevated", "Trucks"];
        (double U, double Phi, double Hr)[] weathers = [(0, 0, 1.5), (3, 0, 1.5), (3, 180, 1.5), (0, 0, 4)];
        int number = 0;
        foreach ((int terrain, string group) in groups.Index())
        {
            foreach ((double u, double phi, double hr) in weathers)
            {
                double[] spectrum = [.. Enumerable.Range(0, 27)
                    .Select(band => 50 - band + (6 * Math.Sin((band + terrain + hr) / 2)) + WindEffect(u, phi, band))];
                int category = group == "Trucks" && u == 0 ? 3 : 1;
                string input = JsonSerializer.Serialize(new { terrain, u, phi, hr, category });
                TestCase road = Case(Nord2000Rules.Straight, Answered(spectrum, spectrum), $"demo/{++number}", input);
                yield return road with { Group = group };
            }
        }
    }
}
