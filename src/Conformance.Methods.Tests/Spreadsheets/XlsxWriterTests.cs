using System.IO.Compression;
using ClosedXML.Excel;
using Conformance.Exchange.Results;
using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;
using CsCheck;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Conformance.Methods.Tests.Spreadsheets;

/// <summary>ClosedXML, ExcelDataReader and Microsoft's Open XML SDK are the independent readers.</summary>
internal sealed class XlsxWriterTests
{
    private static readonly OutputSheet[] Styled =
    [
        new("Rød & <blå>",
        [
            [new("bold", new() { IsBold = true }), new(31.5, new() { Borders = Sides.Bottom | Sides.Left, AlignsRight = true })],
            [new("")],
            [default, OutputCell.Blank(new() { Fill = 0x0000FF }), new("a\nb", new() { Wraps = true, Fill = 0xD3D3D3 })],
        ])
        {
            Widths = [12, 300],
            Frozen = (1, 2),
        },
        new("Empty", []) { Frozen = (0, 1) },
        new("Row", [[], [new(double.NaN)]]) { Frozen = (1, 0) },
    ];

    [Test]
    public void Write_FollowsTheSchema()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(XlsxWriter.Write(Styled)), isEditable: false);
        new OpenXmlValidator().Validate(document).Select(fault => fault.Description).ShouldBeEmpty();
        document.WorkbookPart!.ContentType.ShouldBe("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml");
    }

    [Test]
    public void Write_KeepsSheetsStylesWidthsAndPanes()
    {
        using XLWorkbook book = Open(XlsxWriter.Write(Styled));
        IXLWorksheet sheet = book.Worksheet(1);

        book.Worksheets.Select(each => each.Name).ShouldBe(["Rød & <blå>", "Empty", "Row"]);
        Where(style => style.Font.Bold).ShouldBe("A1");
        Where(style => style.Border.BottomBorder == XLBorderStyleValues.Thin).ShouldBe("B1");
        Where(style => style.Border.LeftBorder == XLBorderStyleValues.Thin).ShouldBe("B1");
        Where(style => style.Border.TopBorder == XLBorderStyleValues.Thin).ShouldBe("");
        Where(style => style.Alignment.Horizontal == XLAlignmentHorizontalValues.Right).ShouldBe("B1");
        Where(style => style.Alignment.WrapText).ShouldBe("C3");
        Where(style => style.Fill.BackgroundColor == XLColor.FromArgb(0, 0, 255)).ShouldBe("B3");
        Where(style => style.Fill.BackgroundColor == XLColor.LightGray).ShouldBe("C3");
        sheet.CellsUsed().Select(cell => cell.Address.ToString()).ShouldBe(["A1", "B1", "C3"]);
        sheet.Column(1).Width.ShouldBe(12, 1);
        sheet.Column(2).Width.ShouldBe(255, 1);
        (sheet.SheetView.SplitRow, sheet.SheetView.SplitColumn).ShouldBe((1, 2));
        book.Worksheet(3).Cell("A2").Value.GetError().ShouldBe(XLError.NumberInvalid);

        string Where(Func<IXLStyle, bool> has) =>
            string.Join(' ', sheet.Range("A1:D4").Cells().Where(cell => has(cell.Style)).Select(cell => cell.Address));
    }

    [TestCase("=1+1")]
    [TestCase("1.50")]
    [TestCase("2026-01-02")]
    [TestCase("'quoted")]
    [TestCase("  spaces ")]
    [TestCase("<b>\"Rød\" & 波 🚆</b>")]
    [TestCase("a\r\nb\tc")]
    [TestCase("bell\u0007")]
    [TestCase("_x0041_")]
    public void Write_Text_StaysThatText(string text)
    {
        using XLWorkbook book = Open(OneRow(new OutputCell(text)));
        IXLCell cell = book.Worksheet(1).Cell("A1");

        cell.HasFormula.ShouldBeFalse();
        cell.Value.GetText().ShouldBe(text);
        cell.Style.IncludeQuotePrefix.ShouldBe(!char.IsLetter(text[0]));
    }

    [Test]
    public void Write_AnyTextsAndNumbers_AreReadBackByOurReader()
    {
        string[] pieces = ["_x", "000D", "_", "\r", "\n", "\0", "\uD83D", "\uDE86", "\uFFFF", " ", "&", "]]>"];
        Gen<string> texts = Gen.Int[0, pieces.Length - 1].Select(at => pieces[at]).Array[1, 6].Select(all => string.Concat(all));

        texts.Select(Gen.Double.Where(double.IsFinite)).Each(500, (text, number) =>
        {
            var read = new List<object>();
            new XlsxContainer(OneRow(new(text), new(number))).ReadValues(_ => { }, (_, _, cell) => read.Add(cell));
            read.ShouldBe([text, number]);
        });
    }

    [Test]
    [SetCulture("da-DK")]
    public void Write_InALocaleWithADecimalComma_IsReadAsResults() =>
        SheetRows.Read("a.xlsx", OneRow(new("a_x0041_"), default, new(-1234.5), new(1e-7))).Single().Cells
            .ShouldBe(["a_x0041_", "", "-1234.5", "1E-07"]);

    [Test]
    public void Write_DoesNotDependOnTheClock()
    {
        using var zip = new ZipArchive(new MemoryStream(XlsxWriter.Write(Styled)));
        zip.Entries.ShouldAllBe(entry => entry.LastWriteTime.Year == 2000);
    }

    [Test]
    public void Write_MoreThanExcelHolds_IsRefused()
    {
        Should.NotThrow(() => OneRow([new(new string('a', 32_767)), .. new OutputCell[16_383]]));
        Should.Throw<InputException>(() => OneRow(default, new(new string('a', 32_768)))).Message.ShouldContain("cell B1");
        Should.Throw<InputException>(() => OneRow(new OutputCell[16_385])).Message.ShouldContain("cell XFE1");
    }

    [TestCase("")]
    [TestCase("a/b")]
    [TestCase("'a")]
    [TestCase("FIRST")]
    [TestCase("a name of thirty-two characters.")]
    public void Write_SheetNameThatExcelRefuses_Throws(string name) =>
        Should.Throw<ArgumentException>(() => XlsxWriter.Write(new("First", []), new(name, [])));

    private static byte[] OneRow(params OutputCell[] cells) => XlsxWriter.Write(new OutputSheet("S", [cells]));

    private static XLWorkbook Open(byte[] file) => new(new MemoryStream(file));
}
