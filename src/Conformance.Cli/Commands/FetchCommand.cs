using System.CommandLine;
using Conformance.Exchange.Downloads;
using Conformance.Harness.Gating;
using Conformance.Methods.Nord2000.Workbooks;
using Conformance.Model.IO;
using Conformance.Reports.Drawings;

namespace Conformance.Cli.Commands;

internal static class FetchCommand
{
    private const int DefaultRetries = 3;
    private const int DefaultTimeout = 60;

    public static Command Create(Terminal terminal)
    {
        Option<string> baseUrl = Options.Text(
            "--base-url", "URL", $"A mirror to download from. Without it: {WorkbookFetcher.Publisher}");
        Option<string> cache = Options.Text(
            "--cache", "DIR", $"Where to keep the files. Without it: ${WorkbookFolder.CacheVariable}, else your cache folder.");
        Option<int?> retries = Options.WholeNumber(
            "--retries", "N", 0, 10, $"How often to try again after a network or server fault. Default: {DefaultRetries}.");
        Option<double?> timeout = Options.Number(
            "--timeout", "SECONDS", 0.01, 3600, $"The longest that one try may take. Default: {DefaultTimeout}.");
        var command = new Command(
            "fetch", "Download the publisher's four Nord2000 workbooks into your cache, where 'run' finds them.")
        {
            baseUrl, cache, retries, timeout,
        };
        command.SetAction(parsed =>
        {
            Uri address = parsed.GetValue(baseUrl) is { } text ? BaseAddress(text) : WorkbookFetcher.Publisher;
            string folder = parsed.GetValue(cache) ?? WorkbookFolder.Cache();
            AtomicFile.RequireFolder(folder);
            using var downloader = new Downloader(
                address, TimeSpan.FromSeconds(parsed.GetValue(timeout) ?? DefaultTimeout), terminal.Warn)
            {
                Retries = parsed.GetValue(retries) ?? DefaultRetries,
            };
            var fetcher = new WorkbookFetcher(address, folder, downloader, new Log(terminal));
            return terminal.Interruptibly(fetcher.FetchAll) ? ExitCode.Success : ExitCode.BadInput;
        });
        return command;
    }

    // The address is printed in messages, so it may not hold a password.
    private static Uri BaseAddress(string text) =>
        Uri.TryCreate(text.TrimEnd('/') + "/", UriKind.Absolute, out Uri? address)
        && address is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
            ? address
            : throw new InputException(
                "--base-url must be a folder's http:// or https:// address, with no user name and no query.");

    private sealed class Log(Terminal terminal) : IFetchLog
    {
        public void Saved(string path, string sha256) => terminal.Out.WriteLine($"{sha256}  {path}");

        public void Warn(string message) => terminal.Warn(message);

        public void Fail(string message) => terminal.Fail(message);

        public void Advise(string message) => terminal.Error.WriteLine(message);
    }
}
