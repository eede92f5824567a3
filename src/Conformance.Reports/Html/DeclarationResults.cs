using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Html;

/// <summary>The results that a declaration rests on, so that it stands alone when it is printed.</summary>
internal static class DeclarationResults
{
    public static void Write(Markup html, SuiteRecord suite, Declaration form)
    {
        bool byBand = form.Results == DeclarationTable.Bands;
        html.Table("results", byBand
            ? ["Case", "Conforms", .. form.FurtherColumns.Values, "Largest deviation, dB", "Band", "Remarks"]
            : ["Case", "Verdict", "Total", "Expected, dB", "Deviation, dB", "Largest in a band, dB", "Remarks"]);
        foreach (CaseRecord record in suite.Cases)
        {
            html.Add($"<tr><th scope='row'>{record.ShortId()}</th>");
            List<Check> judged = [.. record.Checks.Where(check => check is { IsPath: false, Verdict: not null, Request: null })];
            Deviation? band = Worst(record, judged.Where(check => check.Axis is not null));
            if (byBand)
            {
                html.Add($"<td>{(judged.TrueForAll(check => check.Verdict == Verdict.Pass) ? "yes" : "no")}</td>");
                form.FurtherColumns.Keys.ToList().ForEach(request => html.Add($"<td>{Further(record, request)}</td>"));
                html.Add($"<td>{band?.Check.Signed(band.Band)}</td><td>{band?.Check.Axis!.Label(band.Band.Index)}</td>");
            }
            else
            {
                Deviation? total = Worst(record, judged.Where(check => check is { Axis: null, Tolerance.Role: Role.Required }));
                string largest = band is null
                    ? "not judged"
                    : $"{band.Check.Signed(band.Band)} at {band.Check.Axis!.Label(band.Band.Index)}";
                html.Add($"<td>{record.Verdict.Name()}</td><td>{total?.Check.Name}</td>")
                    .Add($"<td>{Pieces.Level(total?.Band.Expected)}</td><td>{total?.Check.Signed(total.Band)}</td>")
                    .Add($"<td>{largest}</td>");
            }

            html.Add($"<td class='text'>{record.Message}</td></tr>");
        }

        int attention = suite.Count(Verdict.Attention);
        html.EndTable()
            .Add($"<p><b>{suite.Count(Verdict.Pass) + attention} of {Words.Plural(suite.Info.CaseIds.Count, "case")} conform")
            .Add($"{(attention > 0 ? $", {attention} of them with attention" : "")}.</b></p>")
            .Particulars(suite.Cases.Select(record => record.Case.Main.Rule).DistinctBy(rule => rule.Clause + Limits(rule))
                .Select(rule => new Fact("Limits", $"{rule.Clause}. {Limits(rule)}.")));
    }

    public static void WriteAnnexes(Markup html, SuiteRecord suite)
    {
        html.Add($"<h3 class='annex'>Annex A. Each case, band by band</h3>")
            .Add($"<p>Levels in dB and bands in Hz, always on the scene as published.</p>");
        foreach (CaseRecord record in suite.Cases)
        {
            foreach (Check check in record.Checks.Where(
                check => check is { IsPath: false, Verdict: not null, Request: null, Axis: not null }))
            {
                LevelTables.Spectrum(html, check, withLimits: true, $"{record.ShortId()}, {check.Name}");
            }
        }

        html.Add($"<h3 class='annex'>Annex B. Single paths</h3>")
            .Add($"<p>This check is the harness’s own and no part of the form: a total can hide a wrong path.</p>")
            .Table("results", "Case", "Paths", "Geometry", "Largest deviation, dB", "Notes on the case");
        foreach (CaseRecord record in suite.Cases)
        {
            List<Check> paths = [.. record.Checks.Where(check => check.IsPath)];
            string geometry = paths.Count == 0 ? "" : paths[0].Request ?? "as published";
            html.Add($"<tr><th scope='row'>{record.ShortId()}</th>")
                .Add($"<td>{paths.Max(check => check.Verdict)?.Name() ?? "not reported"}</td>")
                .Add($"<td>{geometry}</td><td>{(Worst(record, paths) is { } worst ? worst.Check.Signed(worst.Band) : "")}</td>")
                .Add($"<td class='text'>{string.Join('\n', record.Case.Notes)}</td></tr>");
        }

        html.EndTable();
    }

    private static string Limits(Rule rule) => string.Join("; ", rule.Tolerances.Where(tolerance => tolerance.Role != Role.Shown)
        .GroupBy(tolerance => tolerance.Describe(), tolerance => tolerance.Quantity)
        .Select(same => $"{string.Join(" and ", same)}: {same.Key}"));

    private static Deviation? Worst(CaseRecord record, IEnumerable<Check> checks) =>
        Deviation.WorstOf(checks.Select(check => check.Worst is { } band ? new Deviation(record.Id, check, band) : null));

    // The same test as the case's own, though it is no part of the verdict. A case that was not asked again claims nothing.
    private static string Further(CaseRecord record, string request)
    {
        Check? check = record.Checks.FirstOrDefault(each => each.Request == request && !each.IsPath);
        return check is null ? "not asked"
            : check.Answered is null || check.Tolerance.Pass is not { } limit ? "not answered"
            : check.Bands.All(band => band.Deviation is { } deviation && Tolerance.IsWithin(deviation, limit)) ? "yes"
            : "no";
    }
}
