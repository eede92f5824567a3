using Conformance.Exchange.Spreadsheets;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Finds the value in a row such as <c>v | 80 | km/t</c>, also where someone has written beside it.</summary>
internal static class LabelledValue
{
    // Columns from a label to its value, or from a value to its unit. The sheets' blocks stand further apart.
    private const int MaxGap = 2;

    // Columns from a label to a value that its unit identifies.
    private const int MaxReach = 8;

    /// <summary>The cell that holds the value, or the one that should.</summary>
    /// <exception cref="InputException">There is no such label, or two values could be meant.</exception>
    public static Cell Find(Sheet sheet, Unit unit, string label, params string[] otherKeys)
    {
        Cell[] cells = Array.ConvertAll(sheet.FindAll(label, otherKeys), cell => Beside(cell, label, unit));
        (Cell, Cell)[] numbers = [.. cells.Where(cell => cell.IsNumber).Select(cell => (cell, cell))];
        return numbers.Length == 0 ? cells[0] : Problems.Agreed(numbers, label, (one, other) => one.Value == other.Value);
    }

    private static Cell Beside(Cell label, string name, Unit unit)
    {
        InputException OtherUnit(Cell cell) => cell.Error($"{name} must be in {unit.Name}, but the cell {cell.Describe()}.");
        if (unit.IsOtherIn(label, inBrackets: true))
        {
            throw OtherUnit(label);
        }

        var numbers = new List<Cell>();
        (Cell? unitCell, Cell? otherUnit) = (null, null);
        foreach (Cell cell in label.ToTheRight().TakeWhile(cell => cell.Column <= label.Column + MaxReach))
        {
            if (numbers is [.., var last] && cell.Column > last.Column + MaxGap)
            {
                break;
            }

            if (cell.IsNumber)
            {
                numbers.Add(cell);
            }
            else if (numbers.Count > 0 && unit.IsOtherIn(cell))
            {
                otherUnit = cell;
                numbers.RemoveAt(numbers.Count - 1);
            }
            else if (unit.IsIn(cell) || (numbers.Count > 0 && !IsNoteBefore(cell, unit)))
            {
                unitCell = unit.IsIn(cell) ? cell : null;
                break;
            }
        }

        // Without its unit, a value must be the first thing after its label.
        Cell next = label.InColumn(label.Column + 1);
        if (numbers.Count == 0
            || (unitCell is null && numbers[0] != (next.IsBlank ? label.InColumn(label.Column + MaxGap) : next)))
        {
            return otherUnit is null ? next : throw OtherUnit(otherUnit);
        }

        return Choose(numbers, name, unitCell is not null);
    }

    // As in 22.2 | my note | 80 | km/t. A further label would look the same, so then there are two values to choose from.
    private static bool IsNoteBefore(Cell text, Unit unit) =>
        text.InColumn(text.Column + 1).IsNumber && unit.IsIn(text.InColumn(text.Column + 2));

    // A column may have been inserted on either side of the value, so the rows around must agree with the unit.
    private static Cell Choose(List<Cell> numbers, string name, bool hasUnit)
    {
        static int Neighbours(Cell cell) => Enumerable.Range(cell.Row - 2, 5).Count(row => cell.InRow(row).IsNumber);
        Cell chosen = numbers[^1];
        foreach (Cell other in numbers.Where(number => number.Value != chosen.Value))
        {
            other.AddCaveat(hasUnit && Neighbours(other) < Neighbours(chosen)
                ? $"this number was taken for a note: {name} is the one beside its unit."
                : throw other.Error($"{name} could be the number here or that in cell {chosen.Address}. Remove one."));
        }

        return chosen;
    }
}
