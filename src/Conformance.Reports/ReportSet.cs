using System.Collections.Concurrent;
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

    /// <summary>Writes each report that can be written, and returns why the others could not.</summary>
    /// <param name="run">The record.</param>
    /// <param name="folder">Where they go; an earlier run's are replaced.</param>
    /// <param name="warn">Takes a message that does not stop the writing.</param>
    /// <param name="allureTarget">For a test fixture's results.</param>
    public static IReadOnlyList<string> Write(
        RunRecord run, string folder, Action<string> warn, AllureTarget? allureTarget = null)
    {
        var failures = new ConcurrentQueue<string>();
        bool Try(Action step)
        {
            try
            {
                step();
                return true;
            }
            catch (Exception cause) when (AtomicFile.IsFailure(cause))
            {
                failures.Enqueue(cause.Message);
                return false;
            }
        }

        // After its first failure Allure's folder is left as it is, with a broken result that says it is not whole.
        AllureResults? allure = null;
        bool isAllureWhole = Try(() => allure = new AllureResults(run, folder, allureTarget));
        void ToAllure(Action<AllureResults> step)
        {
            if (Volatile.Read(ref isAllureWhole) && !Try(() => step(allure!)))
            {
                Volatile.Write(ref isAllureWhole, false);
            }
        }

        var bodies = new CaseBodies(run);
        InParallel([
            () => Try(allure is null ? () => AllureFolder.Clear(folder, allureTarget) : allure.RemoveEarlier),
            () => Try(() => Save(Path.Join(folder, JUnit), output => JUnitReport.Write(output, run))),
            () => Try(() => AtomicFile.WriteText(Path.Join(folder, Summary), MarkdownSummary.Write(run))),
            () => Try(() => AtomicFile.WriteText(Path.Join(folder, BadgeFile), Badge.Draw(run))),
            .. Enumerable.Range(0, bodies.Batches).Select(batch => (Action)(() => bodies.Draw(batch, record =>
            {
                var figures = new CaseFigures(record, run.Families);
                ToAllure(results => results.Add(record, figures));
                return figures;
            }))),
        ]);
        InParallel([
            () => Try(() => Save(Path.Join(folder, Page), page => HtmlReport.Write(page, run, bodies))),
            () => ToAllure(results => results.Finish(warn)),
        ]);
        return [.. failures];
    }

    /// <summary>The reports of an earlier run that are in a folder, but for Allure's results.</summary>
    public static IEnumerable<string> EarlierFiles(string folder) => new[] { Page, JUnit, Summary, BadgeFile }
        .Select(name => Path.Join(folder, name))
        .Where(File.Exists)
        .Concat(AllureRenderer.HasPage(folder) ? [AllureRenderer.PagePath(folder)] : []);

    public static void RemoveAll(string folder, AllureTarget? allureTarget)
    {
        EarlierFiles(folder).ToList().ForEach(File.Delete);
        AllureFolder.Clear(folder, allureTarget);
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
