using Conformance.Harness.Diagnosing;
using Conformance.Harness.Families;
using Conformance.Harness.Records;
using Conformance.Harness.Suites;
using Conformance.Methods.Nord2000.Workbooks;

namespace Conformance.Methods.Nord2000;

/// <summary>Nord2000 for road traffic.</summary>
internal sealed class Nord2000Family : Family
{
    private const string City = "nord2000/city";

    public static Declaration Declaration => field ??= Declaration.Read(DataFile.Read("nord2000-declaration.json"));

    public override string Name => "Nord2000";

    public override IReadOnlyList<string> MethodPrefixes => ["nord2000/"];

    public override IReadOnlyList<Method> Methods { get; } =
    [
        new SectionMethod("nord2000/path", isRoad: false),
        new SectionMethod("nord2000/straight", isRoad: true),
        new SectionMethod("nord2000/yearly", isRoad: true),
        new SceneMethod("nord2000/curved"),
        new SceneMethod(City, facadeCorrectedAnswers: "the city cases’ answers (RL 18-18 §4)"),
    ];

    public override IReadOnlyList<string> CertifyingSuites => [WorkbookSuite.Id];

    public override IReadOnlyList<TotalOfBands> Totals { get; } =
        [new("LAeq24h", "Leq24h"), new("LAE", "LE"), new("Lden", "Lden_bands")];

    public override IReadOnlyList<string> DefaultSuites => [WorkbookSuite.Id, "nord2000-appendix"];

    public override IReadOnlyList<BundledSuite> OtherSuites => [new(PracticeSuite.Id, PracticeSuite.Load)];

    public override ExternalSuite ExternalSuite { get; } = new PublishedWorkbooks();

    public override Declaration? FindDeclaration(string name) => name == Declaration.Name ? Declaration : null;

    public override IEnumerable<Hypothesis> Faults(IReadOnlyList<CaseRecord> cases) => [WindSign.For(cases)];

    public override string? Suspects(Offset offset)
    {
        if (offset.IsOnlyOf(City) && offset.IsDoubledPressure)
        {
            return offset.Size > 0
                ? "That is what the receiver's own façade adds. Leave its reflection out, or give --facade-correction 6."
                : "That is the correction for the receiver's own façade, taken from levels that were without its reflection.";
        }

        // The level of one vehicle does not depend on how many there are.
        double[] single = [.. offset.Samples.SelectMany(sample => sample.Record.Checks)
            .Where(check => check.Quantity is "LAE" or "LE")
            .Select(check => check.Worst?.Deviation)
            .OfType<double>()];
        return single.Length > 0 && Math.Abs(Statistics.Median(single)) < Math.Abs(offset.Size) / 3
            ? $"The exposure levels of one vehicle are right, so look for {offset.WrongTraffic}."
            : null;
    }

    public override bool IsExact(string method) => method is "nord2000/source" or "nord2000/path";
}
