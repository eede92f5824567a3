using ClosedXML.Excel;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class CurvedRoadTests
{
    private const string Geometric = "1/u-3 2/u+3 3/u-3 4-1/u-3 4-2/u-3 5-1/u+3 5-2/u+3 6/u-3 7/u+3 8/u-3";
    private const string Recoloured = "1/u-3 2/u+3 3/u-3 4-1/u-3 4-2/u-3 5-1/u+3 5-2/u+3 6/u+3 7/u+3 8/u-3";

    private static Workbook Clean => Synthetic.Curved().Read();

    [Test]
    public void Read_Input_IsTheSceneCompletedFromTheReport()
    {
        const string Traffic = """
            "direction": "forward", "traffic": [{"category": 1, "speed": 90, "vehicles": 4500},
              {"category": 2, "speed": 70, "axles": 2, "vehicles": 250}, {"category": 3, "speed": 70, "axles": 5,
                "vehicles": 250}]
            """;
        Clean.Named("1/u-3").Main.Input.ShouldBeJson($$"""
            {"roads": [{"centre_line": [[0, -500, 0], [0, 0, 0], [400, 400, 0]], "infinite": true, "width": 10,
              "flow_resistivity": 20000,
               "surface": {"type": "DAC", "chip_size": 12}, "source_spacing": 50, "source_offset": 1, "source_range": 20,
               "lanes": [{"offset": -2.5, {{Traffic}}}, {"offset": 2.5, {{Traffic}}}]}],
             "receiver": {"x": 400, "y": 250, "height": 1.5, "z_ground": 2},
             "ground": {"flow_resistivity": 200, "roughness": 0,
               "contours": [[[300, 200, 1], [400, 300, 1], [500, 400, 1]], [[350, 200, 2], [450, 300, 2]]]},
             "screens": [{"name": "Thin screen", "top": [[210, 190, 3], [260, 240, 3]], "reflection": 1}],
             "buildings": [{"name": "Thick screen", "outline": [[110, 90], [150, 130], [152, 128], [112, 88]], "z_roof": 3,
               "reflection": 1}],
             "weather": {"t0": 15, "humidity": 70, "z0": 0.05, "zu": 10, "u": -3, "wind_from": 315, "su": 0.5, "dtdz": 0,
               "sdtdz": 0,
               "Cv2": 0.12, "Ct2": 0.008},
             "reflection_order": 1}
            """);
    }

    [Test]
    public void Read_EachPosition_HasItsSpacingHeightAndScreen()
    {
        TestCase[] calm = [.. Synthetic.CurvedSheets.Select(name => Clean.Named($"{name}/u0"))];
        calm.Select(each => each.Input("roads/0/source_spacing").GetInt32()).ShouldBe([50, 50, 25, 50, 50, 10, 10, 50, 50, 50]);
        calm.Single(each => each.Input("receiver/height").GetDouble() != 1.5).Input("receiver")
            .ShouldBeJson("""{"x": -80, "y": -60, "height": 3.5, "z_ground": 0}""");
        calm.Where(each => !each.Main.Input.TryGetProperty("buildings", out _)).ShouldBe([calm[4], calm[6]]);
        calm[4].Input("embankments").ShouldBeJson("""
            [{"name": "Thick screen", "top": [[110, 90], [150, 130], [152, 128], [112, 88]], "z_top": 3,
              "base": [[102, 90], [150, 138], [160, 128], [112, 80]], "flow_resistivity": 200}]
            """);
    }

    [Test]
    public void Read_Levels_ComeFromTheirWindsColumn()
    {
        TestCase read = Clean.Named("4-2/u+3");
        (read.Expected("LAeq24h"), read.Expected("LAmax"), read.Expected("Leq24h", 1)).ShouldBe((Synthetic.Total(74), 82, 73));
        (read.Title, read.Group).ShouldBe(("Position 4, thick screen as an embankment, downwind (u = 3 m/s)", "Curved road"));
        Upwind(Clean).ShouldBe(Geometric);
        Clean.Caveats.Concat(Clean.Cases.SelectMany(each => each.Notes)).ShouldBeEmpty();
    }

    [Test]
    public void Read_YellowAgainstTheGeometry_IsFollowedAndNoted()
    {
        Workbook read = Recolour().Read();
        Upwind(read).ShouldBe(Recoloured);
        read.Named("6/u-3").Notes.ShouldHaveSingleItem().ShouldContain("geometry suggests the opposite");
    }

    [Test]
    public void Read_YellowInXls_IsFoundThroughThePaletteAndInPackedCells()
    {
        string Through(XlsWriter writer) =>
            Upwind(new Workbook(WorkbookKind.Curved, "a.xls", XlsWriter.Compound(writer.Stream(Recolour()))));

        Through(new() { PacksNumbers = true, HasCharts = true }).ShouldBe(Recoloured);
        Through(new() { FillColour = 43 }).ShouldBe(Recoloured);
        Through(new() { FillColour = 9, Palette = [0, 0xFFFF00] }).ShouldBe(Recoloured);
        Through(new() { Palette = [0, 0, 0, 0, 0, 0x00FFFF] }).ShouldBe(Geometric);
        Through(new() { FillPattern = 0 }).ShouldBe(Geometric);
        Through(new() { FillColour = 9 }).ShouldBe(Geometric);
    }

    [Test]
    public void Read_YellowInXlsx_IsFoundByRgbOrIndex()
    {
        string In(XLColor colour) => Upwind(new Workbook(WorkbookKind.Curved, "a.xlsx", Recolour().ToXlsx(colour)));

        In(XLColor.FromArgb(0xE0, 0xFF, 0xB0)).ShouldBe(Recoloured);
        In(XLColor.FromIndex(13)).ShouldBe(Recoloured);
        In(XLColor.FromArgb(0xFF, 0xDF, 0)).ShouldBe(Geometric);
        In(XLColor.FromArgb(0xFF, 0xFF, 0xD0)).ShouldBe(Geometric);
    }

    [Test]
    public void Read_ColoursLost_TakesTheGeometryAndSaysSo()
    {
        Workbook read = Synthetic.Curved().With("ToBeTested", sheet => sheet.Yellow.Clear()).Read();
        read.Substance().ShouldBe(Clean.Substance());
        read.Caveats.ShouldHaveSingleItem()
            .ShouldEndWith("the geometry in every case: the yellow cells of ToBeTested do not mark no wind and downwind.");
        read.Named("7/u+3").Notes.ShouldHaveSingleItem().ShouldContain("u = -3 m/s was found from the geometry");
        read.Named("7/u0").Notes.ShouldBeEmpty();
        Synthetic.Curved().With("ToBeTested", sheet => sheet.Yellow.RemoveWhere(cell => cell.Row == 14)).Read()
            .Caveats.ShouldHaveSingleItem().ShouldContain("in case 6:");
    }

    [Test]
    public void Read_ReceiverBeyondTheRoadsEnd_IsMeasuredFromItsContinuation() => Upwind(
        Synthetic.Curved().Without("ToBeTested").With("Coordinates", sheet => sheet.Set("A45", -10, -2000)).Read())
            .ShouldEndWith("8/u+3");

    [Test]
    public void Read_PointOnNoContour_IsASpotHeight() => Synthetic.Curved()
        .With("Coordinates", sheet => sheet.Set("D30", "Contour no. 3")).Read().Cases[0].Input("ground/contours/0")
        .ShouldBeJson("[[300, 200, 1], [300, 200, 1]]");

    [Test]
    public void Read_NoReceivers_LeavesOutAnOlderEditionsCasesButStopsThe2018Editions()
    {
        Draft draft = Synthetic.Curved().With("Coordinates", sheet => sheet.ClearRows(36, 45));
        draft.Refusal().ShouldEndWith("sheet 'Coordinates': no heading 'Receiver coordinates' has coordinates below it.");
        Workbook older = draft.Without("ToBeTested").Read();
        older.Cases.ShouldBeEmpty();
        older.Caveats.ShouldHaveSingleItem().ShouldContain("30 curved-road cases are left out");
    }

    [Test]
    public void Read_CoordinatesInOtherForms_GiveTheSameScene()
    {
        Action<DraftSheet>[] forms =
        [
            sheet => sheet.Move((row, column) => (row >= 36 ? row - 35 : row + 12, column)),
            sheet => sheet.Move((row, column) =>
                (row switch { 1 => 2, 2 => 1, 3 => 5, 5 => 3, 38 => 45, 45 => 38, _ => row }, column)),
            sheet => sheet.Move((row, column) => (row, column switch { 1 => 2, 2 => 1, _ => column })),
            sheet => sheet.Move((row, column) => (row > 32 ? row - 1 : row, column)),
            sheet => sheet.Set("D29", null).Set("D33", null).Set("E38", null).ClearRows(18, 18),
            sheet => sheet.Set("D29", null).Set("D33", null).Set("A32", "Contour no. 2").Set("D38", null),
            sheet => sheet.Set("E6", "Radius", 200).Set("E32", "Remark").Set("A26", "Terrain lines follow"),
            sheet => sheet.Rewrite(value => value is "X" or "Y" or "Z" ? " " : value),
        ];
        foreach ((int index, Action<DraftSheet> form) in forms.Index())
        {
            Synthetic.Curved().With("Coordinates", form).Read().Substance().ShouldBe(Clean.Substance(), $"form {index}");
        }
    }

    [Test]
    public void Read_WindsInAnotherOrder_AreToldByTheirHeadings() => Synthetic.Curved()
        .With("3", sheet => sheet.Move((row, column) => (row, row > 9 && column > 1 ? 6 - column : column)))
        .With("6", sheet => sheet.Set("B6", "U=0", "u = +3,0 m/s", "u = \u22123 m/s").Set("B11", null, null, null))
        .With("ToBeTested", sheet => sheet.Move((row, column) => (row > 6 ? 23 - row : row, column > 1 ? 6 - column : column)))
        .Read().Substance().ShouldBe(Clean.Substance());

    [TestCase("ToBeTested", "C10", 0.049, 0.051, "sheet '4-1', cell C7 makes it")]
    [TestCase("Coordinates", "C44", 0.1, 0.101, "RL 18-18 §3 says 3.5 m")]
    [TestCase("Coordinates", "C15", -0.5, -0.501, "must be flat")]
    public void Read_SelfCheck_HoldsUpToItsLimit(string sheet, string cell, double within, double beyond, string cause)
    {
        Synthetic.Curved().With(sheet, each => each.Raise(cell, within)).Read().Cases.Count.ShouldBe(30);
        Synthetic.Curved().With(sheet, each => each.Raise(cell, beyond)).ShouldStopAt(sheet, cell, cause);
    }

    [TestCase("2", "D30", 90, "D7", "A-weighted sum")]
    [TestCase("2", "C6", "u = 5 m/s", "B6", "needs one heading 'u = 3 m/s'")]
    [TestCase("Coordinates", "A4", null, "A4", "X must be a number")]
    [TestCase("Coordinates", "C9", "high", "C9", "Z must be a number")]
    [TestCase("Coordinates", "A20", "Thick screen", "A20", "also in cell A12")]
    [TestCase("Coordinates", "E39", "Pos 1", "A39", "also in cell A38, and the two differ")]
    [TestCase("Coordinates", "E39", "Pos 9", "A36", "is labelled 'Pos 2'")]
    public void Read_CorruptCell_StopsWithItsPlace(string sheet, string cell, object? value, string place, string cause) =>
        Synthetic.Curved().With(sheet, each => each.Set(cell, value)).ShouldStopAt(sheet, place, cause);

    [TestCase(45, 45, "A36", "is labelled 'Pos 8'")]
    [TestCase(10, 10, "A7", "at least 2 different points")]
    [TestCase(16, 17, "A12", "at least 3 different points")]
    public void Read_RowsLost_Stops(int first, int last, string place, string cause) =>
        Synthetic.Curved().With("Coordinates", sheet => sheet.ClearRows(first, last)).ShouldStopAt("Coordinates", place, cause);

    private static string Upwind(Workbook workbook) =>
        string.Join(' ', workbook.Cases.Where(each => each.Main.Rule == Nord2000Rules.CurvedUpwind)
            .Select(each => each.Id.Split('/', 3)[2]));

    // Position 6's yellow moves to the other wind, so that the colours can be told from the geometry.
    private static Draft Recolour() =>
        Synthetic.Curved().With("ToBeTested", sheet => sheet.Yellow.SymmetricExceptWith([(14, 3), (14, 4)]));
}
