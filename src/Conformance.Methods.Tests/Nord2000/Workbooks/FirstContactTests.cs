using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Testing;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>The practice workbooks, edited as the publisher's files or a user's copy might differ from them.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class FirstContactTests
{
    private const string Statistics = "Met. statistics";
    private const string Coordinates = "Coordinates";

    private static readonly Dictionary<string, string[]> Clean =
        WorkbookKind.All.ToDictionary(kind => kind.Name, kind => Open(kind.Name).Read().Substance());

    private static IEnumerable<TestCaseData> Harmless() =>
    [
        Edit("a title of another case", "straight", "2", sheet => sheet.Set("A1", "Nord2000 - Straight Road - Case No. 3")),
        Edit("a last flow resistivity", "straight", "1", sheet => sheet.Set("C30", 12.5).Set("A3", null)),
        Edit("the last point as padding", "straight", "1", sheet => sheet.Set("C30", 12.5).Set("A31", 100, 0, 12.5, 0)),
        Edit("a stale point in the padding", "straight", "1", sheet => sheet.Set("A35", 300, 0, 0, 0)),
        Edit("a note in the profile", "straight", "1", sheet => sheet.InsertRows(29).Set("A29", "Grass from here")),
        Edit("a note before a value", "straight", "1", sheet => sheet.InsertColumn(2).Set("B8", 22.2)),
        Edit("a band below 25 Hz", "straight", "1", sheet => sheet.InsertRows(14).Set("F14", 20, 1, 2, 3)),
        Edit("a band above 10 kHz", "straight", "1", sheet => sheet.Set("F41", 12500, 1, 2, 3)),
        Edit("a label repeated", "straight", "1", sheet => sheet.Set("K30", "hr", 1.5, "m")),
        Edit("a second spectrum below", "straight", "1", sheet => sheet.CopyRows(12, 40, 40, change: 2, firstColumn: 6)),
        Edit("a second spectrum beside", "straight", "1", sheet => sheet.CopyRows(12, 40, 0, 5, change: 2, firstColumn: 6)),
        Edit("the profile repeated", "straight", "1", sheet => sheet.CopyRows(25, 39, 30)),
        Edit("a legend of grounds", "straight", "1", sheet => sheet.Set("K26", "Flow resistivity classes")),
        Edit("a sheet of no case", "straight", draft => draft.Add("19").Set("A1", "Scratch")),
        Edit("a sheet repeated", "straight", draft => draft.Sheets.Add(draft["7"].Copy("Case 07"))),
        Edit("one yellow cell", "curved", "ToBeTested", sheet => sheet.Yellow.Remove((7, 2))),
        Edit("three yellow cells", "curved", "ToBeTested", sheet => sheet.Yellow.UnionWith([(8, 3), (14, 3), (14, 4)])),
        Edit("yellow upwind", "curved", "ToBeTested", sheet => sheet.Yellow.SymmetricExceptWith([(7, 3), (7, 4)])),
        Edit("a second summary below", "curved", "ToBeTested", sheet => sheet.CopyRows(5, 16, 14, change: 5)),
        Edit("a second summary beside", "curved", "ToBeTested", sheet => sheet.CopyRows(5, 16, 0, 5, change: 5)),
        Edit("a summary without a case", "curved", "ToBeTested", sheet => sheet.ClearRows(8, 8)),
        Edit("a summary without winds", "curved", "ToBeTested", sheet => sheet.ClearRows(5, 5)),
        Edit("spectra of LAmax", "curved", "3", sheet => sheet.CopyRows(10, 39, 32, change: 4)),
        Edit("another position's title", "curved", "3", sheet => sheet.Set("A3", "Receiver position 2")),
        Edit("a note in a contour", "curved", Coordinates, sheet => Note(sheet, sheet.RowOf("Contour no. 2") + 1)),
        Edit("a note between contours", "curved", Coordinates, sheet =>
            sheet.Set($"A{sheet.RowOf("Contour no. 2") - 1}", "See map")),
        Edit("a note in the road", "curved", Coordinates, sheet => Note(sheet, 8, "Thin screen starts near here")),
        Edit("another object", "curved", Coordinates, sheet => Block(sheet, sheet.RowOf("Thin"), "Road edge", 1, 2)),
        Edit("a ninth receiver", "curved", Coordinates, sheet => sheet.Set($"A{sheet.RowOf("Pos 8") + 1}", 1, 2, 3, 4, "Pos 9")),
        Edit("a copy of the coordinates", "city", draft => draft.Add("Coordinates (2)").Set("A1", "Old")),
        Edit("merged coefficients", "city", "1", sheet =>
            sheet.Set("C7", null, null).Set("F7", null, null).Set("A3", "Receiver position 2")),
        Edit("a second table", "city", "2", sheet => sheet.CopyRows(11, 38, 30, change: -3)),
        Edit("another side", "yearly", "1", sheet => sheet.Set("A3", "Road placed North-South with receiver West of road")),
        Edit("a yearly flow resistivity", "yearly", "2", sheet => sheet.Set("C23", 200)),
        Edit("a tenth table", "yearly", Statistics, sheet => Tenth(sheet, "Probability (%), whole day")),
        Edit("a tenth table of wind", "yearly", Statistics, sheet => Tenth(sheet, "Wind speed, Day")),
        Edit("a tenth table repeated", "yearly", Statistics, sheet => sheet.CopyRows(3, 29, 252)),
        Edit("a tenth table and no headings", "yearly", Statistics, sheet => Unnamed(Tenth(sheet, "Table"))),
        Edit("a class left out", "yearly", Statistics, sheet => sheet.ClearRows(5, 5)),
    ];

    // The last argument is the cases that are lost.
    private static IEnumerable<TestCaseData> Uncertain() =>
    [
        Edit("a note between value and unit", "straight", "1", sheet => sheet.InsertColumn(3).Set("C8", 22.2), "1"),
        Edit("a note and no unit", "straight", "1", sheet => sheet.InsertColumn(2).Set("B8", 22.2, 80, null), "1"),
        Edit("another unit", "straight", "2", sheet => sheet.Set("B8", 22.2, "m/s"), "2"),
        Edit("another unit in the label", "straight", "2", sheet => sheet.Set("A12", "hr (cm)", 150, null), "2"),
        Edit("another unit of a column", "straight", "2", sheet => sheet.Set("C27", "Nsm-4"), "2"),
        Edit("two heights", "straight", "3", sheet => sheet.Set("K30", "hr", 4, "m"), "3"),
        Edit("two profiles", "straight", "3", sheet => sheet.Set("A50", "X", "Z", "Flow res.", "Roughn.")
            .Set("A51", 3.25, 0, 80, 0).Set("A52", 100, 0, 0, 0), "3"),
        Edit("a lost last point", "straight", "4", sheet => sheet.Set("A30", 0, 0, 0, 0), "4"),
        Edit("two sheets that differ", "straight", draft => draft["8"].Name = "Case 07", "7 8"),
        Edit("a summary that disagrees", "curved", "ToBeTested", sheet => sheet.Raise("C8", 1), "2/u+3"),
        Edit("a receiver without X", "curved", Coordinates, sheet =>
            sheet.Set($"A{sheet.RowOf("Pos 6")}", "?"), "6/u0 6/u+3 6/u-3"),
        Edit("a broken embankment", "curved", Coordinates, sheet => sheet.Set($"B{sheet.RowOf("Thick screen base") + 2}", null),
            "4-2/u0 4-2/u+3 4-2/u-3 5-2/u0 5-2/u+3 5-2/u-3"),
        Edit("a wrong total", "city", "3", sheet => sheet.Raise("C8", 1), "3/h4-r1"),
        Edit("a wrong copy", "yearly", "OverAll", sheet => sheet.Raise("D3", 1), "3"),
        Edit("two tables for the day", "yearly", Statistics, sheet => Tenth(sheet, "Probability (%), Day"), "1 2 3 4"),
    ];

    [TestCaseSource(nameof(Harmless))]
    public void Read_OddButCertain_GivesTheSameCasesAndACaveat(string kind, Action<Draft> edit, string lost)
    {
        Workbook read = Open(kind).With(edit).Read();

        read.Problems.ShouldBeEmpty(lost);
        read.Substance().ShouldBe(Clean[kind]);
        read.Caveats.ShouldNotBeEmpty();
    }

    [TestCaseSource(nameof(Uncertain))]
    public void Read_Uncertain_CostsOnlyTheCasesThatItTouches(string kind, Action<Draft> edit, string lost)
    {
        Workbook read = Open(kind).With(edit).Read();

        string[] ids = [.. lost.Split(' ').Select(name => $"nord2000/{kind}/{name}")];
        read.Problems.SelectMany(problem => problem.CaseIds).Distinct().ShouldBe(ids, ignoreOrder: true);
        read.Substance()
            .ShouldBe(Clean[kind].Where(json => !ids.Any(id => json.Contains($"\"{id}\"", StringComparison.Ordinal))));
    }

    [Test]
    public void Read_Untouched_HasNoCaveat([Values("straight", "curved", "city", "yearly")] string kind) =>
        Open(kind).Read().Caveats.ShouldBeEmpty();

    [Test]
    public void Read_SeveralProblems_AreAllListed() => Open("straight")
        .With("1", sheet => sheet.Set("B8", "fast").Set("B13", 99).Set("G20", "#NUM!").Set("H21", null).Set("B29", null))
        .Without("73")
        .Read().Problems.Select(problem => problem.Message.Split(':')[0].Split(".xls")[1])
        .ShouldBe([.. "B8 B13 B29 G20 H21".Split(' ').Select(cell => $", sheet '1', cell {cell}"), ""]);

    [Test]
    public void Read_OneOddityOnEverySheet_IsOneCaveat() => Open("straight")
        .With(draft => draft.Sheets.ForEach(sheet => sheet.Set("F41", 12500)))
        .Read().Caveats.ShouldHaveSingleItem().ShouldContain("sheet '3' cell F41 and 59 more: ");

    [Test]
    public void Read_SharesInThePerCentFormat_AreTheSame()
    {
        Workbook read = Open("yearly").With(Statistics, sheet => sheet.Cells.ToList()
            .FindAll(cell => cell.Value is double && cell.Key.Row < 87 && cell.Key.Row % 28 != 4)
            .ForEach(cell => sheet.Cells[cell.Key] = (double)cell.Value / 100)).Read();

        const string Share = "periods/2/statistics/1/probability/3";
        read.Cases[0].Input(Share).GetDouble().ShouldBe(Open("yearly").Read().Cases[0].Input(Share).GetDouble(), 1e-9);
    }

    [Test]
    public void Read_ShownLevelAbsent_IsLeftOutWithACaveat()
    {
        Workbook straight = Open("straight").With("1", sheet => sheet.Set("G9", "n/a").Set("I20", "-")).Read();
        Workbook curved = Open("curved").With("1", sheet => sheet.Set("D39", "-")).Read();

        straight.Named("1").Main.Expected.Levels.Keys.ShouldBe(["LAeq24h", "LAE", "Leq24h", "LE", "dL"]);
        curved.Named("1/u-3").Main.Expected.Levels.Keys.ShouldBe(["LAeq24h", "LAmax"]);
        (straight.Caveats.Count, curved.Caveats.Count).ShouldBe((2, 1));
    }

    [Test]
    public void Layout_NamesTheLabelsAndProblems_AndNoLevel([Values("straight", "curved", "city", "yearly")] string kind)
    {
        Draft draft = Open(kind).With("1", sheet => sheet.Raise(kind switch { "curved" => "B7", "city" => "B8", _ => "G7" }, 5))
            .With("2", sheet => sheet.Set("K3", "We got 41,25 and 41 dB"));

        string layout = WorkbookLayout.Describe(draft.Kind.FileName, XlsWriter.Write(draft));

        layout.ShouldContain("problem: ");
        layout.ShouldContain("\"Freq.");
        layout.ShouldContain("We got # and # dB");
        layout.ShouldNotMatch("[0-9][.,][0-9]");
        layout.Length.ShouldBeLessThan(30_000);
    }

    private static Draft Open(string kind) => Draft.Of(
        WorkbookKind.All.Single(each => each.Name == kind),
        File.ReadAllBytes(Repository.File($"testcases/nord2000-practice/practice-{kind}.xls")));

    private static TestCaseData Edit(string name, string kind, string sheet, Action<DraftSheet> edit, string lost = "") =>
        Edit(name, kind, draft => edit(draft[sheet]), lost);

    private static TestCaseData Edit(string name, string kind, Action<Draft> edit, string lost = "") =>
        new TestCaseData(kind, edit, lost).SetArgDisplayNames(name);

    private static void Note(DraftSheet sheet, int row, string text = "Contours are 1 m apart") =>
        sheet.InsertRows(row).Set($"A{row}", text);

    private static void Block(DraftSheet sheet, int row, string heading, double x, double y) => sheet.InsertRows(row, 5)
        .Set($"A{row}", heading).Set($"A{row + 1}", "X", "Y", "Z").Set($"A{row + 2}", x, y, 0).Set($"A{row + 3}", x + 1, y, 0);

    // The night's shares, which are not the day's.
    private static DraftSheet Tenth(DraftSheet sheet, string heading)
    {
        sheet.CopyRows(59, 85, 196);
        return sheet.Set("A255", heading);
    }

    private static void Unnamed(DraftSheet sheet) =>
        sheet.Rewrite(value => value is string text && text.Contains('(', StringComparison.Ordinal) ? "Table" : value);
}
