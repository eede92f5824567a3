using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Model;
using Conformance.Reports.Charts;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Drawings;

/// <summary>What is drawn and worked out for one case, once, for both report.html and Allure.</summary>
internal sealed class CaseFigures
{
    private const int MaxCharts = 6;

    public CaseFigures(CaseRecord record, FamilyList families)
    {
        Geometry = families.Recognise(record.Case) is { } method ? SceneDrawings.Of(record, method) : [];
        List<Check> spectra = [.. record.Checks.Where(check => check is { IsPath: false, Axis: not null, Bands.Count: > 0 })];
        List<Check> telling = spectra.FindAll(check =>
            check.Tolerance.Role == Role.Required || check.Verdict > Verdict.Pass
                || (record.HasDipShift && check.Quantity == PropagationEffect.Quantity));
        foreach (Check check in telling.Count > 0
            ? telling.OrderByDescending(check => (int?)check.Verdict ?? -1).Take(MaxCharts)
            : spectra.Take(1))
        {
            Spectra[check.Name] = check.Answered is null
                ? [CheckCharts.Levels(check, check.Axis!)]
                : [CheckCharts.Levels(check, check.Axis!), CheckCharts.Deviations(check, check.Axis!)];
        }

        List<Check> totals = [.. record.Checks.Where(
            check => check is { IsPath: false, Axis: null, Verdict: not null, Bands.Count: 1 }).Take(MaxCharts)];
        Totals = totals.Count > 0 ? CheckCharts.Totals(totals) : null;
        Steps = Statements.Steps.Of(record);
    }

    /// <summary>Its profile, or its plan and the profiles of its paths.</summary>
    public IReadOnlyList<Picture> Geometry { get; }

    /// <summary>By the check's name, the charts of each spectrum that is required or did not pass.</summary>
    public OrderedDictionary<string, Picture[]> Spectra { get; } = [];

    public Picture? Totals { get; }

    public IReadOnlyList<Steps> Steps { get; }
}
