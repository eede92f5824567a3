using Conformance.Harness.Diagnosing;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class YearlyAverageTests
{
    private const string Statistics = "Met. statistics";

    private static Workbook Clean => Synthetic.Yearly().Read();

    [Test]
    public void Read_Input_HasTheStatisticsAndTheClassesProfiles() => Clean.Named("2").Main.Input.ShouldBeJson("""
        {"x": [3.25, 5, 100], "z": [0, 1, -2], "flow_resistivity": [20000, 200], "roughness": [0, 0.5], "hr": 1.5, "category": 1,
         "speed": 80, "surface": {"type": "DAC", "chip_size": 12}, "bearing": 270, "z0": 0.025, "Cv2": 0.12, "Ct2": 0.008,
         "classes": [{"name": "M8", "A": -0.4, "B": 0}, {"name": "M19", "A": 0.4, "B": 0.04}],
         "directions": [0, 90, 180, 270], "directions_point": "to-receiver",
         "periods": [
           {"name": "day", "hours": 12, "penalty": 0, "vehicles": 7000, "statistics": [
             {"class": "M8", "probability": [60, 30, 60, 100], "temperature": [11, 11, 11, 11], "humidity": [74, 74, 74, 74]},
             {"class": "M19", "probability": [40, 70, 40, 0], "temperature": [22, 23, 24, null],
               "humidity": [85, 86, 87, null]}]},
           {"name": "evening", "hours": 3, "penalty": 5, "vehicles": 800, "statistics": [
             {"class": "M8", "probability": [61, 30, 60, 100], "temperature": [12, 12, 12, 12], "humidity": [75, 75, 75, 75]},
             {"class": "M19", "probability": [39, 70, 40, 0], "temperature": [23, 24, 25, null],
               "humidity": [86, 87, 88, null]}]},
           {"name": "night", "hours": 9, "penalty": 10, "vehicles": 1300, "statistics": [
             {"class": "M8", "probability": [62, 30, 60, 100], "temperature": [13, 13, 13, 13], "humidity": [76, 76, 76, 76]},
             {"class": "M19", "probability": [38, 70, 40, 0], "temperature": [24, 25, 26, null],
               "humidity": [87, 88, 89, null]}]}]}
        """);

    [Test]
    public void Read_EachCase_HasItsBearingAndLevels()
    {
        Clean.Cases.Select(each => each.Input("bearing").GetInt32()).ShouldBe([90, 270, 180, 0]);
        TestCase read = Clean.Named("3");
        (read.Expected("Lden"), read.Expected("Lden_bands", 1), read.Main.Rule)
            .ShouldBe((Synthetic.Total(63), 62, Nord2000Rules.Yearly));
        read.SoundPower![0].ShouldBe(90.16);
    }

    [TestCase("B", "to-receiver")]
    [TestCase("D", "to-source")]
    public void Read_DirectionsSense_FollowsThePeakOfDownwardRefraction(string column, string sense) => Synthetic.Yearly()
        .With(Statistics, sheet => sheet.Set($"{column}10", 10).Set($"{column}21", 90))
        .Read().Cases[0].Input("directions_point").GetString().ShouldBe(sense);

    [Test]
    public void Read_TablesInAnotherOrderOrWithoutHeadings_ChangeNothing()
    {
        Synthetic.Yearly().With(Statistics, sheet => sheet.Move((row, column) => ((28 * (8 - (row / 28))) + (row % 28), column)))
            .Read().Substance().ShouldBe(Clean.Substance());
        Synthetic.Yearly().Without("OverAll")
            .With(Statistics, sheet => sheet.Rewrite(
                value => value is string text && text.Contains(',', StringComparison.Ordinal) ? "Table" : value))
            .Read().Substance().ShouldBe(Clean.Substance());
    }

    [TestCase(0, 0, "null")]
    [TestCase(-99, 80, "null")]
    [TestCase("-", "-", "null")]
    [TestCase(7, 100, "7")]
    public void Read_ValuesWhereAClassDoesNotOccur_AreKeptUnlessPlaceholders(object temperature, object humidity, string kept) =>
        Synthetic.Yearly()
        .With(Statistics, sheet => sheet.Set("E105", temperature).Set("E189", humidity))
        .Read().Cases[0].Input("periods/0/statistics/1/temperature/3").ShouldBeJson(kept);

    [Test]
    public void Read_GapWhereAClassOccurs_TakesTheNearestDirectionAndSaysSo()
    {
        TestCase read = Synthetic.Yearly().With(Statistics, sheet => sheet.Set("D105", null)).Read().Cases[0];
        read.Input("periods/0/statistics/1/temperature").ShouldBeJson("[22, 23, 23, null]");
        read.Notes[^1].ShouldContain("(D105)");
        Synthetic.Yearly().With(Statistics, sheet => sheet.Set("B105", null, null, null))
            .ShouldStopAt(Statistics, "B105", "a temperature must be a number");
    }

    [TestCase(Statistics, "C38", 5, 5.01, "C30", "add up to about 100 %, not 105.01")]
    [TestCase(Statistics, "C38", -5, -5.01, "C30", "not 94.99")]
    [TestCase("OverAll", "D6", 0.049, 0.051, "D6", "sheet '3', cell G13 makes it")]
    [TestCase("OverAll", "B3", -0.049, -0.051, "B3", "sheet '1', cell G7 makes it")]
    public void Read_SelfCheck_HoldsUpToItsLimit(
        string sheet, string cell, double within, double beyond, string place, string cause)
    {
        Synthetic.Yearly().With(sheet, each => each.Raise(cell, within)).Read().Cases.Count.ShouldBe(4);
        Synthetic.Yearly().With(sheet, each => each.Raise(cell, beyond)).ShouldStopAt(sheet, place, cause);
    }

    [TestCase("1", "G7", 20, "G7", "A-weighted sum")]
    [TestCase("1", "B9", -1, "B9", "N(night) must be from 0")]
    [TestCase(Statistics, "D2", 90, "D2", "also in cell C2")]
    [TestCase(Statistics, "C2", "east", "C2", "a direction must be a number")]
    [TestCase(Statistics, "E30", 300, "A30", "those that follow cell A2")]
    [TestCase(Statistics, "A21", null, "B2", "add up to about 100 %")]
    [TestCase(Statistics, "A10", "M2", "A10", "the two differ")]
    [TestCase(Statistics, "A10", "M26", "A10", "the classes are M1 to M25")]
    [TestCase(Statistics, "B10", "many", "B10", "a share in per cent must be a number")]
    [TestCase(Statistics, "B178", 101, "B178", "humidity must be from 0 to 100")]
    [TestCase(Statistics, "A29", "Probability, day", "A30", "also in cell A2")]
    public void Read_CorruptCell_StopsWithItsPlace(string sheet, string cell, object? value, string place, string cause) =>
        Synthetic.Yearly().With(sheet, each => each.Set(cell, value)).ShouldStopAt(sheet, place, cause);

    [Test]
    public void Read_TableOrSheetMissing_Stops()
    {
        Synthetic.Yearly().With(Statistics, sheet => sheet.ClearRows(225, 260)).Refusal()
            .ShouldContain("but it is in 8 cells: A2, A30");
        Synthetic.Yearly().Without(Statistics).Refusal().ShouldEndWith("there is no sheet 'Met. statistics'.");
    }
}
