using System.Net;

namespace Conformance.Exchange.Downloads;

/// <summary>A file could not be downloaded. The message names its address and the cause.</summary>
internal sealed class DownloadException(string message, Exception? cause = null) : Exception(message, cause)
{
    /// <summary>What the server answered; null if it did not.</summary>
    public HttpStatusCode? Status { get; init; }

    /// <summary>Whether the server cannot be reached at all, so that its other files need not be tried.</summary>
    public bool IsOffline { get; init; }

    /// <summary>Whether another try may go better.</summary>
    public bool IsTransient { get; init; }

    /// <summary>How long the server asked us to wait.</summary>
    public TimeSpan? RetryAfter { get; init; }
}
