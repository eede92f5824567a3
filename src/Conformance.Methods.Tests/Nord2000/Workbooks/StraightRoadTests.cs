using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class StraightRoadTests
{
    private static Workbook Clean => Synthetic.Straight().Read();

    [Test]
    public void Read_Input_IsTheSheetCompletedFromTheReport() => Clean.Named("1").Main.Input.ShouldBeJson("""
        {"x": [3.25, 5, 100], "z": [0, 1, -2], "flow_resistivity": [20000, 200], "roughness": [0, 0.5], "hr": 1.5, "t0": 15,
         "z0": 0.05, "zu": 10, "u": 3, "phi": 45, "su": 0.5, "dtdz": -0.1, "sdtdz": 0.02, "Cv2": 0.12, "Ct2": 0.008,
           "humidity": 70,
         "category": 1, "speed": 80, "vehicles": 8640, "hours": 24, "surface": {"type": "DAC", "chip_size": 12}}
        """);

    [Test]
    public void Read_Levels_ComeFromTheirOwnCells()
    {
        Workbook workbook = Clean;
        TestCase read = workbook.Named("5");
        (read.Expected("LAeq24h"), read.Expected("LAE"), read.Expected("LAmax"))
            .ShouldBe((Synthetic.Total(50.5), Synthetic.Total(60.5), 51.5));
        (read.Expected("Leq24h", 26), read.Expected("LE", 1), read.Expected("dL", 2)).ShouldBe((24.5, 59.5, 3));
        (read.Main.Rule, read.Provenance, read.Origin, read.SoundPower)
            .ShouldBe((Nord2000Rules.Straight, Provenance.UserSupplied, workbook.File, null));
        (read.Title, read.Source)
            .ShouldBe(("Case 5: Made-up terrain, d=100 m, hr=1.5 m", "TestStraightRoad_20181101.xls, sheet '5'"));
    }

    [Test]
    public void Read_HeavyVehiclesAndForest_AreInTheirCasesOnly()
    {
        string[] With(string field) =>
            [.. Clean.Cases.Where(each => each.Main.Input.TryGetProperty(field, out _)).Select(each => each.Id.Split('/')[2])];

        With("axles").ShouldBe(["17", "18"]);
        (Clean.Named("17").Input("category").GetInt32(), Clean.Named("18").Input("category").GetInt32()).ShouldBe((2, 3));
        Clean.Named("18").Input("axles").ShouldBeJson("5");
        Clean.Cases.Single(each => each.Notes.Count > 0).Id.ShouldBe("nord2000/straight/18");
        With("forest").ShouldBe(["121", "122", "123", "124"]);
        Clean.Named("121").Input("forest")
            .ShouldBeJson("""{"x_start": 10, "x_end": 80, "nQ": 0.075, "H": 10, "alpha": 0.1, "kp": 1.25, "a_trunk": 0.15}""");
    }

    [TestCase("18", "Flat terrain")]
    [TestCase("21", "Flat mixed terrain")]
    [TestCase("74", "Thin hard screen on flat ground")]
    [TestCase("124", "Forest, flat terrain")]
    public void Read_Group_IsThatOfTable1(string name, string group) => Clean.Named(name).Group.ShouldBe(group);

    [Test]
    public void Read_IncompleteOrAbsentDl_GivesTheVehiclesSoundPower()
    {
        Workbook read = Synthetic.Straight().With("1", sheet => sheet.Set("I20", null))
            .With("18", sheet => sheet.Set("I12", null)).Read();

        // SP Rapport 2006:12 at 80 km/h and 1 kHz.
        (read.Named("1").Expected("dL", 6), read.Named("1").SoundPower![16], read.Named("18").SoundPower![16])
            .ShouldBe((null, 96.06, 103.20));
        read.Named("18").Main.Expected.Levels.ContainsKey("dL").ShouldBeFalse();
    }

    [TestCase(0.049, true)]
    [TestCase(-0.049, true)]
    [TestCase(0.051, false)]
    [TestCase(-0.051, false)]
    public void Read_LeAgainstLeq_MustAgreeInEveryBand(double error, bool agrees)
    {
        Draft draft = Synthetic.Straight().With("2", sheet => sheet.Raise("H14", error));
        if (agrees)
        {
            draft.Read().Named("2").Expected("LE")!.Value.ShouldBe(60.2 + error, 1e-9);
        }
        else
        {
            draft.ShouldStopAt("2", "H14", "cell G14 makes it 60.20 dB");
        }
    }

    [Test]
    public void Read_BothTotalsOff_StopsAtTheSum() => Synthetic.Straight()
        .With("1", sheet => sheet.Raise("G7", 1)).With("1", sheet => sheet.Raise("G8", 1))
        .ShouldStopAt("1", "G7", "its spectrum in G14:G40");

    [TestCase("G8", 10, "G8", "cell G7 makes it")]
    [TestCase("B7", 10000, "H14", "Nvc in B7")]
    [TestCase("B7", 0, "B7", "Nvc must be from 1")]
    [TestCase("G20", "n/a", "G20", "the level at 100 Hz must be a number, but the cell holds the text 'n/a'")]
    [TestCase("H40", null, "H40", "is empty")]
    [TestCase("G9", 200.1, "G9", "LAmax must be from -1000 to 200")]
    [TestCase("B17", null, "B17", "φ must be a number")]
    [TestCase("B13", 60.1, "B13", "t0 must be from -60 to 60")]
    [TestCase("H12", "L", "F12", "headed 'LE'")]
    [TestCase("F14", 25.8, "F14", "the band 25 Hz must come next")]
    [TestCase("F20", null, "F20", "the band 100 Hz must come next")]
    [TestCase("F40", null, "F40", "the band 10000 Hz must come next")]
    [TestCase("A29", 3.25, "A29", "X must rise")]
    [TestCase("B29", null, "B29", "Z must be a number")]
    [TestCase("C28", "20,000", "C28", "holds the text '20,000'")]
    [TestCase("C29", 0, "C29", "a further point in cell A30")]
    [TestCase("D29", -1, "D29", "roughness must be from 0")]
    [TestCase("B26", "Y", "C26", "no column 'Z'")]
    public void Read_CorruptCell_StopsWithItsPlace(string cell, object? value, string place, string cause) =>
        Synthetic.Straight().With("1", sheet => sheet.Set(cell, value)).ShouldStopAt("1", place, cause);

    [Test]
    public void Read_LastPointLost_Stops() =>
        Synthetic.Straight().With("1", sheet => sheet.Set("A30", 0, 0, 0, 0)).ShouldStopAt("1", "C29", "seems to be missing");

    [Test]
    public void Read_OnePoint_Stops() => Synthetic.Straight()
        .With("1", sheet => sheet.Set("C28", 0).Set("A29", 0, 0, 0, 0).Set("A30", 0, 0, 0, 0))
        .ShouldStopAt("1", "A26", "at least two points");

    [Test]
    public void Read_HarmlessOddities_ChangeNothing() => Synthetic.Straight()
        .With("1", sheet => sheet.Set("C30", 200))
        .With("2", sheet => sheet.Set("A31", 100, -2, 0, 0))
        .With("3", sheet => sheet.Set("F14", 25.7).Set("F15", 31.62))
        .With("4", sheet => sheet.Set("A17", "f"))
        .With("5", sheet => sheet.Set("A17", "\uF06A").Set("I12", "ΔL"))
        .With("6", sheet => sheet.Set("A17", "phi (°)").Set("A18", "σu").Set("A19", "Δt/Δz").Set("A21", "Cv²"))
        .With("7", sheet => sheet.Set("A1", null).Set("A3", null).Set("C30", null, null))
        .With("8", sheet => sheet.Set("B19", " \u22120,1 "))
        .Read().Substance().ShouldBe(Clean.Substance());

    [Test]
    public void Read_SheetsNamed1To62_AreToldByTheirTitles() => Synthetic.Straight()
        .With(draft => draft.Sheets.ForEach(sheet => sheet.Name = $"{draft.Sheets.IndexOf(sheet) + 1}")).Read().Substance()
        .ShouldBe(Clean.Substance());

    [Test]
    public void Read_SheetMissing_NamesIt() =>
        Synthetic.Straight().Without("73").Refusal().ShouldEndWith("there is no sheet '73'.");

    [Test]
    public void Read_LabelMissing_NamesIt() =>
        Synthetic.Straight().With("1", sheet => sheet.Set("F8", null)).Refusal()
            .ShouldEndWith("sheet '1': no cell has the label 'LAE'.");
}
