using System.Globalization;
using Conformance.Harness.Records;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Ci;

/// <summary>junit.xml: a test for each case, red where the gate is. A suite's verdict is among its properties.</summary>
internal static class JUnitReport
{
    public static void Write(TextWriter output, RunRecord run)
    {
        var outcomes = new Outcomes(run.Gate);
        List<Outcome> cases = [.. run.Cases.Select(outcomes.Of)];
        List<Outcome> remarks = Outcomes.Remarks(run);
        ILookup<string, Outcome> bySuite = cases.Concat(remarks).ToLookup(outcome => outcome.Suite);
        Dictionary<string, CaseRecord> records = run.Cases.ToDictionary(record => record.Id);
        Dictionary<string, SuiteRecord> suites = run.Suites.ToDictionary(suite => suite.Id);
        var headline = new Headline(run);
        string started = run.Timing.Started.UtcDateTime.ToString("s", CultureInfo.InvariantCulture);

        var xml = new Markup();
        xml.Add($"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites ")
            .Add($"name=\"{run.Product.Label}, {headline.Scope}: {headline.Short}\" ")
            .Add($"{Totals([.. cases, .. remarks])} time=\"{run.Timing.Duration.TotalSeconds:F3}\">\n");
        foreach (IGrouping<string, Outcome> tests in bySuite)
        {
            SuiteRecord? suite = suites.GetValueOrDefault(tests.Key);
            double seconds = suite?.Cases.Sum(record => record.Timing.Duration.TotalSeconds) ?? 0;
            xml.Add($"  <testsuite name=\"{tests.Key}\" {Totals([.. tests])} time=\"{seconds:F3}\" ")
                .Add($"timestamp=\"{started}\">\n    <properties>\n");
            foreach (Fact fact in Properties(run, suite).Joined())
            {
                xml.Add($"      <property name=\"{fact.Name}\" value=\"{fact.Value}\"/>\n");
            }

            xml.Add($"    </properties>\n");
            foreach (Outcome outcome in tests)
            {
                WriteTest(xml, run, outcome, records.GetValueOrDefault(outcome.Name));
                xml.MoveTo(output);
            }

            xml.Add($"  </testsuite>\n");
        }

        xml.Add($"</testsuites>\n").MoveTo(output);
    }

    private static List<Fact> Properties(RunRecord run, SuiteRecord? suite) => suite is null ? Facts.OfRun(run) :
    [
        .. Facts.OfRun(run),
        .. Facts.OfSuite(suite),
        .. run.Diagnoses.Where(each => each.Suite == suite.Id)
            .Select(each => new Fact("Likely cause", $"{each.Summary} {each.Evidence}")),
    ];

    private static Markup Totals(List<Outcome> tests)
    {
        int Count(TestStatus status) => tests.Count(test => test.Status == status);
        return new Markup().Add($"tests=\"{tests.Count}\" failures=\"{Count(TestStatus.Failed)}\" ")
            .Add($"errors=\"{Count(TestStatus.Broken)}\" skipped=\"{Count(TestStatus.Skipped)}\"");
    }

    private static void WriteTest(Markup xml, RunRecord run, Outcome outcome, CaseRecord? record)
    {
        xml.Add($"    <testcase classname=\"{outcome.Suite}\" name=\"{outcome.Name}\" ")
            .Add($"time=\"{record?.Timing.Duration.TotalSeconds ?? 0:F3}\">\n");
        string summary = outcome.Message.Split('\n')[0];
        if (outcome.Status == TestStatus.Skipped)
        {
            xml.Add($"      <skipped message=\"{summary}\"/>\n");
        }
        else if (outcome.Status != TestStatus.Passed)
        {
            string element = outcome.Status == TestStatus.Failed ? "failure" : "error";
            xml.Add($"      <{element} type=\"{outcome.Kind}\" message=\"{summary}\">{outcome.Message}</{element}>\n");
        }

        if (record is not null)
        {
            xml.Add($"      <system-out>{record.Case.Title}\n{(outcome.Message.Length > 0 ? outcome.Message : outcome.Kind)}\n");
            Facts.OfCase(run, record).ForEach(fact => xml.Add($"{fact.Name}: {fact.Value}\n"));
            xml.Add($"</system-out>\n");
            if (record.Log() is { Length: > 0 } log)
            {
                xml.Add($"      <system-err>{log}</system-err>\n");
            }
        }
        else if (outcome.Status == TestStatus.Passed)
        {
            xml.Add($"      <system-out>{outcome.Message}</system-out>\n");
        }

        xml.Add($"    </testcase>\n");
    }
}
