using Conformance.Engine.Imagine.Library;
using Conformance.Model.IO;
using CsCheck;

namespace Conformance.Engine.Tests.Imagine;

internal sealed class DescriptorTests
{
    [TestCase("P41pulnn_1", "P4lPulnn_1")] // The document's own example.
    [TestCase("f4MsLLCN", "F4mSllcn")]
    [TestCase("L12leulnn", "L12leulnn")]
    [TestCase("F4mEllcn", "F4mEllcn")]
    [TestCase("FUmUUlcn", "FumUulcn")]
    [TestCase("L??d*", "Luuduuuu")]
    public void Parse_SpellsAVehicleInOneWay(string written, string spelt) => Vehicle(written).ToString().ShouldBe(spelt);

    [Test]
    public void Parse_ReadsATracksNumbers() => Parse(DescriptorScheme.Track, "m-b-w-s-u-54-65-n-m-n-h-u").Explain()
        .Select(place => place.Meaning).Skip(2).Take(5).ShouldBe(["wood", "spring clip", "unknown", "54 kg/m", "65 cm"]);

    [TestCase("P4lPulxn", "place 7, brakes, must be c, k, n or u, not 'x'")]
    [TestCase("P0lPulnn", "place 2, axles")]
    [TestCase("P4lP", "needs 8 places")]
    [TestCase("P4lPulnnnn", "needs 8 places")]
    [TestCase("", "needs 8 places")]
    [TestCase("P4lPulnn_", "needs 8 places")]
    public void Parse_NamesTheWrongPlace(string written, string message) =>
        Should.Throw<InputException>(() => Vehicle(written)).Message.ShouldContain(message);

    [TestCase("uuuuuucu", "F4mSllcn", true)]
    [TestCase("uuuuuukn", "F4mSllcn", false)]
    [TestCase("uuuuuucu", "F*", false)]
    [TestCase("L4meuuuu", "???E*", false)]
    [TestCase("P4lPulnn_1", "P4lPulnn", true)]
    [TestCase("P4lPulnn_1", "P4lPulnn_2", false)]
    public void Matches_NeedsAgreementAndNoConflict(string own, string sought, bool suits) =>
        Vehicle(own).Matches(Vehicle(sought)).ShouldBe(suits);

    // A database stores the text and reads it again.
    [Test]
    public void Parse_OfAnyAcceptedText_SurvivesBeingWritten()
    {
        int accepted = 0;
        Gen.String[Gen.Char["u?u?u?MBSl1260"], 1, 12].Each(3000, text =>
        {
            foreach (DescriptorScheme scheme in new[] { DescriptorScheme.Vehicle, DescriptorScheme.Track })
            {
                if (TryParse(scheme, text + "*") is { } descriptor)
                {
                    accepted++;
                    Parse(scheme, descriptor.ToString()).ShouldBe(descriptor);
                }
            }
        });
        accepted.ShouldBeGreaterThan(200);
    }

    private static Descriptor Vehicle(string text) => Parse(DescriptorScheme.Vehicle, text);

    private static Descriptor Parse(DescriptorScheme scheme, string text) => Descriptor.Parse(scheme, text, cause => new(cause));

    private static Descriptor? TryParse(DescriptorScheme scheme, string text)
    {
        try
        {
            return Parse(scheme, text);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
