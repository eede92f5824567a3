using Conformance.Harness.Suites;
using Conformance.Model.IO;

namespace Conformance.Harness.Families;

/// <summary>The families that the harness works with, in the order of its tables.</summary>
internal sealed class FamilyList(params IReadOnlyList<Family> families)
{
    public IReadOnlyList<Family> All => families;

    public List<Method> Methods { get; } = [.. families.SelectMany(family => family.Methods)];

    public IEnumerable<ExternalSuite> ExternalSuites => families.Select(family => family.ExternalSuite).OfType<ExternalSuite>();

    /// <summary>Null for a user's own method.</summary>
    public Family? Of(string method) =>
        families.FirstOrDefault(
            family => family.MethodPrefixes.Any(prefix => method.StartsWith(prefix, StringComparison.Ordinal)));

    /// <summary>Null for a user's own method.</summary>
    public Method? FindMethod(string name) => Methods.Find(method => method.Name == name);

    /// <summary>The case's method or, if that is a user's own, the one whose form its input has; null if there is none.</summary>
    public Method? Recognise(TestCase testCase) =>
        FindMethod(testCase.Method) ?? Methods.Find(method => method.HasForm(new JsonField(testCase.Main.Input, null)));

    /// <summary>The family of the method that the case is recognised as.</summary>
    public Family? Of(TestCase testCase) => Of(Recognise(testCase)?.Name ?? testCase.Method);

    public Declaration? FindDeclaration(string name) =>
        families.Select(family => family.FindDeclaration(name)).FirstOrDefault(declaration => declaration is not null);
}
