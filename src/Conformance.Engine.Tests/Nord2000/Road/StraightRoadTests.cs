using System.Text.Json.Nodes;
using Conformance.Engine.Nord2000.Road;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Engine.Tests.Nord2000.Road;

internal sealed class StraightRoadTests
{
    private static JsonNode Case1 => RoadInputs.Appendix()[0]["input"]!;

    [Test]
    public void Case1_IsAsPrinted_InEveryTotalAndBand() =>
        Case1.Ask("straight").ShouldMatch(RoadInputs.Appendix()[0]["expected"]!["levels"]!, 0.02, 0.02, "case 1");

    [Test]
    public void Case1_HasTheCheckValues_AlsoInTheIllegibleBands()
    {
        JsonField expected = CheckData.Read("nord2000/straight-case-1.json");

        Decibels.AWeightedSum(FreeField(Case1), Bands.Nord2000).ShouldBe(64.68, 0.006);
        FreeField(Case1).ShouldBe(expected["LE_free"].Numbers(), 0.002);
        Case1.Ask("straight").Bands("LE").ShouldBe(expected["LE"].Numbers(), 0.005);
        Case1.Ask("straight").Bands("dL").ShouldBe(expected["dL"].Numbers(), 0.005);
    }

    [TestCase(2, 69.92)]
    [TestCase(3, 72.65)]
    public void FreeField_OfHeavyVehicles_HasTheCheckTotal(int category, double expected) => Decibels
        .AWeightedSum(FreeField(Case1.With("x.0", 3.75).With("category", category).With("axles", 5)), Bands.Nord2000)
        .ShouldBe(expected, 0.006);

    [Test]
    public void PointAt_GivesTheCheckLengths()
    {
        var section = new CrossSection(StraightRoadReader.ReadCrossSection(new JsonField(Case1.Element(), null)));

        new[] { section.PointAt(0).Length, section.PointAt(45).Length }.ShouldBe([1.689, 3.378], 0.001);
        section.PointAt(-89).Length.ShouldBe(7391.7, 0.05);
        Enumerable.Range(-89, 179).Sum(angle => section.PointAt(angle).Length).ShouldBe(22172.9, 0.05);
    }

    [Test]
    public void SecondOpinion_AgreesInEveryCase()
    {
        JsonField[] cases = CheckData.ReadLines("nord2000/straight-levels.jsonl");

        cases.Length.ShouldBe(40);
        foreach (JsonField expected in cases)
        {
            string number = expected["case"].Text();
            JsonNode input = RoadInputs.Straight(number);
            Schemas.Violations("methods/nord2000-straight.schema.json", input.Element()).ShouldBeEmpty();
            input.Ask("straight").ShouldMatch(JsonObject.Create(expected.Element)!, 0.02, 0.02, $"case {number}");
        }
    }

    [Test]
    public void Traffic_ScalesTheEquivalentLevel_AndNotThePassBy()
    {
        Answer hourly = Case1.With("vehicles", 360).With("hours", 1).Ask("straight");

        hourly.Total("LAE").ShouldBe(48.76, 0.01);
        hourly.Total().ShouldBe(38.76, 0.01);
    }

    // s = 5.5 exp(-0.7 × 80/50) = 1.7945 dB; 10 exp(-0.9 × 80/50) = 2.3693 dB.
    [TestCase(1, 80, 1.7945)]
    [TestCase(3, 80, 2.3693)]
    [TestCase(2, 40, 4.1)]
    public void MaxExceededBy_GivesTheMeanAndThePercentile(int category, int speed, double spread)
    {
        Answer answer = Case1.With("category", category).With("speed", speed).With("max_exceeded_by", 0.05).Ask("straight");

        (answer.Total("LAmax") - answer.Total("LAmax_mean")).ShouldBe(0.11513 * spread * spread, 0.001);
        (answer.Total("LAmax_exceeded") - answer.Total("LAmax_mean")).ShouldBe(1.6449 * spread, 0.001);
    }

    [Test]
    public void WindAlongTheRoad_FromEitherEnd_IsTheSameForCarsButNotForLorries()
    {
        JsonNode cars = RoadInputs.Example("straight");
        JsonNode lorries = cars.With("category", 3);

        cars.With("phi", 90).Ask("straight").Bands().ShouldBe(cars.With("phi", -90).Ask("straight").Bands(), 1e-6);

        // A lorry is loudest ahead of itself, so the wind that follows it carries more.
        lorries.With("phi", -90).Ask("straight").Total()
            .ShouldBeGreaterThan(lorries.With("phi", 90).Ask("straight").Total() + 0.2);
    }

    [Test]
    public void Wind_GoingToZero_IsContinuous([Values(1e-4, -1e-4)] double speed)
    {
        JsonNode input = RoadInputs.Example("straight");

        input.With("u", speed).Ask("straight").Total().ShouldBe(input.With("u", 0).Ask("straight").Total(), 0.02);
    }

    [Test]
    public void Calculate_WhenCancelled_Stops([Values("straight", "curved", "city", "yearly")] string method) =>
        Should.Throw<OperationCanceledException>(() => new BundledEngine().Calculate(
            new Request("test", "nord2000/" + method, RoadInputs.Example(method).Element()),
            new CancellationToken(canceled: true)));

    // LE with spreading and directivity alone, for flat terrain.
    private static double[] FreeField(JsonNode input)
    {
        var section = new CrossSection(StraightRoadReader.ReadCrossSection(new JsonField(input.Element(), null)));
        (double[] sum, double[] directivity) = (new double[BandMath.Count], new double[BandMath.Count]);
        foreach (int angle in Enumerable.Range(-89, 179))
        {
            double run = (100 - (double)input["x"]![0]!) / CrossSection.Cosine(angle);
            foreach (SubSource source in section.Vehicle.Sources)
            {
                section.PointAt(angle).Directivity.Write(source, directivity);
                double weight =
                    Transfer.Spreading(double.Hypot(run, 1.5 - source.Height())) * section.PointAt(angle).Length / (80 / 3.6);
                section.Vehicle.AddPower(
                    source, section.Vehicle.At(15, 0), weight, Array.ConvertAll(directivity, Decibels.ToEnergy), sum);
            }
        }

        return Array.ConvertAll(sum, Decibels.FromEnergy);
    }
}
