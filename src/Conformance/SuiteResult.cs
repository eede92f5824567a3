using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance;

/// <summary>The verdict on one suite. Cases that were not selected count against it.</summary>
public sealed class SuiteResult
{
    private readonly SuiteRecord record;

    internal SuiteResult(SuiteRecord record) => this.record = record;

    /// <summary>Such as <c>cnossos-propagation</c>.</summary>
    public string Id => record.Id;

    /// <summary>On all its cases.</summary>
    public SuiteVerdict Verdict => record.Verdict;

    /// <summary>Whether the report has a declaration of conformity for it.</summary>
    public bool Certifies => record.Certifies;

    /// <summary>Which of the method's open readings fit its cases, in whole sentences; null if none bears on them.</summary>
    public string? Readings => record.ReadingsFit();

    /// <summary>Its id and verdict, and why it does not certify if it does not.</summary>
    public override string ToString() => record.Conclusion();
}
