using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Reports.Charts;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>The map of deviations, cases by bands, with its filters. Each row opens to its case.</summary>
internal static class DeviationMap
{
    // The browser lays out only the blocks in view, which keeps 10,000 rows quick.
    private const int RowsInBlock = 100;

    // The style sheet gives each of these classes a sign as well as a shade.
    private static readonly Fact[] Key =
    [
        new("o", "within a quarter of the limit"),
        new("p u", "within the limit"),
        new("s", "passes by a dip shift"),
        new("a u", "attention"),
        new("f u", "fail"),
        new("m", "not answered"),
        new("n", "not judged"),
    ];

    public static void Write(Markup html, TextWriter output, RunRecord run, CaseBodies bodies)
    {
        List<IGrouping<string, CaseRecord>> groups =
            [.. run.ByImportance().SelectMany(suite => suite.Cases.GroupBy(record => record.Case.Group))];
        html.Add($"<section id='cases'><h2>Map of deviations</h2>")
            .Add($"<p>A deviation is the answered level minus the expected one. ")
            .Add($"A cell shows the worst judged level in its band: ")
            .Add($"+, △ and ▲ are too high, and −, ▽ and ▼ too low. Open a row for the case’s drawings, spectra and clause.</p>")
            .Add($"<p class='key'>");
        Array.ForEach(Key, entry => html.Add($"<span><span class='cells'>")
            .Add($"<i class='{entry.Name}'></i></span>{entry.Value}</span>"));
        html.Add($"</p>\n");
        WriteFilters(html, run, groups);
        Dictionary<string, string> titles = run.Suites.ToDictionary(suite => suite.Id, suite => suite.Info.Title);
        foreach (IGrouping<string, int> suite in BySuite(groups))
        {
            html.Add($"<div class='suite'><h3>{titles[suite.Key]} <small>{suite.Key}</small></h3>\n");
            foreach (int index in suite)
            {
                foreach (CaseRecord[] block in groups[index].GroupBy(Columns).SelectMany(same => same.Chunk(RowsInBlock)))
                {
                    WriteBlock(html, output, block, index, bodies);
                }
            }

            html.Add($"</div>\n");
        }

        html.Add($"</section>\n");
    }

    private static IEnumerable<IGrouping<string, int>> BySuite(List<IGrouping<string, CaseRecord>> groups) =>
        Enumerable.Range(0, groups.Count).GroupBy(index => groups[index].First().Case.SuiteId);

    private static void WriteFilters(Markup html, RunRecord run, List<IGrouping<string, CaseRecord>> groups)
    {
        html.Add($"<div id='filters' role='search' hidden><label>Verdict <select id='verdict'><option value=''>all</option>")
            .Add($"<option value='not-pass'>all but pass ({run.Cases.Count(record => record.Verdict != Verdict.Pass)})</option>");
        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            html.Add($"<option value='{verdict.Name()}'>{verdict.Name()} ({run.Suites.Sum(suite => suite.Count(verdict))})")
                .Add($"</option>");
        }

        html.Add($"<option value='dip-shift'>with a dip shift ({run.Cases.Count(record => record.HasDipShift)})")
            .Add($"</option></select></label>")
            .Add($"<label>Group <select id='group'><option value=''>all</option>");
        foreach (IGrouping<string, int> suite in BySuite(groups))
        {
            html.Add($"<optgroup label='{suite.Key}'><option value='{suite.First()}-{suite.Last()}'>all of {suite.Key}</option>");
            foreach (int index in suite)
            {
                html.Add($"<option value='{index}-{index}'>{groups[index].Key}</option>");
            }

            html.Add($"</optgroup>");
        }

        html.Add($"</select></label><label>Id or title <input id='search' type='search'></label>")
            .Add($"<button id='open' type='button'>Open these</button><button id='close' type='button'>Close all</button></div>")
            .Add($"<p id='shown' role='status'></p>\n");
    }

    private static Axis? AxisOf(CaseRecord record) =>
        record.Checks.Where(check => check.Axis is not null).MinBy(check => check.Verdict is null ? 1 : 0)?.Axis
        ?? record.Case.Main.Expected.Levels.Select(level => record.Case.AxisOf(level.Key, level.Value))
            .FirstOrDefault(axis => axis is not null);

    private static string Columns(CaseRecord record) => AxisOf(record) is { Values.Count: > 0 } axis
        ? $"{axis.Values.Count} {axis.Label(0)} {axis.Label(axis.Values.Count - 1)}"
        : "";

    private static void WriteBlock(Markup html, TextWriter output, CaseRecord[] block, int group, CaseBodies bodies)
    {
        Axis? axis = AxisOf(block[0]);
        int bands = axis?.Values.Count ?? 0;
        bool hasTotal = block.Any(record => record.Case.Main.Expected.Levels.Values.Any(level => !level.IsSpectrum));
        html.Add($"<div class='block{(bands <= 8 ? " narrow" : "")}' data-group='{group}' style='--rows:{block.Length}'>")
            .Add($"<div class='head'><h4>{block[0].Case.Group}</h4>")
            .Add($"<span class='worst'>worst, dB</span><span class='cells' aria-hidden='true'>")
            .Add($"<b class='t'>{(hasTotal ? "total" : "")}</b>");
        List<Tick> ticks = axis is null ? [] : new Scale(ChartAxis.Bands("", axis.Values), [], 0, 10, spacing: 1).Ticks;
        for (int band = 0; band < bands; band++)
        {
            html.Add($"<b>{ticks.Find(tick => tick.Value == band)?.Label}</b>");
        }

        html.Add($"<b class='unit'>{axis?.Unit}</b></span></div>\n");
        foreach (CaseRecord record in block)
        {
            html.Add($"<details class='case' id='{record.Id}' ")
                .Add($"data-verdict='{record.Verdict.Name()}'{(record.HasDipShift ? " data-dip" : "")}><summary>")
                .Add($"<span class='name'><b>{record.ShortId()}</b>{record.Subtitle(" ")}</span>{record.Verdict.Tag()}")
                .Add($"<span class='worst'>{record.Worst?.Check.Signed(record.Worst.Band)}</span>")
                .Add($"<span class='cells' aria-hidden='true'>");
            WriteCells(html, record, bands, hasTotal);
            html.Add($"</span></summary>").MoveTo(output);
            bodies.WriteBody(output, record);
            html.Add($"</details>\n");
        }

        html.Add($"</div>\n");
    }

    private static void WriteCells(Markup html, CaseRecord record, int bands, bool hasTotal)
    {
        // The total has the first place.
        var worst = new Deviation?[bands + 1];
        foreach (Check check in record.Checks.Where(
            check => check.Verdict is not null && (check.Axis?.Values.Count ?? bands) == bands))
        {
            foreach (BandCheck band in check.Bands)
            {
                ref Deviation? cell = ref worst[check.Axis is null ? 0 : band.Index + 1];
                if (cell is null || band.Verdict > cell.Band.Verdict
                    || (band.Verdict == cell.Band.Verdict && Size(band) > Size(cell.Band)))
                {
                    cell = new(record.Id, check, band);
                }
            }
        }

        for (int place = 0; place < worst.Length; place++)
        {
            string style = place > 0 ? Style(worst[place]) : hasTotal ? $"t {Style(worst[place])}" : "t x";
            html.Add($"<i class='{style}'");
            if (worst[place] is { Band.Answered: not null } cell && style != "o")
            {
                html.Add($" title='{cell.Describe()}'");
            }

            html.Add($"></i>");
        }
    }

    private static double Size(BandCheck band) => Math.Abs(band.Deviation ?? 0);

    private static string Style(Deviation? cell) => cell switch
    {
        null => "n",
        { Band.Answered: null } => "m",
        _ when cell.Check.PassesByShift(cell.Band) => "s",
        { Band.Verdict: Verdict.Pass } when Size(cell.Band) <= cell.Check.Tolerance.Pass / 4 => "o",
        _ => cell.Band.Verdict switch { Verdict.Pass => "p", Verdict.Attention => "a", _ => "f" }
            + (cell.Decibels > 0 ? " u" : " d"),
    };
}
