using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>The sheets of coordinates and of statistics, each by itself.</summary>
internal sealed class SceneTests
{
    // The wind of +3 m/s comes from the north-west, so it is downwind where east of the road exceeds north of it.
    [TestCase("0|0|0/0|100|0", 10, 50, 3)]
    [TestCase("0|0|0/0|100|0", -10, 50, -3)]
    [TestCase("0|0|0/0|100|0", 10, 500, 3)]
    [TestCase("0|0|0/0|100|0", -10, -500, -3)]
    [TestCase("0|0|0/0|100|0", 0, 50, 3)]
    [TestCase("50|30|0/150|30|0", 90, 29, 3)]
    [TestCase("50|30|0/150|30|0", 90, 31, -3)]
    [TestCase("200|100|0/100|300|0", 151, 201, 3)]
    [TestCase("200|100|0/100|300|0", 149, 199, -3)]
    [TestCase("300|0|0/0|200|0", 152, 103, -3)]
    [TestCase("200|0|0/0|300|0", 103, 152, 3)]
    [TestCase("100|100|0/300|200|0", 201, 149, 3)]
    [TestCase("100|100|0/300|200|0", 199, 151, -3)]
    [TestCase("0|0|0/0|100|0/100|100|0", 1, 500, -3)]
    [TestCase("0|0|0/0|100|0/100|100|0", -500, 99, -3)]
    [TestCase("0|0|0/0|100|0/100|100|0", 50, 101, -3)]
    [TestCase("0|0|0/0|100|0/100|100|0", 500, 101, -3)]
    [TestCase("0|0|0/0|100|0/100|100|0", -1, -500, -3)]
    public void Downwind_IsFromTheNearestPointOfTheRoad(string road, double x, double y, int wind)
    {
        DraftSheet sheet = Coordinates().Set("A38", x, y);
        sheet.ClearRows(3, 5);
        foreach ((int index, string point) in road.Split('/').Index())
        {
            sheet.Set($"A{3 + index}", point.Split('|'));
        }

        new CurvedScene(sheet.ToSheet()).Downwind(1).ShouldBe(wind);
    }

    [Test]
    public void CentreLine_DueEast_KeepsItsDirection() => Input(Coordinates().Set("A3", -9, 400).Set("A4", 0, 400))
        .GetProperty("roads")[0].GetProperty("centre_line")[0].ShouldBeJson("[-9, 400, 0]");

    [Test]
    public void CentreLine_FromNorthToSouth_IsTurnedRound() => Input(Coordinates().Set("A3", 0, 900))
        .GetProperty("roads")[0].GetProperty("centre_line")[0].ShouldBeJson("[400, 400, 0]");

    [Test]
    public void Contours_LonePointAfterAShortLine_Stops() =>
        Grid.Refusal(() => Input(Coordinates().Set("A31", null, null, null).Set("A34", null, null, null)))
            .ShouldContain("cell A33");

    [Test]
    public void ThickScreen_Top_IsAtTheMeanOfItsCorners() =>
        Input(Coordinates().Set("C15", 3.4)).GetProperty("buildings")[0].GetProperty("z_roof").ShouldBeJson("3.1");

    [Test]
    public void Blocks_WithShortHeadings_AreTheSame() =>
        Input(Coordinates().Set("A27", "Terrain").Set("A36", "Receivers")).ShouldBeJson(Input(Coordinates()).GetRawText());

    [Test]
    public void Contours_PartedByBlankRowsOnly_AreKeptApart()
    {
        Input(Coordinates().Set("D33", null)).GetProperty("ground").GetProperty("contours").GetArrayLength().ShouldBe(2);
        Grid.Refusal(() => Input(Coordinates().Set("D33", null).Set("A34", null, null, null)))
            .ShouldContain("cell A33: a contour");
    }

    [Test]
    public void Contours_BlankRowInsideALabelledLine_PartsItUnlessAPointIsLeftAlone()
    {
        DraftSheet sheet = Coordinates();
        sheet.Move((row, column) => (row > 34 ? row + 4 : row, column));
        sheet.Set("A36", 1, 1, 1).Set("A37", 2, 2, 1);
        Input(sheet).GetProperty("ground").GetProperty("contours").GetArrayLength().ShouldBe(3);
        Input(sheet.Set("A37", null, null, null)).GetProperty("ground").GetProperty("contours").GetArrayLength().ShouldBe(2);
    }

    [Test]
    public void Receiver_WithoutItsGround_IsAtTheReportsHeight()
    {
        static double Ground(DraftSheet sheet) => Input(sheet).GetProperty("receiver").GetProperty("z_ground").GetDouble();
        Ground(Coordinates().Set("D38", "Pos 1", null)).ShouldBe(2);
        Ground(Coordinates().Set("C38", -9998.5, null)).ShouldBe(-10_000);
        Grid.Refusal(() => Input(Coordinates().Set("C38", -9999, null))).ShouldContain("cell C38");
    }

    [Test]
    public void Building_WithNoWidth_Stops() => Grid
        .Refusal(
            () => new CityScene(Synthetic.City()["Coordinates"].Set("B9", 10, 900).Set("B10", 10, 5).ToSheet()).Input(1, 1.5, 1))
        .ShouldContain("four corners of a rectangle");

    [Test]
    public void Building_IsOnlyWhatIsCalledSo() =>
        Should.NotThrow(() => new CityScene(Synthetic.City()["Coordinates"].Set("A31", "Figure 7").ToSheet()).Input(1, 1.5, 1));

    [TestCase("Share", "Temp.", "Humidity")]
    [TestCase("Occurrence", "Temperature", "Rel. humidity")]
    public void Statistics_Tables_AreToldByAnyOfTheirWords(string share, string temperature, string humidity)
    {
        DraftSheet sheet = Statistics();
        sheet.Rewrite(value => value is string text
            ? text.Replace("Probability", share, StringComparison.Ordinal)
                .Replace("Temperature", temperature, StringComparison.Ordinal)
                .Replace("Relative humidity", humidity, StringComparison.Ordinal)
            : value);

        sheet.Set("B1", "Denmark");

        // Each table moves on by one quantity and one period, so that none is where its place alone would put it.
        sheet.Move((row, column) => ((28 * ((3 * (((row / 84) + 1) % 3)) + (((row / 28) + 1) % 3))) + (row % 28), column));
        Weather(sheet).ShouldBe(Weather(Statistics()));
    }

    [Test]
    public void Statistics_TextBesideOrInsideATable_IsNoHeading()
    {
        DraftSheet sheet = Statistics().Set("A29", null).Set("G27", "night").Set("G30", "night");
        Weather(sheet).ShouldBe(Weather(Statistics()));
    }

    [TestCase(15, "to-source")]
    [TestCase(14, "to-receiver")]
    public void Statistics_DownwardRefraction_StartsAtM16(int classIndex, string sense)
    {
        DraftSheet sheet = Statistics().Set("D10", 20).Set($"D{3 + classIndex}", 40).Set($"D{87 + classIndex}", 5)
            .Set($"D{171 + classIndex}", 50);
        Weather(sheet).ShouldContain(sense);
    }

    [Test]
    public void Statistics_EveryClass_HasItsProfile()
    {
        DraftSheet sheet = Statistics().Set("B10", 40).Set("B3", 10).Set("B9", 10);
        Array.ForEach(["B87", "B93", "B171", "B177"], cell => sheet.Set(cell, 50));
        Weather(sheet).ShouldContain("""[{"name":"M1","A":-1,"B":-0.12},{"name":"M7","A":-0.4,"B":-0.04},{"name":"M8",""");
    }

    [TestCase(-60, "[22,23,24,-60]")]
    [TestCase(61, "[22,23,24,null]")]
    public void Statistics_TemperatureWhereAClassDoesNotOccur_IsKeptIfItCanBeReal(int temperature, string row) =>
        Weather(Statistics().Set("E105", temperature).Set("E189", 50)).ShouldContain(row);

    [Test]
    public void Statistics_Gap_TakesTheNearestDirectionRoundTheCompass() =>
        Weather(Statistics().Set("B94", 1, 2, null, null)).ShouldContain("[1,2,2,1]");

    private static DraftSheet Coordinates() => Synthetic.Curved()["Coordinates"];

    private static DraftSheet Statistics() => Synthetic.Yearly()["Met. statistics"];

    private static System.Text.Json.JsonElement Input(DraftSheet sheet) =>
        Model.IO.Json.BuildObject(new CurvedScene(sheet.ToSheet()).Input(1, hasEmbankment: false, 0));

    private static string Weather(DraftSheet sheet) => Model.IO.Json.BuildObject(writer =>
    {
        var statistics = new WeatherStatistics(sheet.ToSheet());
        statistics.WriteClasses(writer);
        statistics.WritePeriod(writer, 0);
        statistics.WritePeriod(writer, 1);
    }).GetRawText();
}
