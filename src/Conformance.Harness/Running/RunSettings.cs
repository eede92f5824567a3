namespace Conformance.Harness.Running;

internal sealed record RunSettings
{
    public const int MaxJobs = 256;
    public const double MinSeconds = 0.001;
    public const double MaxSeconds = 1_000_000;

    public static TimeSpan DefaultTimeout { get; } = TimeSpan.FromSeconds(120);

    /// <summary>How many instances work at once; null for the adapter's own default.</summary>
    public int? Jobs { get; init; }

    /// <summary>For one case with its further requests, and for starting an instance.</summary>
    public TimeSpan Timeout { get; init; } = DefaultTimeout;

    /// <summary>The dB to take off the city cases' answers for the receiver's own façade (RL 18-18 §4).</summary>
    public double FacadeCorrection { get; init; }

    /// <summary>Names the product where the adapter cannot, as with a results file.</summary>
    public string? ProductName { get; init; }

    public string? ProductVersion { get; init; }
}
