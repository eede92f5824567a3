using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model;

namespace Conformance.Reports.Statements;

/// <summary>The phrases that all reports share, so that no two can tell a different story.</summary>
internal static class Wording
{
    public static string Phrase(this SuiteVerdict verdict) => verdict.Name().Replace('-', ' ');

    public static string Capitalised(this string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>Whether the run certifies for this suite and, if not, why.</summary>
    public static string Certification(this SuiteRecord suite) =>
        suite.Certifies ? "Certifies." : $"Does not certify. {string.Join(' ', suite.NotCertifying)}";

    /// <summary>The suite's id, its verdict and whether the run certifies.</summary>
    public static string Conclusion(this SuiteRecord suite) => $"{suite.Id}: {suite.Verdict.Phrase()}. {suite.Certification()}";

    /// <summary>Which open readings fit the suite; null if none bears on its cases.</summary>
    public static string? ReadingsFit(this SuiteRecord suite) =>
        suite.Readings?.Describe(isWhole: suite.Verdict <= SuiteVerdict.ConformsWithAttention);

    /// <summary>For a list of cases: the worst cause, and what explains a narrow failure.</summary>
    public static string[] Brief(this CaseRecord record) => [record.Message?.Split('\n')[0] ?? "", .. record.NarrowFailure];

    /// <summary>Such as "60 pass, 1 fail, 59 not run".</summary>
    public static string Counts(this SuiteRecord suite) => Counts([suite]);

    public static string Counts(IReadOnlyList<SuiteRecord> suites)
    {
        var parts = new List<string>();
        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            parts.Add($"{suites.Sum(suite => suite.Count(verdict))} {verdict.Name()}");
        }

        parts.Add($"{suites.Sum(suite => suite.NotSelected.Count)} not run");
        return string.Join(", ", parts.Where(part => part[0] != '0').DefaultIfEmpty("none"));
    }

    public static string ProvenanceNames(this SuiteInfo suite) =>
        string.Join(", ", suite.Provenances.Select(each => each.Name()));

    /// <summary>The case's id without its suite's.</summary>
    public static string ShortId(this CaseRecord record) => record.Id[(record.Case.SuiteId.Length + 1)..];

    /// <summary>The case's title after a separator; empty if it has none but its id.</summary>
    public static string Subtitle(this CaseRecord record, string separator) =>
        record.Case.Title == record.Id ? "" : separator + record.Case.Title;

    /// <summary>What the adapter logged while it answered; empty for nothing.</summary>
    public static string Log(this CaseRecord record) =>
        string.Join('\n', record.Answers.Select(answer => answer.Log).OfType<string>());

    /// <summary>A check's verdict, or why it has none.</summary>
    public static string Standing(this Check check) =>
        check.Verdict?.Name() ?? (check.Answered is null ? "not answered" : "not judged");

    /// <summary>A band's verdict, saying so where it passes only because a dip has moved.</summary>
    public static string Standing(this Check check, BandCheck band) =>
        check.PassesByShift(band) ? "dip shift" : band.Verdict?.Name() ?? (band.Answered is null ? "not answered" : "not judged");

    public static bool PassesByShift(this Check check, BandCheck band) =>
        check.DipShifts.Count > 0 && band.Verdict == Verdict.Pass
            && !Tolerance.IsWithin(band.Deviation ?? 0, check.Tolerance.Pass);

    /// <summary>
    /// The suites in the order that a reader needs: the worst verdict first, then those that a declaration rests on.
    /// </summary>
    public static List<SuiteRecord> ByImportance(this RunRecord run) =>
        [.. run.Suites.OrderByDescending(suite => (2 * (int)suite.Verdict) + (suite.Info.Declaration is null ? 0 : 1))];

    /// <summary>The suites by the name of their methods' family, those that can certify first.</summary>
    public static List<IGrouping<string, SuiteRecord>> ByFamily(this RunRecord run)
    {
        List<string> names = [.. run.Families.All.Select(family => family.Name), "Other"];

        // A suite's id begins as its methods do, which tells the family also where none of its cases was run.
        string Name(SuiteRecord suite) =>
            run.Families.Of(suite.Cases is [var first, ..] ? first.Case.Method : $"{suite.Id.Split('-')[0]}/")?.Name ?? names[^1];
        return [.. run.Suites.OrderBy(suite => suite.Info.Declaration is null ? 1 : 0).GroupBy(Name)
            .OrderBy(family => names.IndexOf(family.Key))];
    }

    /// <summary>The cases that did not pass, failures first.</summary>
    public static List<CaseRecord> Findings(this RunRecord run) => [.. run.Cases
        .Where(record => record.Verdict != Verdict.Pass)
        .OrderBy(record => record.Verdict switch { Verdict.Fail => 0, Verdict.Error => 1, Verdict.Attention => 2, _ => 3 })];
}
