using Conformance.Engine.Nord2000.Road;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.Nord2000.Road;

/// <summary>The expected values are a separate implementation's, or worked out from the formulas of SP 2006:12.</summary>
internal sealed class VehicleTests
{
    private const string Car = """ "category": 1, "speed": 80 """;
    private const string Lorry = """ "category": 3, "speed": 80 """;

    [TestCase(1, 80, 103.88)]
    [TestCase(2, 80, 109.15)]
    [TestCase(3, 80, 111.87)]
    [TestCase(1, 50, 96.75)]
    [TestCase(1, 90, 105.81)]
    [TestCase(2, 70, 107.35)]
    [TestCase(3, 70, 110.17)]
    public void Power_AtTheTestSpeeds_HasTheCheckTotal(int category, int speed, double expected) =>
        Decibels.AWeightedSum(Power($""" "category": {category}, "speed": {speed}, "axles": 5 """), Bands.Nord2000)
            .ShouldBe(expected, 0.006);

    [Test]
    public void Power_At80_HasTheCheckValuesInEveryBandAndHeight([Range(1, 3)] int category)
    {
        JsonField expected = CheckData.Read("nord2000/power-at-80.json");
        string vehicle = $""" "category": {category}, "speed": 80, "axles": 5 """;

        Power(vehicle, factors => factors with { Propulsion = 0 }).ShouldBe(Column("rolling"), 0.001);
        Power(vehicle, factors => factors with { Rolling = 0 }).ShouldBe(Column("propulsion"), 0.001);
        Power(vehicle, only: SubSource.Tyres).ShouldBe(Column("low"), 0.001);
        Power(vehicle, only: category == 1 ? SubSource.LightEngine : SubSource.HeavyEngine).ShouldBe(Column("high"), 0.001);

        double[] Column(string name) => expected[$"cat{category}_{name}"].Numbers();
    }

    [TestCase(Car, """ "surface": {"type": "SMA", "chip_size": 16} """, 1000, 1.55 + 0.3 - 0.45)]
    [TestCase(Lorry, """ "surface": {"type": "SMA", "chip_size": 16} """, 1000, 0.15 - 0.25)]
    [TestCase(Car, """ "surface": {"age": 0} """, 1000, -1.6)]
    [TestCase(Car, """ "surface": {"age": 1} """, 1000, -0.6)]
    [TestCase(Car, """ "surface": {"age": 3} """, 1000, 0)]
    [TestCase(Lorry, """ "surface": {"age": 0} """, 1000, 0)]
    [TestCase(Car, """ "surface": {"type": "other", "light": 3, "heavy": 2, "temperature_coefficient": 0.1} """, 63, 3.05)]
    [TestCase(Lorry, """ "surface": {"type": "porous", "light": -6, "heavy": -4, "temperature_coefficient": 0.1, "age": 2} """,
        63, -2.256)]
    [TestCase(Lorry, """ "surface": {"type": "porous", "light": -6, "heavy": -4, "temperature_coefficient": 0.1, "age": 9} """,
        63, -0.136)]
    [TestCase(Car, """ "surface": {"wet": true} """, 1000, 0)]
    [TestCase(Car, """ "surface": {"wet": true} """, 1250, 0.346)]
    [TestCase(Car, """ "surface": {"wet": true} """, 1600, 0.692)]
    [TestCase(Car, """ "surface": {"wet": true} """, 4000, 7.404)]
    [TestCase(Lorry, """ "surface": {"wet": true} """, 4000, 0)]
    [TestCase(Lorry, """ "region": "se-no-fi-2006" """, 3150, -4)]
    [TestCase(Car, """ "studded_share": 1 """, 10000, 9.408)]
    [TestCase(Car, """ "studded_share": 0.5 """, 10000, 6.869)]
    [TestCase(Lorry, """ "axles": 8 """, 500, 3.010)]
    [TestCase(Car, """ "axles": 8 """, 500, 0)]
    public void Rolling_WithACorrection_MovesByIt(string vehicle, string correction, double hertz, double expected)
    {
        int band = Bands.Nord2000.ToList().IndexOf(hertz);

        (Rolling($"{vehicle}, {correction}")[band] - Rolling(vehicle)[band]).ShouldBe(expected, 0.001);

        static double[] Rolling(string fields) => Power(fields, factors => factors with { Propulsion = 0 });
    }

    [TestCase(Car + """, "acceleration": 1""", 0, 4.4)]
    [TestCase(Lorry + """, "acceleration": 5""", 0, 11.2)]
    [TestCase(Lorry, 0.05, 2.797)]
    [TestCase(Lorry, -0.05, -2.797)]
    [TestCase(Lorry + """, "engine_braking": true""", -0.05, 2.797)]
    [TestCase(Car + """, "engine_braking": true""", -0.05, -2.197)]
    public void At_AccelerationAndGradient_ChangePropulsionAlone(string vehicle, double gradient, double expected)
    {
        PowerFactors factors = Read(vehicle).At(20, gradient);

        Decibels.FromEnergy(factors.Propulsion).ShouldBe(expected, 0.001);
        factors.Rolling.ShouldBe(1);
    }

    [Test]
    public void HighExhaust_TakesAllPropulsionUpTo315Hz_AndAddsNothing()
    {
        const string Tall = Lorry + """, "high_exhaust": true""";
        double[] exhaust = Power(Tall, only: SubSource.Exhaust);

        exhaust[..12].ShouldBe(Power(Lorry, factors => factors with { Rolling = 0 })[..12], 1e-9);
        exhaust[12..].ShouldAllBe(level => double.IsNegativeInfinity(level));
        Power(Tall).ShouldBe(Power(Lorry), 1e-9);
    }

    [TestCase(0, 90, 0, new[] { 0, 0, 0, -2.5, -2.5, 0 })]
    [TestCase(0, 30, 10, new[] { 0, 0, -0.090, 0.836, 0.957, 0 })]
    [TestCase(0, 150, 45, new[] { 0, 0, -1.5, -1.189, 0.811, 0 })]
    [TestCase(1, 90, 0, new[] { 0.0, 0, 0, 0, 0, 0 })]
    [TestCase(1, 30, 10, new[] { 0, -0.695, -0.151, -0.181, -0.151, -0.122 })]
    [TestCase(1, 150, 45, new[] { 0, -2.828, -2.5, -3, -2.5, -2.343 })]
    [TestCase(2, 90, 0, new[] { 0.6, 0.6, 0.6, 0.6, 0.6, 0.6 })]
    [TestCase(2, 30, 10, new[] { 1.035, 1.035, 0.945, 0.945, 1.005, 1.005 })]
    [TestCase(2, 150, 45, new[] { -2.496, -2.496, -3.996, -3.996, -3.082, -3.082 })]
    [TestCase(3, 150, 45, new[] { 0.0, 0, 0, 0, 0, 0 })]
    public void Directivity_At40To8000Hz_HasTheCheckValues(int source, double phi, double psi, double[] expected)
    {
        var levels = new double[BandMath.Count];
        new Directivity(double.CosPi(phi / 180), 1, double.TanPi(psi / 180)).Write((SubSource)source, levels);

        new[] { levels[2], levels[7], levels[13], levels[16], levels[22], levels[25] }.ShouldBe(expected, 0.001);
    }

    private static Vehicle Read(string fields)
    {
        JsonField input = Model.IO.Json.Parse($"{{{fields}}}", "test");
        SurfaceInput surface = VehicleReader.ReadSurface(input.Optional("surface"), input.Optional("region"));
        return new(VehicleReader.Read(input), new RoadSurface(surface));
    }

    private static double[] Power(string fields, Func<PowerFactors, PowerFactors>? change = null, SubSource? only = null)
    {
        Vehicle vehicle = Read(fields);
        PowerFactors factors = vehicle.At(15, 0);
        var sum = new double[BandMath.Count];
        foreach (SubSource source in only is { } one ? [one] : vehicle.Sources)
        {
            vehicle.AddPower(source, change?.Invoke(factors) ?? factors, 1, [.. Enumerable.Repeat(1.0, BandMath.Count)], sum);
        }

        return Array.ConvertAll(sum, Decibels.FromEnergy);
    }
}
