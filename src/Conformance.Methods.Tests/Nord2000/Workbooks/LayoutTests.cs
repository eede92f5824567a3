using System.Globalization;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Testing;
using CsCheck;

namespace Conformance.Methods.Tests.Nord2000.Workbooks;

/// <summary>What must hold for each of the four workbooks, however it is laid out or damaged.</summary>
[TestFixture("straight")]
[TestFixture("curved")]
[TestFixture("city")]
[TestFixture("yearly")]
internal sealed class LayoutTests(string kind)
{
    private readonly Workbook clean = Synthetic.Of(kind).Read();

    [Test]
    public void Read_Cases_AreTheKindsInOrder() =>
        clean.Cases.Select(each => each.Id)
            .ShouldBe(
                WorkbookSuite.CaseIdsOf("nord2000").Where(id => id.StartsWith($"nord2000/{kind}/", StringComparison.Ordinal)));

    [Test]
    public void Read_Inputs_FitTheSchema() =>
        clean.Cases.SelectMany(each => Schemas.Violations($"methods/nord2000-{kind}.schema.json", each.Main.Input))
            .ShouldBeEmpty();

    [Test]
    public void Read_MovedRowsAndColumns_ChangeNothing() =>
        ShouldSurvive(sheet => sheet.Move((row, column) => (row + 7, column + 2)));

    [Test]
    public void Read_EmptyRowsAndColumnsBetween_ChangeNothing() =>
        ShouldSurvive(sheet => sheet.Move((row, column) => (2 * row, 2 * column)));

    [Test]
    public void Read_LabelsInOtherCaseAndSpacing_ChangeNothing() => ShouldSurvive(sheet =>
    {
        sheet.Name = $" {sheet.Name.ToUpperInvariant()}";
        static string Spread(char letter) => letter is ' ' or ',' ? $"{letter}\u00A0" : $"{char.ToUpperInvariant(letter)}";
        sheet.Rewrite(value => value is string text ? $" {string.Concat(text.Select(Spread))} " : value);
    });

    [Test]
    public void Read_NumbersAsTextWithDecimalCommas_ChangeNothing() => ShouldSurvive(
        sheet => sheet.Rewrite(value => value is double number
            ? number.ToString(CultureInfo.InvariantCulture).Replace('.', ',')
            : value));

    [Test]
    public void Read_SheetsReversedAndAnExtraOne_ChangeNothing() =>
        Synthetic.Of(kind).With(draft => draft.Add("Sheet1")).With(draft => draft.Sheets.Reverse()).Read().Substance()
            .ShouldBe(clean.Substance());

    [Test]
    public void Read_SavedAsXlsx_ChangesNothing()
    {
        // An .xlsx file keeps 15 digits.
        Draft draft = Synthetic.Of(kind).With(
            each => each.Sheets.ForEach(sheet => sheet.Rewrite(value => value is double level ? Math.Round(level, 6) : value)));
        new Workbook(draft.Kind, "copy.xlsx", draft.ToXlsx()).Substance().ShouldBe(draft.Read().Substance());
    }

    [Test]
    public void Read_AnyCellOverwritten_GivesValidCasesOrAMessageWithTheSheet()
    {
        object?[] values =
            [null, 0, -1, 1e300, 1e-300, 7, "x", "X", "Freq.", "Direction", "Pos 1", "u = 3 m/s", "M1", "Receivers", "Contour"];
        Gen.Select(Gen.Int[0, 1 << 20], Gen.Int[0, 1 << 20], Gen.Int[0, values.Length - 1]).Each(
            kind == "straight" ? 10 : 60,
            (sheetPick, cellPick, valuePick) =>
            {
                Draft draft = Synthetic.Of(kind);
                DraftSheet sheet = sheetPick % 2 == 0 ? draft.Sheets[^1] : draft.Sheets[sheetPick / 2 % 2];
                (int row, int column) = sheet.Cells.Keys.ElementAt(cellPick % sheet.Cells.Count);
                sheet.Set($"{(char)('A' + column - 1)}{row}", values[valuePick]);
                Workbook read = draft.Read();
                read.Cases.Take(3).SelectMany(each => Schemas.Violations($"methods/nord2000-{kind}.schema.json", each.Main.Input))
                    .ShouldBeEmpty();
                read.Problems.ShouldAllBe(problem => problem.Message.StartsWith($"{draft.Kind.FileName}, sheet '"));
                read.Cases.Select(each => each.Id).Union(read.Problems.SelectMany(problem => problem.CaseIds)).Count()
                    .ShouldBe(draft.Kind.CaseNames.Count);
            });
    }

    private void ShouldSurvive(Action<DraftSheet> change) =>
        Synthetic.Of(kind).With(draft => draft.Sheets.ForEach(change)).Read().Substance().ShouldBe(clean.Substance());
}
