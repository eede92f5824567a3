using System.Text;
using System.Text.Json;
using Conformance.Adapters.Protocol;
using Conformance.Adapters.Serving;
using Conformance.Engine;
using Conformance.Harness.Suites;
using Conformance.Methods;
using Conformance.Model;
using Conformance.Model.IO;
using Conformance.Testing;

namespace Conformance.Adapters.Tests;

internal sealed class ProtocolSchemaTests
{
    [Test]
    public void Levels_EveryMethodOfTheEngine_IsDescribed() =>
        new BundledEngine().Info.Methods!.Except(MethodLevels.Methods).ShouldBeEmpty();

    [Test]
    public void Messages_OfEachBundledMethod_FitTheirSchemas()
    {
        Catalogue catalogue = new(AllFamilies.List, BundledSuites.Of(AllFamilies.List).Values.Select(suite => suite.Value));
        ShouldFit("handshake", Messages.Greeting());
        ShouldFit("handshake", Messages.Identity(EngineChoices.Engine(["edition=2015"]).Info));
        foreach (TestCase testCase in catalogue.Load(catalogue.SuiteIds).SelectMany(suite => suite.Cases))
        {
            Answer expected = testCase.Main.Expected;
            expected.Levels.Keys.Except(MethodLevels.Of(testCase.Method).Keys).ShouldBeEmpty(testCase.Id);
            MethodLevels.WrongShape(testCase.Method, expected).ShouldBeNull(testCase.Id);
        }

        TestCase sample = catalogue.Find("cnossos-propagation")!.Cases[0];
        byte[] request = Messages.Request(new Request(sample.Id, sample.Method, sample.Main.Input));
        byte[] reply = new Responder(new BundledEngine(), Outcome.Invalid).Respond(new Line(1, request)).Bytes;
        ShouldFit("request", request);
        ShouldFit("answer", reply);
        ShouldFit("levels", Encoding.UTF8.GetBytes($"{{\"{sample.Method}\": {JsonElement.Parse(reply).GetProperty("levels")}}}"));
    }

    [TestCase("""{"id": "a/1", "levels": {"LAeq24h": 39.4, "LAE": null}, "time": 3}""", true)]
    [TestCase("""{"id": "a/1", "unsupported": "why"}""", true)]
    [TestCase("""{"id": "a/1", "error": "why"}""", true)]
    [TestCase("""{"id": "a/1"}""", false)]
    [TestCase("""{"levels": {}}""", false)]
    [TestCase("""{"id": "a/1", "levels": {"LAeq24h": "39.4"}}""", false)]
    [TestCase("""{"id": "a/1", "levels": {"other": [1, null]}}""", false)]
    public void ReadReply_AndTheSchema_Agree(string reply, bool isValid)
    {
        void Read() =>
            Messages.ReadReply(new Line(1, Encoding.UTF8.GetBytes(reply)), new Request("a/1", "nord2000/straight", default));

        (Schemas.Violations("protocol-answer.schema.json", JsonElement.Parse(reply)).Count == 0).ShouldBe(isValid);
        Assert.That(Read, isValid ? Throws.Nothing : Throws.TypeOf<InputException>());
    }

    private static void ShouldFit(string schema, byte[] line) =>
        Schemas.Violations($"protocol-{schema}.schema.json", JsonElement.Parse(line)).ShouldBeEmpty();
}
