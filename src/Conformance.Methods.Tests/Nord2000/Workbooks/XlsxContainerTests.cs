using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;
using static Conformance.Methods.Tests.Nord2000.Workbooks.BookTests;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Parts put together by hand from ECMA-376.</summary>
internal sealed class XlsxContainerTests
{
    private const string OneCell = "<row><c><v>1</v></c></row>";
    private const string Sheet = """<sheet name="S" r:id="a"/>""";
    private const string Link = """<Relationship Id="a" Target="s.xml"/>""";
    private const string Solid = """<fill><patternFill patternType="solid"><fgColor rgb="FFFFFF00"/></patternFill></fill>""";
    private const string Styles = $"""<s><fills>{Solid}</fills><cellXfs><xf/></cellXfs><dxfs>{Solid}</dxfs></s>""";

    [TestCase("""<row><c/><c/></row><row><c/></row>""", "0,0 0,1 1,0")]
    [TestCase("""<row r="5"><c r="BC5"/><c/><v/></row><row><c s="7"/><c/></row>""", "4,54 4,55 5,1")]
    [TestCase("""<c/>""", "-1,0")]
    public void Fills_Cells_AreWhereTheirAddressOrOrderSays(string rows, string places) =>
        string.Join(' ', Open(Regex.Replace(rows, "(<c[^>]*)/>", "$1><v>1</v></c>")).Fills(0)
            .Select(fill => $"{fill.Row},{fill.Column}")).ShouldBe(places);

    [TestCase("""<patternFill patternType="solid"><fgColor rgb="FF010203"/></patternFill>""", 0x010203)]
    [TestCase("""<patternFill patternType="solid"><fgColor indexed="1"/></patternFill>""", 0x040506)]
    [TestCase("""<patternFill patternType="solid"><fgColor indexed="13"/></patternFill>""", 0xFFFF00)]
    [TestCase("""<patternFill patternType="solid"><fgColor theme="1"/></patternFill>""", null)]
    [TestCase("""<patternFill patternType="none"><fgColor rgb="FF010203"/></patternFill>""", null)]
    [TestCase("""<patternFill><fgColor rgb="FF010203"/></patternFill>""", null)]
    [TestCase("""<fgColor rgb="FF010203"/>""", null)]
    public void Fills_Colour_IsThatOfThePatternIfThereIsOne(string fill, int? rgb) => Open(OneCell, styles: $"""
        <s><fills><fill>{fill}</fill></fills><cellXfs><xf fillId="0"/></cellXfs>
        <colors><rgbColor/><rgbColor rgb="00040506"/></colors></s>
        """).Fills(0).Select(each => (int?)each.Rgb).SingleOrDefault().ShouldBe(rgb);

    [TestCase("/xl/s.xml")]
    [TestCase("/XL\\S.xml")]
    public void Open_PartsName_IsFoundHoweverItIsWritten(string target) =>
        Open(OneCell, links: $"""<Relationship Id="b"/><Relationship Id="a" Target="{target}"/>""")
            .Fills(0).ShouldHaveSingleItem();

    [Test]
    public void Open_SheetWithoutAName_HasTheEmptyOne() =>
        Open(OneCell, sheets: """<sheet r:id="a"/>""").Fills(0).ShouldHaveSingleItem();

    [TestCase("""<sheet name="S"/>""", "list of sheets")]
    [TestCase("""<sheet name="S" r:id="z"/>""", "list of sheets")]
    [TestCase($"""{Sheet}<sheet name="S" r:id="b"/>""", "list of sheets")]
    [TestCase($"""{Sheet}<sheet name="T" r:id="a"/>""", "list of sheets")]
    public void Open_DamagedListOfSheets_IsRefused(string sheets, string cause) =>
        Refusal(() => Open("", sheets, $"""{Link}<Relationship Id="b" Target="t.xml"/>""")).ShouldContain(cause);

    [TestCase("xl/sharedStrings.xml")]
    [TestCase("xl/styles.xml")]
    [TestCase("xl/workbook.xml")]
    [TestCase("xl/s.xml")]
    public void Open_EachPartThatIsRead_IsHeldToTheLimits(string part)
    {
        static string Nested(int depth) => Repeat("<a>", depth) + Repeat("</a>", depth);
        Should.NotThrow(() => Open("", more: [(part, Nested(32)), ("other.xml", Nested(33))]));
        Refusal(() => Open("", more: [(part, Nested(33))])).ShouldEndWith("32 levels of XML.");
    }

    [TestCase("<c><is><t>{0}</t></is><t>{0}</t></c>", false)]
    [TestCase("<c><t>{0}</t></c><c><t>{0}</t></c>", true)]
    public void Open_TextOfOneCell_AddsUp(string rows, bool isRead) =>
        (Attempt(() => Open($"<row>{rows}</row>".Replace("{0}", new string('a', 20_000), StringComparison.Ordinal))) is null)
            .ShouldBe(isRead);

    [Test]
    public void Open_AllPartsTogether_UpToTheLimit()
    {
        string half = new(' ', (BookLimits.UnpackedBytes / 2) - 2);
        Should.NotThrow(() => new XlsxContainer(Zip(("xl/workbook.xml", "<w/>"), ("a", half), ("b", half))));
        Refusal(() => new(Zip(("xl/workbook.xml", "<w/> "), ("a", half), ("b", half)))).ShouldEndWith("limit of 256 MiB.");
    }

    [Test]
    public void Open_TooManyPartsOrSheets_IsRefused()
    {
        static string Each(int count, Func<int, string> item) => string.Concat(Enumerable.Range(0, count).Select(item));
        static string Links(int count) => Each(count, at => $"""<Relationship Id="{at}" Target="{at}"/>""");
        Refusal(() => Open("", "", Links(5001))).ShouldEndWith("5000 parts.");
        Refusal(() => Open("", Each(501, at => $"""<sheet name="{at}" r:id="{at}"/>"""), Links(501),
                more: [.. Enumerable.Range(0, 501).Select(at => ($"xl/{at}", "<w/>"))]))
            .ShouldEndWith("500 sheets.");
        Refusal(() => Open("", more: [.. Enumerable.Repeat(("a", ""), 5000)])).ShouldEndWith("5000 parts.");
    }

    private static XlsxContainer Open(
        string rows, string sheets = Sheet, string links = Link, string styles = Styles, (string, string)[]? more = null) =>
            new(Zip(
        [
            .. more ?? [],
            ("xl/workbook.xml",
                $"""<w xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">{sheets}</w>"""),
            ("xl/_rels/workbook.xml.rels", $"<r>{links}</r>"), ("xl/styles.xml", styles), ("xl/s.xml", $"<w>{rows}</w>"),
        ]));

    private static string Refusal(Func<XlsxContainer> open) => Attempt(open).ShouldNotBeNull();

    private static string? Attempt(Func<XlsxContainer> open)
    {
        try
        {
            open().ReadValues(_ => { }, (_, _, _) => { });
            return null;
        }
        catch (InvalidDataException refusal)
        {
            return refusal.Message;
        }
    }
}
