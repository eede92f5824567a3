using System.Net;
using Conformance.Exchange.Downloads;
using Conformance.Harness;
using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Methods.Nord2000.Workbooks;

/// <summary>Downloads the four workbooks. One that has problems is kept only where there is no earlier copy.</summary>
internal sealed class WorkbookFetcher(Uri baseAddress, string folder, Downloader downloader, IFetchLog log)
{
    public static Uri Publisher { get; } = new("https://referencelaboratoriet.dk/media/");

    /// <summary>Whether all four were fetched, and every case in them can be read.</summary>
    public bool FetchAll(CancellationToken cancellation)
    {
        var fetched = new List<Workbook>();
        foreach (WorkbookKind kind in WorkbookKind.All)
        {
            try
            {
                fetched.Add(Fetch(kind, cancellation));
            }
            catch (OperationCanceledException)
            {
                log.Fail("Interrupted.");
                break;
            }
            catch (DownloadException failure) when (failure.IsOffline)
            {
                log.Fail(failure.Message);
                log.Advise(
                    $"{baseAddress.Host} cannot be reached. Are you offline? Behind a proxy, set HTTPS_PROXY.");
                break;
            }
            catch (Exception failure) when (failure is DownloadException or InputException)
            {
                log.Fail(failure.Message);
            }
        }

        WorkbookKind[] missing = [.. WorkbookKind.All.Except(fetched.Select(workbook => workbook.Kind))];
        if (missing.Length > 0)
        {
            Advise(missing);
            return false;
        }

        Suite suite = WorkbookSuite.Of(fetched);
        foreach (string warning in suite.Warnings.Concat(suite.Info.ReasonsNotToCertify))
        {
            log.Warn(warning);
        }

        if (suite.Info.Problems.Count > 0)
        {
            log.Fail(Problem.Describe(suite.Info.Problems));
        }

        bool isCache = Path.GetRelativePath(WorkbookFolder.Cache(), folder) == ".";
        log.Advise(
            $"The workbooks are in {folder}. Next: conformance run --suite "
            + $"{WorkbookSuite.Id}{(isCache ? "" : $" --workbooks \"{folder}\"")}");
        return suite.Info.Problems.Count == 0;
    }

    private static Workbook Read(WorkbookKind kind, Uri address, byte[] bytes)
    {
        try
        {
            return new Workbook(kind, kind.FileName, bytes);
        }
        catch (InputException problem)
        {
            throw new InputException(
                problem.Message.Replace(kind.FileName, address.AbsoluteUri, StringComparison.Ordinal), problem);
        }
    }

    private Workbook Fetch(WorkbookKind kind, CancellationToken cancellation)
    {
        (Uri address, byte[] bytes) = Download(kind, cancellation);
        Workbook workbook = Read(kind, address, bytes);

        // A copy from a browser has the server's lower-case name, and is the one to replace.
        string[] present = WorkbookFolder.Candidates(folder, kind);
        string path =
            Array.Find(present, each => Path.GetFileName(each).Equals(kind.FileName, StringComparison.OrdinalIgnoreCase))
            ?? Path.Combine(folder, kind.FileName);
        if (workbook.Problems.Count > 0 && File.Exists(path) && !InputFile.ReadBytes(path).SequenceEqual(bytes))
        {
            throw new InputException($"{address}: {Problem.Describe(workbook.Problems)}");
        }

        AtomicFile.WriteBytes(path, bytes);
        FetchNotes.Add(folder, workbook.File.Sha256, address);
        log.Saved(path, workbook.File.Sha256);
        foreach (string other in present.Where(each => each != path))
        {
            log.Warn($"{other} could also be the {kind.Title} workbook. Remove it before you run.");
        }

        return workbook;
    }

    // A mirror may have the publisher's folders, or just the four files.
    private (Uri Address, byte[] Bytes) Download(WorkbookKind kind, CancellationToken cancellation)
    {
        string[] paths = baseAddress == Publisher
            ? [kind.RemotePath]
            : [kind.RemotePath, kind.FileName, kind.FileName.ToLowerInvariant()];
        DownloadException? notFound = null;
        foreach (Uri address in paths.Select(path => new Uri(baseAddress, path)))
        {
            try
            {
                return (address, downloader.Download(address, cancellation));
            }
            catch (DownloadException failure) when (failure.Status == HttpStatusCode.NotFound)
            {
                notFound ??= failure;
            }
        }

        throw notFound!;
    }

    private void Advise(WorkbookKind[] missing) => log.Advise($"""
        {Words.Plural(missing.Length, "workbook")} not fetched; any earlier copy in {folder} is untouched.
        On any machine, download from the addresses below, or look for the report RL 18-18 at {Publisher.Host} if they have moved.
        Then put the files in that folder, or give their own with --workbooks DIR. --base-url URL names a mirror.
        {string.Join(Environment.NewLine, missing.Select(kind => $"  {new Uri(Publisher, kind.RemotePath)}"))}
        """);
}

/// <summary>Where a fetch says how it goes.</summary>
internal interface IFetchLog
{
    void Saved(string path, string sha256);

    void Warn(string message);

    void Fail(string message);

    /// <summary>What to do next.</summary>
    void Advise(string message);
}
