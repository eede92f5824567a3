using Conformance.Harness;
using Conformance.Harness.Records;
using Conformance.Model;
using Conformance.Reports.Statements;

namespace Conformance;

/// <summary>The verdict on one case, and what the gate made of it.</summary>
public sealed class CaseResult
{
    internal CaseResult(CaseRecord record, Outcome outcome) => (Record, Outcome) = (record, outcome);

    /// <summary>Such as <c>cnossos-propagation/TC01</c>.</summary>
    public string Id => Record.Id;

    /// <summary>By the case's limits alone.</summary>
    public Verdict Verdict => Record.Verdict;

    /// <summary>Whether it gets through the gate: a known deviation does, and a pass that has drifted does not.</summary>
    public bool Passed => Outcome.Status < TestStatus.Failed;

    /// <summary>Each band, deviation and limit that matters, and the gate's notes, one a line. Empty for a plain pass.</summary>
    public string Message => Outcome.Message;

    internal CaseRecord Record { get; }

    internal Outcome Outcome { get; }

    /// <summary>Its id and its message.</summary>
    public override string ToString() => $"{Id}: {(Message.Length > 0 ? Message : Verdict.Name())}";
}
