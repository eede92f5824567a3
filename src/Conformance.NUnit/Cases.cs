using Conformance.Harness.Records;
using Conformance.Harness.Rules;
using Conformance.Harness.Suites;
using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Reports.Statements;

namespace Conformance.NUnit;

/// <summary>
/// The selected cases as tests. The adapter answers them all first, since a verdict and its reports need the whole run.
/// </summary>
[Category("Conformance")]
internal sealed class Cases
{
    private const string SetUp = "set-up";

    private static readonly Lazy<Job> Current = new(() => new Job(TestContext.Parameters));

    private Dictionary<string, CaseRecord> records = [];
    private Outcomes outcomes = null!;

    [OneTimeSetUp]
    public void RunTheJob()
    {
        try
        {
            RunRecord run = Current.Value.Run(TestContext.Progress.WriteLine);
            run.ByImportance().ForEach(
                suite => TestContext.Progress.WriteLine(suite.Conclusion()));
            (records, outcomes) = (run.Cases.ToDictionary(record => record.Id), new Outcomes(run));

            // A stop, or a known deviation of no case, belongs to no one test, so it fails them all.
            if (outcomes.Remarks().Find(remark => remark.Status >= TestStatus.Failed) is { } remark)
            {
                Assert.Fail($"{remark.Name}. {remark.Message}");
            }
        }
        catch (Exception failure) when (failure is InputException or AllureException)
        {
            Assert.Fail(failure.Message);
        }
    }

    [TestCaseSource(nameof(Selected))]
    public void Case(string id)
    {
        CaseRecord record = records[id];
        Outcome outcome = outcomes.Of(record);
        if (outcome.Status == TestStatus.Skipped)
        {
            Assert.Ignore(outcome.Message);
        }

        if (outcome.Status == TestStatus.Passed && record.Verdict == Verdict.Attention)
        {
            Assert.Warn(outcome.Message);
            return;
        }

        record.Verdict.ShouldBe(Verdict.Pass, outcome.Message);
        outcome.Status.ShouldBe(TestStatus.Passed, outcome.Message);
        if (outcome.Message.Length > 0)
        {
            TestContext.Out.WriteLine(outcome.Message);
        }
    }

    private static List<TestCaseData> Selected()
    {
        static TestCaseData Test(string id) => new TestCaseData(id).SetArgDisplayNames(id);
        try
        {
            Plan plan = Current.Value.Plan;
            List<TestCaseData> tests = [.. plan.Cases.Select(testCase => Test(testCase.Id).SetDescription(testCase.Title))];
            foreach (SuiteInfo suite in plan.Suites.Select(suite => suite.Info))
            {
                if (suite.CaseIds.Except(plan.Cases.Select(testCase => testCase.Id)).ToList() is { Count: > 0 } others)
                {
                    Outcome leftOut = Outcomes.LeftOut(suite.Id, others, suite.CaseIds.Count);
                    tests.Add(Test(leftOut.Name).Ignore(leftOut.Message));
                }
            }

            return tests;
        }
        catch (InputException)
        {
            // With no test at all, 'dotnet test' would succeed. This one fails in the set-up, with the message.
            return [Test(SetUp)];
        }
    }
}
