using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;

namespace Conformance.Methods.Cnossos;

/// <summary>CNOSSOS-EU: road and rail sources, and propagation.</summary>
internal sealed class CnossosFamily : Family
{
    public static Declaration Declaration => field ??= Declaration.Read(DataFile.Read("cnossos-declaration.json"));

    public override string Name => "CNOSSOS";

    public override IReadOnlyList<string> MethodPrefixes => ["cnossos/"];

    public override IReadOnlyList<Method> Methods { get; } =
        [new PropagationMethod(), new LinesMethod(), new RoadSourceMethod(), new RailSourceMethod()];

    public override IReadOnlyList<string> CertifyingSuites => ["cnossos-propagation"];

    public override IReadOnlyList<string> DefaultSuites =>
    [
        "cnossos-propagation", "cnossos-rail-annex", "cnossos-road-annex", "cnossos-source-2015", "cnossos-source-2021",
        "cnossos-source-reference",
    ];

    public override Declaration? FindDeclaration(string name) => name == Declaration.Name ? Declaration : null;

    public override IEnumerable<Hypothesis> Faults(IReadOnlyList<CaseRecord> cases) => [];

    public override string? Suspects(Offset offset) => offset.IsOnlyOf(PropagationMethod.Id) ? offset.EnergySuspects : null;

    public override string DescribeWrongEdition(string edition) =>
        $"The answers follow the edition '{edition}' of CNOSSOS. Run that edition's suite, or switch the product to this one.";

    public override bool IsExact(string method) => method is "cnossos/road" or "cnossos/rail" or "cnossos/profile";
}
