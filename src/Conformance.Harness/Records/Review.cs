namespace Conformance.Harness.Records;

/// <summary>Something to say about a suite or a case.</summary>
internal sealed record Remark(string Id, string Message);

/// <summary>What checking a stored record against the reader's own references found.</summary>
/// <param name="Findings">What was changed or dropped. With any, nothing in the record certifies.</param>
/// <param name="Warnings">What deserves a question, but proves nothing.</param>
/// <param name="Unchecked">The suites for which the reader has no reference, and what to give. They do not certify.</param>
internal sealed record Review(IReadOnlyList<Remark> Findings, IReadOnlyList<Remark> Warnings, IReadOnlyList<Remark> Unchecked)
{
    /// <summary>For a run that has just been made, and so needs no checking.</summary>
    public static Review None { get; } = new([], [], []);

    /// <summary>Whether this is a reviewer's verification, whose report also says so if all is well.</summary>
    public bool IsVerification { get; init; }

    /// <summary>One sentence on the findings; null if there are none.</summary>
    public string? Summary => Findings.Count == 0
        ? null
        : $"The record does not verify: {Words.Plural(Findings.Count, "finding")}, "
            + $"in {Words.List(Findings.Select(finding => finding.Id).Distinct(), 3)}. The verdicts shown are those found here.";

    /// <summary>Why a suite that would otherwise certify does not; null if the review has nothing against it.</summary>
    public string? Objection(string suiteId) =>
        Findings.Count > 0 ? "The record does not verify."
        : Unchecked.Any(suite => suite.Id == suiteId) ? "Its limits and expected values could not be checked here."
        : null;
}
