using Conformance.Harness.Families;
using Conformance.Methods.Cnossos;
using Conformance.Methods.Nord2000;
using Conformance.Methods.Rail;

namespace Conformance.Methods;

/// <summary>The one list of method families. A new family is a folder beside this file, and a line here.</summary>
internal static class AllFamilies
{
    public static FamilyList List { get; } = new(
        new Nord2000Family(),
        new CnossosFamily(),
        new RailFamily());
}
