using Conformance.Harness.Diagnosing;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;

namespace Conformance.Harness.Families;

/// <summary>All that the harness needs to know of a family of methods, such as Nord2000. It never calculates a level.</summary>
/// <remarks>What every family has is abstract, so that a new one cannot leave it out in silence.</remarks>
internal abstract class Family
{
    /// <summary>As tables show it.</summary>
    public abstract string Name { get; }

    /// <summary>How its methods' names begin, such as <c>nord2000/</c>.</summary>
    public abstract IReadOnlyList<string> MethodPrefixes { get; }

    /// <summary>An input of a user's own method is taken for that of the first whose form it has.</summary>
    public abstract IReadOnlyList<Method> Methods { get; }

    /// <summary>Its suites that can certify. A report names those that a run left out.</summary>
    public abstract IReadOnlyList<string> CertifyingSuites { get; }

    /// <summary>Its totals that are the A-weighted sum of a spectrum in the same answer.</summary>
    public virtual IReadOnlyList<TotalOfBands> Totals => [];

    /// <summary>Whether a method is a closed formula, on which two right programs agree to the last digit.</summary>
    public virtual bool IsExact(string method) => false;

    /// <summary>
    /// The suites that any adapter gets when nothing is selected. Never add one: it would turn users' green jobs red.
    /// </summary>
    public virtual IReadOnlyList<string> DefaultSuites => [];

    /// <summary>Its bundled suites that are not folders of case files in testcases/.</summary>
    public virtual IReadOnlyList<BundledSuite> OtherSuites => [];

    /// <summary>Its suite whose files may not ship with the tool; null if it has none.</summary>
    public virtual ExternalSuite? ExternalSuite => null;

    /// <summary>The declaration that a suite or a record calls by this name; null if it is not this family's.</summary>
    public virtual Declaration? FindDeclaration(string name) => null;

    /// <summary>The faults that only this family can have, given its cases in a suite.</summary>
    public abstract IEnumerable<Hypothesis> Faults(IReadOnlyList<CaseRecord> cases);

    /// <summary>A sentence on what may cause an offset; null for <see cref="Offset.TrafficSuspects"/>.</summary>
    public abstract string? Suspects(Offset offset);

    /// <summary>What to tell a vendor whose answers are those of another edition; null for the plain words.</summary>
    public virtual string? DescribeWrongEdition(string edition) => null;
}

/// <summary>The names of a total, and of the unweighted spectrum whose A-weighted sum it is.</summary>
internal sealed record TotalOfBands(string Total, string Spectrum);
