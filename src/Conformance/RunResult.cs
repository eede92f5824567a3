using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Reports.Statements;
using Conformance.Running;

namespace Conformance;

/// <summary>What a run found. run.json has every level.</summary>
public sealed class RunResult
{
    private readonly Outcomes outcomes;

    internal RunResult(RunRecord record, WriteFailure? failure = null)
    {
        Record = record;
        outcomes = new Outcomes(record.Gate);
        ExitCode = Math.Max(Harness.Gating.ExitCode.Of(record), failure?.ExitCode ?? 0);
        string?[] errors =
        [
            record.Stop?.Message,
            record.Problems is { Count: > 0 } problems ? Problem.Describe(problems) : null,
            record.Shortfall,
            failure?.Message,
        ];
        Errors = [.. errors.OfType<string>()];
        Failure = failure;
    }

    /// <summary>What the tool would exit with: 0 passed, 1 a finding, 2 an unreadable input, 3 the adapter broke.</summary>
    public int ExitCode { get; }

    /// <summary>Whether the run gets through its gate. That is not yet to conform: see <see cref="Suites"/>.</summary>
    public bool Passed => ExitCode == 0;

    /// <summary>Each suite that has a selected case.</summary>
    public IReadOnlyList<SuiteResult> Suites => field ??= [.. Record.Suites.Select(suite => new SuiteResult(suite))];

    /// <summary>The selected cases, in their suites' order.</summary>
    public IReadOnlyList<CaseResult> Cases =>
        field ??= [.. Record.Cases.Select(record => new CaseResult(record, outcomes.Of(record)))];

    /// <summary>What went wrong with the run as a whole, such as an adapter that did not start.</summary>
    public IReadOnlyList<string> Errors { get; }

    internal RunRecord Record { get; }

    internal WriteFailure? Failure { get; }
}
