using System.Collections.Concurrent;
using System.Reflection;
using Conformance.Harness;
using Conformance.Harness.Running;
using Conformance.Harness.Suites;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Reports;
using Conformance.Reports.Statements;
using Conformance.Running;
using NUnit.Framework;

namespace Conformance.NUnit;

/// <summary>The run behind one fixture: its tests, and what each of them asserts.</summary>
internal sealed class FixtureRun
{
    // With no test at all, 'dotnet test' would succeed. So a selection that cannot be made is one test that fails.
    private const string SetUpTest = "set-up";

    private static readonly ConcurrentDictionary<Type, FixtureRun> Runs = new();

    private readonly Type fixture;
    private readonly Dictionary<string, int> cases = [];
    private readonly OrderedDictionary<string, Outcome> remarks = [];
    private readonly OrderedDictionary<string, SuiteInfo> readings = [];
    private readonly ConformanceRun? options;
    private readonly Plan? plan;
    private RunSession? session;

    private FixtureRun(Type fixture)
    {
        this.fixture = fixture;
        try
        {
            options = WithDefaults(((ConformanceTests)Activator.CreateInstance(fixture, nonPublic: true)!).ReadRun());
            using var selecting = new RunSession(options with { OnWarning = null, OutputFolder = null });
            foreach (Outcome remark in selecting.Remarks())
            {
                remarks[remark.Name] = remark;
            }

            plan = selecting.Plan;
            cases = plan.Cases.Index().ToDictionary(each => each.Item.Id, each => each.Index);

            // No one case shows that readings are mixed, so where the gate minds that, it is a test of its own.
            bool mindsReadings = options.Gate.Strict || options.Gate.Baseline is not null;
            foreach (Suite suite in plan.Suites.Where(suite => mindsReadings && suite.Cases.Any(IsSelectedWithReadings)))
            {
                readings[Outcomes.NameOfReadings(suite.Info.Id)] = suite.Info;
            }

            bool IsSelectedWithReadings(TestCase testCase) => testCase.Readings is not null && cases.ContainsKey(testCase.Id);
        }
        catch (Exception cause) when (cause is InputException or MissingMethodException or TargetInvocationException)
        {
            string message = cause is MissingMethodException
                ? $"{fixture.Name} needs a constructor without parameters."
                : (cause as TargetInvocationException)?.InnerException?.Message ?? cause.Message;
            remarks[SetUpTest] = new Outcome(Outcomes.WholeRun, SetUpTest, TestStatus.Broken, Outcome.Stopped, message);
        }
    }

    public static FixtureRun Of(Type fixture) => Runs.GetOrAdd(fixture, type => new FixtureRun(type));

    public IEnumerable<TestCaseData> Tests()
    {
        static TestCaseData Named(string id) => new TestCaseData(id).SetArgDisplayNames(id);
        return
        [
            .. plan?.Cases.Select(testCase => Named(testCase.Id).SetDescription(testCase.Title)) ?? [],
            .. readings.Keys.Select(Named),
            .. remarks.Values.Select(remark =>
                remark.Status == TestStatus.Skipped ? Named(remark.Name).Ignore(remark.Message) : Named(remark.Name)),
        ];
    }

    public void Start()
    {
        if (plan is null)
        {
            return;
        }

        try
        {
            session = RunFolder.Guard(options!.PathOf(options.OutputFolder), () =>
            {
                var started = new RunSession(options) { Allure = AllureSetup.For(fixture, options.BaseFolder!) };
                started.Start();
                return started;
            });
        }
        catch (ConformanceException refusal)
        {
            Assert.Fail(refusal.Message);
        }

        // Tests run one after another, so several jobs can only work ahead of them.
        if (options!.Jobs > 1)
        {
            session!.AskAll();
        }
    }

    public void Test(string id)
    {
        try
        {
            if (readings.TryGetValue(id, out SuiteInfo? suite))
            {
                CheckReadings(session!.AskReadings(suite));
                return;
            }

            Check(cases.TryGetValue(id, out int index) ? session!.Ask(index) : throw new InputException(remarks[id].Message));
        }
        catch (Exception cause) when (cause is InputException or AdapterStartException)
        {
            Assert.Fail(cause.Message);
        }
    }

    public void Finish()
    {
        using RunSession? ending = Interlocked.Exchange(ref session, null);
        if (ending?.Finish() is not { } result)
        {
            return;
        }

        result.Record.ByImportance().ForEach(suite =>
            TestContext.Progress.WriteLine($"{suite.Conclusion()} {suite.ReadingsFit()}".TrimEnd()));
        if (result.Failure is { } failure)
        {
            Assert.Fail(failure.Message);
        }

        string page = Path.GetFullPath(Path.Join(options!.PathOf(options.OutputFolder), ReportSet.Page));
        TestContext.Progress.WriteLine($"Wrote {page}, and the other reports beside it.");
    }

    private static void Check(CaseResult result)
    {
        if (!result.Passed)
        {
            // As Shouldly lays it out.
            string found = result.Outcome.Kind == Outcome.Gate ? "blocked by the gate" : result.Verdict.Name();
            Assert.Fail(
                $"{result.Id}\n    should be\n{Verdict.Pass.Name()}\n    but was\n{found}\n\nAdditional Info:\n    "
                + result.Message.Replace("\n", "\n    ", StringComparison.Ordinal)
                + (result.Record.Log() is { Length: > 0 } log && result.Verdict == Verdict.Error ? $"\n\n{log}" : ""));
        }
        else if (result.Outcome.Status == TestStatus.Skipped)
        {
            Assert.Ignore(result.Message);
        }
        else if (result.Verdict == Verdict.Attention || result.Outcome.Kind == Outcome.Known)
        {
            Assert.Warn(result.Message);
        }
        else if (result.Message.Length > 0)
        {
            TestContext.Out.WriteLine(result.Message);
        }
    }

    private static void CheckReadings(Outcome outcome)
    {
        if (outcome.Status == TestStatus.Failed)
        {
            Assert.Fail(outcome.Message);
        }
        else if (outcome.Message.Length > 0)
        {
            Assert.Warn(outcome.Message);
        }
    }

    // The package's build file names the project's folder. Tests that were moved since look upwards for one.
    private static string ProjectFolder(Assembly tests)
    {
        string? built = tests.GetCustomAttributes<AssemblyMetadataAttribute>()
            .FirstOrDefault(attribute => attribute.Key == "ConformanceProjectFolder")?.Value;
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!Directory.Exists(built) && folder is not null)
        {
            built = folder.EnumerateFiles("*.??proj").Any() ? folder.FullName : null;
            folder = folder.Parent;
        }

        return built ?? AppContext.BaseDirectory;
    }

    private ConformanceRun WithDefaults(ConformanceRun run) => run with
    {
        BaseFolder = Path.GetFullPath(run.BaseFolder ?? ".", ProjectFolder(fixture.Assembly)),
        OutputFolder = run.OutputFolder ?? Path.Join("reports", FolderName()),
        OnWarning = run.OnWarning ?? (message => TestContext.Progress.WriteLine($"warning: {message}")),
    };

    private string FolderName() => fixture.Assembly.GetTypes().Count(type => type.Name == fixture.Name) > 1
        ? fixture.FullName!
        : fixture.Name;
}
