using Conformance.Exchange.Spreadsheets;
using Conformance.Harness;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>The tables that the sheets are made of, each by itself.</summary>
internal sealed class TableTests
{
    private const string Profile = "X|Z|Flow res.|Roughn./";

    private static string Frequencies => string.Join('/', Bands.Nord2000.Select(Words.Number));

    private static string Classes => string.Concat(Enumerable.Range(1, 25).Select(number => $"/M{number}"));

    [TestCase("Freq. Hz/", "A2")]
    [TestCase("Frequency/Hz/", "A3")]
    [TestCase("Frequency, Hz/Hz///Hz//", "A7")]
    public void BandTable_HeadingAndUnits_AreSkipped(string top, string first) =>
        BandTable.All(Grid.Of(top + Frequencies))[0].Cells(0)[0].Address.ShouldBe(first);

    [TestCase("Freq./Hz/31.5", "cell A3: the band 25 Hz must come next")]
    [TestCase("Freq./25//40", "cell A4: the band 31.5 Hz must come next")]
    [TestCase("Freq./25/|7/40", "cell A3: the band 31.5 Hz must come next")]
    [TestCase("Freq./25", "cell A3: the band 31.5 Hz must come next")]
    [TestCase("Hz/25", "no cell has the label 'Freq.'")]
    public void BandTable_Broken_NamesTheCell(string rows, string message) =>
        Grid.Refusal(() => BandTable.All(Grid.Of(rows))[0]).ShouldContain(message);

    [Test]
    public void ClassTable_Directions_AreFrom1To361()
    {
        static ClassTable Table(IEnumerable<double> directions) =>
            new(Grid.Of($"Directions|{string.Join('|', directions.Select(Words.Number))}|Mean{Classes}").Texts[0]);
        Table(Enumerable.Range(0, 361).Select(each => (double)each)).Directions.Count.ShouldBe(361);
        ClassTable.IsCorner(Table([0]).Corner).ShouldBeTrue();
        Grid.Refusal(() => Table([])).ShouldEndWith("not 0.");
        Grid.Refusal(() => Table(Enumerable.Range(0, 362).Select(each => each / 2.0))).ShouldEndWith("not 362.");
    }

    [TestCase(false, "B/X|Y/1|2|3/||4/5|6", "1 2 0, 5 6 0")]
    [TestCase(true, "B/X|Y/1|2|3/|||4/-5|-6|-7", "1 2 3, -5 -6 -7")]
    [TestCase(true, "B/Z|X|Y/1|2|3/4|5|6", "2 3 1, 5 6 4")]
    [TestCase(true, "B/X|Y||Z/1|2|3|4", "1 2 4")]
    [TestCase(true, "Y|X|Z/B/1|2|3", "2 1 3")]
    [TestCase(true, "Y|X|Z/7|7|7/B/1|2|3", "1 2 3")]
    [TestCase(true, "B/1|2|3/Y|X|Z/4|5|6", "1 2 3, 4 5 6")]
    [TestCase(true, "B/X/|1|2|3", "1 2 3")]
    [TestCase(true, "B/1|2|3/||||9", "1 2 3")]
    [TestCase(true, "B/1|2|3|B/X|Y|Z|B/Contour 2/4|5|6", "1 2 3, 4 5 6")]
    public void CoordinateBlock_Points_AreReadFromTheirColumns(bool hasZ, string rows, string points) =>
        string.Join(", ", Block(rows, hasZ).Points.Select(point => $"{point.X} {point.Y} {point.Z}")).ShouldBe(points);

    [TestCase("B/1|2|3/||3/4|5|6", "cell A3: X must be a number")]
    [TestCase("B/1|2|3//Fence/4|5|6", "cell A4: the cell holds the text 'Fence', so the points below it may")]
    [TestCase("B/1|2|3/|a|b/4|5|6", "cell A3: X must be a number")]
    [TestCase("B/X|Y|Z/1|2|3/||3", "cell A4: X must be a number")]
    [TestCase("B/1|a|3", "cell B2: Y must be a number")]
    public void CoordinateBlock_BrokenPoint_NamesTheCell(string rows, string message) =>
        Grid.Refusal(() => Block(rows).Points).ShouldContain(message);

    [Test]
    public void CoordinateBlock_LastPointWithOnlyItsY_Stops() =>
        Grid.Refusal(() => Block("B/X|Y/1|2/|3", hasZ: false).Points).ShouldContain("cell A4: X must be a number");

    [Test]
    public void CoordinateBlock_Points_AreAtMost10000()
    {
        static CoordinateBlock Of(int count) => Block($"B{string.Concat(Enumerable.Repeat("/1|2", count))}", hasZ: false);
        Of(10_000).Points.Count.ShouldBe(10_000);
        Grid.Refusal(() => Of(10_001)).ShouldEndWith("not 10001.");
    }

    [Test]
    public void CoordinateBlock_RepeatedPoints_CountOnce()
    {
        Block("B/0|0|0/0|0|1/0|1|0/0|1|0/1|1|0").Line().Length.ShouldBe(3);
        Block("B/0|0|0/0|1|0/1|1|0/0|0|0").Outline().Length.ShouldBe(3);
        Block("B/0|0|0/0|1|0/1|1|0").Outline().Length.ShouldBe(3);
    }

    [TestCase("B/1|0|0|Pos 2/2|0|0|Pos 1", 2)]
    [TestCase("B/1|0|0/2|0|0|Pos 2", 1)]
    public void CoordinateBlock_Receivers_FollowTheirLabelsOrTheirOrder(string rows, double firstX) =>
        Block(rows).Receiver(1, 2).X.ShouldBe(firstX);

    [Test]
    public void CoordinateBlock_ReceiverNumberedZero_Stops() =>
        Grid.Refusal(() => Block("B/1|0|0|Pos 0/2|0|0|Pos 1").Receiver(2, 2)).ShouldContain("is labelled 'Pos 2'");

    [TestCase("-5|-1|200|0/7|2|0|0")]
    [TestCase("-5|-1|200|0/7|2/0|0|0|0/Next block/9|9|9|9")]
    [TestCase("-5|-1|200|0/7|2|200|0/0|0|0|0/||||d=7 m/||||Other text")]
    public void TerrainProfile_HoweverItEnds_IsTheSame(string rows) => Model.IO.Json
        .BuildObject(TerrainProfile.Read(Grid.Of(Profile + rows)).Write)
        .ShouldBeJson("""{"x": [-5, 7], "z": [-1, 2], "flow_resistivity": [200], "roughness": [0]}""");

    [TestCase("", "cell A1: the terrain profile under this cell needs")]
    [TestCase("0|0|0|0/5|0|200|0", "cell A1: the terrain profile under this cell needs")]
    [TestCase("1|0|200|0/1|5|0|0", "cell A3: X must rise")]
    [TestCase("1|0|0|0/5|0|200|0", "cell C2: the terrain profile ends here")]
    [TestCase("1|0|200|0/2|0|200|0/0|0|0|0/5|0|0|0", "cell A4: the terrain profile ends here")]
    [TestCase("1|0|200|0/2|0|200|0/||||d=8 m", "cell C3: the terrain profile ends short")]
    public void TerrainProfile_CutShort_NamesTheCell(string rows, string message) =>
        Grid.Refusal(() => TerrainProfile.Read(Grid.Of(Profile + rows))).ShouldContain(message);

    [Test]
    public void TerrainProfile_Points_AreAtMost1000()
    {
        static TerrainProfile Of(int count) =>
            TerrainProfile.Read(
                Grid.Of($"{Profile}{string.Concat(Enumerable.Range(1, count - 1).Select(x => $"{x}|0|1|0/"))}5000|0|0|0"));
        Should.NotThrow(() => Of(1000));
        Grid.Refusal(() => Of(1001)).ShouldEndWith("limit of 1000 points.");
    }

    [Test]
    public void WindColumns_AreTheNearestAboveTheRow()
    {
        Sheet sheet = Grid.Of("|u=0|u=3|u=-3/|u=3|u=-3|u=0|7/|u=-3|u=0|u=3");
        WindColumns.Above(new Cell(sheet, 2, 0))[0].ShouldBe(3);
        Grid.Refusal(() => WindColumns.Above(new Cell(sheet, 0, 0))).ShouldContain("no row above");
    }

    [TestCase("4", "4")]
    [TestCase("Pos. 4.1", "4-1")]
    [TestCase("Case 04 \u2010 1", "4-1")]
    [TestCase("4\u20151", "4-1")]
    [TestCase("4-1L", null)]
    public void CaseName_IsTheNumberHoweverItIsTyped(string text, string? name) => CaseSheets.CaseName(text).ShouldBe(name);

    [TestCase("hR (m)", "hr")]
    [TestCase("φ[°]", "f")]
    [TestCase("(dB)", "db")]
    [TestCase("\uF06A", "j")]
    public void KeyWithoutUnit_DropsWhatFollowsABracket(string text, string key) => Label.KeyWithoutUnit(text).ShouldBe(key);

    [TestCase("a|1|m|2", "B1")]
    [TestCase("a|=||1|m", "D1")]
    [TestCase("a|100|cm|1|m", "D1")]
    [TestCase("a||2", "C1")]
    [TestCase("a||b", "B1")]
    public void Value_IsBesideItsLabelOrOneFurther(string row, string address) =>
        LabelledValue.Find(Grid.Of(row), Unit.Metre, "a").Address.ShouldBe(address);

    [TestCase(25, "Z1")]
    [TestCase(26, "AA1")]
    [TestCase(702, "AAA1")]
    public void Address_IsAsExcelWritesIt(int column, string address) =>
        new Cell(Grid.Of(""), 0, column).Address.ShouldBe(address);

    [Test]
    public void Cell_ThatIsBlank_HasNoKey() => new Cell(Grid.Of(""), 0, 0).Key.ShouldBeEmpty();

    [TestCase("n")]
    [TestCase("nday")]
    public void Cell_Label_IsMatchedWithOrWithoutItsBracket(string key) => Grid.Of("N(day)").Texts[0].Is(key).ShouldBeTrue();

    [Test]
    public void Content_ThatIsNoFiniteNumber_IsText() =>
        new object[] { double.NaN, true, "Infinity" }.ShouldAllBe(value => Content.Of(value)!.Text != null);

    private static CoordinateBlock Block(string rows, bool hasZ = true) =>
        new CoordinateSheet(Grid.Of(rows), hasZ, cell => cell.Is("b") && cell.Text == "B" ? "B" : null)["B"];
}
