using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>An input that a sheet gives as a label, a number and a unit.</summary>
/// <param name="Field">Its name in the request.</param>
/// <param name="Label">As the sheet writes it.</param>
/// <param name="Unit">What the number is in.</param>
/// <param name="Min">The lowest value that the method's schema allows.</param>
/// <param name="Max">The highest.</param>
/// <param name="OtherKeys">Other spellings of the label.</param>
internal sealed record Parameter(string Field, string Label, Unit Unit, double Min, double Max, params string[] OtherKeys)
{
    /// <summary>The cell that holds it, within its range.</summary>
    public Cell Find(Sheet sheet)
    {
        Cell cell = LabelledValue.Find(sheet, Unit, Label, OtherKeys);
        _ = cell.Number(Label, Min, Max);
        return cell;
    }

    public double Read(Sheet sheet) => Find(sheet).Number(Label);
}
