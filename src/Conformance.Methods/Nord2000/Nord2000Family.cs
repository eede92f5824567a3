using Conformance.Harness.Families;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Nord2000;

/// <summary>Nord2000 for road traffic.</summary>
internal sealed class Nord2000Family : Family
{
    public static Declaration Declaration => field ??= Declaration.Read(DataFile.Read("nord2000-declaration.json"));

    public override string Name => "Nord2000";

    public override IReadOnlyList<string> MethodPrefixes => ["nord2000/"];

    public override IReadOnlyList<string> CertifyingSuites => [WorkbookSuite.Id];

    public override IReadOnlyList<string> DefaultSuites => [WorkbookSuite.Id, "nord2000-appendix"];

    public override IReadOnlyList<BundledSuite> OtherSuites => [new(PracticeSuite.Id, PracticeSuite.Load)];

    public override ExternalSuite ExternalSuite { get; } = new PublishedWorkbooks();

    public override Declaration? FindDeclaration(string name) => name == Declaration.Name ? Declaration : null;

    public override bool TakesFacadeCorrection(string method) => method == "nord2000/city";
}
