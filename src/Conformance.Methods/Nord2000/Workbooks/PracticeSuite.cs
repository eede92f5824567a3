using Conformance.Harness.Suites;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>The 120 calculations from four bundled workbooks, whose levels are those of tools/nord2000.</summary>
internal static class PracticeSuite
{
    public const string Id = "nord2000-practice";

    public static Suite Load(SuiteFolder folder)
    {
        Workbook[] workbooks = WorkbookSuite.ReadEach(WorkbookKind.All, kind =>
        {
            string name = $"practice-{kind.Name}.xls";
            return new Workbook(kind, name, folder.Read(name), Id);
        });
        var info = new SuiteInfo
        {
            Id = Id,
            Title = "Nord2000 road traffic: practice for the 120 calculations of RL 18-18",
            Credits = "The cases, their layout and the limits follow B. Plovsing and E. Thysell, RL 18-18. The inputs are "
                + "second-hand, from the projects floden (Joel Berring) and ENVI. The levels are from this project's separate "
                + "implementation of the method.",
            CaseIds = WorkbookSuite.CaseIdsOf(Id),
            Provenances = [Provenance.Derived],
            References = Array.ConvertAll(workbooks, workbook => workbook.File),
            ReasonsNotToCertify = ["These are practice levels, not the publisher's, and they certify nothing."],
            Caveats =
            [
                "The curved road's coordinates and the yearly weather statistics are invented.",
                "The separate implementation and the bundled engine follow the same second-hand reading of the method. Another "
                    + "defensible reading moves straight cases 52, 62 and 102 by 3 to 6 dB.",
            ],
            Problems = [.. workbooks.SelectMany(workbook => workbook.Problems)],
        };
        return new Suite(info, [.. workbooks.SelectMany(workbook => workbook.Cases)]);
    }
}
