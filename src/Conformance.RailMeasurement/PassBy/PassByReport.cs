using Conformance.Engine.PassBy;
using Conformance.Engine.PassBy.Results;
using Conformance.Model;
using Conformance.Reports;
using Conformance.Reports.Charts;
using Conformance.Reports.Html;

namespace Conformance.RailMeasurement.PassBy;

/// <summary>The test report of CEN/TR 16891 §15, as one HTML file that needs no network and no script.</summary>
internal static class PassByReport
{
    private const string Method = """
        <h2>Method</h2>
        <p>Third-octave filters without phase shift, within class 1 of IEC 61260-1. Decay rates are by the energy iteration of
        §11.2, with the other wheels' share and the filter's response integrated exactly; formulae (7) and (8) as printed read
        higher, and are shown beside them. Roughness is by formula (9) with the average decay rate, corrected for the energy
        that falls outside the pass-by time or spills into other bands. Averages are means of levels, without those more than 5
        dB from the median. Sound power follows from sound pressure by table 4.2 of the IMAGINE rail source model, at 0.5 m.</p>
        <p>The method does not approve a reference track (EN 15461 and EN 15610 do), and does not apply to jointed track.</p>
        """;

    public static string ToHtml(PassByResult result)
    {
        string title = result.Measurement.Title ?? "Pass-by analysis";
        string a2 = result.Measurement.RailPad is { } pad ? $"Rail pad: {pad}." : "A2 as given in the measurement.";
        var frame = new HtmlPage(title);
        Markup page = frame.Start()
            .Add($"<header><div class='masthead'><p>Pass-by report</p></div><h1><bdi>{title}</bdi></h1>\n")
            .Add($"<p>Track decay rate, combined roughness and transfer functions to CEN/TR 16891:2016, ")
            .Add($"by Conformance {ProductVersion.Text}. {a2}</p>\n")
            .Add($"<p class='note {(result.Grade == "engineering" ? "pass" : "attention")}'>")
            .Add($"<strong>Grade: {result.Grade}.</strong> {result.GradeReason}</p></header>\n");
        if (result.Warnings.Count > 0)
        {
            page.Raw("<h2>Warnings</h2><ul>");
            foreach (Warning warning in result.Warnings)
            {
                page.Add($"<li>{warning.ToString()}</li>\n");
            }

            page.Raw("</ul>");
        }

        Table(page.Raw("<h2>Pass-bys</h2>"), ResultTables.PassBys(result));
        Charts(page, "Vertical track decay rate", [.. PassByCharts.Decay(result, "Vertical", result.Vertical)]);
        Charts(page, "Lateral track decay rate", [.. PassByCharts.Decay(result, "Lateral", result.Lateral)]);
        Charts(page, "Roughness", [.. PassByCharts.Roughness(result)]);
        Charts(page, "Transfer functions", [.. PassByCharts.Transfer(result)]);
        Table(page.Raw("<h2>Averages</h2>"), ResultTables.ByBand(result, everyMethod: true));
        Table(page, ResultTables.ByWavelength(result));
        Charts(page, "Axles", [.. result.PassBys.Select((pass, at) => PassByCharts.Axles(pass, at + 1))], "figures wide");
        using var output = new StringWriter();
        frame.Finish(page.Raw(Method), output);
        return output.ToString();
    }

    private static void Charts(Markup page, string heading, LineChart[] charts, string style = "figures")
    {
        if (charts.Length == 0)
        {
            return;
        }

        page.Add($"<h2>{heading}</h2><div class='{style}'>");
        foreach (LineChart chart in charts)
        {
            page.Add($"{chart.Draw()}\n");
        }

        page.Raw("</div>");
    }

    private static void Table(Markup page, IEnumerable<string[]> headingsAndRows)
    {
        string[][] rows = [.. headingsAndRows];
        page.Table("numbers", rows[0]);
        foreach (string[] row in rows[1..])
        {
            page.Raw("<tr>");
            Array.ForEach(row, text => page.Add($"<td>{text}</td>"));
            page.Raw("</tr>\n");
        }

        page.EndTable();
    }
}
