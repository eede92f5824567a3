using System.Text;
using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Model.IO;
using Conformance.Reports;
using Conformance.Reports.Allure;

namespace Conformance.Running;

/// <summary>Why a run's files could not all be written.</summary>
internal sealed record WriteFailure(int ExitCode, string Message);

/// <summary>The folder that gets a run's record and reports. It holds one whole run, or a file that says it does not.</summary>
/// <param name="Folder">Its path.</param>
/// <param name="Warn">Takes a message that does not stop the writing.</param>
internal sealed record RunFolder(string Folder, Action<string> Warn)
{
    public const string Marker = "INCOMPLETE.txt";

    private const string MarkerText = "This folder does not hold one whole run. Do not rely on any file in it.";

    public bool RenderAllure { get; init; }

    /// <summary>Null for a folder of Allure's results inside this one, with no labels of a test framework.</summary>
    public AllureTarget? Allure { get; init; }

    private string RecordPath => Path.Join(Folder, RecordWriter.FileName);

    /// <summary>Does a run. If its input is refused, says so of any earlier reports, which may look like this run's.</summary>
    public static T Guard<T>(string? folder, Func<T> run)
    {
        try
        {
            return run();
        }
        catch (InputException refusal)
        {
            bool hasEarlier = folder is not null && File.Exists(Path.Join(folder, RecordWriter.FileName));
            throw new ConformanceException(
                refusal.Message + (hasEarlier ? $"\nNothing was judged: {folder} still holds an earlier run." : ""), refusal);
        }
    }

    /// <summary>Finds out now, and not after the last case, that the record cannot be kept.</summary>
    /// <exception cref="InputException">It cannot.</exception>
    public void RequireWritable()
    {
        AtomicFile.RequireFolder(Folder);
        if (Directory.Exists(RecordPath))
        {
            throw new InputException($"{RecordPath}: is a folder, so the record cannot be written.");
        }

        string probe = Path.Join(Folder, $"probe.{Guid.NewGuid():N}.tmp");
        string? failure = Try(() => File.WriteAllBytes(probe, [0]));
        _ = Try(() => File.Delete(probe));
        if (failure is not null)
        {
            throw new InputException($"{Folder}: cannot be used as the output folder: {failure.Replace(probe, Folder)}");
        }
    }

    /// <summary>Keeps a record that is about to be replaced by one that was judged again.</summary>
    public void KeepSubmitted(StoredRun stored)
    {
        if (Path.GetFullPath(stored.Path) == Path.GetFullPath(RecordPath))
        {
            string copy = Path.Join(Folder, "submitted.json");
            AtomicFile.WriteBytes(copy, InputFile.ReadBytes(stored.Path, Limits.RecordBytes));
            Warn($"The record as it was submitted is now {copy}.");
        }
    }

    public RunResult Write(RunRecord run, CancellationToken cancellation)
    {
        using var turn = new FolderLock(Folder, Warn);
        string marker = Path.Join(Folder, Marker);
        _ = Try(() => AtomicFile.RequireFolder(Folder));
        _ = Try(() => File.WriteAllText(marker, $"{MarkerText}\nIts writing was cut short, or is still going on.\n"));

        // The earlier reports go first, so that none ever stands beside this record.
        List<string> failures = [.. ReportSet.EarlierFiles(Folder).Select(Remove).OfType<string>()];
        Task<string?> saving = Task.Run(() => Try(() => RecordWriter.Save(run, Folder)), CancellationToken.None);
        try
        {
            failures.AddRange(ReportSet.Write(run, Folder, Warn, Allure));
        }
        finally
        {
            // Whatever becomes of the reports, they can be drawn again from the record.
            failures.AddRange(saving.GetAwaiter().GetResult() is { } lost ? [lost, Rescue(run)] : []);
        }

        if (failures.Count > 0)
        {
            string causes = string.Join('\n', failures.Distinct());
            _ = Try(() => File.WriteAllText(marker, $"{MarkerText}\n{causes}\n", new UTF8Encoding(false)));
            return new RunResult(run, new(ExitCode.BadInput, $"{Folder} does not hold one whole run.\n{causes}"));
        }

        _ = Try(() => File.Delete(marker));
        return new RunResult(run, RenderAllure ? Render(run, cancellation) : null);
    }

    /// <summary>Why the step failed; null if it did not.</summary>
    private static string? Try(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception cause) when (AtomicFile.IsFailure(cause))
        {
            return cause.Message;
        }
    }

    // A program that holds a file open on Windows may forbid deleting it, and still allow writing to it.
    private static string? Remove(string path) => Try(() => File.Delete(path)) is { } cause && File.Exists(path)
        && Try(() => File.WriteAllText(path, MarkerText)) is not null
            ? $"{path} is an earlier run's, and cannot be removed: {cause} Is it open in another program?"
            : null;

    // The cases may have taken hours. The folder may have room again once the reports are gone.
    private string Rescue(RunRecord run)
    {
        string stale = Remove(RecordPath) is { } cause ? $"{cause}\n" : "";
        string? place = null;
        if (Try(() => RecordWriter.Save(run, place = Directory.CreateTempSubdirectory("conformance-run-").FullName)) is not null)
        {
            place = Folder;
            _ = Try(() => ReportSet.RemoveAll(Folder, Allure));
            if (Try(() => RecordWriter.Save(run, Folder)) is not null)
            {
                return $"{stale}The record could not be kept anywhere.";
            }
        }

        return $"{stale}The record was kept as {Path.Join(place, RecordWriter.FileName)}, from which 'report' draws the rest.";
    }

    // A job that asked for the page must not stay green without it.
    private WriteFailure? Render(RunRecord run, CancellationToken cancellation)
    {
        try
        {
            AllureRenderer.Render(run, Folder, AllureInstallation.Find(Folder), Allure?.Folder, cancellation);
            return null;
        }
        catch (Exception cause) when (cause is AllureException || AtomicFile.IsFailure(cause))
        {
            return new(cause is AllureException ? ExitCode.Broken : ExitCode.BadInput, cause.Message);
        }
    }
}
