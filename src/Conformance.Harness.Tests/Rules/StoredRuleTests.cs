using System.Text.Json;
using Conformance.Harness.Rules;
using Conformance.Methods.Nord2000;
using Conformance.Model.IO;

namespace Conformance.Harness.Tests.Rules;

/// <summary>A record is judged again from the rules that it holds, so nothing of a rule may be lost on the way.</summary>
internal sealed class StoredRuleTests
{
    [TestCase("""{"clause":"c","limits":{}}""")]
    [TestCase("""{"clause":"c","limits":{"A":{"role":"optional","pass":1,"fail":2,"dip_shift":true}},"paths":0.1}""")]
    [TestCase("""{"clause":"c","limits":{"A":{"role":"shown"},"B":{"role":"shown","pass":3}}}""")]
    [TestCase("""{"clause":"c","limits":{},"intermediates":[{"keys":["w"],"absolute":0.5,"relative":0.25}]}""")]
    public void Write_WhatWasRead_IsTheSameText(string rule) => Written(Read(rule)).GetRawText().ShouldBe(rule);

    [Test]
    public void Read_WhatIsLeftOut_IsTheStrictest()
    {
        Read("""{"clause":"c"}""").Tolerances.ShouldBeEmpty();
        Read("""{"clause":"c","limits":{"A":{"pass":1}}}""").Tolerances.ShouldBe([new Tolerance("A", Role.Required, Pass: 1)]);
    }

    [Test]
    public void Read_MisspeltField_IsRefused() =>
        Should.Throw<InputException>(() => Read("""{"clause":"c","path":0.1}"""))
            .Message.ShouldContain("path: is not a known field");

    [Test]
    public void Nord2000Rules_AreThoseOfSection6()
    {
        static Tolerance Total(string name, Role role) => new(name, role, Pass: 0.5, Fail: 1);
        static Tolerance Bands(string name, Role role) => new(name, role, Pass: 1, Fail: null, DipShift: true);
        Nord2000Rules.Straight.Tolerances.ShouldBe(
            [Total("LAeq24h", Role.Required), Total("LAE", Role.Optional), Bands("Leq24h", Role.Required),
                Bands("LE", Role.Optional)]);
        Nord2000Rules.City.Tolerances.ShouldBe([Total("LAeq24h", Role.Required), Bands("Leq24h", Role.Required)]);
        Nord2000Rules.Yearly.Tolerances.ShouldBe([Total("Lden", Role.Required), Bands("Lden_bands", Role.Required)]);
        Nord2000Rules.CurvedBinding.Tolerances.ShouldBe([new("LAeq24h", Role.Required, Pass: 1, Fail: 2)]);
        Nord2000Rules.CurvedUpwind.Tolerances.ShouldBe([new("LAeq24h", Role.Required, Pass: 2)]);
        Nord2000Rules.CurvedBinding.Clause.ShouldBe("RL 18-18 §6, curved road, no wind or downwind");
        Nord2000Rules.CurvedUpwind.Clause.ShouldBe("RL 18-18 §6, curved road, upwind");
    }

    private static Rule Read(string text) => RuleJson.Read(Model.IO.Json.Parse(text, "rule"));

    private static JsonElement Written(Rule rule) =>
        Model.IO.Json.BuildObject(writer => RuleJson.Write(writer, rule)).GetProperty("rule");
}
