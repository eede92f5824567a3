using System.IO.Compression;
using System.Text;
using Conformance.Exchange.Spreadsheets;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model.IO;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

internal sealed class BookTests
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    [TestCase("", "it is empty.")]
    [TestCase("<html>Not found</html>", "it is neither .xls nor .xlsx.")]
    [TestCase("PK and no more", "")]
    public void Read_NotAWorkbook_SaysSo(string content, string cause) =>
        Refusal(Encoding.UTF8.GetBytes(content)).ShouldStartWith($"a.xls: cannot be read as an Excel workbook: {cause}");

    [Test]
    public void Read_OtherContainers_AreNamed()
    {
        Refusal(XlsWriter.Compound([1], "EncryptedPackage")).ShouldContain("password");
        Refusal(Zip(("content.xml", "<a/>"))).ShouldContain("a zip file, but not .xlsx");
    }

    [Test]
    public void Read_XlsCutShort_Stops() =>
        Refusal(XlsWriter.Compound(new XlsWriter().Stream(Synthetic.City())[..^4])).ShouldContain("cut short");

    [Test]
    public void Read_XlsWithPadding_IsRead() =>
        Book.Read("a.xls", XlsWriter.Compound([.. new XlsWriter().Stream(Synthetic.City()), .. new byte[99]]))
            .Sheets.Count.ShouldBe(5);

    [Test]
    public void Read_Sheets_UpToTheLimit()
    {
        static byte[] Sheets(int count) =>
            XlsWriter.Write(new Draft(WorkbookKind.City)
                .With(draft => Enumerable.Range(0, count).ToList().ForEach(name => draft.Add($"{name}"))));

        Book.Read("a.xls", Sheets(500)).Sheets.Count.ShouldBe(500);
        Refusal(Sheets(501)).ShouldEndWith("more than the limit of 500 sheets.");
    }

    [Test]
    public void Read_XlsxPastALimit_IsRefused()
    {
        Refusal(Xlsx(Repeat("<a>", 31) + Repeat("</a>", 31))).ShouldEndWith("more than the limit of 32 levels of XML.");
        Refusal(Xlsx(TextCell(32_768))).ShouldEndWith("limit of 32767 characters in a cell.");
        Refusal(Xlsx("""<row r="2"><c><v>1</v></c></row><row r="1"><c><v>1</v></c></row>""")).ShouldContain("out of order");
        Refusal(Xlsx("""<row r="2000000000"><c r="A2000000000"><v>1</v></c></row>""")).ShouldContain("limit of 1250000 rows");
        Refusal(Xlsx("", """<sheet name="T" sheetId="2" r:id="a"/>""")).ShouldEndWith("its list of sheets is damaged.");
    }

    [Test]
    public void Read_EmptyFormattedCells_CountTowardsNoLimit()
    {
        string formatted = """<row><c><v>7</v></c><c r="XFD1" s="1"/></row><row r="2000000"><c r="XFD2000000" s="1"></c></row>""";
        byte[] xls =
            XlsWriter.Compound(new XlsWriter { IsFormattedToItsEnd = true, PacksNumbers = true }.Stream(Synthetic.City()));

        Book.Read("a.xlsx", Xlsx(formatted)).Sheets[0].RowCount.ShouldBe(1);
        Book.Read("a.xls", xls).Sheets[0].Row(7).Count.ShouldBe(7);
    }

    [TestCase("""<c t="inlineStr"><is><r><t>a</t></r><rPh><t>x</t></rPh><r><t>b</t></r></is></c>""", "holds the text 'ab'")]
    [TestCase("""<c><f>1+1</f><v>2</v></c>""", "holds 2")]
    [TestCase("""<c t="e"><v>#NUM!</v></c>""", "holds the text '#NUM!'")]
    [TestCase("""<c s="2"><v>46026</v></c>""", "holds the text '01/04/2026 00:00:00'")]
    [TestCase("""<c s="3"><v>1.5</v></c>""", "holds 1.5")]
    public void Read_XlsxCell_IsWhatExcelShows(string cell, string content) =>
        new Cell(Book.Read("a.xlsx", Xlsx($"<row>{cell}</row>")).Sheets[0], 0, 0).Describe().ShouldBe(content);

    [Test]
    public void Read_UsedRange_UpToTheLimit()
    {
        static byte[] Rows(int count) => Xlsx($"""<row r="{count}"><c><v>1</v></c></row>""");
        Book.Read("a.xlsx", Rows(1_250_000)).Sheets[0].RowCount.ShouldBe(1_250_000);
        Refusal(Rows(1_250_001)).ShouldContain("limit of 1250000 rows");
    }

    [Test]
    public void Read_FilledCells_UpToTheLimit()
    {
        string full = Repeat($"<row>{Repeat("<c><v>1</v></c>", 1000)}</row>", 200);
        Book.Read("a.xlsx", Xlsx(full)).Sheets[0].RowCount.ShouldBe(200);
        Refusal(Xlsx($"{full}<row><c><v>1</v></c></row>")).ShouldEndWith("limit of 200000 filled cells.");
    }

    [Test]
    public void Read_NoSheets_GivesNone() =>
        Book.Read("a.xls", XlsWriter.Write(new Draft(WorkbookKind.City))).Sheets.ShouldBeEmpty();

    [TestCase(0xE0FFB0, 1)]
    [TestCase(0xE0FFB1, 0)]
    [TestCase(0xDFFF00, 0)]
    [TestCase(0xFFDF00, 0)]
    public void YellowCells_AreBrightInRedAndGreenAndClearlyLessBlue(int rgb, int count)
    {
        var draft = new Draft(WorkbookKind.City);
        draft.Add("S").Set("A1", 1).Yellow.Add((1, 1));
        Book book = Book.Read("a.xls", XlsWriter.Compound(new XlsWriter { FillColour = 8, Palette = [rgb] }.Stream(draft)));
        book.YellowCells(book.Sheets[0]).Count.ShouldBe(count);
    }

    [Test]
    public void Read_XlsxWithExcelsLongestTexts_IsRead() =>
        Book.Read("a.xlsx", Xlsx(Repeat(TextCell(32_767), 2))).Sheets[0].Texts.Count.ShouldBe(2);

    [Test]
    public void YellowCells_XlsxWithoutAddresses_AreCounted()
    {
        Book book = Book.Read(
            "a.xlsx",
            Xlsx("""<row><c><v>1</v></c></row><row><c><v>2</v></c><c s="1"><v>3</v></c><c r="AB2" s="1"><v>4</v></c></row>"""));
        book.YellowCells(book.Sheets[0]).Select(cell => cell.Address).ShouldBe(["B2", "AB2"], ignoreOrder: true);
    }

    [TestCase("1,250", null)]
    [TestCase("20.000", null)]
    [TestCase("NaN", null)]
    [TestCase("0,125", 0.125)]
    [TestCase("1250,500", 1250.5)]
    [TestCase("1e3", 1000)]
    public void ContentOf_Text_IsANumberUnlessAmbiguous(string text, double? number) => Content.Of(text)!.Number.ShouldBe(number);

    [Test]
    public void Read_DamagedBytes_OnlyEverThrowInputException([Values] bool inContainer, [Values] bool isXlsx)
    {
        var random = new Random(1);
        byte[] stream = new XlsWriter().Stream(Synthetic.City());
        byte[] rows = Encoding.ASCII.GetBytes("""<row r="1"><c r="A1" s="1" t="s"><v>0</v></c><c r="B1"><v>1.5</v></c></row>""");
        byte[] whole = isXlsx ? Xlsx(Encoding.ASCII.GetString(rows)) : XlsWriter.Compound(stream);
        int refused = 0;
        for (int round = 0; round < 150; round++)
        {
            byte[] bytes = [.. inContainer ? whole : isXlsx ? rows : stream];
            for (int flips = random.Next(1, 6); flips > 0; flips--)
            {
                bytes[random.Next(round % 2 == 0 ? bytes.Length : Math.Min(bytes.Length, 1600))] =
                    (byte)random.GetItems([0, 0xFF, '9', random.Next()], 1)[0];
            }

            try
            {
                Book book = Book.Read("a.xls", inContainer ? bytes : isXlsx
                    ? Xlsx(Encoding.ASCII.GetString(bytes))
                    : XlsWriter.Compound(bytes));
                _ = book.Sheets.Select(book.YellowCells).ToList();
            }
            catch (InputException refusal)
            {
                refusal.Message.ShouldStartWith("a.xls");
                refused++;
            }
        }

        refused.ShouldBePositive();
    }

    private static string Refusal(byte[] bytes) => Should.Throw<InputException>(() => Book.Read("a.xls", bytes)).Message;

    private static string TextCell(int length) =>
        $"""<row><c t="inlineStr"><is><r><t>a</t></r><r><t>{new string('b', length - 1)}</t></r></is></c></row>""";

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static byte[] Xlsx(string rows, string moreSheets = "") => Zip(
        ("xl/workbook.xml", $"""
            <workbook xmlns="{Main}" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships">
            <sheets><sheet name="S" sheetId="1" r:id="a"/>{moreSheets}</sheets></workbook>
            """),
        ("xl/_rels/workbook.xml.rels", """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="a" Target="worksheets/sheet1.xml"/></Relationships>
            """),
        ("xl/styles.xml", $"""
            <styleSheet xmlns="{Main}"><fills><fill><patternFill patternType="none"><fgColor rgb="FFFFFF00"/></patternFill></fill>
            <fill><patternFill patternType="solid"><fgColor indexed="1"/></patternFill></fill></fills>
            <cellXfs><xf numFmtId="0" fillId="0"/><xf numFmtId="0" fillId="1"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs>
            <numFmts><numFmt numFmtId="164" formatCode="[Red]0.0&quot; m&quot;"/></numFmts>
            <colors><indexedColors><rgbColor rgb="00000000"/><rgbColor rgb="00FFFF00"/></indexedColors></colors></styleSheet>
            """),
        ("xl/worksheets/sheet1.xml", $"""<worksheet xmlns="{Main}"><sheetData>{rows}</sheetData></worksheet>"""));

    public static byte[] Zip(params (string Name, string Text)[] parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in parts)
            {
                using Stream part = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return bytes.ToArray();
    }
}
