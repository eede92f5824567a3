using System.Globalization;
using System.IO.Compression;
using System.Text;
using ClosedXML.Excel;
using Conformance.Exchange.Results;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Adapters.Tests.Results;

internal sealed class ResultsFileTests
{
    private const string Long = "case,quantity,band,value\n";
    private const string Clean = "test/u-3 LAeq24h=39.4 Leq24h[1]=-4.5 Leq24h[17]=20";

    private readonly List<string> warnings = [];
    private ScratchFolder folder = null!;
    private Catalogue catalogue = null!;

    [OneTimeSetUp]
    public void WriteSuite()
    {
        folder = new ScratchFolder();
        folder.Write("t/suite.json", """{"format": 1, "id": "test"}""");
        folder.Write("t/cases.json", """
            [{"id": "test/u-3", "method": "nord2000/curved", "input": {}, "expected": {"levels": {"LAeq24h": 1}},
              "rule": {"clause": "none", "limits": {"LAeq24h": {"pass": 1}}},
              "further": [{"name": "more", "input": {}, "expected": {"levels": {"LAeq24h": 1}},
                  "rule": {"clause": "none", "limits": {}}}]},
             {"id": "test/year", "method": "nord2000/yearly", "input": {}, "expected": {"levels": {"Lden": 1}},
              "rule": {"clause": "none", "limits": {"Lden": {"pass": 1}}}}]
            """);
        catalogue =
            new Catalogue(AllFamilies.List, new SuiteReader(SuiteFolder.OnDisk(folder["t"]).Single(), AllFamilies.List).Read());
    }

    [OneTimeTearDown]
    public void RemoveSuite() => folder.Dispose();

    [SetUp]
    public void ForgetWarnings() => warnings.Clear();

    [TestCase(Long + "test/u-3,LAeq24h,,39.4\ntest/u-3,Leq24h,31.5,-4.5\ntest/u-3,Leq24h,1250,20")]
    [TestCase("case,quantity,total,25,31.5,1250\ntest/u-3,LAeq24h,39.4,,,\ntest/u-3,Leq24h,,,-4.5,20\ntest/year,Lden,,,,\n")]
    [TestCase("sep=;\r\ncase;quantity;total;31,5;1.250\r\ntest/u-3;LAeq,24h;39,4\r\n;;;;\r\n"
        + "test/u-3;Leq,24h;;\u22124,5;20;;\r\n")]
    [TestCase("Acme, results; 2026\n\nVALUE [dB]\tBand (Hz)\tQuantity\t Case \n39.4 dB\t\tlaeq24H\tTEST/U\u22123\n"
        + "-4.5\t31.5 Hz\tLeq24h\ttest/u-3\n2e1\t1,25 kHz\tLeq24h\ttest/u-3")]
    [TestCase("\"case\",\"quantity\",\"band\",\"value\"\r\"test/u-3\",\"LAeq,24h\",\"\",\"39,4\"\r"
        + "test/u-3,Leq,24h,\"31,5\",-4.5\r"
        + "# a comment, 5\rtest/u-3, Leq24h, 1.25k, +20\r")]
    [TestCase(",case,quantity,band,value,note\n,,,Hz,dB\n0,test/u-3,LAeq24h,total,39.4,\"two\nlines\"\n1,Spectra\n"
        + Long + "test/u-3,Leq24h,31.5,-4.5\ntest/u-3,Leq24h,1 250,20\ntest/u-3,Leq24h,25,n/a")]
    [TestCase("case;band;LAeq,24h;Leq,24h\ntest/u-3;;39,4\ntest/u-3;31,5;;-4,5\ntest/u-3;1250;;20")]
    public void Read_AnyLayout_GivesTheSameLevels(string text)
    {
        Levels(Read(text)).ShouldBe(Clean);
        warnings.ShouldBeEmpty();
    }

    [TestCase("utf-8")]
    [TestCase("utf-16")]
    [TestCase("utf-16BE")]
    [TestCase("latin1")]
    public void Read_AnyEncoding_GivesTheSameLevels(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllText(folder["r.csv"], $"Støj på vej\n{Long}test/u-3,LAeq24h,,39.4\u00A0", encoding);

        Levels(ReadFile("r.csv")).ShouldBe("test/u-3 LAeq24h=39.4");
    }

    [Test]
    public void Read_LdenWithABand_IsLdenBands() =>
        Levels(Read(Long + "test/year,Lden,,60\ntest/year,Lden,25,50\ntest/year,Lden_bands,40,51\ntest/u-3#more,LAeq24h,,2"))
            .ShouldBe("test/year Lden=60 Lden_bands[0]=50 Lden_bands[2]=51; test/u-3#more LAeq24h=2");

    [TestCase("test/u3,LAeq24h,,1", "line 2, column 1: there is no case 'test/u3'. Did you mean 'test/u-3'?")]
    [TestCase("year,Lden,,1", "Did you mean 'test/year'?")]
    [TestCase("test/year,Lden,,1\n,Lden,25,1", "line 3, column 1: the case is left out")]
    [TestCase("test/u-3,LAeq24,,1", "column 2: test/u-3 has no quantity 'LAeq24'. Did you mean 'LAeq24h'?")]
    [TestCase("test/u-3,Leq24h,1200,1", "no band '1200'. The nearest is 1250 Hz.")]
    [TestCase("test/u-3,Leq24h,31-maj,1", "made a date of it")]
    [TestCase("test/u-3,Leq24h,,1", "needs a band")]
    [TestCase("test/u-3,LAeq24h,25,1", "has no band '25'. With bands there is Leq24h.")]
    [TestCase(
        "test/u-3,Leq24h,1k,1\n\nTEST/u-3,leq24h,1000,1",
        "line 4, column 4: duplicate: Leq24h at 1000 Hz of test/u-3 is already given in line 2.")]
    [TestCase("test/u-3,LAeq24h,,39,4", "separate its columns with semicolons")]
    [TestCase("test/u-3,Leq24h,31,5,40", "separate its columns with semicolons")]
    [TestCase("case,quantity,band,value,note\ntest/u-3,LAeq24h,,39,4", "separate its columns with semicolons")]
    [TestCase("test/u-3,LAeq24h,,3.939.56", "'3.939.56' is not a level")]
    [TestCase("test/u-3,LAeq24h,,4O.1", "'4O.1' is not a level")]
    [TestCase("test/u-3;LAeq24h;;39.4", "there is no case")]
    [TestCase("A 5\" pipe\ntest/u-3,LAeq24h,,39.4", "line 2, column 1: a quotation mark is not closed")]
    [TestCase("test/u-3,LAeq24h,,unsupported\ntest/u-3,LAmax,,1", "has levels too")]
    [TestCase("case,quantity,band,frequency,value", "mean the same")]
    public void Read_WhatCouldBeMisread_IsRefusedWithItsPlace(string rows, string message) =>
        Should.Throw<InputException>(() => Read(Long + rows)).Message.ShouldContain(message);

    [TestCase("", "is empty")]
    [TestCase("test/u-3,LAeq24h,,39.4", "has no header")]
    [TestCase("Nord2000 - Road Traffic - Straight Road - Case No. 1,,\nLAeq24h,39.4", "copy of a reference workbook")]
    [TestCase("PK\u0003\u0004 cut short", "cannot be read as an Excel workbook")]
    public void Read_NoTable_SaysWhy(string text, string message) =>
        Should.Throw<InputException>(() => Read(text)).Message.ShouldContain(message);

    [TestCase("NaN")]
    [TestCase("-1.#IND")]
    [TestCase("-inf")]
    [TestCase("1e999")]
    [TestCase("#DIV/0!")]
    [TestCase("#VÆRDI!")]
    public void Read_FailedCalculation_IsThatCasesError(string cell) =>
        Read($"{Long}test/u-3,LAeq24h,,{cell}").Answers["test/u-3"]
            .ErrorMessage.ShouldBe($"LAeq24h is '{cell}' in line 2, which is not a finite level.");

    [TestCase(Long + "nord2000/straight/1,LAE,,1\nnord2000/city/1/h4-r1,LAeq24h,,1", "2 rows of the nord2000 suite")]
    [TestCase(Long + "test/u-3,LAeq24h,,393.956", "lost its decimal mark")]
    [TestCase("case,quantity,totl,25\ntest/u-3,LAeq24h,39.4\ntest/u-3,Leq24h,,1", "column 'totl' are not read")]
    [TestCase(Long, "holds no level")]
    public void Read_Doubtful_DrawsOneWarning(string text, string warning)
    {
        Read(text);

        warnings.ShouldHaveSingleItem().ShouldContain(warning);
    }

    [Test]
    public void Read_Workbook_TakesNumbersAndTypedTextFromTheSheetResults()
    {
        WriteWorkbook(["test/u-3", "LAeq24h", 39.4], ["test/u-3", "Leq24h", Blank.Value, "-4,5", 20]);

        Levels(ReadFile("r.xlsx")).ShouldBe(Clean);
    }

    [Test]
    public void Read_WorkbookWithAnErrorValue_IsThatCasesError()
    {
        WriteWorkbook(["test/u-3", "LAeq24h", XLError.NumberInvalid]);

        ReadFile("r.xlsx").Answers["test/u-3"].ErrorMessage!.ShouldContain("'#NUM!' in sheet 'Results', row 2");
    }

    [Test]
    public void Read_WorkbookWithADate_NamesTheCell()
    {
        WriteWorkbook(["test/u-3", "LAeq24h", new DateTime(2026, 4, 30)]);

        Should.Throw<InputException>(() => ReadFile("r.xlsx")).Message.ShouldContain("cell C2: '2026-04-30' is not a level");
    }

    [Test]
    public void Read_PastALimit_IsRefused()
    {
        using (ZipArchive archive = ZipFile.Open(folder["big.xlsx"], ZipArchiveMode.Create))
        {
            using Stream part = archive.CreateEntry("xl/sharedStrings.xml", CompressionLevel.Fastest).Open();
            var zeros = new byte[Limits.Mebibyte];
            for (long written = 0; written <= ResultsLimits.UnpackedBytes; written += zeros.Length)
            {
                part.Write(zeros);
            }
        }

        Should.Throw<InputException>(() => ReadFile("big.xlsx")).Message.ShouldContain("unpacks to more than");
        Should.Throw<InputException>(() => Read(Long + new string(',', 70_000))).Message.ShouldContain("line 2 is longer");
    }

    [Test]
    public void Level_AnyNumberWithEitherMark_ReadsBackExactly() =>
        Gen.Double[-300, 300].Select(Gen.OneOf(".", ",")).Each(500, (level, mark) =>
        {
            string cell = level.ToString("R", CultureInfo.InvariantCulture).Replace(".", mark, StringComparison.Ordinal);
            return CellText.Level(cell) == level;
        });

    [Test]
    public void Read_AnyDamage_GivesAnswersOrAMessage()
    {
        const string Text = Long + "test/u-3,LAeq24h,,39.4\ntest/u-3,Leq24h,31.5,-4.5\n";
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 500; round++)
        {
            int at = random.Next(Text.Length);
            try
            {
                Read(Text.Remove(at, random.Next(2)).Insert(at, random.GetString(",;\"\n\r\0\t .#/k9-ø", random.Next(3))));
            }
            catch (InputException)
            {
                refused++;
            }
        }

        refused.ShouldBeInRange(1, 499);
    }

    private static string Levels(ResultsAdapter results) => string.Join("; ", results.Answers.Select(answer =>
        string.Join(' ', answer.Value.Levels.SelectMany(level => Describe(level.Key, level.Value)).Prepend(answer.Key))));

    private static IEnumerable<string> Describe(string quantity, Level level) => level.Values.Index()
        .Where(band => band.Item is not null)
        .Select(band => FormattableString.Invariant($"{quantity}{(level.IsSpectrum ? $"[{band.Index}]" : "")}={band.Item}"));

    private void WriteWorkbook(params XLCellValue[][] rows)
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Draft").Cell(1, 1).InsertData(new[] { Long.Trim().Split(','), ["no/such-case", "LAE", "", "1"] });
        IXLWorksheet sheet = workbook.AddWorksheet("Results");
        foreach ((int row, XLCellValue[] cells) in rows.Prepend(["case", "quantity", "total", 31.5, 1250]).Index())
        {
            foreach ((int column, XLCellValue cell) in cells.Index())
            {
                sheet.Cell(row + 1, column + 1).Value = cell;
            }
        }

        workbook.SaveAs(folder["r.xlsx"]);
    }

    private ResultsAdapter Read(string text) => ResultsFile.Read(folder.Write("r.csv", text), catalogue, warnings.Add);

    private ResultsAdapter ReadFile(string name) => ResultsFile.Read(folder[name], catalogue, warnings.Add);
}
