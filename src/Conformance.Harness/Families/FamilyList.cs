using Conformance.Harness.Suites;

namespace Conformance.Harness.Families;

/// <summary>The families that the harness works with, in the order of its tables.</summary>
internal sealed class FamilyList(params IReadOnlyList<Family> families)
{
    public IReadOnlyList<Family> All => families;

    public IEnumerable<ExternalSuite> ExternalSuites => families.Select(family => family.ExternalSuite).OfType<ExternalSuite>();

    /// <summary>Null for a user's own method.</summary>
    public Family? Of(string method) =>
        families.FirstOrDefault(
            family => family.MethodPrefixes.Any(prefix => method.StartsWith(prefix, StringComparison.Ordinal)));

    public Declaration? FindDeclaration(string name) =>
        families.Select(family => family.FindDeclaration(name)).FirstOrDefault(declaration => declaration is not null);
}
