using System.ComponentModel;
using System.Diagnostics;
using Conformance.Harness.Records;
using Conformance.Model.IO;

namespace Conformance.Reports.Allure;

/// <summary>Has Allure 3 render allure-results/ as one offline page, and keeps the history from run to run.</summary>
internal static class AllureRenderer
{
    public const string HistoryFile = "allure-history.jsonl";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(20);

    public static string PagePath(string outputFolder) => Path.Join(outputFolder, "allure-report", "index.html");

    /// <summary>
    /// Allure works in a folder of its own, so that a page with the analytics tag never lies among the reports.
    /// </summary>
    /// <exception cref="AllureException">It failed; the history is as it was.</exception>
    public static void Render(
        RunRecord run, string outputFolder, AllureInstallation allure, string? resultsFolder = null,
        CancellationToken cancellation = default)
    {
        string work = Directory.CreateTempSubdirectory("conformance-allure-").FullName;
        try
        {
            (string history, string draftHistory) = (Path.Join(outputFolder, HistoryFile), Path.Join(work, HistoryFile));
            if (File.Exists(history))
            {
                File.Copy(history, draftHistory);
            }

            string configuration = Path.Join(work, "allurerc.json");
            File.WriteAllBytes(configuration, AllureCategories.Configuration(run));
            string[] arguments =
            [
                "awesome", resultsFolder ?? AllureFolder.Name, "--single-file", "--config", configuration,
                "--history-path", draftHistory, "--output", Path.GetDirectoryName(PagePath(work))!,
            ];
            (int code, string said) = Execute(allure, outputFolder, arguments, cancellation);
            if (code != 0 || !File.Exists(PagePath(work)) || !File.Exists(draftHistory))
            {
                string hint = File.Exists(history) ? $" If {history} is damaged, remove it." : "";
                throw new AllureException($"Allure wrote no report (exit code {code}).{hint} {said}");
            }

            AtomicFile.WriteText(PagePath(outputFolder), AllurePage.Seal(File.ReadAllText(PagePath(work))));
            AtomicFile.WriteBytes(history, File.ReadAllBytes(draftHistory));
        }
        finally
        {
            Directory.Delete(work, recursive: true);
        }
    }

    /// <summary>Whether the folder has a page that we rendered, which would pass for a later run's.</summary>
    public static bool HasPage(string outputFolder)
    {
        try
        {
            return File.Exists(PagePath(outputFolder))
                && File.ReadLines(PagePath(outputFolder)).Take(5)
                    .Any(line => line.Contains(AllurePage.Policy, StringComparison.Ordinal));
        }
        catch (Exception cause) when (AtomicFile.IsFailure(cause))
        {
            return true; // Then it cannot be removed either, which is reported.
        }
    }

    private static (int Code, string Said) Execute(
        AllureInstallation allure, string folder, string[] arguments, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(allure.Node, [allure.Script, .. arguments])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // Allure's own variables can name a service to upload to.
        start.Environment.Keys.Where(name => name.StartsWith("ALLURE_", StringComparison.OrdinalIgnoreCase))
            .ToList().ForEach(name => start.Environment.Remove(name));
        start.Environment["ALLURE_NO_ANALYTICS"] = "true";
        start.Environment["NO_COLOR"] = "1";
        try
        {
            using Process process = Process.Start(start)!;
            Task<string[]> said = Task.WhenAll(
                process.StandardError.ReadToEndAsync(CancellationToken.None),
                process.StandardOutput.ReadToEndAsync(CancellationToken.None));
            using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
            {
                if (!process.WaitForExit(Patience))
                {
                    process.Kill(entireProcessTree: true);
                }

                process.WaitForExit();
            }

            return (process.ExitCode, UserText.Truncate(string.Join(' ', said.GetAwaiter().GetResult()).Trim(), 400));
        }
        catch (Win32Exception cause)
        {
            throw new AllureException($"{allure.Node} could not be started: {cause.Message}", cause);
        }
    }
}
