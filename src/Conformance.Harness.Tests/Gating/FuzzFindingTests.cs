using Conformance.Harness.Gating;
using Conformance.Harness.Records;
using Conformance.Testing;
using static Conformance.Harness.Tests.Given;

namespace Conformance.Harness.Tests.Gating;

/// <summary>Records that the fuzzer found, reduced to their cause.</summary>
internal sealed class FuzzFindingTests
{
    [Test]
    public void KnownDeviation_OfTheLargestDouble_CanBeSavedAndAcceptsItsCase()
    {
        using var folder = new ScratchFolder();
        CaseRecord record = Run(Levels(("L", double.MinValue))).Cases[0];
        KnownFile.Save(folder["known.json"], [KnownDeviation.For(record, "No value")]);
        KnownFile.Read(folder["known.json"]).ShouldHaveSingleItem().Apply(record).Kind.ShouldBe(GateNoteKind.Accepted);
    }
}
