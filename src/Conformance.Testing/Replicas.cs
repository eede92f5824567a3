using System.Globalization;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model;

namespace Conformance.Testing;

/// <summary>The practice workbooks under the publisher's names, as a stand-in for the suite <c>nord2000</c>.</summary>
internal static class Replicas
{
    private static readonly Lazy<ScratchFolder> Copy = new(() =>
    {
        var folder = new ScratchFolder();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => folder.Dispose();
        foreach (WorkbookKind kind in WorkbookKind.All)
        {
            File.Copy(Repository.File($"testcases/nord2000-practice/practice-{kind.Name}.xls"), folder[kind.FileName]);
        }

        File.WriteAllLines(
            folder["results.csv"], ["case,quantity,band,value", .. WorkbookSuite.Load(folder.Path).Cases.SelectMany(Rows)]);
        return folder;
    });

    /// <summary>It also holds results.csv, with the workbooks' levels to four decimals.</summary>
    public static string Folder => Copy.Value.Path;

    private static IEnumerable<string> Rows(TestCase testCase) => testCase.Main.Expected.Levels
        .Where(level => level.Key != "dL")
        .SelectMany(level => level.Value.Values.Select((value, band) => string.Create(
            CultureInfo.InvariantCulture,
            $"{testCase.Id},{level.Key.Replace("_bands", "")},"
            + $"{(level.Value.IsSpectrum ? Bands.Nord2000[band] : "")},{value:F4}")));
}
