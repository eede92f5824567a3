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

    /// <summary>Its suites that can certify. A report names those that a run left out.</summary>
    public abstract IReadOnlyList<string> CertifyingSuites { get; }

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

    /// <summary>What <see cref="Rules.Rule.TakesFacadeCorrection"/> is where a stored rule does not say.</summary>
    public virtual bool TakesFacadeCorrection(string method) => false;

    /// <summary>What a kit needs beside the requests of one of its methods, by path in the kit.</summary>
    public virtual IEnumerable<KeyValuePair<string, byte[]>> KitFiles(string method) => [];
}
