using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports.Statements;

namespace Conformance.Cli.Output;

/// <summary>Each suite's verdict on one line, by family, and under them each reason not to certify, once.</summary>
internal static class SuiteTable
{
    public static void Write(TextWriter output, RunRecord run)
    {
        List<IGrouping<string, SuiteRecord>> families = run.ByFamily();
        List<string> reasons = [.. families.SelectMany(family => family).SelectMany(suite => suite.NotCertifying).Distinct()];
        List<string[]> rows = [["Family", "Suite", "Verdict", "Certifies", "Cases", "Worst deviation"]];
        foreach (IGrouping<string, SuiteRecord> family in families)
        {
            foreach (SuiteRecord suite in family)
            {
                string marks = string.Join(',', suite.NotCertifying.Select(reason => reasons.IndexOf(reason) + 1).Order());
                rows.Add([
                    suite == family.First() ? family.Key : "", suite.Id, suite.Verdict.Name(),
                    suite.Certifies ? "yes" : $"no [{marks}]", suite.Counts(), suite.Worst?.Describe() ?? "-",
                ]);
                rows.AddRange(Workbooks(suite));
            }
        }

        TextTable.Write(output, rows);
        for (int index = 0; index < reasons.Count; index++)
        {
            output.WriteLine(UserText.Printable($"[{index + 1}] {reasons[index]}"));
        }
    }

    // A suite that is read from several workbooks has one for each group of its ids, such as straight/ and curved/.
    private static IEnumerable<string[]> Workbooks(SuiteRecord suite)
    {
        static string Verdicts(IEnumerable<CaseRecord> cases) => string.Join(" + ", cases
            .CountBy(record => record.Verdict.Name()).Select(verdict => $"{verdict.Value} {verdict.Key}"));
        string[] groups = [.. suite.Cases.GroupBy(record => record.ShortId().Split('/')[0])
            .Select(group => $"{group.Key} {Verdicts(group)}")];
        return suite.Info.References.Count > 1 && groups.Length > 1 ? [["", $"  by workbook: {string.Join(", ", groups)}"]] : [];
    }
}
