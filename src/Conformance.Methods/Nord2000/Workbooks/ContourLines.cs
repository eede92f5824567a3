using System.Text.RegularExpressions;
using Conformance.Exchange.Spreadsheets;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Parts the curved road's terrain points into contour lines.</summary>
internal static partial class ContourLines
{
    /// <summary>Such as <c>Contour no. 3</c>.</summary>
    public static bool IsLabel(Cell cell) => cell.StartsWith("contour") && LabelKey().IsMatch(cell.Key);

    /// <summary>A line starts at its label and after a blank row, unless blank rows would leave a point alone.</summary>
    public static List<List<Point>> Of(CoordinateBlock block)
    {
        HashSet<int> labelled = [.. block.Heading.Sheet.Texts.Where(IsLabel).Select(cell => cell.Row)];
        bool hasLabels = labelled.Count > 1;
        bool StartsLine(Point before, Point point, bool atBlanks)
        {
            int[] between = [.. Enumerable.Range(before.Cell.Row + 1, point.Cell.Row - before.Cell.Row - 1)];
            if (labelled.Contains(point.Cell.Row) || between.Any(labelled.Contains))
            {
                return true;
            }

            // A note may stand inside a line, or in the row that parts two. A contour has one height.
            return !between.Any(block.IsNote) ? atBlanks && between.Length > 0
                : point.Z != before.Z || (!hasLabels && (between.All(block.IsNote)
                    ? throw point.Cell.Error("after the note above, this point may go on with the contour or start another.")
                    : true));
        }

        List<List<Point>> Split(bool atBlanks)
        {
            List<List<Point>> lines = [[block.Points[0]]];
            for (int index = 1; index < block.Points.Count; index++)
            {
                if (StartsLine(block.Points[index - 1], block.Points[index], atBlanks))
                {
                    lines.Add([]);
                }

                lines[^1].Add(block.Points[index]);
            }

            return lines;
        }

        List<List<Point>> found = Split(atBlanks: true);
        found = hasLabels && found.Exists(line => line.Count < 2) ? Split(atBlanks: false) : found;
        List<List<Point>> alone = found.FindAll(line => line.Count < 2);
        foreach (List<Point> line in alone)
        {
            line[0].Cell.AddCaveat(2 * alone.Count < found.Count
                ? "this point belongs to no contour line, and was read as a spot height."
                : throw line[0].Cell.Error("a contour line needs at least two points."));
            line.Add(line[0]);
        }

        return found;
    }

    [GeneratedRegex("^contour(line)?(no|nr|number)?([0-9]|$)")]
    private static partial Regex LabelKey();
}
