using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model.IO;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Each other spelling of a label that the reader knows gives the same cases.</summary>
internal sealed class SpellingTests
{
    [Test]
    public void Straight_OtherSpellings_ChangeNothing()
    {
        (string Cell, string Label)[] spellings =
        [
            ("A7", "Nveh"), ("A7", "N"), ("F7", "LAeq"), ("G12", "Leq"), ("I12", "delta L"), ("A13", "to"), ("A14", "zo"),
            ("A17", "j"), ("A17", "fi"), ("A17", "phi"), ("A17", "φu"), ("A17", "phi u"), ("A18", "sigma u"),
            ("A20", "sigma dt/dz"),
        ];
        Draft draft = Synthetic.Straight();
        foreach ((DraftSheet sheet, (string cell, string label)) in draft.Sheets.Zip(spellings))
        {
            sheet.Set(cell, label);
        }

        draft.Read().Substance().ShouldBe(Synthetic.Straight().Read().Substance());
    }

    [Test]
    public void Straight_LowestValues_AreRead()
    {
        Workbook read = Synthetic.Straight()
            .With("1", sheet => sheet.Set("B13", -60).Set("B16", -50).Set("B17", -360).Set("B19", -1).Set("I14", -1000))
            .With("2", sheet => Enumerable.Range(14, 27).ToList().ForEach(row => sheet.Set($"I{row}", null))).Read();
        (read.Named("1").Input("u").GetDouble(), read.Named("1").Expected("dL")).ShouldBe((-50, -1000));
        read.Named("2").Main.Expected.Levels.ContainsKey("dL").ShouldBeFalse();
    }

    [Test]
    public void City_OtherSpellings_ChangeNothing() => Synthetic.City()
        .With("1", sheet => sheet.Set("A8", "LAeq").Set("A6", "hR").Set("A7", "sigma E"))
        .With("2", sheet => sheet.Set("A6", "hR, m").Set("A7", "ρE"))
        .With("3", sheet => sheet.Set("A7", "rho E"))
        .Read().Substance().ShouldBe(Synthetic.City().Read().Substance());

    [Test]
    public void Curved_OtherSpellings_ChangeNothing() => Synthetic.Curved()
        .With("1", sheet => sheet.Set("A7", "LAeq"))
        .With("ToBeTested", sheet => sheet.Set("A5", 9).Set("B18", 9))
        .Read().Substance().ShouldBe(Synthetic.Curved().Read().Substance());

    [Test]
    public void Yearly_OtherSpellings_ChangeNothing() => Synthetic.Yearly()
        .With("1", sheet => sheet.Set("F7", "Lden"))
        .With("2", sheet => sheet.Set("F7", "Lden, dB"))
        .With("OverAll",
            sheet => sheet.Set("A35", "Lden", "a", 1, 2, 3).Set("A36", "Other", 5, 6, 7, 8).Set("A37", 7, 1, 2, 3, 5))
        .With(draft => draft.Add("Method"))
        .With(draft => draft.Add("Statistics of traffic"))
        .Read().Substance().ShouldBe(Synthetic.Yearly().Read().Substance());

    [TestCase("Lden")]
    [TestCase("Lden, dB")]
    public void Yearly_TotalOnOverAll_IsCheckedUnderEitherLabel(string label) =>
        Synthetic.Yearly().With("OverAll", sheet => sheet.Set("A3", label, 1))
            .ShouldStopAt("OverAll", "B3", "OverAll must repeat");

    [TestCase("2", "East")]
    [TestCase("1", "South")]
    [TestCase("3", "North")]
    public void Yearly_ReceiverOnAnotherSide_IsACaveat(string sheet, string side) =>
        Synthetic.Yearly().With(sheet, each => each.Set("A3", $"Receiver {side}")).Read().Caveats
            .ShouldHaveSingleItem().ShouldContain("has the receiver");

    [Test]
    public void SheetsNamedByCase_NeedNoTitles() =>
        Synthetic.City().With("1", sheet => sheet.Set("A3", null)).Read().Cases.Count.ShouldBe(24);

    [TestCase("1", 350, 450, 3)]
    [TestCase("2", 350, 200, -3)]
    [TestCase("3", 200, 260, 3)]
    [TestCase("4-1", 80, 160, 3)]
    [TestCase("5-2", 150, 110, -3)]
    public void Curved_GeometryAgainstTheReport_FollowsTheReportAndSaysSo(string sheet, int x, int y, int downwind)
    {
        TestCase read =
            Synthetic.Curved().Without("ToBeTested").With("Coordinates", each => each.Set($"A{37 + sheet[0] - '0'}", x, y))
            .Read().Named($"{sheet}/{WindColumns.Name(downwind)}");

        read.Main.Rule.ShouldBe(Nord2000Rules.CurvedBinding);
        read.Notes.ShouldHaveSingleItem().ShouldEndWith("the geometry suggests the opposite.");
    }

    [TestCase("TestCityStreet.xlsm", true)]
    [TestCase("TestCityStreet", false)]
    public void Names_OnlyExcelFiles(string file, bool isWorkbook) => WorkbookKind.City.Names(file).ShouldBe(isWorkbook);

    [Test]
    public void Kinds_HaveThePublishersAddressesAndTheChecksumsOf2009()
    {
        WorkbookKind.All.Select(kind => kind.RemotePath).ShouldBe(
        [
            "05ml00mq/teststraightroad_20181101.xls", "o01pcbwb/testcurvedroad_20181101.xls",
            "hpeg13n1/testcitystreet_20181101.xls", "pzsjlvc4/testyearlyaverage_20181101.xls",
        ]);
        WorkbookKind.All.Select(kind => kind.Method)
            .ShouldBe(["nord2000/straight", "nord2000/curved", "nord2000/city", "nord2000/yearly"]);
        WorkbookKind.All.ShouldAllBe(kind => kind.Sha256Of2009.Length == 64);
    }
}
