using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports;
using Conformance.Reports.Allure;

namespace Conformance.Running;

/// <summary>Why a run's files could not all be written.</summary>
internal sealed record WriteFailure(int ExitCode, string Message);

/// <summary>The folder that gets a run's record and reports.</summary>
/// <param name="Path">The folder.</param>
/// <param name="Warn">Takes a message that does not stop the writing.</param>
internal sealed record RunFolder(string Path, Action<string> Warn)
{
    public bool RenderAllure { get; init; }

    /// <summary>Null for a folder of Allure's results inside this one, with no labels of a test framework.</summary>
    public AllureTarget? Allure { get; init; }

    /// <summary>Does a run. If its input is refused, says so of any earlier reports, which may look like this run's.</summary>
    public static T Guard<T>(string? folder, Func<T> run)
    {
        try
        {
            return run();
        }
        catch (InputException refusal)
        {
            bool hasEarlier = folder is not null && File.Exists(System.IO.Path.Join(folder, RecordWriter.FileName));
            throw new ConformanceException(
                refusal.Message + (hasEarlier ? $"\nNothing was judged: {folder} still holds an earlier run." : ""), refusal);
        }
    }

    public RunResult Write(RunRecord run, CancellationToken cancellation)
    {
        try
        {
            Task saving = Task.Run(() => RecordWriter.Save(run, Path), CancellationToken.None);
            try
            {
                ReportSet.Write(run, Path, Warn, Allure);
            }
            finally
            {
                // Whatever becomes of the reports, they can be drawn again from the record.
                saving.GetAwaiter().GetResult();
            }

            if (RenderAllure)
            {
                AllureRenderer.Render(run, Path, AllureInstallation.Find(Path), Allure?.Folder, cancellation);
            }

            return new RunResult(run);
        }
        catch (Exception cause) when (cause is InputException or IOException or UnauthorizedAccessException or AllureException)
        {
            // A job that asked for a report must not stay green without it.
            return new RunResult(run, new(cause is AllureException ? ExitCode.Broken : ExitCode.BadInput, cause.Message));
        }
    }
}
