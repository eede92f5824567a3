using System.Runtime.ExceptionServices;
using System.Text;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports.Allure;
using Conformance.Reports.Ci;
using Conformance.Reports.Drawings;
using Conformance.Reports.Html;

namespace Conformance.Reports;

/// <summary>Writes every report of a run but the rendered Allure page, from the record alone.</summary>
internal static class ReportSet
{
    public const string Page = "report.html";
    public const string JUnit = "junit.xml";
    public const string Summary = "summary.md";
    public const string BadgeFile = "badge.svg";

    /// <param name="run">The record.</param>
    /// <param name="folder">Where they go; an earlier run's are replaced.</param>
    /// <param name="warn">Takes a message that does not stop the writing.</param>
    /// <param name="allureTarget">For a test fixture's results.</param>
    public static void Write(RunRecord run, string folder, Action<string> warn, AllureTarget? allureTarget = null)
    {
        AllureRenderer.RemoveEarlier(folder);
        var allure = new AllureResults(run, folder, allureTarget);
        var bodies = new CaseBodies(run);
        List<Action> jobs =
        [
            allure.RemoveEarlier,
            () => Save(Path.Join(folder, JUnit), output => JUnitReport.Write(output, run)),
            () => AtomicFile.WriteText(Path.Join(folder, Summary), MarkdownSummary.Write(run)),
            () => AtomicFile.WriteText(Path.Join(folder, BadgeFile), Badge.Draw(run)),
            .. Enumerable.Range(0, bodies.Batches).Select(batch => (Action)(() => bodies.Draw(batch, record =>
            {
                var figures = new CaseFigures(record, run.Families);
                allure.Add(record, figures);
                return figures;
            }))),
        ];
        InParallel(jobs);
        InParallel([() => Save(Path.Join(folder, Page), page => HtmlReport.Write(page, run, bodies)), () => allure.Finish(warn)]);
    }

    private static void InParallel(List<Action> jobs)
    {
        try
        {
            Parallel.Invoke(new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, [.. jobs]);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }

    private static void Save(string path, Action<TextWriter> write) => AtomicFile.Write(path, stream =>
    {
        using var output = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        write(output);
    });
}
