using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>One of the four workbooks of RL 18-18.</summary>
/// <param name="Name">As in a case's id: <c>straight</c>.</param>
/// <param name="Title">As in the report: <c>Straight Road</c>.</param>
/// <param name="MediaFolder">Where the publisher's site keeps the 2018 edition.</param>
/// <param name="Sha256Of2009">The only edition whose checksums are known.</param>
/// <param name="CaseNames">What follows <c>SUITE/NAME/</c> in its cases' ids. The first segment names the sheet.</param>
/// <param name="Read">Reads and checks its cases.</param>
internal sealed record WorkbookKind(
    string Name, string Title, string MediaFolder, string Sha256Of2009, IReadOnlyList<string> CaseNames,
    Action<Workbook> Read)
{
    public static WorkbookKind Straight { get; } = new(
        "straight", "Straight Road", "05ml00mq", "1d69d0431c798ff16f937f745f409492dffe7ffac8b033b05394694c27517050",
        StraightRoad.CaseNames, StraightRoad.Read);

    public static WorkbookKind Curved { get; } = new(
        "curved", "Curved Road", "o01pcbwb", "35604eacab9152daac6db2827c94702be6fa5110f35b609a717c695d373fd778",
        CurvedRoad.CaseNames, CurvedRoad.Read);

    public static WorkbookKind City { get; } = new(
        "city", "City Street", "hpeg13n1", "1170e7b95c357d7e7e7b749cf50c4aaf3c897152d2578b7617ced3927403d800",
        CityStreet.CaseNames, CityStreet.Read);

    public static WorkbookKind Yearly { get; } = new(
        "yearly", "Yearly Average", "pzsjlvc4", "cb8b84741b4dcdb764b109984202c02fdb03b2101cf18bbaaec4140c78f05b79",
        YearlyAverage.CaseNames, YearlyAverage.Read);

    public static IReadOnlyList<WorkbookKind> All { get; } = [Straight, Curved, City, Yearly];

    /// <summary>The method of its cases.</summary>
    public string Method => $"{WorkbookSuite.Id}/{Name}";

    public string CaseId(string suiteId, string caseName) => $"{suiteId}/{Name}/{caseName}";

    /// <summary>The 2018 edition's name, as the report spells it.</summary>
    public string FileName => $"Test{Title.Replace(" ", "", StringComparison.Ordinal)}_{Edition.CurrentDate}.xls";

    /// <summary>The 2018 edition's address under the publisher's base address.</summary>
    public string RemotePath => $"{MediaFolder}/{FileName.ToLowerInvariant()}";

    /// <summary>Whether a file's name says that it is this workbook. Excel's lock files and macOS's metadata are not.</summary>
    public bool Names(string fileName) => fileName is not ['~' or '.', ..]
        && Path.GetExtension(fileName).ToLowerInvariant() is ".xls" or ".xlsx" or ".xlsm"
        && Label.Key(fileName).Contains(Label.Key(Title), StringComparison.Ordinal);
}
