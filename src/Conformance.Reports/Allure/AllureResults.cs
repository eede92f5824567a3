using System.Text;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports.Charts;
using Conformance.Reports.Drawings;
using Conformance.Reports.Statements;

namespace Conformance.Reports.Allure;

/// <summary>Writes a run in Allure's result format, for the command line and for NUnit alike.</summary>
internal sealed class AllureResults
{
    private const string EnvironmentMark = "# Written by Conformance.";

    private readonly RunRecord run;
    private readonly AllureTarget? target;
    private readonly AllureFolder folder;
    private readonly Outcomes outcomes;
    private readonly Dictionary<string, SuiteRecord> suites;
    private readonly List<string> earlier;
    private readonly string unfinished;

    /// <summary>Until <see cref="Finish"/>, the folder holds a broken result that says it is not whole.</summary>
    public AllureResults(RunRecord run, string outputFolder, AllureTarget? target = null)
    {
        (this.run, this.target) = (run, target);
        folder = new AllureFolder(outputFolder, target);
        outcomes = new Outcomes(run.Gate);
        suites = run.Suites.ToDictionary(suite => suite.Id);
        earlier = folder.Earlier();
        unfinished = Write(new Outcome(
            Outcomes.WholeRun, "The results are not whole", TestStatus.Broken, Outcome.Stopped,
            $"{Outcome.Stopped}: writing them was cut short."));
    }

    public void RemoveEarlier() => earlier.ForEach(folder.Remove);

    /// <summary>May be called from several threads.</summary>
    public void Add(CaseRecord record, CaseFigures figures)
    {
        Outcome outcome = outcomes.Of(record);

        // Allure reports verdicts, and a known deviation changes none.
        TestStatus status = outcome.Kind == Outcome.Known ? AllureResult.StatusOf(record.Verdict) : outcome.Status;
        var result = new AllureResult(run, outcome with { Status = status }, folder.NewUuid(), target?.Labels ?? [])
        {
            Record = record,
            Description = Describe(record, figures),
        };
        List<Picture> charts =
            [.. figures.Spectra.Values.SelectMany(pair => pair), .. new[] { figures.Totals }.OfType<Picture>()];
        void Attach(string name, string ending, string type, byte[] content) =>
            result.Attachments.Add(new(name, folder.Add(result.Uuid, ending, content), type));
        if (charts.Count > 0)
        {
            Attach("Expected and answered", AllureFolder.Chart, "image/svg+xml", Picture.Sheet(record.Id, charts).ToUtf8());
        }

        if (figures.Geometry.Count > 0)
        {
            Attach("Geometry", AllureFolder.Drawing, "image/svg+xml", Picture.Sheet(record.Id, figures.Geometry).ToUtf8());
        }

        if (record.Checks.Count > 0)
        {
            Attach("Levels", AllureFolder.Table, "text/csv", Encoding.UTF8.GetBytes(LevelsCsv.Write(record)));
        }

        if (record.Log() is { Length: > 0 } log)
        {
            Attach("The adapter’s log", AllureFolder.Log, "text/plain", Encoding.UTF8.GetBytes(log));
        }

        folder.Add(result.Uuid, AllureFolder.Result, Json.ToUtf8(result.Write));
    }

    /// <param name="warn">Told of each file of another's that stands where one of ours would.</param>
    public void Finish(Action<string> warn)
    {
        Outcomes.Remarks(run).ForEach(remark => Write(remark));
        void Offer(string name, string mark, byte[] content)
        {
            if (!folder.Offer(name, mark, content))
            {
                warn($"{AllureFolder.Name}/{name} was not written by this tool, so it was left as it is.");
            }
        }

        // These speak for a whole folder, which among other tests' results is not ours to do.
        if (target?.Folder is null)
        {
            Offer("environment.properties", EnvironmentMark, Encoding.UTF8.GetBytes(Environment()));
            Offer("allurerc.json", AllureCategories.Mark, AllureCategories.Configuration(run));
            Offer("categories.json", AllureCategories.Mark, AllureCategories.ForServers());
        }

        folder.Remove(unfinished);
    }

    // Java's format for properties.
    private static string Property(string text, bool isKey) => string.Concat(text.Select(letter => letter switch
    {
        '\\' => @"\\",
        ' ' or ':' or '=' or '#' or '!' when isKey => $"\\{letter}",
        _ => char.IsControl(letter) ? " " : letter.ToString(),
    }));

    private string Write(Outcome remark)
    {
        var result = new AllureResult(run, remark, folder.NewUuid(), target?.Labels ?? []);
        return folder.Add(result.Uuid, AllureFolder.Result, Json.ToUtf8(result.Write));
    }

    private string Describe(CaseRecord record, CaseFigures figures)
    {
        SuiteRecord suite = suites[record.Case.SuiteId];
        var html = new Markup();
        List<Fact> facts =
        [
            .. figures.Steps.SelectMany(steps => steps.FirstWrong()),
            .. Facts.OfCase(run, record),
            new("Suite", suite.Conclusion()),
        ];
        facts.ForEach(fact => html.Add($"<p><b>{fact.Name}:</b> {fact.Value}</p>"));
        return html.ToString();
    }

    private string Environment()
    {
        var headline = new Headline(run);
        List<Fact> facts =
        [
            new("Verdict", $"{headline.Word.Capitalised()}. {headline.Certification}"),
            new("Not checked", headline.LeftOut),
            .. Facts.OfRun(run),
            .. run.Diagnoses.Select(each => new Fact($"Likely cause in {each.Suite}", $"{each.Summary} {each.Evidence}")),
            .. run.ByImportance()
                .SelectMany(suite => Facts.OfSuite(suite).Select(fact => fact with { Name = $"{suite.Id}: {fact.Name}" })),
        ];
        return $"{EnvironmentMark}\n" + string.Concat(
            facts.Joined().Select(fact => $"{Property(fact.Name, isKey: true)}={Property(fact.Value, isKey: false)}\n"));
    }
}
