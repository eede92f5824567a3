using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Records;

namespace Conformance.Methods.Rail;

/// <summary>Rail source measurement by CEN/TR 16891, and the IMAGINE source model.</summary>
internal sealed class RailFamily : Family
{
    private const string PassBy = "passby/analysis";

    public override string Name => "Rail";

    public override IReadOnlyList<string> MethodPrefixes => ["passby/", "imagine/"];

    public override IReadOnlyList<Method> Methods { get; } =
    [
        new RailMethod(PassBy), new RailMethod("imagine/source"), new RailMethod("imagine/roughness"),
        new RailMethod("imagine/split"), new RailMethod("imagine/power"),
    ];

    public override IReadOnlyList<string> CertifyingSuites => [];

    public override IReadOnlyList<string> DefaultSuites => ["imagine", "passby"];

    public override IEnumerable<Hypothesis> Faults(IReadOnlyList<CaseRecord> cases) => [];

    public override string? Suspects(Offset offset) => offset.IsOnlyOf(PassBy) ? offset.EnergySuspects : null;

    public override bool IsExact(string method) => method.StartsWith("imagine/", StringComparison.Ordinal);
}
