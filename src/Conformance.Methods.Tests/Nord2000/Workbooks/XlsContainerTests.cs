using Conformance.Exchange.Spreadsheets;
using static Conformance.Methods.Tests.Nord2000.Workbooks.XlsWriter;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>Records put together by hand from [MS-XLS].</summary>
internal sealed class XlsContainerTests
{
    private const int Yellow = 0xFFFF00;

    private static readonly byte[] End = Record(0x000A);
    private static readonly byte[] YellowStyle = Style(13);
    private static readonly byte[] Number = Record(0x0203, Words(2, 3, 0));

    [TestCase(0x0203)]
    [TestCase(0x027E)]
    [TestCase(0x0006)]
    [TestCase(0x0204)]
    [TestCase(0x00FD)]
    public void Fills_EachKindOfCell_HasItsColour(int id) =>
        Fills(Stream(YellowStyle, [.. Record((ushort)id, Words(2, 3, 0)), .. Words(0, 0)])).ShouldBe([(2, 3, Yellow)]);

    [Test]
    public void Fills_PackedCells_EachHaveTheirOwn() =>
        Fills(Stream([.. YellowStyle, .. Style(9)], Record(0x00BD, Words(2, 3, 1, 1, 1, 0, 1, 1, 0)))).ShouldBe([(2, 4, Yellow)]);

    [TestCase(1, 1)]
    [TestCase(0x40, 0)]
    public void Fills_Excel95_HasItsOwnLayoutOfStyles(int pattern, int count) =>
        Fills(Stream(Record(0x00E0, Words(0, 0, 0, 0, 13 | (65 << 7), pattern, 0, 0)), Number, version: 0x0500), "Book")
            .Length.ShouldBe(count);

    [TestCase(5, Yellow)]
    [TestCase(26, 0xFFFFCC)]
    [TestCase(34, Yellow)]
    public void Fills_DefaultPalette_HasItsYellows(int colour, int rgb) =>
        Fills(Stream(Style(colour), Number)).ShouldBe([(2, 3, rgb)]);

    [TestCase(2, 9, 1)]
    [TestCase(2, 10, 0)]
    [TestCase(57, 63, 1)]
    [TestCase(57, 64, 0)]
    public void Fills_OwnPalette_HasTheEntriesThatItStatesUpTo56(int entries, int colour, int count)
    {
        byte[] palette =
            Record(0x0092, [.. Words(entries), .. Enumerable.Repeat<byte[]>([255, 255, 0, 0], 60).SelectMany(rgb => rgb)]);
        Fills(Stream([.. Style(colour), .. palette], Number)).Count(fill => fill.Rgb == Yellow).ShouldBe(count);
    }

    [Test]
    public void Fills_StyleWithABorderButNoPattern_HasNoColour() =>
        Fills(Stream(Record(0x00E0, Words(0, 0, 0, 0, 0, 0, 0, 0, 1, 13)), Number)).ShouldBeEmpty();

    [Test]
    public void Fills_ChartInsideASheet_HasNoCells() =>
        Fills(Stream(YellowStyle, [.. Record(0x0809), .. Record(0x0203, Words(9, 9, 0)), .. End, .. Number]))
            .ShouldBe([(2, 3, Yellow)]);

    [Test]
    public void Fills_EncryptedStyles_AreNotGuessedAt() =>
        Fills(Stream([.. Record(0x002F), .. YellowStyle], Number)).ShouldBeEmpty();

    [Test]
    public void Fills_ChartSheet_IsNotCountedAsASheet() =>
        Should.Throw<ArgumentOutOfRangeException>(() => Fills(Stream(YellowStyle, Number, sheetType: 2)));

    [Test]
    public void Open_SheetThatIsNotWhereTheListSays_IsRefused()
    {
        Refusal(Stream([], [], start: 0)).ShouldContain("list of sheets");
        Refusal(Stream([], Number, start: 30)).ShouldContain("list of sheets");
    }

    [Test]
    public void Open_NoRecordsOrHalfOfOne_IsRefused()
    {
        Refusal([0]).ShouldContain("cut short");
        Refusal([.. Stream([], [])[..^4], .. Words(0x000A, 1)]).ShouldContain("cut short");
    }

    [Test]
    public void Open_WhateverFollowsTheLastSheet_IsPadding() =>
        Fills([.. Stream(YellowStyle, Number), .. End]).ShouldHaveSingleItem();

    [Test]
    public void Open_Records_AreAtMostAMillion() =>
        Refusal(Stream([], new byte[4 * BookLimits.Records])).ShouldEndWith("limit of 1000000 records.");

    private static byte[] Style(int colour) => Record(0x00E0, Words(0, 0, 0, 0, 0, 0, 0, 0, 1 << 10, colour));

    private static byte[] Stream(byte[] globals, byte[] cells, int version = 0x0600, int sheetType = 0, int? start = null)
    {
        byte[] begin = Record(0x0809, Words(version));
        return
        [
            .. begin, .. Record(0x0085, Words(start ?? (20 + globals.Length), 0, sheetType << 8)), .. globals, .. End,
            .. begin, .. cells, .. End,
        ];
    }

    private static (int Row, int Column, int Rgb)[] Fills(byte[] stream, string name = "Workbook") =>
        [.. new XlsContainer(Compound(stream, name)).Fills(0)];

    private static string Refusal(byte[] stream) =>
        Should.Throw<InvalidDataException>(() => new XlsContainer(Compound(stream))).Message;
}
