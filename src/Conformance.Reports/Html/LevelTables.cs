using Conformance.Harness;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>Expected and answered levels as tables.</summary>
internal static class LevelTables
{
    // So that third octaves fit the width of a printed page.
    private const int MaxColumns = 14;

    public static void Totals(Markup html, List<Check> totals)
    {
        if (totals.Count == 0)
        {
            return;
        }

        html.Table("totals", "Total, dB", "Expected", "Answered", "Deviation", "Verdict", "Limits");
        foreach (Check total in totals)
        {
            foreach (BandCheck band in total.Bands)
            {
                html.Add($"<tr><th scope='row'>{total.Name}</th><td>{Words.Level(band.Expected)}</td>")
                    .Add($"<td>{Pieces.Level(band.Answered)}</td>");
                Deviation(html, total, band);
                html.Add($"<td>{total.Tag()}</td><td>{total.Tolerance.Describe()}</td></tr>");
            }
        }

        html.EndTable();
    }

    /// <param name="html">Where it goes.</param>
    /// <param name="check">A check that has an axis.</param>
    /// <param name="withLimits">Whether to spell out each band's lower and upper limit, as a declaration does.</param>
    /// <param name="corner">What heads the first column, if not the bands' unit.</param>
    public static void Spectrum(Markup html, Check check, bool withLimits, string? corner = null)
    {
        int tables = Math.Max(1, (check.Bands.Count + MaxColumns - 1) / MaxColumns);
        foreach (BandCheck[] bands in check.Bands.Chunk(Math.Max(1, (check.Bands.Count + tables - 1) / tables)))
        {
            void Row(string name, Func<BandCheck, string> cell)
            {
                html.Add($"<tr><th scope='row'>{name}</th>");
                Array.ForEach(bands, band => html.Add($"<td>{cell(band)}</td>"));
                html.Add($"</tr>");
            }

            html.Table(
                "bands", [corner ?? check.Axis!.Unit, .. bands.Select(band => Words.Number(check.Axis!.Values[band.Index]))]);
            Row("Expected", band => Words.Level(band.Expected));
            if (withLimits)
            {
                Row("Lower limit", band => Pieces.Level(band.Expected - check.Tolerance.Pass));
                Row("Upper limit", band => Pieces.Level(band.Expected + check.Tolerance.Pass));
            }

            if (check.Answered is not null)
            {
                Row("Answered", band => Pieces.Level(band.Answered));
                html.Add($"<tr><th scope='row'>Deviation</th>");
                Array.ForEach(bands, band => Deviation(html, check, band));
                html.Add($"</tr>");
            }

            if (withLimits)
            {
                Row("Inside", band => band.Verdict == Verdict.Pass ? "yes" : "no");
            }

            html.EndTable();
        }
    }

    public static void Paths(Markup html, List<Check> paths)
    {
        foreach (IGrouping<int, Check> same in paths.GroupBy(path => path.Axis?.Values.Count ?? 0))
        {
            html.Table("bands paths", ["Path and state", "Verdict", .. same.First().Axis?.Values.Select(Words.Number) ?? [""]]);
            foreach (Check path in same)
            {
                html.Add($"<tr><th scope='row'>{path.Name["paths/".Length..]}</th><td>{path.Tag()}</td>");
                if (path.Worst is null)
                {
                    html.Add($"<td colspan='{Math.Max(1, same.Key)}' class='words'>{path.Describe()}</td>");
                }
                else
                {
                    for (int index = 0; index < path.Expected!.Values.Count; index++)
                    {
                        Deviation(html, path, path.Bands.FirstOrDefault(band => band.Index == index));
                    }
                }

                html.Add($"</tr>");
            }

            html.EndTable();
        }
    }

    // A band that does not simply pass says so in a word under its figure.
    private static void Deviation(Markup html, Check check, BandCheck? band)
    {
        string figure = band?.Deviation is null ? "–" : check.Signed(band);
        if (band is not null && check.Axis is not null && (band.Verdict > Verdict.Pass || check.PassesByShift(band)))
        {
            html.Add($"<td class='off {band.Verdict?.Name()}'>{figure}<small>{check.Standing(band)}</small></td>");
        }
        else
        {
            html.Add($"<td>{figure}</td>");
        }
    }
}
