using System.Globalization;
using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>Intermediate values beside the expected ones, so that a vendor sees the first step that goes wrong.</summary>
internal static class StepTable
{
    private const int ValuesInLine = 8;

    public static void Write(Markup html, Steps steps)
    {
        int off = steps.Values.Count(value => value.IsOff);
        int given = steps.Values.Count(value => value.Answered is not null);
        html.Add($"<details{(off > 0 ? " open" : "")}><summary>Intermediate values{steps.Subject}: ")
            .Add($"{given} of {steps.Values.Count} answered, {off} off</summary>")
            .Table("steps", "Step, in the order of calculation", "Expected, with answered below", "Largest difference");
        foreach (Intermediate value in steps.Values)
        {
            html.Raw(value.IsOff ? "<tr class='off attention'>" : "<tr>")
                .Add($"<th scope='row'>{value.Name[steps.Prefix.Length..]}</th><td>");
            for (int first = 0; first < value.Expected.Values.Count; first += ValuesInLine)
            {
                html.Add($"<pre>{Line(value.Expected, first)}</pre>");
                if (value.Answered is not null)
                {
                    html.Add($"<pre class='answered'>{Line(value.Answered, first)}</pre>");
                }
            }

            string difference = value.Deviation is { } deviation
                ? Words.Signed(deviation)
                : value.Answered is null ? "not answered" : "–";
            html.Add($"</td><td>{difference}{(value.IsOff ? " off" : "")}</td></tr>");
        }

        html.EndTable().Add($"</details>");
    }

    private static string Line(Level level, int first)
    {
        var cells = new string[Math.Min(ValuesInLine, level.Values.Count - first)];
        for (int index = 0; index < cells.Length; index++)
        {
            cells[index] = (level.Values[first + index] is { } number
                ? number.ToString(
                    Math.Abs(number) switch { < 1 => "F3", < 1e5 => "F2", _ => "0.00e0" }, CultureInfo.InvariantCulture)
                : "–").PadLeft(8);
        }

        return string.Join(' ', cells);
    }
}
