using Conformance.Harness.Records;
using Conformance.Model;

namespace Conformance.Harness.Gating;

/// <summary>The tool's exit codes. The highest that applies wins.</summary>
internal static class ExitCode
{
    public const int Success = 0;

    /// <summary>A case failed, is missing or unsupported, or regressed; <c>diff</c> or <c>verify</c> found something.</summary>
    public const int Finding = 1;

    /// <summary>Wrong usage or an unreadable input.</summary>
    public const int BadInput = 2;

    /// <summary>The adapter could not start or gave an error, or the harness itself failed.</summary>
    public const int Broken = 3;

    public static int Of(RunRecord run) =>
        run.Stop?.Reason == StopReason.AdapterDidNotStart || run.Cases.Any(record => record.Verdict == Verdict.Error) ? Broken
        : run.Problems.Count > 0 ? BadInput
        : run.Stop is not null || run.Shortfall is not null || run.Review.Findings.Count > 0 ? Finding
        : run.Cases.Any(run.Gate.Blocks) || run.Gate.Notes.Any(note => note.Blocks) ? Finding
        : run.Suites.Any(run.Gate.BlocksReadings) ? Finding
        : Success;
}
