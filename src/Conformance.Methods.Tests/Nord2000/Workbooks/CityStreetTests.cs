using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class CityStreetTests
{
    private static Workbook Clean => Synthetic.City().Read();

    [Test]
    public void Read_Input_IsTheSceneCompletedFromTheReport()
    {
        const string Traffic = """ "direction": "forward", "traffic": [{"category": 1, "speed": 50, "vehicles": 5000}] """;
        Clean.Named("4/h8-r0.7").Main.Input.ShouldBeJson($$"""
            {"roads": [{"centre_line": [[0, -900, 0], [0, 900, 0]], "infinite": true, "width": 12, "flow_resistivity": 20000,
               "surface": {"type": "DAC", "chip_size": 12}, "source_spacing": 20, "source_offset": 0.75, "source_range": 20,
               "lanes": [{"offset": -3, {{Traffic}}}, {"offset": 3, {{Traffic}}}]}],
             "receiver": {"x": 100, "y": -100, "height": 8, "z_ground": 0}, "ground": {"flow_resistivity": 20000},
             "buildings": [
               {"name": "Building #1", "outline": [[-80, -900], [-10, -900], [-10, 20], [-80, 20]], "z_roof": 12,
                 "reflection": 0.7},
               {"name": "Building #2", "outline": [[10, 5], [80, 5], [80, 900], [10, 900]], "z_roof": 12, "reflection": 0.7},
               {"name": "Building #3", "outline": [[10, -900], [80, -900], [80, -5], [10, -5]], "z_roof": 12, "reflection": 0.7},
               {"name": "Building #4", "outline": [[100, -900], [170, -900], [170, 900], [100, 900]], "z_roof": 12,
                 "reflection": 0.7}],
             "weather": {"t0": 15, "humidity": 70, "z0": 0.05, "zu": 10, "u": 0, "wind_from": 315, "su": 0.5, "dtdz": 0,
               "sdtdz": 0,
               "Cv2": 0.12, "Ct2": 0.008},
             "reflection_order": 2, "end_walls_reflect": false}
            """);
        Clean.Named("3/h4-r1").Input("roads/0/source_spacing").ShouldBeJson("2");
    }

    [Test]
    public void Read_Levels_ComeFromTheirOwnColumn()
    {
        TestCase read = Clean.Named("2/h1.5-r0.7");
        (read.Expected("LAeq24h"), read.Expected("Leq24h", 2), read.Main.Rule)
            .ShouldBe((Synthetic.Total(57), 55, Nord2000Rules.City));
        read.Notes.ShouldHaveSingleItem().ShouldContain("along x = 0");
    }

    [Test]
    public void Read_SoundPower_IsThatOfACarAt50() =>
        Model.Decibels.AWeightedSum([.. Clean.Cases[0].SoundPower!], Model.Bands.Nord2000).ShouldBe(96.75, 0.01);

    [Test]
    public void Read_OtherForms_ChangeNothing() => Synthetic.City()
        .With("1", sheet => sheet.Move((row, column) => (row, column > 1 ? 9 - column : column)))
        .With("2", sheet => sheet.Set("A7", "σE"))
        .With("3", sheet => sheet.Move((row, column) => (row, row > 9 ? column + 3 : column)))
        .With("Coordinates", sheet =>
            sheet.Set("B6", -80, -900).Move((row, column) => (row switch { 9 => 10, 10 => 9, _ => row }, column)))
        .Read().Substance().ShouldBe(Clean.Substance());

    [Test]
    public void Read_CentreLineOnTheSheet_IsUsed()
    {
        TestCase read = Synthetic.City().With(
            "Coordinates", sheet => sheet.Set("A31", "Road centre line").Set("B32", 1, -50).Set("B33", 1, 50)).Read().Cases[0];
        read.Input("roads/0/centre_line").ShouldBeJson("[[1, -50, 0], [1, 50, 0]]");
        read.Notes.ShouldHaveSingleItem().ShouldNotContain("centre line");
    }

    [Test]
    public void Read_FifthBuilding_Stops() => Synthetic.City()
        .With("Coordinates", sheet => sheet.Set("A31", "Building #5", "X", "Y").Set("B32", 1, 1))
        .ShouldStopAt("Coordinates", "A31", "1 to 4 only");

    [TestCase("3", "E8", 0.1, 0.101, "its spectrum in E12:E38")]
    [TestCase("3", "E8", -0.1, -0.101, "must agree within 0.1 dB")]
    [TestCase("Coordinates", "B27", -0.05, -0.051, "is on none")]
    [TestCase("Coordinates", "B27", 0.05, 0.051, "is on none")]
    public void Read_SelfCheck_HoldsUpToItsLimit(string sheet, string cell, double within, double beyond, string cause)
    {
        Synthetic.City().With(sheet, each => each.Raise(cell, within)).Read().Cases.Count.ShouldBe(24);
        Synthetic.City().With(sheet, each => each.Raise(cell, beyond)).ShouldStopAt(sheet, cell, cause);
    }

    [TestCase("1", "C6", 5, "A6", "no column has hR 4 in this row and σE 1")]
    [TestCase("1", "E7", 1, "E8", "also in cell B8, and the two differ")]
    [TestCase("1", "G6", null, "A6", "no column has hR 8 in this row and σE 0.7")]
    [TestCase("Coordinates", "B9", 81, "A8", "four corners of a rectangle")]
    [TestCase("Coordinates", "B11", 11, "A8", "four corners of a rectangle")]
    [TestCase("Coordinates", "C8", 4, "A8", "four corners of a rectangle")]
    [TestCase("Coordinates", "C10", 901, "A8", "four corners of a rectangle")]
    [TestCase("Coordinates", "C26", 901, "B26", "is on none")]
    [TestCase("Coordinates", "C26", 0, "B26", "is on none")]
    public void Read_CorruptCell_StopsWithItsPlace(string sheet, string cell, object? value, string place, string cause) =>
        Synthetic.City().With(sheet, each => each.Set(cell, value)).ShouldStopAt(sheet, place, cause);

    [Test]
    public void Read_CoordinatesMissingOrTwice_Stops()
    {
        Synthetic.City().Without("Coordinates").Refusal().ShouldEndWith("there is no sheet 'Coordinates'.");
        Synthetic.City().With(draft => draft.Add("Coordinates (2)")).With("Coordinates", sheet => sheet.Name = "Coord.").Refusal()
            .ShouldContain("cannot be told from the sheet 'Coord.'");
    }
}
