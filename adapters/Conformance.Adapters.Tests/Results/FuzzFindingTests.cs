using System.IO.Compression;
using ClosedXML.Excel;
using Conformance.Exchange.Results;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Adapters.Tests.Results;

/// <summary>Workbooks that the fuzzer found, reduced to their cause.</summary>
internal sealed class FuzzFindingTests
{
    [TestCase(int.MaxValue)]
    [TestCase(int.MinValue)]
    public void Read_XlsxWithAnImpossibleRowNumber_IsRefused(int row)
    {
        using var file = new MemoryStream();
        using (var workbook = new XLWorkbook())
        {
            workbook.AddWorksheet("Results").Cell(1, 1000).Value = 1;
            workbook.SaveAs(file);
        }

        using (var zip = new ZipArchive(file, ZipArchiveMode.Update, leaveOpen: true))
        {
            using Stream part = zip.GetEntry("xl/worksheets/sheet1.xml")!.Open();
            using var reader = new StreamReader(part, leaveOpen: true);
            string sheet = reader.ReadToEnd().Replace(
                "</x:sheetData>", FormattableString.Invariant($"<x:row r=\"{row}\"/></x:sheetData>"), StringComparison.Ordinal);
            part.SetLength(0);
            part.Write(System.Text.Encoding.UTF8.GetBytes(sheet));
        }

        Refusal(file.ToArray()).ShouldEndWith("limit of 40000000 cells.");
    }

    [Test]
    public void Read_XlsThatClaimsHugeSectors_IsRefusedWithoutTakingTheMemory()
    {
        const int SectorShift = 30;
        byte[] file = File.ReadAllBytes(Repository.File("src/Conformance.Cli.Tests/Fixtures/imagine/by-column.xls"));
        file[SectorShift] = 30;
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal(file).ShouldContain("cannot be read as an Excel workbook");
        (GC.GetAllocatedBytesForCurrentThread() - before).ShouldBeLessThan(10 * Limits.Mebibyte);
    }

    [Test]
    public void Read_XlsThatClaimsABillionRows_HasOnlyThoseThatItHolds()
    {
        const int TopByteOfTheLastRow = 11;
        byte[] file = File.ReadAllBytes(Repository.File("src/Conformance.Cli.Tests/Fixtures/imagine/by-column.xls"));
        ReadOnlySpan<byte> dimensionsRecord = [0x00, 0x02, 14, 0, 0, 0, 0, 0];
        file[file.IndexOf(dimensionsRecord) + TopByteOfTheLastRow] = 0x40;
        SheetRows.Read("a", file).Count().ShouldBeInRange(1, 1000);
    }

    private static string Refusal(byte[] file) => Should.Throw<InputException>(() => SheetRows.Read("a", file).Count()).Message;
}
