using System.Net;
using Conformance.Harness;
using Conformance.Model;
using Conformance.Model.IO;

namespace Conformance.Exchange.Downloads;

/// <summary>Downloads a file into memory, bounded in size and time, and tries again after a fault that may pass.</summary>
internal sealed class Downloader(Uri server, TimeSpan timeout, Action<string> warn) : IDisposable
{
    private const double FirstPauseSeconds = 0.5;
    private const double MaxPauseSeconds = 30;

    private readonly HttpClient client =
        new(new SocketsHttpHandler { UseProxy = !server.IsLoopback, MaxAutomaticRedirections = 10 })
        {
            Timeout = timeout,
            MaxResponseContentBufferSize = Limits.FileBytes,
            DefaultRequestHeaders = { UserAgent = { new("conformance", ProductVersion.Text) } },
        };

    public required int Retries { get; init; }

    /// <summary>Twice as long after each failed try, unless the server has said how long.</summary>
    public static TimeSpan Pause(int failedTries, TimeSpan? asked) => TimeSpan.FromSeconds(
        Math.Clamp(asked?.TotalSeconds ?? (FirstPauseSeconds * Math.Pow(2, failedTries - 1)), 0, MaxPauseSeconds));

    /// <exception cref="DownloadException">The last try failed, or one failed for good.</exception>
    public byte[] Download(Uri address, CancellationToken cancellation)
    {
        for (int tries = 1; ; tries++)
        {
            try
            {
                return TryOnce(address, cancellation);
            }
            catch (DownloadException failure) when (failure.IsTransient && tries <= Retries)
            {
                TimeSpan pause = Pause(tries, failure.RetryAfter);
                warn($"{failure.Message} Trying again in {Words.Number(pause.TotalSeconds)} s.");
                Task.Delay(pause, cancellation).GetAwaiter().GetResult();
            }
        }
    }

    public void Dispose() => client.Dispose();

    private byte[] TryOnce(Uri address, CancellationToken cancellation)
    {
        try
        {
            using HttpResponseMessage response = client.GetAsync(address, cancellation).GetAwaiter().GetResult();
            HttpStatusCode status = response.StatusCode;
            return status == HttpStatusCode.OK
                ? response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult()
                : throw new DownloadException($"{address}: the server answered {(int)status} ({status}).")
                {
                    Status = status,
                    IsTransient = status is HttpStatusCode.RequestTimeout or HttpStatusCode.TooManyRequests
                        or >= HttpStatusCode.InternalServerError,
                    RetryAfter = response.Headers.RetryAfter?.Delta,
                };
        }
        catch (HttpRequestException cause) when (cause.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new DownloadException(
                $"{address}: the answer is larger than the limit of {Limits.FileBytes / Limits.Mebibyte} MiB.", cause);
        }
        catch (HttpRequestException cause)
        {
            throw new DownloadException(
                $"{address}: {UserText.Truncate(cause.GetBaseException().Message, 200).TrimEnd('.')}.", cause)
            {
                IsTransient = true,
                IsOffline = cause.HttpRequestError is HttpRequestError.NameResolutionError or HttpRequestError.ConnectionError
                    or HttpRequestError.SecureConnectionError or HttpRequestError.ProxyTunnelError,
            };
        }
        catch (OperationCanceledException cause) when (!cancellation.IsCancellationRequested)
        {
            throw new DownloadException(
                $"{address}: not downloaded within {Words.Number(timeout.TotalSeconds)} s (--timeout).", cause)
            {
                IsTransient = true,
                IsOffline = true,
            };
        }
    }
}
