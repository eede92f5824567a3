using Conformance.Harness.Families;

namespace Conformance.Methods.Rail;

/// <summary>Rail source measurement by CEN/TR 16891, and the IMAGINE source model.</summary>
internal sealed class RailFamily : Family
{
    public override string Name => "Rail";

    public override IReadOnlyList<string> MethodPrefixes => ["passby/", "imagine/"];

    public override IReadOnlyList<string> CertifyingSuites => [];

    public override IReadOnlyList<string> DefaultSuites => ["imagine", "passby"];
}
