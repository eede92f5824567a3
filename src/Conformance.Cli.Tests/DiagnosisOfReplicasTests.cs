using System.Globalization;
using Conformance.Engine.Acoustics;
using Conformance.Harness.Diagnosing;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Testing;

namespace Conformance.Cli.Tests;

/// <summary>Faults edited into the results of the replica workbooks, alone and on top of an honest program's scatter.</summary>
[TestFixture(false, false)]
[TestFixture(false, true)]
[TestFixture(true, false)]
[TestFixture(true, true)]
internal sealed class DiagnosisOfReplicasTests(bool straightOnly, bool scatters)
{
    private static Suite? all;

    private static Suite All => all ??= Catalogue.Open(AllFamilies.List, Replicas.Folder).Find("nord2000")!;

    private Suite Suite => straightOnly ? All with { Cases = [.. All.Cases.Where(IsStraight)] } : All;

    [TestCase(3, "3 dB is a factor of two")]
    [TestCase(-3, "too low")]
    [TestCase(6, "façade")]
    [TestCase(0.7, "too high")]
    public void ConstantOffset_IsNamed(double offset, string suspect) =>
        ShouldName("constant-offset", suspect, (_, _, _, level) => level + offset);

    [Test]
    public void OffsetInTheStraightCasesAlone_IsNamed() => ShouldName(
        "constant-offset", straightOnly ? "3 dB" : "Only the cases of nord2000/straight",
        (each, _, _, level) => level + (IsStraight(each) ? 3 : 0));

    [Test]
    public void TrafficCount_IsNamed() =>
        ShouldName("constant-offset", "one vehicle are right", (_, quantity, _, level) => level + (IsPerDay(quantity) ? 3.8 : 0));

    [Test]
    public void OffsetInTheTotalsAlone_IsNamed() =>
        ShouldName("constant-offset", "too high", (_, _, band, level) => level + (band is null ? 2 : 0));

    [Test]
    public void OwnFacade_IsNamedWhereTheCityCasesAreRun()
    {
        Diagnosis? found = Diagnose((each, _, _, level) => level + (each.Method == "nord2000/city" ? 6 : 0));

        (found?.Cause, found?.Summary.Contains("--facade-correction 6", StringComparison.Ordinal))
            .ShouldBe(straightOnly ? (null, null) : ("constant-offset", true));
    }

    [Test]
    public void AWeightedSpectra_AreNamed([Values] bool inStraightAlone) => ShouldName(
        "a-weighted", "A-weighted",
        (each, _, band, level) => band is { } at && (IsStraight(each) || !inStraightAlone)
            ? level + Decibels.AWeight(Bands.Nord2000[at])
            : level);

    [TestCase(1, "one band up")]
    [TestCase(-1, "one band down")]
    public void MovedSpectra_AreNamed(int bands, string direction) => ShouldName(
        "band-shift", direction,
        (each, quantity, band, level) => band is { } at ? Expected(each, quantity, Math.Clamp(at - bands, 0, 26)) : level);

    // Cases x2 and x3 of each terrain are the same but for the wind.
    [Test]
    public void DownwindAndUpwindRowsSwapped_AreNamed() => ShouldName("wind-sign", "reversed", (each, quantity, band, level) =>
        Number(each) is > 20 and var number && number % 10 is 2 or 3
            ? Expected(All.Cases.First(twin => Number(twin) == number + (number % 10 == 2 ? 1 : -1)), quantity, band ?? 0)
            : level);

    [TestCase(null, "too little or no air absorption")]
    [TestCase(40, "too much air absorption")]
    [TestCase(95, "too little or no air absorption")]
    public void AirAbsorption_IsNamed(double? humidity, string summary)
    {
        static double Loss(double? percent, int? band) =>
            percent is { } given ? 100 * new AirAbsorption(15, given).DecibelsPerMetre(Bands.Nord2000[band ?? 16]) : 0;

        ShouldName("air-absorption", summary, (_, _, band, level) => level + Loss(70, band) - Loss(humidity, band));
    }

    [TestCase("category 2", 17)]
    [TestCase("category 3", 18)]
    [TestCase("heavy vehicles", 17, 18)]
    public void VehicleCategory_IsNamed(string category, params int[] cases) =>
        ShouldName("vehicle-category", category, (each, _, _, level) => level + (cases.Contains(Number(each)) ? 2 : 0));

    [TestCase("case-group", "'Thin hard screen", 7)]
    [TestCase("case-group", "forest (scattering zones)", 12)]
    [TestCase("case-group", "'Valley' and 'Valley with a lake", 5, 6)]
    [TestCase("sub-model", "with a screen", 7, 8, 9)]
    public void TerrainGroups_AreNamed(string cause, string summary, params int[] tens) => ShouldName(
        cause, summary, (each, _, band, level) => level + (tens.Contains(Number(each) / 10) ? 2 + Math.Sin(band ?? 0) : 0));

    [Test]
    public void UpwindCases_AreNamed() => ShouldName("sub-model", "upwind", (each, _, band, level) =>
        level - (IsStraight(each) && each.Main.Input.GetProperty("phi").GetDouble() == 180 ? (band ?? 16) / 6.0 : 0));

    [Test]
    public void CleanRun_GetsNone() => Diagnose((_, _, _, level) => level).ShouldBeNull();

    [Test]
    public void OneMistypedLevel_GetsNone([Values(1, 18, 121)] int number, [Values(null, 26)] int? wrong) =>
        Diagnose((each, _, band, level) => level + (Number(each) == number && band == wrong ? 9 : 0)).ShouldBeNull();

    [Test]
    public void RandomNoise_GetsNone([Values(0.7, 1.5, 6)] double size, [Values] bool byCase)
    {
        for (int seed = 0; seed < 2; seed++)
        {
            var random = new Random(seed);
            double Draw() => size * ((2 * random.NextDouble()) - 1);
            Dictionary<string, double> offsets = Suite.Cases.ToDictionary(each => each.Id, _ => Draw());
            Diagnose((each, _, _, level) => level + (byCase ? offsets[each.Id] : Draw())).ShouldBeNull($"seed {seed}");
        }
    }

    [Test]
    public void SomeCasesWrongAtRandom_GetNone([Values(0.05, 0.3)] double share)
    {
        for (int seed = 0; seed < 3; seed++)
        {
            var random = new Random(seed);
            Dictionary<string, double> offsets =
                Suite.Cases.ToDictionary(each => each.Id, _ => random.NextDouble() < share ? 2.0 : 0);
            Diagnose((each, _, _, level) => level + offsets[each.Id]).ShouldBeNull($"seed {seed}");
        }
    }

    private static bool IsStraight(TestCase testCase) => testCase.Method == "nord2000/straight";

    private static bool IsPerDay(string quantity) => quantity is not ("LAE" or "LE" or "LAmax" or "dL");

    private static int Number(TestCase testCase) =>
        IsStraight(testCase) ? int.Parse(testCase.Id.Split('/')[^1], CultureInfo.InvariantCulture) : 0;

    private static double Expected(TestCase testCase, string quantity, int band) =>
        testCase.Main.Expected.Levels[quantity].Values[band]!.Value;

    private void ShouldName(string cause, string summary, LevelEdit fault) => Diagnose(fault).ShouldNotBeNull()
        .ShouldSatisfyAllConditions(found => found.Cause.ShouldBe(cause), found => found.Summary.ShouldContain(summary));

    // An honest program is up to 0.15 dB off by case and 0.25 dB more by band, and has the odd band that needs attention.
    private Diagnosis? Diagnose(LevelEdit fault)
    {
        var random = new Random(11);
        double Draw(double size) => size * ((2 * random.NextDouble()) - 1);
        Dictionary<string, double> offsets = Suite.Cases.ToDictionary(each => each.Id, _ => Draw(0.15));
        double Scatter(TestCase each, int? band) =>
            offsets[each.Id] + (band is null ? 0 : Draw(0.25)) + ((Number(each), band) is (34, 2) or (111, 1) ? 1.4 : 0);
        return DiagnosisRig.WithLevels(
            Suite, (each, quantity, band, level) => fault(each, quantity, band, level) + (scatters ? Scatter(each, band) : 0));
    }
}
